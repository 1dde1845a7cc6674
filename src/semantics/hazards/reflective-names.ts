import { JavaSyntaxError, LimitError } from '../../syntax/errors.js';
import { intern } from '../../syntax/intern.js';
import { scan } from '../../syntax/scanner.js';
import type { Tokens } from '../../syntax/tokens.js';
import type { FieldSymbol, MethodSymbol } from '../model/member-symbols.js';
import type { Project } from '../project.js';
import type { SourceRecord } from '../sources.js';
import { unsafe, type Obstacles } from './obstacle.js';

export const REFLECTION_REASONS = {
  reflection: unsafe('Its name is passed to reflective code.'),
};

/** These look in exactly the class that they are given. */
const EXACT_LOOKUPS = new Set(
  `getDeclaredField findVarHandle findStaticVarHandle findSetter findStaticSetter findGetter findStaticGetter newUpdater
  objectFieldOffset getDeclaredMethod findVirtual findSpecial`.split(/\s+/),
);
/** With the helpers of Spring, Commons Lang, PowerMock, JMockit, jOOR and JUnit. */
const LOOKUPS = new Set([
  ...EXACT_LOOKUPS,
  ...`getField findField setField setFieldValue setInternalState setStaticField setPrivateField writeField
  writeDeclaredField writeStaticField writeDeclaredStaticField setVariableValueInObject FieldSetter
  findMethod invokeMethod invokeExactMethod MethodSource FieldSource`.split(/\s+/),
]);
/** The lookups that a project's own helpers are built on, by a fragment that finds their files. */
const BASIC_FRAGMENTS = [...EXACT_LOOKUPS, 'ReflectionTestUtils', 'FieldUtils'];
const BASIC_LOOKUPS = new Set([...EXACT_LOOKUPS, 'getDeclaredFields', 'setField', 'writeField', 'writeDeclaredField']);

const NAME_TESTS = new Set(['of', 'asList', 'equals', 'equalsIgnoreCase', 'contains']);

interface StringUse {
  offset: number;
  /** The method or annotation that the string is an argument of. */
  callee?: string;
  /** The `X` of an `X.class` that comes before it in the call. */
  className?: string;
  /** The variable that the string initializes. */
  variable?: string;
}

/** What a file's tokens say about reflection. No tree is needed, so a common name stays cheap. */
interface Facts {
  strings: Map<string, StringUse[]>;
  /** The identifiers passed to lookups whose name is no literal. */
  computedNames: Set<string>;
  /** The methods that take a String and hand it on to a lookup. */
  helpers: Set<string>;
  /** Set when the file cannot be scanned. */
  isUnreadable?: true;
}

/** The places where a member's name, as a string, may reach reflection. */
export function* reflectiveNames(member: FieldSymbol | MethodSymbol): Obstacles<typeof REFLECTION_REASONS> {
  const { project, name: className } = member.owner;
  for (const record of project.sources.withString(member.name)) {
    const facts = factsOf(project, record);
    const use = facts.strings.get(member.name)?.find(({ callee, variable, className: given }) => {
      if (callee && LOOKUPS.has(callee) && /Method|Virtual|Special/.test(callee) !== (member.kind === 'method'))
        return false;
      if (callee && EXACT_LOOKUPS.has(callee))
        return given === undefined ? mayReach(record, member, callee) : given === className;
      if (callee && (LOOKUPS.has(callee) || indirection(project).helpers.has(callee))) return true;
      if (variable) return facts.computedNames.size > 0 || indirection(project).computedNames.has(variable);
      // In a list of names that the file goes through, or compared with the name of each field.
      return facts.computedNames.size > 0 && (callee === undefined || NAME_TESTS.has(callee));
    });
    if (use || facts.isUnreadable) yield { code: 'reflection', place: { record, offset: use?.offset ?? 0 } };
  }
}

/** A `Lookup` only sees another file's private members if it is made for their class. */
function mayReach(record: SourceRecord, { owner, isPrivate }: FieldSymbol | MethodSymbol, callee: string): boolean {
  if (!isPrivate || !callee.startsWith('find') || record === owner.file?.record) return true;
  const text = owner.project.sources.textOf(record);
  return text.includes('privateLookupIn') || (owner.name !== '' && text.includes(owner.name));
}

/** The project's own reflection helpers, and the variables that carry names to lookups. */
function indirection(project: Project): Pick<Facts, 'helpers' | 'computedNames'> {
  return project.fact(indirection, undefined, () => {
    const records = new Set(BASIC_FRAGMENTS.flatMap((fragment) => project.sources.containing(fragment)));
    const all = [...records].map((record) => factsOf(project, record));
    return {
      helpers: new Set(all.flatMap(({ helpers }) => [...helpers])),
      computedNames: new Set(
        all.flatMap(({ computedNames }) => [...computedNames].filter((name) => !/[a-z]/.test(name))),
      ),
    };
  });
}

