import { obstacle, unsafe, type Obstacles } from '../../src/hazards/index.js';
import {
  descendants,
  findMethods,
  isNeverNull,
  isPlainThis,
  lookUpVariable,
  TypeNamer,
  type FieldSymbol,
  type JavaFile,
  type MethodSymbol,
} from '../../src/semantics/index.js';
import { isThroughValue, QUALIFIER_REASONS, Requalification, type Access } from './qualifiers.js';

export const INSTANCE_REASONS = {
  'used-through-instance': unsafe('It is used through another instance, which would no longer be checked for null.'),
  ...QUALIFIER_REASONS,
};

/** How a use through an instance is written once its member is static, which javac would warn of. Undefined if it cannot be. */
export function asStaticUse(
  file: JavaFile,
  access: Access,
  member: FieldSymbol | MethodSymbol,
): Requalification | undefined {
  const standsAlone = canStandAlone(file, access, member);
  const prefersAlone = standsAlone && access.kind === 'Call' && isPlainThis(access.qualifier);
  const name = prefersAlone ? undefined : new TypeNamer(file).nameAt(member.owner, access);
  return name || standsAlone ? new Requalification(file, access, [member], name) : undefined;
}

/** `changing` are the names of the members that become static in the same turn. */
export function* obstaclesToStaticUse(
  file: JavaFile,
  access: Access,
  member: FieldSymbol | MethodSymbol,
  changing: ReadonlySet<string>,
): Obstacles<typeof INSTANCE_REASONS> {
  const { qualifier } = access;
  // Two edits cannot be made one inside the other.
  const isEdited = descendants(qualifier, 'Call', 'FieldAccess', 'Method', 'Variable').some(
    (node) =>
      changing.has(node.name) && (node.kind === 'Method' || node.kind === 'Variable' || isThroughValue(file, node)),
  );
  if (isEdited) yield obstacle('qualifier-needed', file, qualifier);
  if (!isNeverNull(qualifier)) yield obstacle('used-through-instance', file, access);
  yield* asStaticUse(file, access, member)?.obstacles() ?? [obstacle('unnameable-type', file, access)];
}

/** Whether the simple name finds the same member. `yield(...)` needs a qualifier (JLS 3.9), and so do type arguments. */
function canStandAlone(file: JavaFile, access: Access, member: FieldSymbol | MethodSymbol): boolean {
  if (access.kind === 'FieldAccess') {
    const meaning = lookUpVariable(file, access.name, access);
    return (
      meaning?.kind === 'variable' &&
      meaning.variable === member &&
      !meaning.doubt &&
      !isAboveDeclaration(access, member)
    );
  }
  const searched = file
    .classAround(access)
    ?.nest.find((each) => each.hierarchy.gap || findMethods(each, access.name).length > 0);
  return searched === member.owner && access.typeArguments.length === 0 && access.name !== 'yield';
}

/** JLS 8.3.3: above its declaration, a simple name could be a forward reference. */
function isAboveDeclaration(access: Access, { declaration }: FieldSymbol | MethodSymbol): boolean {
  return access.start < (declaration?.end ?? 0);
}
