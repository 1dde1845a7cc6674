import { builtIn, insert, type Candidate } from '../src/edits/index.js';
import { obstacle, skipped, unsafe, type Obstacles } from '../src/hazards/index.js';
import {
  boxed,
  hasInstanceAt,
  isMissingClass,
  isSameType,
  isStaticMember,
  isSubtype,
  memberAround,
  memberType,
  selfAssignmentAt,
  TypeNamer,
  typeOf,
  unboxed,
  type ClassSymbol,
  type JavaFile,
  type SelfAssignment,
} from '../src/semantics/index.js';
import type { Node } from '../src/syntax/index.js';

const reasons = {
  'fixes-a-bug': unsafe('The field would be assigned where it is not now, which changes behaviour on purpose.'),
  'field-not-assignable': skipped('The field is final, has another type, or cannot be reached from here.'),
};

export const selfAssignment = builtIn({
  name: 'self-assignment',
  summary: 'Turn `name = name` into `this.name = name`.',
  reasons,
  suppressedBy: [
    'SelfAssignment',
    'SillyAssignment',
    'PMD.IdempotentOperations',
    'java:S1656',
    'SA_LOCAL_SELF_ASSIGNMENT_INSTEAD_OF_FIELD',
  ],

  *find(file): Generator<Candidate<keyof typeof reasons>> {
    for (const name of file.nodes(['Name'])) {
      const found = selfAssignmentAt(file, name);
      if (!found) continue;
      const qualifier = qualifierFor(file, found);
      yield {
        node: name,
        subject: name.name,
        message: `Assign field \`${name.name}\`, not the variable that hides it`,
        obstacles: obstaclesTo(file, found, qualifier),
        edits: () => [insert(name.start, `${qualifier}.`)],
        rebinds: [name],
      };
    }
  },
});

function qualifierFor(file: JavaFile, { target, hidden: { variable, site } }: SelfAssignment): string | undefined {
  const symbol = site?.symbol ?? variable.owner;
  if (variable.isStatic ? isInEnumConstruction(file, target, variable.owner) : !hasInstanceAt(file, target, symbol))
    return undefined;
  if (!variable.isStatic && symbol === file.classAround(target)) return 'this';
  const name = new TypeNamer(file).nameAt(symbol, target);
  return name && !name.needsImport ? `${name.text}${variable.isStatic ? '' : '.this'}` : undefined;
}

/** JLS 8.9.2: an enum's static fields are out of reach while its constants are made. */
function isInEnumConstruction(file: JavaFile, node: Node, owner: ClassSymbol): boolean {
  const member = memberAround(node);
  const isConstruction =
    member !== undefined && !isStaticMember(member) && (member.kind !== 'Method' || member.role !== 'method');
  return isConstruction && owner.summary.classKind === 'enum' && file.classAround(node)?.inherits(owner) === true;
}

function* obstaclesTo(
  file: JavaFile,
  { target, hidden }: SelfAssignment,
  qualifier: string | undefined,
): Obstacles<typeof reasons> {
  const { variable: field, site, doubt } = hidden;
  const [from, to] = [
    typeOf(file, target),
    site && !field.isStatic ? memberType(site, field.owner, field.type) : field.type,
  ];
  const isSameMissing = isMissingClass(from) && isMissingClass(to) && from.missing === to.missing;
  const isStatement = target.parent?.parent?.kind === 'ExpressionStatement';
  const fits =
    isSameMissing ||
    isSameType(from, to) ||
    (isStatement && [from, boxed(file.project, from), unboxed(from)].some((type) => isSubtype(type, to) === 'yes'));
  yield obstacle(!qualifier || field.isFinal || doubt || !fits ? 'field-not-assignable' : 'fixes-a-bug', file, target);
}
