import { INERT, UNKNOWN_CONDUCT, UNKNOWN_ROLE, type Conduct, type Power, type Role } from '../../frameworks/index.js';
import {
  descendants,
  has,
  overriddenMethods,
  typeOfNode,
  withoutLastSegment,
  type ClassSymbol,
  type JavaFile,
} from '../../semantics/index.js';
import type { Annotation, ClassDeclaration, Method, NamedType, Node } from '../../syntax/ast.js';
import { qualifiedNameOf, roleOf } from './annotations.js';
import { classesWrittenIn, isOpaque, signatureTypesOf } from './class-values.js';
import { supertypeNodesOf } from './dependents.js';
import { SHOWN, type Cause, type Exposures } from './exposures.js';
import { isForeign, isJdk, knownConduct } from './knowledge.js';
import { conductAmong, possibleNamesOf } from './library-calls.js';
import { constructorsOf } from './shape.js';

/** Notes what a file's annotations, supertypes and type arguments let libraries do. */
export function visitDeclarations(exposures: Exposures, file: JavaFile): void {
  for (const node of file.nodes(['ClassDeclaration', 'Annotation', 'NamedType'])) {
    if (node.kind === 'ClassDeclaration') visitSupertypes(exposures, file, node);
    else if (node.kind === 'NamedType') visitTypeArguments(exposures, file, node);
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
    // What a mapper does with a class's methods, they say by annotations of their own.
    for (const member of onTypes.includes('fills') ? [] : target.members) {
      const isOffered = member.kind === 'Method' && member.role === 'method' && (has(member, 'public') || !member.body);
      if (isOffered && target.classKind !== 'annotation') visitSignature(exposures, file, member, onTypes, cause);
    }
  } else if (target.kind === 'Method') visitSignature(exposures, file, target, onTypes, cause);
  else if (target.kind === 'FieldDeclaration' || target.kind === 'Parameter' || target.kind === 'LocalDeclaration') {
    const classes = classesWrittenIn(file, target.type);
    const isBuilt = target.kind === 'FieldDeclaration' && target.variables.every(({ initializer }) => !initializer);
    // An injector leaves the fields alone where it makes the object itself, with a constructor that has parameters.
    const isBuiltWithMocks = (symbol: ClassSymbol): boolean =>
      isBuilt && onTypes.includes('injects') && constructorsOf(symbol).some(({ parameters }) => parameters.length > 0);
    exposures.add(
      classes.filter((each) => !isBuiltWithMocks(each)),
      false,
      onTypes,
      cause,
    );
    if (!isBuilt || onTypes.includes('reads')) exposures.addWritten(file, [target.type], onTypes, cause);
  }
}

function visitSignature(
  exposures: Exposures,
  file: JavaFile,
  method: Method,
  powers: readonly Power[],
  cause: Cause,
): void {
  const { resultType } = method;
  exposures.addWritten(file, signatureTypesOf(method), powers, cause);
  // A framework calls the function that it is given, with arguments that it has built.
  const isFunction = resultType?.kind === 'NamedType' && /^(Bi)?(Function|Consumer|Supplier)$/.test(resultType.name);
  if (isFunction) exposures.addWritten(file, resultType.typeArguments ?? [], UNKNOWN_ROLE.onTypes, cause);
  if (!method.body || method.resultType?.kind === 'PrimitiveType') return;
  exposures.flow.followReturns(file, method, exposures.handOver({ onClass: powers, onObject: powers }, cause));
}

function visitSupertypes(exposures: Exposures, file: JavaFile, type: ClassDeclaration): void {
  const symbol = file.classOf(type);
  for (const node of supertypeNodesOf(symbol)) visitSupertype(exposures, file, symbol, node);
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

/** A type of a library, with what the tables say of it. */
function libraryTypeAt(
  file: JavaFile,
  node: NamedType,
): { symbol?: ClassSymbol; known?: Conduct; cause: Cause } | undefined {
  const type = typeOfNode(file, node);
  const symbol = type.kind === 'class' ? type.symbol : undefined;
  if (symbol ? !isForeign(symbol, file.unit.packageName) : type.kind !== 'unknown') return undefined;
  const missing = type.kind === 'unknown' ? type.missing : undefined;
  const name = symbol?.qualifiedName ?? missing ?? node.name;
  if (file.project.library.isJdkPackage(withoutLastSegment(name))) return undefined;
  const known = conductAmong(symbol ? [name] : possibleNamesOf(file, name))?.value;
  return { symbol, known, cause: { kind: 'supertype', name, missing, place: file.at(node) } };
}

/** A library's generic class may build or read what it is generic in: `Repository<Order>`, `Consumer<String, Order>`. */
function visitTypeArguments(exposures: Exposures, file: JavaFile, node: NamedType): void {
  const { typeArguments = [] } = node;
  const library = typeArguments.length > 0 ? libraryTypeAt(file, node) : undefined;
  if (!library || (library.symbol?.file && !library.known)) return;
  const powers =
    library.known?.onClass.filter((power) => power !== 'mayWalk' && !SHOWN.includes(power)) ?? UNKNOWN_ROLE.onOwner;
  // The class path would not change this.
  exposures.addWritten(file, typeArguments, powers, { ...library.cause, missing: undefined });
}

function visitSupertype(exposures: Exposures, file: JavaFile, heir: ClassSymbol, node: NamedType): void {
  const library = libraryTypeAt(file, node);
  if (!library || library.known || (library.symbol && !invitesReflection(library.symbol, file))) return;
  for (const isOpen of [false, true]) exposures.add([heir], isOpen, UNKNOWN_ROLE.onOwner, library.cause);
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
