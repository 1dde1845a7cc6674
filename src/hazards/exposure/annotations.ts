import { CALLED, INERT, INERT_SIMPLE_NAMES, type Role } from '../../frameworks/index.js';
import {
  declarationOf,
  lastSegment,
  lookUpType,
  withoutLastSegment,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
} from '../../semantics/index.js';
import type { Annotation, Lambda, Method, Parameter } from '../../syntax/ast.js';
import { obstacle, unsafe, type Obstacle, type Obstacles } from '../obstacle.js';
import { isForeign, isJdk, isLibraryPackage, knownRole, vouchedFor } from './knowledge.js';

export const ANNOTATION_REASONS = {
  annotation: unsafe('`@{}` is not known to be harmless: a framework may write, proxy or generate code from this.'),
};

type Hazards = Obstacles<typeof ANNOTATION_REASONS>;

/** The qualified names that an annotation can have. There are several only with unresolved on-demand imports. */
export function annotationNames(file: JavaFile, annotation: Annotation): string[] {
  const [first = '', ...rest] = annotation.name.split('.');
  const type = lookUpType(file, first, annotation);
  if (type?.kind === 'class') return [[type.symbol.qualifiedName, ...rest].join('.')];
  if (rest.length > 0 && /^[a-z]/.test(first)) return [annotation.name];
  const names = file.imports.possibleNames(first);
  const inLibraries = names.filter((name) => isLibraryPackage(file.project, withoutLastSegment(name)));
  return (inLibraries.length > 0 ? inLibraries : names).map((name) => [name, ...rest].join('.'));
}

export function annotationClass(file: JavaFile, annotation: Annotation): ClassSymbol | undefined {
  const [first = '', ...members] = annotation.name.split('.');
  const type = lookUpType(file, first, annotation);
  if (type?.kind !== 'class') return file.imports.qualified(annotation.name);
  return members.reduce<ClassSymbol | undefined>((outer, name) => outer?.memberType(name), type.symbol);
}

/** Tests a name against a list of the config's. */
export function isIn(patterns: readonly string[]): (name: string) => boolean {
  return (name) => patterns.some((each) => (each.endsWith('.*') ? name.startsWith(each.slice(0, -1)) : name === each));
}

/** Undefined for an annotation that is not known. */
export function roleOf(file: JavaFile, annotation: Annotation): Role | undefined {
  return file.guardedMemo(roleOf, annotation, INERT, () => {
    const names = annotationNames(file, annotation);
    const { harmless, blocking } = file.project.options.annotations;
    if (names.some(isIn(blocking))) return undefined;
    // A full name vouches for itself. A prefix does not, where another import could supply the name.
    const isConfigured = names.some((name) => harmless.includes(name)) || (names[0] && names.every(isIn(harmless)));
    if (isConfigured || INERT_SIMPLE_NAMES.has(lastSegment(annotation.name))) return INERT;
    return combineRoles(vouchedFor(names.map(knownRole)) ?? []) ?? roleOfOwn(file, annotation);
  });
}

/** What any of them may do. Undefined if one is not known, or there is none. */
export function combineRoles(roles: readonly (Role | undefined)[]): Role | undefined {
  const known = roles.filter((role) => role !== undefined);
  if (known.length < roles.length || known.length === 0) return undefined;
  if (new Set(known).size === 1) return known[0];
  return { onOwner: known.flatMap(({ onOwner }) => onOwner), onTypes: known.flatMap(({ onTypes }) => onTypes) };
}

/** The project's own annotation does what those on it do. What its readers do is traced from its class object. */
function roleOfOwn(user: JavaFile, annotation: Annotation): Role | undefined {
  const symbol = annotationClass(user, annotation);
  const { file, declaration } = symbol ?? {};
  if (!symbol || !file || !declaration || isJdk(symbol) || isForeign(symbol, user.unit.packageName)) return undefined;
  const { sources } = file.project;
  const processors = sources.containing('annotation.processing');
  if (processors.length > 0 && sources.withWord(symbol.name).some((each) => processors.includes(each)))
    return undefined;
  return combineRoles([CALLED, ...declaration.modifiers.annotations.map((each) => roleOf(file, each))]);
}

/** The name to list in the config. */
export function qualifiedNameOf(file: JavaFile, annotation: Annotation): string {
  return annotationNames(file, annotation)[0] ?? annotation.name;
}

function heldBy(file: JavaFile, annotation: Annotation): Obstacle<'annotation'> {
  return obstacle('annotation', file, annotation, qualifiedNameOf(file, annotation));
}

/** Those that any framework reads. */
export function* activeAnnotations(file: JavaFile, annotations: readonly Annotation[]): Hazards {
  for (const each of annotations) if (roleOf(file, each) !== INERT) yield heldBy(file, each);
}

/** A processor may generate code from the class or check it, whatever its shape. */
export function* unknownClassAnnotations({ file, declaration }: ClassSymbol): Hazards {
  for (const each of declaration?.modifiers.annotations ?? [])
    if (file && !roleOf(file, each)) yield heldBy(file, each);
}

export function annotationsOf({ declaration }: FieldSymbol): readonly Annotation[] {
  return declaration?.kind === 'Variable' ? declarationOf(declaration).modifiers.annotations : [];
}

export function* fieldAnnotations(field: FieldSymbol): Hazards {
  const { file } = field.owner;
  for (const each of annotationsOf(field))
    if (file && roleOf(file, each)?.field !== 'untouched') yield heldBy(file, each);
}

/** A weaver, such as Byte Buddy's, can give an assignment to a parameter a meaning. */
export function* parameterAnnotations(file: JavaFile, parameter: Parameter, owner: Method | Lambda): Hazards {
  const annotations = [parameter, ...(owner.kind === 'Method' ? [owner] : [])].flatMap(
    ({ modifiers }) => modifiers.annotations,
  );
  for (const each of annotations) if (!roleOf(file, each)) yield heldBy(file, each);
}
