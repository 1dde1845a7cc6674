import { isPrimitive, typeOfLocal, unboxed, writeOf, type JavaFile, type Type } from '../../src/semantics/index.js';
import { isInLoop, type Reassigned } from './reassigned.js';

/** Words that only say "this is the parameter". Without them, its name is just right for the local. */
const MARKS = {
  first: ['a', 'an', 'the', 'p', 'my', 'raw', 'orig', 'original', 'initial', 'given'],
  /** In a loop. */
  start: ['from', 'start', 'first', 'begin'],
  last: ['param', 'arg'],
};
/** Words that a new prefix takes the place of. */
const PREFIXES = [
  'current',
  'cur',
  'curr',
  'effective',
  'remaining',
  'actual',
  'adjusted',
  'local',
  'new',
  'old',
  'is',
];
const PREPOSITIONS = ['after', 'at', 'before', 'from', 'with'];
const SHORT_WORDS = ['id', 'ip', 'to'];
/** A name like `selected` needs a noun before it can take a prefix. */
const PARTICIPLE = /^(\w{3,}[^e]ed|found|given|chosen|sent|written)$/;
/** What people mean by one letter. */
const LETTERS: Readonly<Record<string, string>> = { i: 'Index', w: 'Width' };
const PRIMITIVES: Readonly<Record<string, string>> = { boolean: 'Flag', byte: 'Byte', char: 'Char' };
const MAX_WORDS_FROM_TYPE = 2;

/** What a parameter is, in words that each start with a capital. */
export interface Stem {
  words: readonly string[];
  /** The words are a good name as they are. */
  standsAlone: boolean;
}

export function capitalized(word: string): string {
  return word.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

/** Splits at underscores and at capitals. A digit stays with the word before it. */
export function wordsOf(name: string): string[] {
  const plain = /\p{Ll}/u.test(name) ? name : name.toLowerCase();
  return (plain.match(/(?:\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\p{Lu}\p{N}_$]+)\p{N}*/gu) ?? []).map(capitalized);
}

export function camelCase([first = '', ...others]: readonly string[]): string {
  return first.toLowerCase() + others.join('');
}

export function stemOf(file: JavaFile, found: Reassigned): Stem {
  const { parameter, owner } = found;
  const all = wordsOf(parameter.name);
  const isIn = (list: readonly string[], word = ''): boolean => list.includes(word.toLowerCase());
  // The `a` of `aLength` may be another parameter.
  const isOwnWord = owner.parameters.some(({ name }) => isIn([name], all[0]));
  const isStart = isInLoop(found) && isIn(MARKS.start, all[0]) && !isIn(PREPOSITIONS, all[1]);
  const isMarked = all.length > 1 && !isOwnWord && (isIn(MARKS.first, all[0]) || isStart);
  const unmarked = all.slice(Number(isMarked), all.length > 1 && isIn(MARKS.last, all.at(-1)) ? -1 : undefined);
  const words = unmarked.slice(Number(isIn(PREFIXES, unmarked[0])));
  const type = typeOfLocal(file, parameter);
  const [, letters = '', digits = ''] = /^(.*?)(\p{N}*)$/u.exec(words.join('').toLowerCase()) ?? [];
  if (letters.length <= 2 && !SHORT_WORDS.includes(letters) && !/\p{Lo}/u.test(letters)) {
    return { words: wordsForShortName(file, found, type, letters, digits), standsAlone: false };
  }
  if (words.length === 1 && PARTICIPLE.test(letters) && !isPrimitive(unboxed(type), 'boolean')) {
    const isCounted = found.writes.every((write) => writeOf(write)?.operator === '++');
    return { words: [...words, ...(isCounted ? ['Count'] : wordsOf(nounFor(type)).slice(-1))], standsAlone: true };
  }
  const standsAlone = unmarked.length < all.length || /^_|_$/.test(parameter.name) || all[0] === 'Is';
  return { words, standsAlone };
}

function wordsForShortName(
  file: JavaFile,
  { parameter, owner }: Reassigned,
  type: Type,
  letters: string,
  digits: string,
): string[] {
  const others = owner.parameters.filter((other) => other !== parameter).map(({ name }) => name);
  const [verb, ...property] = owner.kind === 'Method' ? wordsOf(owner.name) : [];
  if (verb === 'Set' && property.length > 0 && others.length === 0) return property;
  if (unboxed(type).kind === 'primitive' && letters !== '') {
    const meant = LETTERS[letters] ?? (letters === 'h' && others.includes('w') ? 'Height' : undefined);
    if (meant && !isPrimitive(type, 'char', 'boolean')) return [meant + digits];
    // Coordinates and the operands of a formula have no better name than their letter.
    const isOperand = owner.parameters.some(
      (other) => other !== parameter && /^\D{1,2}\d?$/.test(other.name) && typeOfLocal(file, other) === type,
    );
    if (isOperand || /^d?[xyz]$/.test(letters)) return [capitalized(letters) + digits];
  }
  const isNumbered = others.some((name) => name.startsWith(letters) && /\d$/.test(name));
  return wordsOf(nounFor(type) + (isNumbered ? digits : '')).slice(-MAX_WORDS_FROM_TYPE);
}

function nounFor(type: Type): string {
  const plain = unboxed(type);
  if (plain.kind === 'primitive') return PRIMITIVES[plain.name] ?? 'Value';
  if (type.kind === 'array')
    return (
      nounFor(type.element)
        .replace(/(?<=s|x|ch|sh)$/, 'e')
        .replace(/(?<![aeiou])y$/, 'ie') + 's'
    );
  const name = type.kind === 'class' ? type.symbol.name : type.kind === 'unknown' ? type.missing : undefined;
  // `IShape`, `JButton` and `NodeImpl` are a shape, a button and a node.
  const noun =
    name?.replace(/^.*\./, '').replace(/^[IJ](?=\p{Lu}\p{Ll})|(?<=.)(Impl|Model|Interface|[23]D)$/gu, '') ?? '';
  return noun.length > 2 ? noun : 'Value';
}
