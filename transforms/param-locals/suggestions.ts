import {
  descendants,
  isNull,
  isString,
  typeOfLocal,
  unboxed,
  withoutParentheses,
  withParentheses,
  writeOf,
  type JavaFile,
  type Type,
} from '../../src/semantics/index.js';
import type { Expression, Name, Node } from '../../src/syntax/index.js';
import type { Declared } from './plan.js';
import { isInLoop, lineCount, nodesBetween, type Reassigned } from './reassigned.js';
import { camelCase, stemOf, wordsOf } from './words.js';

/** What a value is called after a method that starts with this verb has made it. */
// prettier-ignore
const PARTICIPLES = new Map(Object.entries({
  abs: 'absolute', adjust: 'adjusted', canonicalize: 'canonical', clamp: 'clamped', clean: 'cleaned', clip: 'clipped',
  clone: 'cloned', convert: 'converted', copy: 'copied', decode: 'decoded', decorate: 'decorated', encode: 'encoded',
  escape: 'escaped', expand: 'expanded', filter: 'filtered', fix: 'fixed', format: 'formatted', intern: 'interned',
  merge: 'merged', negate: 'negated', normalise: 'normalised', normalize: 'normalized', pad: 'padded', parse: 'parsed',
  quote: 'quoted', resolve: 'resolved', reverse: 'reversed', rotate: 'rotated', round: 'rounded', sanitize: 'sanitized',
  scale: 'scaled', sort: 'sorted', strip: 'stripped', transform: 'transformed', translate: 'translated',
  trim: 'trimmed', truncate: 'truncated', unescape: 'unescaped', unquote: 'unquoted', unwrap: 'unwrapped',
  validate: 'validated', wrap: 'wrapped',
}));
/** As in `getAbsoluteFile`, `toLowerCase` and `new BufferedReader`. */
const ADJECTIVE =
  /^(?:get|to|as|make)?(Absolute|Canonical|Real|Relative|LowerCase|UpperCase|Buffered|[uU]nmodifiable)(?![a-z])/;
const DEFAULT_OR_CLAMP = /^(min|max|orElse\w*|requireNonNullElse\w*|default\w*|firstNonNull|nullToEmpty|getOrDefault)$/;
const POSITION = /^(Index|Idx|Pos|Position|Offset|Start|End|From|To|Row|Column|Line|Level|Depth|[XYZ]\d*)$/;
// prettier-ignore
const SHORTER_PREFIXES = new Map(Object.entries({
  effective: ['actual', 'used'], actual: [], adjusted: ['new'], normalized: [], current: [], remaining: [],
  original: ['given', 'raw'], requested: ['given'], initial: ['start'],
}));
const MAX_LINES_FOR_RESULT = 5;
const QUESTION = /^(has|can|should|must|was|are|needs)\p{Lu}/u;

/** Names for the local as a person would choose them, the best first. */
export function namesForLocal(file: JavaFile, found: Reassigned, plan: Declared): string[] {
  const { words, standsAlone } = stemOf(file, found);
  const prefixed = (prefix: string): string =>
    camelCase([...wordsOf(prefix), ...words.slice(Number(words.length > 1 && words[0]?.toLowerCase() === prefix))]);
  const prefix = prefixFor(file, found, words);
  const adjective = adjectiveFor(found, plan);
  const part = partTaken(found, plan);
  return [
    ...(adjective ? [prefixed(adjective)] : []),
    ...(part ? [part] : []),
    ...(isResult(file, plan) ? ['result'] : []),
    ...(standsAlone ? [camelCase(words)] : []),
    prefixed(QUESTION.test(found.parameter.name) ? 'actually' : prefix),
    ...(prefix === 'remaining' ? [camelCase([...words, 'Left'])] : prefix === 'current' ? [camelCase(words)] : []),
    prefixed('local'),
  ];
}

/** Whether the local is what its block ends by returning, after so few lines that it needs no name of its own. */
function isResult(file: JavaFile, { uses, region }: Declared): boolean {
  const last = uses.at(-1);
  const statement = last && withParentheses(last).parent;
  const endsBlock = statement?.kind === 'Return' && statement.parent === region.statement?.parent;
  return endsBlock && lineCount(file, uses) <= MAX_LINES_FOR_RESULT;
}

/** Names for the parameter, where the local takes its own. */
export function namesForParameter(file: JavaFile, found: Reassigned): string[] {
  const { parameter } = found;
  const { words } = stemOf(file, found);
  const type = typeOfLocal(file, parameter);
  const forDefault = isString(type) || unboxed(type).kind === 'primitive' ? 'requested' : 'given';
  const isStepped = isInLoop(found) || found.writes.every((write) => writeOf(write)?.operator !== '=');
  const isQuestion = QUESTION.test(parameter.name) || /^is\p{Lu}/u.test(parameter.name);
  const prefixes = isQuestion ? ['initially'] : isStepped ? ['initial'] : isDefaultOrClamp(found) ? [forDefault] : [];
  return [...prefixes, 'original', 'given'].map((prefix) => camelCase([prefix, ...words]));
}

