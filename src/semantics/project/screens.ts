import type { Tokens } from '../../syntax/tokens.js';
import { kindsNamed } from '../../syntax/vocabulary.js';
import { cached, firstIndex } from '../util.js';

/** Says from the tokens `from` up to `to` whether a body can matter. It may say yes too often, but never no. */
export type Screen = (tokens: Tokens, from: number, to: number) => boolean;

/** The same for one identifier. */
export type NameScreen = (tokens: Tokens, index: number) => boolean;

const TYPE_ENDINGS = new Set('] > boolean byte char double float int long short void'.split(' '));
const WRITING_OPERATORS = new Set('= += -= *= /= %= &= |= ^= <<= >>= >>>= ++ --'.split(' '));

/** Whether the identifier may be the target of an assignment, an increment or a decrement. */
export function mayBeWritten(tokens: Tokens, index: number): boolean {
  let after = index + 1;
  while (tokens.text(after) === ')') after++;
  if (WRITING_OPERATORS.has(tokens.text(after))) return tokens.text(after) !== '=' || !followsType(tokens, index);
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

/** Whether the identifier surely comes right after a type, and so is being declared. */
function followsType(tokens: Tokens, index: number): boolean {
  const before = tokens.text(index - 1);
  return TYPE_ENDINGS.has(before) || (tokens.isIdentifier(index - 1) && before !== 'yield' && before !== 'when');
}

/** Whether the identifier may be the name in a method's declaration. */
export function mayDeclareMethod(tokens: Tokens, index: number): boolean {
  return tokens.text(index + 1) === '(' && (TYPE_ENDINGS.has(tokens.text(index - 1)) || tokens.isIdentifier(index - 1));
}

const BEFORE_SUPERTYPE = new Set(['extends', 'implements', ',', 'new', '.', ')', '>']);
const AFTER_SUPERTYPE = new Set(['{', '<', ',', 'implements', 'permits']);

/** A supertype comes after its keyword or a comma, or else after a qualifier, an annotation or type arguments. */
export function mayBeSupertype(tokens: Tokens, index: number): boolean {
  if (!BEFORE_SUPERTYPE.has(tokens.text(index - 1)) && !tokens.isIdentifier(index - 1)) return false;
  const next = tokens.text(index + 1);
  const afterType = next === '<' && tokens.text(index + 2) === '>' ? index + 3 : index + 1;
  // An anonymous class has its constructor's arguments before its body.
  return tokens.text(afterType) === '('
    ? tokens.text(tokens.partner(afterType) + 1) === '{'
    : AFTER_SUPERTYPE.has(next);
}

/** Passes a body that may have `this(…)` or `super(…)`. */
export const callsConstructor: Screen = (tokens, from, to) => {
  for (let at = from; (at = tokens.indexOf('(', at + 1, to)) >= 0;) {
    if (tokens.text(at - 1) === 'this' || tokens.text(at - 1) === 'super') return true;
  }
  return false;
};

export function namesPassing(tokens: Tokens, screen: NameScreen): Set<string> {
  const names = new Set<string>();
  for (let i = 0; i < tokens.count; i++) if (tokens.isIdentifier(i) && screen(tokens, i)) names.add(tokens.text(i));
  return names;
}

/** Passes a body that has one of these tokens. */
export function withToken(...texts: string[]): Screen {
  return (tokens, from, to) => texts.some((text) => tokens.indexOf(text, from, to) >= 0);
}

/** Passes a body that may declare a class: a local one, or an anonymous one after its arguments. */
export const declaresClass: Screen = (tokens, from, to) => {
  const places = cached(classPlaces, tokens, () => classBeginnings(tokens));
  return (places[firstIndex(places, (index) => index > from)] ?? to) < to;
};

const classPlaces = new WeakMap<Tokens, number[]>();

const CLASS_MARKS = kindsNamed('enum', 'interface', 'class', 'record', '{');

function classBeginnings(tokens: Tokens): number[] {
  const { kinds, count } = tokens;
  const indexes: number[] = [];
  for (let i = 0; i < count; i++) if (CLASS_MARKS[kinds[i] as number] === 1 && beginsClass(tokens, i)) indexes.push(i);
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
