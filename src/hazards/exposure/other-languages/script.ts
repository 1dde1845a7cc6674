import { append, cached, type SourceRecord } from '../../../semantics/index.js';
import { dialectOf, type Dialect } from './dialects.js';
import { headingAt, type Heading } from './headings.js';
import { Imports } from './imports.js';
import { memberAt, nameOf, type Member } from './members.js';
import { pageOf } from './pages.js';
import { tokensOf } from './scanner.js';
import { is, wordsOf, type Word } from './words.js';

/** A class's name as it is written, and where. */
export type Mention = Pick<Word, 'text' | 'offset'>;

/** How many words may lie between a function's parameters and a use of one in its `= …`. */
const MAX_LOOK_BACK = 24;

/** A script is one file in another language: its words, and what they seem to declare. */
export class Script {
  readonly dialect: Dialect;
  readonly imports = new Imports();
  /** Without the `package` and `import` lines. */
  readonly words: Word[] = [];
  readonly headings: Heading[] = [];
  readonly members: Member[] = [];
  /** The classes that a page's tags name, by attribute. */
  readonly inMarkup: (Mention & { attribute: string })[] = [];
  /** The names in declarations, which may look like calls, assignments or values. */
  private readonly declaring = new Set<Word>();
  /** By the brackets of their bodies and parameters. */
  private readonly owners = new Map<Word, Heading>();
  private readonly functions = new Map<Word, Member>();
  private readonly byOwner = new Map<Heading | undefined, Member[]>();
  private readonly scopes = new Map<Word | undefined, Map<string, Member>>();

  constructor(
    readonly record: SourceRecord,
    text: string,
  ) {
    this.dialect = dialectOf(record.path);
    let endOfImport: Word | undefined;
    for (const word of wordsOf(tokensOf(this.dialect.isPage ? this.readMarkup(text) : text, this.dialect))) {
      if (endOfImport && (word.offset <= endOfImport.offset || word.parent === endOfImport)) continue;
      if (is(word, 'import', 'package') && !is(word.previous, '.') && !is(word.next, 'object'))
        endOfImport = this.imports.read(word);
      else this.read(word);
    }
  }

  private readMarkup(text: string): string {
    const { code, attributes } = pageOf(text, this.dialect);
    for (const { name, value, offset } of attributes) {
      for (const each of value.match(/[\w$.*]+/g) ?? []) {
        if (name === 'import') this.imports.add(each);
        // A bare word is more likely a style's name.
        else if (each.includes('.')) this.inMarkup.push({ text: each, offset, attribute: name });
      }
    }
    return code;
  }

  private read(word: Word): void {
    this.words.push(word);
    if (word.kind !== 'name' || this.declaring.has(word)) return;
    const heading = headingAt(word, this.dialect);
    const member = heading ? undefined : memberAt(word, this.dialect);
    if (heading) this.addHeading(heading);
    if (member) this.addMember(member);
  }

  private addHeading(heading: Heading): void {
    const { keyword, name, parameters, supertypes, body } = heading;
    this.headings.push(heading);
    for (const each of [name ? keyword.next : undefined, ...supertypes]) if (each) this.declaring.add(each);
    for (const each of [...parameters, body]) if (each) this.owners.set(each, heading);
  }

  private addMember(member: Member): void {
    const { first, name, parameters, body } = member;
    this.members.push(member);
    append(this.byOwner, this.ownerOf(member), member);
    this.declaring.add(name);
    if (parameters) for (const each of [parameters, body ?? parameters]) this.functions.set(each, member);
    else cached(this.scopes, this.scopeOf(first), () => new Map()).set(nameOf(member), member);
  }

  /** A parameter belongs to the body that follows. Where there is none, its list stands for the rest of the statement. */
  private scopeOf({ parent }: Word): Word | undefined {
    if (!parent || !is(parent, '(')) return parent;
    const body = (this.owners.get(parent) ?? this.functions.get(parent))?.body;
    return body ?? (is(parent.next, '{') ? parent.next : parent);
  }

  isDeclaring(word: Word): boolean {
    return this.declaring.has(word);
  }

  /** The variable that a name stands for at this word, if the file declares it. */
  variableAt(word: Word, name: string): Member | undefined {
    for (let inner: Word | undefined = word; inner; inner = inner.parent) {
      const list = this.listBefore(inner);
      const found = (list && this.scopes.get(list)?.get(name)) ?? this.scopes.get(inner.parent)?.get(name);
      if (found) return found;
    }
    return undefined;
  }

  /** For a word in `fun f(a: A) = …`, the list of parameters. */
  private listBefore(word: Word): Word | undefined {
    let before: Word | undefined = word.chainStart ?? word;
    for (let steps = 0; before && steps < MAX_LOOK_BACK; steps++, before = before.previous) {
      if (is(before, '(') && this.scopes.has(before)) return before;
      if (before.startsLine && !is(before.previous, '=')) break;
    }
    return undefined;
  }

  /** The class that has this member in its body or its constructor. */
  ownerOf({ first }: Member): Heading | undefined {
    return first.parent && this.owners.get(first.parent);
  }

  membersOf(heading: Heading): readonly Member[] {
    return this.byOwner.get(heading) ?? [];
  }

  functionAround({ parent }: Word): Member | undefined {
    return parent && (this.functions.get(parent) ?? this.functionAround(parent));
  }
}