/** With a shorter prefix, with only the last word of its stem, and with no stem where the prefix is a name too. */
export function shorterFormsOf(name: string, type: Type): string[] {
  const [prefix = '', ...stem] = wordsOf(name);
  const shorter = SHORTER_PREFIXES.get(prefix.toLowerCase());
  if (!shorter || stem.length === 0) return [];
  const stems = stem.length > 1 && /\D{3}/.test(stem.at(-1) ?? '') ? [stem, stem.slice(-1)] : [stem];
  const forms = [prefix, ...shorter].flatMap((each) => stems.map((words) => camelCase([each, ...words])));
  const isNameToo = prefix === 'Remaining' || (prefix === 'Current' && type.kind !== 'primitive');
  return isNameToo ? [...forms, camelCase([prefix])] : forms;
}

function prefixFor(file: JavaFile, found: Reassigned, words: readonly string[]): string {
  const { parameter, writes } = found;
  if (isInLoop(found)) {
    return !POSITION.test(words.at(-1) ?? '') && writes.some((write) => usesUp(found, write)) && !writes.some(grows)
      ? 'remaining'
      : 'current';
  }
  if (writes.every((write) => writeOf(write)?.operator === '%=')) return 'remaining';
  if (isDefaultOrClamp(found)) return /^(?!Id|Ip|To)[a-z]{1,2}\d*$/i.test(words.join('')) ? 'adjusted' : 'effective';
  const type = typeOfLocal(file, parameter);
  if (unboxed(type).kind === 'primitive') return 'adjusted';
  if (!isString(type)) return 'actual';
  if (writes.every((write) => extendsIt(found, write))) return 'full';
  const isTidied = writes.some((write) =>
    /^(replace|substring|trim|strip|to\w+Case)/.test(callsMaking(found, write)[0] ?? ''),
  );
  return isTidied ? 'normalized' : 'actual';
}

function valueOf(write: Name): Expression | undefined {
  const assignment = writeOf(write);
  return assignment?.kind === 'Assignment' && assignment.operator === '='
    ? withoutParentheses(assignment.value)
    : undefined;
}

function mentions({ uses }: Reassigned, node: Node): boolean {
  return descendants(node, 'Name').some((name) => uses.includes(name));
}

/** The names of the calls that lead from the parameter to its new value, the last one first. */
function callsMaking(found: Reassigned, write: Name): string[] {
  const names: string[] = [];
  for (let value = valueOf(write); value && mentions(found, value);) {
    if (value.kind === 'Cast') value = withoutParentheses(value.operand);
    if (value.kind !== 'Call' && value.kind !== 'New') break;
    names.push(value.kind === 'Call' ? value.name : (value.type?.name ?? ''));
    value = [value.qualifier, ...value.arguments].find((operand) => operand && mentions(found, operand));
  }
  return names;
}

/** Whether the write is made whenever the local is declared, or at least whenever the parameter is not null. */
function isAlwaysMade(found: Reassigned, { region }: Declared, write: Name): boolean {
  const { statement } = region;
  if (statement?.kind !== 'If')
    return statement?.kind === 'ExpressionStatement' && writeOf(write)?.parent === statement;
  const { condition, alternative } = statement;
  const isNullCheck = condition.kind === 'Binary' && condition.operator === '!=' && isNull(condition.right);
  const conditions = nodesBetween(statement, write).filter(({ kind }) => kind === 'If');
  return isNullCheck && mentions(found, condition.left) && !alternative && conditions.length === 0;
}

/** `trimmed` for `p = p.trim()`, unless a later write makes that untrue. */
function adjectiveFor(found: Reassigned, plan: Declared): string | undefined {
  const adjectives = found.writes.map((write) => {
    const [name = ''] = callsMaking(found, write);
    return ADJECTIVE.exec(name)?.[1] ?? PARTICIPLES.get(wordsOf(name)[0]?.toLowerCase() ?? '');
  });
  const [first] = adjectives;
  return isAlwaysMade(found, plan, found.writes[0]) && adjectives.every((each) => each === first) ? first : undefined;
}

/** `parent` for `p = p.getParent()`. */
function partTaken(found: Reassigned, plan: Declared): string | undefined {
  const [write, another] = found.writes;
  const value = valueOf(write);
  if (another || value?.kind !== 'Call' || value.arguments.length > 0 || !isAlwaysMade(found, plan, write))
    return undefined;
  const [verb, ...words] = wordsOf(value.name);
  return verb === 'Get' && words.length > 0 && mentions(found, value) ? camelCase(words) : undefined;
}

/** Every write puts something else in the parameter's place, and only at times. */
function isDefaultOrClamp(found: Reassigned): boolean {
  return found.writes.every((write) => {
    const value = valueOf(write);
    if (!value || value.kind === 'Conditional') return value !== undefined;
    return mentions(found, value) ? DEFAULT_OR_CLAMP.test(callsMaking(found, write)[0] ?? '') : true;
  });
}

function usesUp(found: Reassigned, write: Name): boolean {
  const value = valueOf(write);
  if (!value) return ['-=', '--'].includes(writeOf(write)?.operator ?? '');
  if (value.kind === 'Binary') return value.operator === '-' && mentions(found, value.left);
  return value.kind === 'Call' && value.name === 'substring' && value.arguments.length === 1;
}

function grows(write: Name): boolean {
  return ['+=', '++', '*='].includes(writeOf(write)?.operator ?? '');
}

function extendsIt(found: Reassigned, write: Name): boolean {
  const value = valueOf(write);
  if (!value) return true;
  const hasIt = (part: Expression): boolean =>
    part.kind === 'Binary' ? hasIt(part.left) || hasIt(part.right) : part.kind === 'Name' && mentions(found, part);
  return value.kind === 'Binary' && hasIt(value);
}
