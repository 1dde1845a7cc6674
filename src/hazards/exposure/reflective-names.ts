import { EXACT_LOOKUPS, kindFoundBy, LISTINGS, LOOKUPS } from '../../frameworks/lookup-tables.js';
import {
  calleeName,
  declaresClass,
  resolveCall,
  withToken,
  type FieldSymbol,
  type JavaFile,
  type MethodSymbol,
  type SourceRecord,
} from '../../semantics/index.js';
import { unsafe, type Obstacles } from '../obstacle.js';
import { computedNames } from './computed-names.js';
import { stringFactsOf, type StringFacts, type StringUse } from './string-facts.js';

export const REFLECTION_REASONS = {
  reflection: unsafe('Its name is passed to reflective code.'),
};

type Member = FieldSymbol | MethodSymbol;

const NAME_TESTS = new Set([
  'of',
  'asList',
  'equals',
  'equalsIgnoreCase',
  'contains',
  'add',
  'ValueSource',
  'CsvSource',
  'arguments',
]);
/** Unlike `getField` or `invokeMethod`, these are hardly ever the names of other methods. */
const SURE_LOOKUPS = new Set([...EXACT_LOOKUPS, 'setField', 'writeField', 'writeDeclaredField']);

/** The places where a member's name, as a string, may reach reflection. */
export function* reflectiveNames(member: Member): Obstacles<typeof REFLECTION_REASONS> {
  const { project } = member.owner;
  const written = project.sources.withString(member.name).map((record) => {
    const facts = stringFactsOf(project, record);
    return { record, facts, uses: facts.strings.get(member.name) ?? [] };
  });
  for (const { record, facts, uses } of written) {
    const use = uses.find((each) => isLookedUp(member, record, each) || isPicked(member, facts, each));
    if (use || facts.isUnreadable) yield { code: 'reflection', place: { record, offset: use?.offset ?? 0 } };
  }
  if (written.every(({ uses }) => uses.length === 0)) return;

  const { literals, commonHelpers, unreadable } = computedNames(project, member.kind);
  for (const { place, className } of literals.get(member.name) ?? []) {
    // `getField` finds what a class inherits too.
    if (className === undefined || className === member.owner.qualifiedName || !member.isPrivate)
      yield { code: 'reflection', place };
  }
  for (const { record, uses } of written) {
    for (const { callee = '', offset } of uses) {
      const owners = commonHelpers.get(callee);
      if (owners && callsHelper(project.file(record), callee, owners))
        yield { code: 'reflection', place: { record, offset } };
    }
  }
  for (const record of unreadable) {
    const mayBeCalled = project.sources
      .withWord(record.baseName)
      .some((user) => written.some((each) => each.record === user));
    const isInvolved = mayBeCalled || project.sources.withWord(member.owner.name).includes(record);
    if (isInvolved) yield { code: 'reflection', place: project.placeOfUnreadable(record) };
  }
}

function callsHelper(file: JavaFile, name: string, owners: readonly string[]): boolean {
  return file.nodes(['Call', 'New'], withToken(name)).some((call) => {
    if (calleeName(call) !== name) return false;
    const { candidates } = resolveCall(file, call);
    return candidates.length === 0 || candidates.some(({ method }) => owners.includes(method.owner.qualifiedName));
  });
}

function isLookedUp(member: Member, record: SourceRecord, { callee = '', className }: StringUse): boolean {
  if (!LOOKUPS.has(callee) || kindFoundBy(callee) !== member.kind) return false;
  if (!EXACT_LOOKUPS.has(callee) || className === member.owner.name) return true;
  const isHandle = callee.startsWith('find');
  if (className === undefined) return !isHandle || isVisibleToHandle(member, record);
  return isHandle && isVisibleToHandle(member, record) && mayBeSubclass(member, className);
}

/** A `Lookup` only sees another file's private members if it is made for their class. */
function isVisibleToHandle({ owner, isPrivate }: Member, record: SourceRecord): boolean {
  if (!isPrivate || record === owner.file?.record) return true;
  const text = owner.project.sources.textOf(record);
  return text.includes('privateLookupIn') || (owner.name !== '' && text.includes(owner.name));
}

/** A handle finds inherited members too (JVMS 5.4.3.2). Private ones it only reaches through a class of the same nest. */
function mayBeSubclass({ owner, isPrivate }: Member, className: string): boolean {
  const { file } = owner;
  if (!isPrivate || !file) return true;
  return file
    .nodes(['ClassDeclaration'], declaresClass)
    .some((type) => type.name === className && file.classOf(type).inherits(owner));
}

/** In a file that computes names, it may be in a list that is gone through, or be compared with each member's name. */
function isPicked({ kind }: Member, { indirectLookups }: StringFacts, { callee }: StringUse): boolean {
  if (callee !== undefined && !NAME_TESTS.has(callee)) return false;
  return [...indirectLookups].some(
    (lookup) => lookup === LISTINGS[kind] || (SURE_LOOKUPS.has(lookup) && kindFoundBy(lookup) === kind),
  );
}
