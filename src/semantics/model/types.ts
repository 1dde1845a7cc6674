import type { PrimitiveName } from '../../syntax/ast.js';
import type { ClassSymbol } from './class-symbol.js';

/** What an analysis says when it may not be able to tell. */
export type Answer = 'yes' | 'no' | 'unknown';

export type Type =
  Primitive | ClassType | ArrayOf | TypeVariable | Wildcard | Intersection | NullType | MissingClass | Unknown;

export interface Primitive {
  kind: 'primitive';
  name: PrimitiveName;
}

export interface ClassType {
  kind: 'class';
  symbol: ClassSymbol;
  /** Empty for a raw type. */
  arguments: readonly Type[];
  outer?: ClassType;
}

export interface ArrayOf {
  kind: 'array';
  element: Type;
}

/** Compared by identity. */
export interface TypeVariable {
  kind: 'variable';
  name: string;
  /** Never empty. A function, because bounds can mention the variable. */
  bounds: () => readonly Type[];
  /** Made by capture conversion (JLS 5.1.10). */
  isCaptured: boolean;
}

export interface Wildcard {
  kind: 'wildcard';
  upper?: Type;
  lower?: Type;
}

export interface Intersection {
  kind: 'intersection';
  types: readonly Type[];
}

export interface NullType {
  kind: 'null';
}

/** A class that is named, and could not be found. It is neither a primitive nor any class that could be. */
export interface MissingClass {
  kind: 'unknown';
  missing: string;
  /** Its type arguments, and those of the classes around it. */
  arguments: readonly Type[];
  /** It is not the class that `missing` names, but one that is declared or used there. */
  isWithin?: true;
}

/** Anything at all, a primitive too. So is whatever comes out of a missing class, which `dueTo` says. */
export interface Unknown {
  kind: 'unknown';
  /** The type that could not be found, where that is the cause. */
  missing?: string;
  /** Keeps a `MissingClass` from passing for its own members. */
  arguments?: never;
}

export type Substitution = ReadonlyMap<TypeVariable, Type>;

export const UNKNOWN: Unknown = { kind: 'unknown' };
export const NULL: NullType = { kind: 'null' };

export function missingClass(name: string, typeArguments: readonly Type[] = []): MissingClass {
  return { kind: 'unknown', missing: name, arguments: typeArguments };
}

export function withinMissingClass(name: string, typeArguments: readonly Type[] = []): MissingClass {
  return { ...missingClass(name, typeArguments), isWithin: true };
}

/** Whether both are surely one class. That takes its package, and no type arguments that could differ. */
export function isSameMissingClass(a: Type, b: Type): boolean {
  const isExact = (type: Type): type is MissingClass =>
    isMissingClass(type) && !type.isWithin && type.arguments.length === 0 && /^\p{Ll}.*\./u.test(type.missing);
  return isExact(a) && isExact(b) && a.missing === b.missing;
}

export function isMissingClass(type: Type): type is MissingClass {
  return type.kind === 'unknown' && type.arguments !== undefined;
}

/** Whether nothing is known of the type, so that no rule may take it for a reference or for a primitive. */
export function isAnyType(type: Type): type is Unknown {
  return type.kind === 'unknown' && type.arguments === undefined;
}

/** What is unknown because this type is. */
export function dueTo(type: Type): Unknown {
  return type.kind === 'unknown' && type.missing !== undefined ? { kind: 'unknown', missing: type.missing } : UNKNOWN;
}

const primitives = new Map<PrimitiveName, Primitive>();

export function primitive(name: PrimitiveName): Primitive {
  let type = primitives.get(name);
  if (!type) primitives.set(name, (type = { kind: 'primitive', name }));
  return type;
}

export function classType(symbol: ClassSymbol, typeArguments: readonly Type[] = [], outer?: ClassType): ClassType {
  return { kind: 'class', symbol, arguments: typeArguments, outer };
}

export function arrayOf(element: Type, dimensions = 1): Type {
  return dimensions === 0 ? element : arrayOf({ kind: 'array', element }, dimensions - 1);
}

export function isRaw(type: ClassType): boolean {
  if (type.arguments.length === 0 && type.symbol.typeParameters.length > 0) return true;
  return type.outer !== undefined && isRaw(type.outer);
}

