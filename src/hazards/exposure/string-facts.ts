import { EXACT_LOOKUPS, LISTINGS, LOOKUPS } from '../../frameworks/lookup-tables.js';
import type { Project, SourceRecord } from '../../semantics/index.js';
import { isParseFailure } from '../../syntax/errors.js';
import { intern } from '../../syntax/intern.js';
import { scan } from '../../syntax/scanner.js';
import type { Tokens } from '../../syntax/tokens.js';
import { kindsNamed, STRING_LITERAL } from '../../syntax/vocabulary.js';

export interface StringUse {
  offset: number;
  /** The method or annotation that the string is an argument of. */
  callee?: string;
  /** The `X` of an `X.class` that comes before it in the call. */
  className?: string;
}

/** What a file's tokens say about reflection. No tree is needed, so a common name stays cheap. */
export interface StringFacts {
  /** The literals that could be a member's name. */
  strings: Map<string, StringUse[]>;
  /** The lookups that are called with a name that is no literal, and the listings that are called. */
  indirectLookups: Set<string>;
  /** Whether the file cannot be scanned. */
  isUnreadable: boolean;
}

const BRACKETS = kindsNamed('(', ')', '{', '}');
const BEFORE_ARRAY_BRACE = new Set(['(', ',', '=', ']']);

export function stringFactsOf(project: Project, record: SourceRecord): StringFacts {
  return project.fact(stringFactsOf, record, () => {
    const facts: StringFacts = { strings: new Map(), indirectLookups: new Set(), isUnreadable: false };
    try {
      collectFacts(scan(project.sources.textOf(record)), facts);
    } catch (error) {
      if (!isParseFailure(error)) throw error;
      facts.isUnreadable = true;
    }
    return facts;
  });
}

function collectFacts(tokens: Tokens, facts: StringFacts): void {
  const open: number[] = [];
  const { kinds, count } = tokens;
  for (let i = 0; i < count; i++) {
    const kind = kinds[i] as number;
    if (kind === STRING_LITERAL.kind) recordString(tokens, i, open, facts);
    else if (BRACKETS[kind] !== 1) continue;
    else if (tokens.partner(i) < i) open.pop();
    else {
      open.push(i);
      if (isIndirectLookup(tokens, i)) facts.indirectLookups.add(tokens.text(i - 1));
    }
  }
}

/** `lookup("name"`, `lookup(X.class, "name"` and `lookup(this, "name"` surely have the name first among their strings. */
function isIndirectLookup(tokens: Tokens, bracket: number): boolean {
  const callee = tokens.text(bracket - 1);
  if (!LOOKUPS.has(callee)) return callee === LISTINGS.field || callee === LISTINGS.method;
  for (let i = bracket + 1; i < tokens.partner(bracket); i++) {
    const isWholeLiteral = tokens.is(i, STRING_LITERAL) && ['(', ','].includes(tokens.text(i - 1));
    if (tokens.partner(i) > i) i = tokens.partner(i);
    const [text, next] = [tokens.text(i), tokens.text(i + 1)];
    if (next !== ',' && next !== ')') continue;
    // A string that comes first may be the name of the class.
    if (isWholeLiteral) return i === bracket + 1 && next === ',';
    // An exact lookup takes only one string.
    if (text !== 'class' && text !== 'this' && (next === ')' || !EXACT_LOOKUPS.has(callee))) return true;
  }
  return tokens.partner(bracket) > bracket + 1;
}

function recordString(tokens: Tokens, index: number, open: readonly number[], facts: StringFacts): void {
  const text = tokens.text(index);
  const name = text.length < 200 ? /^"([\p{ID_Continue}$]+)"$/u.exec(text)?.[1] : undefined;
  if (name === undefined) return;
  const innermost = open.at(-1) ?? -1;
  // An array of names stands in braces inside the parentheses, unlike the body of a lambda.
  const isInArray = tokens.text(innermost) === '{' && BEFORE_ARRAY_BRACE.has(tokens.text(innermost - 1));
  const bracket = isInArray ? (open.at(-2) ?? -1) : innermost;
  const isArgument = tokens.text(bracket) === '(';
  const use: StringUse = {
    offset: tokens.start(index),
    callee: isArgument && tokens.isIdentifier(bracket - 1) ? tokens.text(bracket - 1) : undefined,
    className: isArgument ? classBefore(tokens, bracket, index) : undefined,
  };
  const uses = facts.strings.get(name);
  if (!uses) facts.strings.set(intern(name), [use]);
  else if (!uses.some(({ callee, className }) => callee === use.callee && className === use.className)) uses.push(use);
}

/** `X.class.lookup("name")` or `lookup(X.class, …, "name")`. */
function classBefore(tokens: Tokens, parenthesis: number, literal: number): string | undefined {
  if (tokens.text(parenthesis - 3) === 'class') return tokens.text(parenthesis - 5);
  let end = parenthesis + 1;
  while (end < literal && (tokens.isIdentifier(end) || tokens.text(end) === '.')) end++;
  return tokens.text(end) === 'class' && tokens.text(end + 1) === ',' ? tokens.text(end - 2) : undefined;
}
