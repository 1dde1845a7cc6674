import { isAscii } from 'node:buffer';
import type { SourceRecord, Sources } from '../semantics/project/sources.js';
import { cached, groupBy } from '../semantics/util.js';
import { intern } from '../syntax/intern.js';
import { spellOut } from '../syntax/spelled-out.js';
import { finderOf, isWordByte, quotedWords, wordAt, type Finder } from './byte-search.js';
import { isPlainAscii, mayDisguiseNames } from './disguises.js';
import type { Snapshot, StoredSource } from './snapshot.js';
import { WordIndex } from './word-index.js';

/** After this many searches for a word, an index of all words is cheaper than searching on. */
const SEARCHES_BEFORE_INDEX = 100;
const WORD = /(?<![\w$\\])[a-zA-Z_$][\w$]*/g;
const BACKSLASH = 0x5c;
const ASCII_WORD = /^[\w$]+$/;

/** An escape, or an ignorable character after the byte-order mark's place. */
const RESPELLING = /\\u|(?!^)[\p{Cf}\x7f-\x9f]/u;

type Index = Map<string, StoredSource[]>;

/** Reads and searches a snapshot. */
export class SnapshotSources implements Sources {
  readonly records: readonly StoredSource[];
  readonly others: readonly StoredSource[];
  private readonly chunks: readonly Buffer[];
  private readonly byPackage: Index;
  private readonly byChunk: Map<number, StoredSource[]>;
  private readonly searched: Index = new Map();
  private readonly searchedWords: Index = new Map();
  private readonly disguised = new Map<SourceRecord, boolean>();
  private respelled?: Set<StoredSource>;
  private words?: WordIndex;
  private disguisedWords?: Index;
  private strings?: Index;

  constructor({ chunks, table }: Snapshot) {
    const all = JSON.parse(Buffer.from(table).toString()) as StoredSource[];
    this.records = all.filter(({ isOther }) => !isOther);
    this.others = all.filter(({ isOther }) => isOther);
    this.chunks = chunks.map((chunk) => Buffer.from(chunk));
    this.byPackage = groupBy(this.records, ({ packageName }) => packageName);
    this.byChunk = groupBy(this.records, ({ chunk }) => chunk);
  }

  inPackage(packageName: string): readonly SourceRecord[] {
    return this.byPackage.get(packageName) ?? [];
  }

  textOf(record: SourceRecord): string {
    const bytes = this.bytesOf(record);
    return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  }

  spelledOut(record: SourceRecord): string {
    return this.isDisguised(record) ? spellOut(this.textOf(record)) : this.textOf(record);
  }

  containing(fragment: string): readonly StoredSource[] {
    if (!isAscii(Buffer.from(fragment))) return this.withForeignText(fragment);
    return cached(this.searched, fragment, () => this.search(finderOf(fragment)));
  }

  withWordAround(fragment: string, words: readonly string[]): readonly SourceRecord[] {
    return this.search(finderOf(fragment, (bytes, at) => words.includes(wordAt(bytes, at))));
  }

  withWord(word: string): readonly SourceRecord[] {
    if (!ASCII_WORD.test(word)) return this.withForeignText(word);
    const plain = cached(this.searchedWords, word, () => this.withPlainWord(word));
    this.disguisedWords ??= this.index(
      (record) => (this.isDisguised(record) && this.spelledOut(record).match(WORD)) || [],
    );
    const disguised = this.disguisedWords.get(word);
    return disguised
      ? [...new Set([...plain, ...disguised])].sort((a, b) => a.chunk - b.chunk || a.start - b.start)
      : plain;
  }

  withString(word: string): readonly SourceRecord[] {
    if (!ASCII_WORD.test(word)) return this.withForeignText(`"${word}"`);
    return (this.strings ??= this.index((record) => quotedWords(this.bytesOf(record)))).get(word) ?? [];
  }

  private withPlainWord(word: string): StoredSource[] {
    const find = finderOf(
      word,
      (bytes, at) => !isWordByte(bytes[at - 1]) && bytes[at - 1] !== BACKSLASH && !isWordByte(bytes[at + word.length]),
    );
    if (this.searchedWords.size < SEARCHES_BEFORE_INDEX) return this.search(find);
    this.words ??= new WordIndex(this.records.map((record) => this.bytesOf(record)));
    return this.words
      .textsWith(word)
      .map((number) => this.records[number] as StoredSource)
      .filter((record) => find(this.bytesOf(record), 0) < Infinity);
  }

  private withForeignText(text: string): readonly StoredSource[] {
    const respelled = (this.respelled ??= new Set(
      this.records.filter((record) => !isPlainAscii(this.bytesOf(record)) && RESPELLING.test(this.textOf(record))),
    ));
    const has = (record: StoredSource): boolean =>
      this.bytesOf(record).includes(text) || (respelled.has(record) && spellOut(this.textOf(record)).includes(text));
    return cached(this.searchedWords, text, () => this.records.filter(has));
  }

  private isDisguised(record: SourceRecord): boolean {
    return cached(this.disguised, record, () => mayDisguiseNames(this.bytesOf(record)));
  }

  private search(find: Finder): StoredSource[] {
    return [...this.byChunk].flatMap(([chunk, records]) => {
      const bytes = this.chunks[chunk]?.subarray(0, records.at(-1)?.end) ?? Buffer.alloc(0);
      let next = -1;
      return records.filter(({ start, end }) => {
        if (next < start) next = find(bytes, start);
        return next < end;
      });
    });
  }

  private index(wordsOf: (record: StoredSource) => Iterable<string>): Index {
    const index: Index = new Map();
    for (const record of this.records) {
      for (const word of wordsOf(record)) {
        const files = index.get(word);
        if (!files) index.set(intern(word), [record]);
        else if (files.at(-1) !== record) files.push(record);
      }
    }
    return index;
  }

  private bytesOf(record: SourceRecord): Buffer {
    const { chunk, start, end } = record as StoredSource;
    return this.chunks[chunk]?.subarray(start, end) ?? Buffer.alloc(0);
  }
}
