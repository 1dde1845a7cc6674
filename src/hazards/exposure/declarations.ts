import { INERT, UNKNOWN_CONDUCT, UNKNOWN_ROLE, type Power, type Role } from '../../frameworks/index.js';
import {
  CONSTRUCTOR,
  declaresClass,
  descendants,
  either,
  has,
  overriddenMethods,
  typeOfNode,
  withToken,
  type ClassSymbol,
  type JavaFile,
} from '../../semantics/index.js';
import type { Annotation, ClassDeclaration, Method, NamedType, Node } from '../../syntax/ast.js';
import { qualifiedNameOf, roleOf } from './annotations.js';
import { classesInSignature, classesWrittenIn, isOpaque } from './class-values.js';
import type { Cause, Exposures } from './exposures.js';
import { isForeign, isJdk, knownConduct } from './knowledge.js';
import { conductAmong, possibleNamesOf } from './library-calls.js';

/** Notes what a file's annotations and supertypes let libraries do. */
export function visitDeclarations(exposures: Exposures, file: JavaFile): void {
  for (const node of file.nodes(['ClassDeclaration', 'Annotation'], either(declaresClass, withToken('@')))) {
    if (node.kind === 'ClassDeclaration') visitSupertypes(exposures, file, node);
    else if (node.parent?.kind === 'Modifiers' && node.parent.parent)
      visitAnnotation(exposures, file, node, node.parent.parent);
  }
}

function visitAnnotation(exposures: Exposures, file: JavaFile, annotation: Annotation, target: Node): void {
  const known = roleOf(file, annotation);
  if (known === INERT) return;
  const role = known ?? UNKNOWN_ROLE;
  const cause: Cause = { kind: 'annotation', name: qualifiedNameOf(file, annotation), place: file.at(annotation) };
  const owner = file.classAround(annotation);
  const isMember =
    target.kind !== 'LocalDeclaration' &&
    (target.kind !== 'Parameter' || target.parent?.kind === 'Method' || target.parent?.kind === 'ClassDeclaration');
  if (owner && isMember && owner.summary.classKind !== 'annotation')
    exposures.add([owner], true, powersOnOwner(role, target), cause);
  const handover: Cause = known ? { ...cause, kind: 'call', name: `@${annotation.name}` } : cause;
  if (exposures.wantsAny(role.onTypes)) visitTarget(exposures, file, target, role, handover);

  const onClass = known
    ? [...role.onOwner, ...role.onTypes].filter((power) => power !== 'writes')
    : UNKNOWN_CONDUCT.onClass;
  const values = exposures.wantsAny(onClass) ? descendants(annotation, 'ClassLiteral', 'Literal') : [];
  if (values.length === 0) return;
  const slot = exposures.handOver({ onClass, onObject: [] }, cause);
  for (const value of values) exposures.flow.follow(file, value, slot);
  if (!known) exposures.noteStrings(file, values);
}

/** Only an annotation on a field shows that fields, and not setters, are written. */
function powersOnOwner({ onOwner }: Role, target: Node): readonly Power[] {
  return target.kind === 'FieldDeclaration' ? onOwner : onOwner.filter((power) => power !== 'writes');
}

function visitTarget(exposures: Exposures, file: JavaFile, target: Node, { onTypes }: Role, cause: Cause): void {
  if (target.kind === 'ClassDeclaration') {
    for (const member of target.members) {
      const isOffered = member.kind === 'Method' && member.role === 'method' && (has(member, 'public') || !member.body);
      if (isOffered && target.classKind !== 'annotation') visitSignature(exposures, file, member, onTypes, cause);
    }
  } else if (target.kind === 'Method') visitSignature(exposures, file, target, onTypes, cause);
  else if (target.kind === 'FieldDeclaration' || target.kind === 'Parameter' || target.kind === 'LocalDeclaration') {
    const classes = classesWrittenIn(file, target.type);
    const isBuilt = target.kind === 'FieldDeclaration' && target.variables.every(({ initializer }) => !initializer);
    // An injector leaves the fields alone where it makes the object itself, with a constructor that has parameters.
    const injected = isBuilt && onTypes.includes('injects') ? classes.filter((each) => !takesArguments(each)) : classes;
    exposures.add(injected, !isBuilt || onTypes.includes('reads'), onTypes, cause);
  }
}