function factsOf(project: Project, record: SourceRecord): Facts {
  return project.fact(factsOf, record, () => {
    const facts: Facts = { strings: new Map(), computedNames: new Set(), helpers: new Set() };
    try {
      collectFacts(scan(project.sources.textOf(record)), facts);
    } catch (error) {
      if (!(error instanceof JavaSyntaxError || error instanceof LimitError)) throw error;
      facts.isUnreadable = true;
    }
    return facts;
  });
}

function collectFacts(tokens: Tokens, facts: Facts): void {
  const open: number[] = [];
  /** Each call with no string among its arguments, with the method that makes it. */
  const indirectCalls: { callee: string; parenthesis: number; method?: string }[] = [];
  const methods: (string | undefined)[] = [];
  for (let i = 0; i < tokens.count; i++) {
    const first = tokens.source[tokens.starts[i] ?? 0];
    if (first === '(' || first === '{') {
      open.push(i);
      methods.push(first === '{' ? (stringMethodBefore(tokens, i) ?? methods.at(-1)) : methods.at(-1));
    } else if (first === ')' || first === '}') {
      const parenthesis = open.pop() ?? 0;
      const method = methods.pop();
      const callee = first === ')' && tokens.isIdentifier(parenthesis - 1) ? tokens.text(parenthesis - 1) : undefined;
      const matters = callee !== undefined && open.length > 1 && (method !== undefined || BASIC_LOOKUPS.has(callee));
      if (matters && !hasLiteralArgument(tokens, parenthesis)) indirectCalls.push({ callee, parenthesis, method });
    } else if (first === '"') recordString(tokens, i, open, facts);
  }
  for (let known = -1; known < facts.helpers.size;) {
    known = facts.helpers.size;
    for (const { callee, parenthesis, method } of indirectCalls) {
      if (!BASIC_LOOKUPS.has(callee) && !facts.helpers.has(callee)) continue;
      const names = identifiersIn(tokens, parenthesis);
      const takesName = names.length > 0 || callee === 'getDeclaredFields';
      if (method && takesName && !BASIC_LOOKUPS.has(method)) facts.helpers.add(method);
      for (const name of takesName ? [callee, ...names] : []) facts.computedNames.add(name);
    }
  }
}

function recordString(tokens: Tokens, index: number, open: readonly number[], facts: Facts): void {
  const length = (tokens.ends[index] ?? 0) - (tokens.starts[index] ?? 0);
  const name = length < 200 ? /^"([\p{ID_Continue}$]+)"$/u.exec(tokens.text(index))?.[1] : undefined;
  if (name === undefined) return;
  // An annotation's array of names stands in braces inside its parentheses.
  const parenthesis = open.slice(-2).findLast((at) => tokens.text(at) === '(');
  const callee =
    parenthesis !== undefined && tokens.isIdentifier(parenthesis - 1) ? tokens.text(parenthesis - 1) : undefined;
  const isInitializer = tokens.text(index - 1) === '=' && !callee;
  const use: StringUse = {
    offset: tokens.starts[index] ?? 0,
    callee,
    className: parenthesis === undefined ? undefined : classBefore(tokens, parenthesis, index),
    variable: isInitializer ? tokens.text(index - 2) : undefined,
  };
  const uses = facts.strings.get(name) ?? [];
  const isNew = !uses.some(
    (other) => other.callee === callee && other.className === use.className && other.variable === use.variable,
  );
  if (isNew) facts.strings.set(intern(name), [...uses, use]);
}

/** `X.class.lookup("name")` or `lookup(X.class, …, "name")`. */
function classBefore(tokens: Tokens, parenthesis: number, literal: number): string | undefined {
  if (tokens.text(parenthesis - 3) === 'class') return tokens.text(parenthesis - 5);
  let end = parenthesis + 1;
  while (end < literal && (tokens.isIdentifier(end) || tokens.text(end) === '.')) end++;
  return tokens.text(end) === 'class' && tokens.text(end + 1) === ',' ? tokens.text(end - 2) : undefined;
}

function hasLiteralArgument(tokens: Tokens, parenthesis: number): boolean {
  for (let i = parenthesis + 1; i < tokens.partner(parenthesis); i++) {
    const text = tokens.text(i);
    if (text === '(' || text === '{') i = tokens.partner(i);
    else if (text.startsWith('"') && tokens.text(i - 1) !== '+' && tokens.text(i + 1) !== '+') return true;
  }
  return false;
}

function identifiersIn(tokens: Tokens, parenthesis: number): string[] {
  const names: string[] = [];
  for (let i = parenthesis + 1; i < tokens.partner(parenthesis); i++)
    if (tokens.isIdentifier(i)) names.push(tokens.text(i));
  return names;
}

/** The method whose body starts at this brace, if it has a String parameter. */
function stringMethodBefore(tokens: Tokens, brace: number): string | undefined {
  let close = brace - 1;
  while (tokens.isIdentifier(close) || ['.', ',', 'throws'].includes(tokens.text(close))) close--;
  if (tokens.text(close) !== ')') return undefined;
  const parenthesis = tokens.partner(close);
  const takesString = tokens.isIdentifier(parenthesis - 1) && identifiersIn(tokens, parenthesis).includes('String');
  return takesString ? tokens.text(parenthesis - 1) : undefined;
}
