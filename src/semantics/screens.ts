import type { Tokens } from '../syntax/tokens.js';
import type { Screen } from './java-file.js';
import { cached, firstIndex } from './util.js';

const WRITING_OPERATORS = new Set('= += -= *= /= %= &= |= ^= <<= >>= >>>= ++ --'.split(' '));

/** Whether the identifier may be the target of an assignment, an increment or a decrement. */
export function mayBeWritten(tokens: Tokens, index: number): boolean {
  let after = index + 1;
  while (tokens.text(after) === ')') after++;
  if (WRITING_OPERATORS.has(tokens.text(after))) return true;
  // Back over whatever can qualify the name, to a prefix operator.
  for (let before = index - 1; before >= 0; before--) {
    const text = tokens.text(before);
    if (text === '++' || text === '--') return true;
    if (text === '(') continue;
    if (text !== '.' && tokens.text(before + 1) !== '.') return false;
    if (text !== '.' && text !== 'this' && !tokens.isIdentifier(before)) return true;
  }
  return false;
}

/** Passes a body that has one of these tokens. */
export function withToken(...texts: string[]): Screen {
  return (tokens, from, to) => texts.some((text) => tokens.includes(text, from, to));
}

/** Passes a body that may declare a class: a local one, or an anonymous one after its arguments. */
export const declaresClass: Screen = (tokens, from, to) => {
  const places = cached(classPlaces, tokens, () => indexesWhere(tokens, (i) => beginsClass(tokens, i)));
  return (places[firstIndex(places, (index) => index > from)] ?? to) < to;
};

const classPlaces = new WeakMap<Tokens, number[]>();

function indexesWhere(tokens: Tokens, test: (index: number) => boolean): number[] {
  const indexes: number[] = [];
  for (let i = 0; i < tokens.count; i++) if (test(i)) indexes.push(i);
  return indexes;
}

function beginsClass(tokens: Tokens, index: number): boolean {
  switch (tokens.text(index)) {
    case 'enum':
    case 'interface':
    case 'class':
      return tokens.text(index - 1) !== '.';
    case 'record':
      return tokens.isIdentifier(index + 1);
    case '{': {
      const beforeArguments = tokens.text(index - 1) === ')' ? tokens.partner(index - 1) - 1 : -1;
      return tokens.isIdentifier(beforeArguments) || tokens.text(beforeArguments) === '>';
    }
    default:
      return false;
  }
}

export function either(...screens: Screen[]): Screen {
  return (tokens, from, to) => screens.some((screen) => screen(tokens, from, to));
}
