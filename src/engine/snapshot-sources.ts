import { isAscii } from 'node:buffer';
import type { SourceRecord, Sources } from '../semantics/sources.js';
import { cached, groupBy } from '../semantics/util.js';
import type { Snapshot, StoredSource } from './snapshot.js';

/** After this many searches of one kind, an index is cheaper than searching on. */
const SEARCHES_BEFORE_INDEX = 24;
const WORD = /[\w$]+/g;
const STRING = /"([\w$]+)(?=")/g;
const PLAIN_WORD = /^[\w$]+$/;
const ESCAPE = /\\u+([0-9a-fA-F]{4})/g;
const IGNORABLE = /[\p{Cf}\0-\x08\x0e-\x1b\x7f-\x9f]/gu; // eslint-disable-line no-control-regex -- JLS 3.8

/** Reads and searches a snapshot. */
export class SnapshotSources implements Sources {
  readonly records: readonly StoredSource[];
  private readonly chunks: readonly Buffer[];
  private readonly byPackage: Map<string, StoredSource[]>;
  private readonly byChunk: Map<number, StoredSource[]>;
  private readonly fragments = new Map<string, StoredSource[]>();
  private readonly words = new WordSearch(this, WORD, (word) => word);
  private readonly strings = new WordSearch(this, STRING, (word) => `"${word}"`);

  constructor({ chunks, table }: Snapshot) {
    this.records = JSON.parse(Buffer.from(table).toString()) as StoredSource[];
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

  containing(fragment: string): readonly StoredSource[] {
    return cached(this.fragments, fragment, () =>
      [...this.byChunk].flatMap(([chunk, records]) => {
        const bytes = this.chunks[chunk]?.subarray(0, records.at(-1)?.end) ?? Buffer.alloc(0);
        let next = -1;
        return records.filter(({ start, end }) => {
          if (next < start) next = bytes.indexOf(fragment, start) >>> 0;
          return next < end;
        });
      }),
    );
  }

  withWord(word: string): readonly SourceRecord[] {
    return this.words.find(word);
  }

  withString(word: string): readonly SourceRecord[] {
    return this.strings.find(word);
  }

  /** The text in which names read as javac reads them. */
  spelledOut(record: SourceRecord): string {
    const text = this.textOf(record);
    if (!text.includes('\\u') && isAscii(this.bytesOf(record))) return text;
    // The text as written stays, because not every backslash and `u` is an escape.
    const decoded = text.replace(ESCAPE, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    const plain = decoded.replace(IGNORABLE, '');
    return plain === text ? text : `${text}\n${plain}`;
  }

  mayHaveOddSpelling(record: SourceRecord): boolean {
    const bytes = this.bytesOf(record);
    return !isAscii(bytes) || bytes.includes('\\u');
  }

  private bytesOf(record: SourceRecord): Buffer {
    const { chunk, start, end } = record as StoredSource;
    return this.chunks[chunk]?.subarray(start, end) ?? Buffer.alloc(0);
  }
}

/** Finds the files with a word: by searching while few words are asked for, then from an index. Both agree. */
class WordSearch {
  private readonly answers = new Map<string, readonly StoredSource[]>();
  private index?: Map<string, StoredSource[]>;
  private odd?: readonly StoredSource[];

  constructor(
    private readonly sources: SnapshotSources,
    private readonly pattern: RegExp,
    private readonly asFragment: (word: string) => string,
  ) {}

  find(word: string): readonly StoredSource[] {
    if (PLAIN_WORD.test(word) && this.answers.size >= SEARCHES_BEFORE_INDEX)
      return (this.index ??= this.build()).get(word) ?? [];
    return cached(this.answers, word, () => this.search(word));
  }

  private search(word: string): StoredSource[] {
    const { sources } = this;
    const fragment = this.asFragment(word);
    this.odd ??= sources.records.filter((record) => sources.mayHaveOddSpelling(record));
    const suspects = new Set([...sources.containing(fragment), ...this.odd]);
    const whole = new RegExp(`(?<![\\w$])${fragment.replaceAll('$', '\\$')}(?![\\w$])`);
    const test = (text: string): boolean => text.includes(fragment) && (fragment !== word || whole.test(text));
    return sources.records.filter((record) => suspects.has(record) && test(sources.spelledOut(record)));
  }

  private build(): Map<string, StoredSource[]> {
    const index = new Map<string, StoredSource[]>();
    for (const record of this.sources.records) {
      for (const match of this.sources.spelledOut(record).matchAll(this.pattern)) {
        const word = match[1] ?? match[0];
        const files = index.get(word);
        // A copy of the word, because a slice would keep the whole text in memory.
        if (!files) index.set(Buffer.from(word, 'latin1').toString('latin1'), [record]);
        else if (files.at(-1) !== record) files.push(record);
      }
    }
    return index;
  }
}