function takesArguments({ methods }: ClassSymbol): boolean {
  return methods.get(CONSTRUCTOR)?.some(({ summary }) => summary.parameters.length > 0) ?? false;
}

function visitSignature(
  exposures: Exposures,
  file: JavaFile,
  method: Method,
  powers: readonly Power[],
  cause: Cause,
): void {
  exposures.add(classesInSignature(file, method), true, powers, cause);
  if (!method.body || method.resultType?.kind === 'PrimitiveType') return;
  exposures.flow.followReturns(file, method, exposures.handOver({ onClass: powers, onObject: powers }, cause));
}

function visitSupertypes(exposures: Exposures, file: JavaFile, type: ClassDeclaration): void {
  const written = type.parent?.kind === 'New' ? [type.parent.type] : [type.superclass, ...type.interfaces];
  for (const node of written) if (node) visitSupertype(exposures, file, type, node);
  const symbol = file.classOf(type);
  const { classes, gap } = symbol.hierarchy;
  const isLibrarys = (owner: ClassSymbol): boolean => !owner.file && !isJdk(owner);
  if (!gap && ![...classes].some(isLibrarys)) return;
  // What an override returns goes to the library that calls it.
  for (const method of [...symbol.methods.values()].flat()) {
    const { declaration } = method;
    if (!declaration?.body || method.isStatic || method.isPrivate || !isOpaque(method.result)) continue;
    const library = overriddenMethods(method).find(({ owner }) => isLibrarys(owner))?.owner.qualifiedName;
    if (!library && !gap) continue;
    const name = library ?? gap?.missing ?? method.name;
    const conduct = knownConduct(name)?.value ?? UNKNOWN_CONDUCT;
    const cause = { kind: 'supertype', name, missing: library ? undefined : gap?.missing } as const;
    exposures.flow.followReturns(file, declaration, exposures.handOver(conduct, cause));
  }
}

function visitSupertype(exposures: Exposures, file: JavaFile, type: ClassDeclaration, node: NamedType): void {
  const supertype = typeOfNode(file, node);
  const symbol = supertype.kind === 'class' ? supertype.symbol : undefined;
  if (symbol && !isForeign(symbol, file.unit.packageName)) return;
  const missing = supertype.kind === 'unknown' ? supertype.missing : undefined;
  const name = symbol?.qualifiedName ?? missing ?? node.name;
  const known = conductAmong(symbol ? [name] : possibleNamesOf(file, name));
  const cause: Cause = { kind: 'supertype', name, missing, place: file.at(node) };
  const typeArguments = (node.typeArguments ?? []).flatMap((argument) => classesWrittenIn(file, argument));
  const onClass = known?.value.onClass.filter((power) => !/^(writes|binds)/.test(power)) ?? UNKNOWN_ROLE.onOwner;
  if (known || !symbol?.file) exposures.add(typeArguments, true, onClass, cause);
  if (known || (symbol && !invitesReflection(symbol, file))) return;
  for (const isOpen of [false, true]) exposures.add([file.classOf(type)], isOpen, UNKNOWN_ROLE.onOwner, cause);
}

/** A marker has no methods, so only reflection can do anything with it. */
function invitesReflection({ hierarchy }: ClassSymbol, user: JavaFile): boolean {
  const isMarker = ({ hierarchy: { classes } }: ClassSymbol): boolean =>
    [...classes].every(({ isInterface, summary, superclass }) =>
      isInterface ? summary.methods.length === 0 : !superclass,
    );
  return (
    hierarchy.gap !== undefined ||
    [...hierarchy.classes]
      .filter((each) => isForeign(each, user.unit.packageName) && !knownConduct(each.qualifiedName))
      .some((each) => (each.isInterface ? isMarker(each) : each.compiled?.usesFieldReflection))
  );
}
