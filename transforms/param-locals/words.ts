import { isPrimitive, typeOfLocal, unboxed, type JavaFile, type Type } from '../../src/semantics/index.js';
import type { Parameter } from '../../src/syntax/index.js';

/** Words that only say "this is the parameter". Without them, its name is just right for the local. */
const MARKS = {
  first: ['a', 'an', 'the', 'p', 'my', 'raw', 'orig', 'original', 'initial', 'given'],
  last: ['param', 'arg'],
};
/** Words that a new prefix takes the place of. */
const PREFIXES = ['current', 'cur', 'curr', 'effective', 'remaining', 'actual', 'adjusted', 'local', 'new', 'is'];
const SHORT_WORDS = ['id', 'ip'];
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

export function stemOf(file: JavaFile, parameter: Parameter, siblings: readonly Parameter[]): Stem {
  const all = wordsOf(parameter.name);
  const isIn = (list: readonly string[], word = ''): boolean => list.includes(word.toLowerCase());
  const unmarked =
    all.length < 2 ? all : all.slice(Number(isIn(MARKS.first, all[0])), isIn(MARKS.last, all.at(-1)) ? -1 : undefined);
  const words = unmarked.slice(Number(isIn(PREFIXES, unmarked[0])));
  const [, letters = '', digits = ''] = /^(.*?)(\p{N}*)$/u.exec(words.join('').toLowerCase()) ?? [];
  if (letters.length > 2 || SHORT_WORDS.includes(letters) || /\p{Lo}/u.test(letters)) {
    const isMarked = unmarked.length < all.length || /^_|_$/.test(parameter.name) || all[0] === 'Is';
    return { words, standsAlone: isMarked };
  }
  const type = typeOfLocal(file, parameter);
  if (isPrimitive(unboxed(type), 'int', 'long', 'float', 'double', 'short') && letters !== '') {
    const meant =
      LETTERS[letters] ?? (letters === 'h' && siblings.some(({ name }) => name === 'w') ? 'Height' : undefined);
    // Coordinates and the operands of a formula have no better name than their letter.
    const isSymbol =
      /^d?[xyz]$/.test(letters) || siblings.some((other) => other !== parameter && other.name.length <= 2);
    return { words: meant ? [meant + digits] : isSymbol ? words : [`Value${digits}`], standsAlone: false };
  }
  return { words: wordsOf(nounFor(type) + digits).slice(-MAX_WORDS_FROM_TYPE), standsAlone: false };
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
  // `IShape` and `JButton` are a shape and a button.
  const noun = name?.replace(/^.*\./, '').replace(/^[IJ](?=\p{Lu}\p{Ll})/u, '') ?? '';
  return noun.length > 2 ? noun : 'Value';
}