export function isPrimitive(type: Type, ...names: PrimitiveName[]): boolean {
  return type.kind === 'primitive' && names.includes(type.name);
}

export function isClass(type: Type, qualifiedName: string): boolean {
  return type.kind === 'class' && type.symbol.qualifiedName === qualifiedName;
}

export function isString(type: Type): boolean {
  return isClass(type, 'java.lang.String');
}

/** Only cyclic bounds, which do not compile, lead further. */
const MAX_BOUND_CHAIN = 32;

/** The classes, arrays and unknowns that stand behind a type variable or an intersection. */
export function upperBounds(type: Type, depth = 0): readonly Type[] {
  if (depth > MAX_BOUND_CHAIN) return [UNKNOWN];
  if (type.kind === 'variable') return type.bounds().flatMap((bound) => upperBounds(bound, depth + 1));
  if (type.kind === 'intersection') return type.types.flatMap((part) => upperBounds(part, depth + 1));
  return type.kind === 'wildcard' ? [UNKNOWN] : [type];
}

/** JLS 4.6. */
export function erasure(type: Type): Type {
  const first = upperBounds(type)[0] ?? UNKNOWN;
  if (first.kind === 'array') return arrayOf(erasure(first.element));
  if (first.kind !== 'class') return first;
  return classType(first.symbol, [], first.outer && classType(first.outer.symbol));
}

export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution.size === 0) return type;
  const inner = (part: Type): Type => substitute(part, substitution);
  switch (type.kind) {
    case 'variable':
      return substitution.get(type) ?? type;
    case 'class':
      return substituteClass(type, substitution);
    case 'array':
      return arrayOf(inner(type.element));
    case 'wildcard':
      return { kind: 'wildcard', upper: type.upper && inner(type.upper), lower: type.lower && inner(type.lower) };
    case 'intersection':
      return { kind: 'intersection', types: type.types.map(inner) };
    case 'unknown':
      return type.arguments?.length ? missingClass(type.missing, type.arguments.map(inner)) : type;
    default:
      return type;
  }
}

export function substituteClass(type: ClassType, substitution: Substitution): ClassType {
  if (type.arguments.length === 0 && !type.outer) return type;
  const typeArguments = type.arguments.map((argument) => substitute(argument, substitution));
  return classType(type.symbol, typeArguments, type.outer && substituteClass(type.outer, substitution));
}

/** Whether the type, or any type written inside it, passes the test. */
export function contains(type: Type | undefined, test: (part: Type) => boolean): boolean {
  if (!type) return false;
  if (test(type)) return true;
  switch (type.kind) {
    case 'class':
      return type.arguments.some((argument) => contains(argument, test)) || contains(type.outer, test);
    case 'array':
      return contains(type.element, test);
    case 'wildcard':
      return contains(type.upper, test) || contains(type.lower, test);
    case 'intersection':
      return type.types.some((part) => contains(part, test));
    default:
      return false;
  }
}

/** False when either side is unknown. */
export function isSameType(a: Type, b: Type): boolean {
  if (a.kind === 'class' && b.kind === 'class') {
    const sameOuter = !a.outer || !b.outer || isSameType(a.outer, b.outer);
    return a.symbol === b.symbol && areSameTypes(a.arguments, b.arguments) && sameOuter;
  }
  if (a.kind === 'array' && b.kind === 'array') return isSameType(a.element, b.element);
  if (a.kind === 'wildcard' && b.kind === 'wildcard') {
    return isSameType(a.upper ?? NULL, b.upper ?? NULL) && isSameType(a.lower ?? NULL, b.lower ?? NULL);
  }
  return a === b && a.kind !== 'unknown';
}

function areSameTypes(a: readonly Type[], b: readonly Type[]): boolean {
  return a.length === b.length && a.every((type, i) => isSameType(type, b[i] ?? UNKNOWN));
}

/** The erased type in words. */
export function erasedName(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === 'array') return `${erasedName(erased.element)}[]`;
  if (erased.kind === 'class') return erased.symbol.qualifiedName;
  if (erased.kind === 'unknown') return erased.missing ?? '?';
  return erased.kind === 'primitive' ? erased.name : 'null';
}
