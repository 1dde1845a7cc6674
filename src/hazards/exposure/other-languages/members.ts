import { lastSegment } from '../../../semantics/index.js';
import type { Dialect } from './dialects.js';
import { classNamesIn, is, isClassName, phraseFrom, type Word } from './words.js';

/** A variable, parameter or function that a file declares, at any depth. */
export interface Member {
  /** The word that its annotations hang on. */
  first: Word;
  name: Word;
  /** The classes in its written type, or in a function's result. */
  types: Word[];
  /** Only a function has them. */
  parameters?: Word;
  /** The first word after its `=`. */
  value?: Word;
  body?: Word;
}

const PRIMITIVE = /^(void|boolean|byte|char|short|int|long|float|double)$/;
const INFIX = ['as', 'in', 'instanceof', 'extends', 'implements', 'throws', 'else'];

export function memberAt(word: Word, dialect: Dialect): Member | undefined {
  if (word.kind !== 'name' || word.isAnnotation || is(word.previous, '.')) return undefined;
  if (dialect.putsTypeFirst) return typeFirstAt(word);
  if (is(word, 'fun', 'def')) return functionAt(word);
  if (is(word, 'val', 'var')) return word.next?.kind === 'name' ? typeLast(word, word.next) : undefined;
  const isParameter = word.parent && (!word.previous || is(word.previous, ',', 'case')) && is(word.next, ':');
  return isParameter ? typeLast(word, word) : undefined;
}

/** `Order order`, `List<Order> load(…)` or `def order`. */
function typeFirstAt(first: Word): Member | undefined {
  const isType = isClassName(first) || PRIMITIVE.test(first.text) || is(first, 'def', 'var');
  const type = [first];
  let name = first.next;
  for (; isType && name && is(name, '<', '[', '...'); name = name.next) type.push(name);
  if (isType && name?.kind === 'name' && !name.startsLine && !is(name, ...INFIX)) {
    return withRest({ first, name, types: classNamesIn(type) }, name.next);
  }
  // In Groovy a modifier is enough: `final lines = []`.
  return first.hasModifiers ? withRest({ first, name: first, types: [] }, first.next) : undefined;
}

/** `fun <T> Order.copy(…): Order`. Scala's may have no parameters. */
function functionAt(first: Word): Member | undefined {
  const start = phraseFrom(first.next, '(', ':', '{', first.text);
  const name = start.findLast(({ kind }) => kind === 'name');
  if (!name || is(first.next, 'interface')) return undefined;
  let last = start.at(-1) ?? name;
  const parameters = is(last.next, '(') ? last.next : name;
  while (last.next && is(last.next, '(')) last = last.next;
  return { ...typeLast(first, last), name, parameters };
}

function typeLast(first: Word, name: Word): Member {
  const type = is(name.next, ':') ? phraseFrom(name.next?.next, '{', ':', 'by', 'get', 'where', 'in', '=>') : [];
  return withRest({ first, name, types: classNamesIn(type) }, (type.at(-1) ?? name).next);
}

function withRest(member: Member, rest: Word | undefined): Member {
  if (is(rest, '=', 'by')) return { ...member, value: rest?.next, body: is(rest?.next, '{') ? rest?.next : undefined };
  const parameters = is(rest, '(') ? rest : undefined;
  let body = parameters ? parameters.next : rest;
  while (is(body, 'throws', ',') && parameters && isClassName(body?.next)) body = body?.next?.next;
  return { ...member, parameters, body: is(body, '{') ? body : undefined };
}

/** The classes in a member's type, or else the one that its value is made from: `val order = Order()`. */
export function classesOf({ types, value }: Member): Word[] {
  const made = is(value, 'new') ? value?.next : value;
  if (types.length > 0 || !made) return types;
  const type = made.next && is(made.next, '<', '[') ? [made, made.next] : [made];
  const list = type.at(-1)?.next;
  const isCreation = (isClassName(made) || type.length > 1) && is(list, '(') && !is(list?.next, '.');
  return isCreation ? classNamesIn(type) : [];
}

export function signatureOf(member: Member): Word[] {
  return [...classesOf(member), ...classNamesIn(member.parameters?.children ?? [])];
}

export function nameOf({ name }: Member): string {
  return lastSegment(name.text);
}
