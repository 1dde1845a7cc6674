import type { Dialect } from './dialects.js';
import { classNamesIn, is, isClassName, phraseFrom, type Word } from './words.js';

/** A class that a file declares, up to its body. */
export interface Heading {
  keyword: Word;
  /** Empty for an anonymous class. */
  name: string;
  annotations: readonly Word[];
  parameters: Word[];
  supertypes: Word[];
  body?: Word;
}

const KEYWORDS = ['class', 'interface', 'trait', 'object', 'enum', 'record', 'aspect'];
const BEFORE_SUPERTYPE = [':', ',', 'extends', 'implements', 'with'];
/** A heading goes on over a line break before or after one of these. */
const JOINTS = [...BEFORE_SUPERTYPE, 'constructor', 'by', 'where'];

export function headingAt(keyword: Word, dialect: Dialect): Heading | undefined {
  const { previous, next } = keyword;
  if (!next || is(previous, '.', '::')) return undefined;
  if (is(keyword, 'new')) return anonymousClassAt(keyword, dialect);
  if (is(keyword, 'typealias') || (is(keyword, 'type') && dialect.name === 'scala')) return aliasAt(keyword, next);
  if (!KEYWORDS.includes(keyword.text) || is(next, ...KEYWORDS)) return undefined;
  if (is(keyword, 'object') && is(next, ':') && dialect.name === 'kotlin') return readHeading(keyword, '', dialect);
  // All but `class` are fine names for a variable in one language or another.
  const isNamed = is(keyword, 'class') ? next.kind === 'name' : isClassName(next) && !next.startsLine;
  return isNamed ? readHeading(keyword, next.text, dialect) : undefined;
}

function readHeading(keyword: Word, name: string, dialect: Dialect): Heading {
  // In `enum class` and `case class` they hang on the first word.
  const { annotations } = keyword.previous && is(keyword.previous, 'enum', 'case') ? keyword.previous : keyword;
  const heading: Heading = { keyword, name, annotations, parameters: [], supertypes: [] };
  let isInBounds = false;
  for (let word = keyword.next; word && goesOn(word, dialect); word = word.next) {
    if (is(word, '{')) return { ...heading, body: word };
    isInBounds ||= is(word, 'where', 'permits');
    if (is(word, '(') && heading.supertypes.length === 0) heading.parameters.push(word);
    if (word.kind === 'name' && !isInBounds && is(word.previous, 'new', ...BEFORE_SUPERTYPE))
      heading.supertypes.push(word);
  }
  return heading;
}

function goesOn(word: Word, { name }: Dialect): boolean {
  // In Scala a colon starts the body.
  if (is(word, ';', '=', 'new', ...KEYWORDS) || (is(word, ':') && name === 'scala')) return false;
  return !word.startsLine || is(word, '{', '(', '<', '[', 'private', ...JOINTS) || is(word.previous, ...JOINTS);
}

/** `new Task() { … }`, or Scala's `new Task with Retries`. */
function anonymousClassAt(keyword: Word, dialect: Dialect): Heading | undefined {
  let after = keyword.next?.next;
  while (is(after, '(', dialect.typeBracket)) after = after?.next;
  return is(after, '{', 'with') || (is(after, ':') && dialect.name === 'scala')
    ? readHeading(keyword, '', dialect)
    : undefined;
}

/** Whatever is done to an alias is done to its class, so it counts as a subclass. */
function aliasAt(keyword: Word, name: Word): Heading | undefined {
  const sign = isClassName(name) ? phraseFrom(name, keyword.text).at(-1)?.next : undefined;
  if (!is(sign, '=')) return undefined;
  return {
    keyword,
    name: name.text,
    annotations: [],
    parameters: [],
    supertypes: classNamesIn(phraseFrom(sign?.next)),
  };
}
