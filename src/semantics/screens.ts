import type { Tokens } from '../syntax/tokens.js';
import type { Screen } from './java-file.js';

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
  return (tokens, from, to) => {
    for (let i = from; i < to; i++) if (texts.includes(tokens.text(i))) return true;
    return false;
  };
}

/** Passes a body that may declare a class: a local one, or an anonymous one after its arguments. */
export const declaresClass: Screen = (tokens, from, to) => {
  let hasNew = false;
  for (let i = from; i < to; i++) {
    const text = tokens.text(i);
    if (text === 'new') hasNew = true;
    else if (text === 'enum' || text === 'interface' || (text === 'class' && tokens.text(i - 1) !== '.')) return true;
    else if (text === 'record' && tokens.isIdentifier(i + 1)) return true;
    else if (text === '{' && hasNew && tokens.text(i - 1) === ')') {
      const beforeArguments = tokens.partner(i - 1) - 1;
      if (tokens.isIdentifier(beforeArguments) || tokens.text(beforeArguments).endsWith('>')) return true;
    }
  }
  return false;
};

export function either(...screens: Screen[]): Screen {
  return (tokens, from, to) => screens.some((screen) => screen(tokens, from, to));
}
