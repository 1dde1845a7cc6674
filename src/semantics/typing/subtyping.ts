import type { PrimitiveName } from '../../syntax/ast.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import {
  classType,
  contains,
  erasure,
  isAnyType,
  isClass,
  isRaw,
  isSameType,
  primitive,
  substitute,
  substituteClass,
  UNKNOWN,
  upperBounds,
  type Answer,
  type ClassType,
  type Substitution,
  type Type,
  type TypeVariable,
} from '../model/types.js';
import type { Project } from '../project/project.js';

const BOXES: Record<PrimitiveName, string> = {
  boolean: 'java.lang.Boolean',
  byte: 'java.lang.Byte',
  short: 'java.lang.Short',
  char: 'java.lang.Character',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
  void: 'java.lang.Void',
};
const UNBOXED = new Map(Object.entries(BOXES).map(([name, box]) => [box, name as PrimitiveName]));
const WIDENING: readonly PrimitiveName[] = ['byte', 'short', 'int', 'long', 'float', 'double'];
const ARRAY_SUPERTYPES = ['java.lang.Object', 'java.lang.Cloneable', 'java.io.Serializable'];

export function boxed(project: Project, type: Type): Type {
  return type.kind === 'primitive' ? project.jdkType(BOXES[type.name]) : type;
}

export function unboxed(type: Type): Type {
  const [bound] = upperBounds(type);
  const name = bound?.kind === 'class' ? UNBOXED.get(bound.symbol.qualifiedName) : undefined;
  return name && name !== 'void' ? primitive(name) : type;
}

/** JLS 5.1.2, or the same type. */
function widens(from: PrimitiveName, to: PrimitiveName): boolean {
  const rank = WIDENING.indexOf(from === 'char' ? 'int' : from);
  return from === to || (rank >= 0 && WIDENING.indexOf(to) >= rank);
}

/** The type of an arithmetic operation on these operands (JLS 5.6). */
export function promoted(...operands: Type[]): Type {
  const names = operands.map(unboxed).map((type) => (type.kind === 'primitive' ? type.name : 'void'));
  const widest = WIDENING.slice(2).find((candidate) => names.every((name) => widens(name, candidate)));
  return widest ? primitive(widest) : UNKNOWN;
}

/** Maps the type parameters of a class, and of those around it, to the type's arguments. */
function argumentsOf(type: ClassType): Substitution {
  const substitution = new Map<TypeVariable, Type>();
  let current: ClassType | undefined = type;
  for (const symbol of type.symbol.nest) {
    symbol.typeParameters.forEach((variable, i) => substitution.set(variable, current?.arguments[i] ?? UNKNOWN));
    if (!symbol.isInner) break;
    current = current?.outer;
  }
  return substitution;
}

/** JLS 5.1.10. */
export function capture(type: ClassType): ClassType {
  if (!type.outer && type.arguments.every(({ kind }) => kind !== 'wildcard')) return type;
  const typeArguments = type.arguments.map((argument, i): Type => {
    if (argument.kind !== 'wildcard') return argument;
    const declared = (): Type[] =>
      (type.symbol.typeParameters[i]?.bounds() ?? [UNKNOWN]).map((bound) => substitute(bound, argumentsOf(captured)));
    const bounds = (): Type[] => lowest(argument.upper ? [argument.upper, ...declared()] : declared());
    return { kind: 'variable', name: '?', isCaptured: true, bounds };
  });
  const captured: ClassType = classType(type.symbol, typeArguments, type.outer && capture(type.outer));
  return captured;
}

/** Drops each bound that another one implies. */
function lowest(bounds: readonly Type[]): Type[] {
  const implies = (a: Type, b: Type): boolean => b.kind === 'class' && isErasedSubtype(a, b) === 'yes';
  return bounds.filter((b, i) => !bounds.some((a, j) => j !== i && implies(a, b) && (j < i || !implies(b, a))));
}

/** The type seen as one of its supertypes, with that supertype's arguments. */
export function asSupertype(type: ClassType, target: ClassSymbol): ClassType | undefined {
  const seen = new Set<ClassSymbol>();
  let current = type;
  while (current.symbol !== target) {
    seen.add(current.symbol);
    const next = current.symbol.supertypes.find(
      (each): each is ClassType => each.kind === 'class' && !seen.has(each.symbol) && each.symbol.inherits(target),
    );
    if (!next) return undefined;
    // JLS 4.8: the supertypes of a raw type are erased.
    current = isRaw(current) ? classType(next.symbol) : substituteClass(next, argumentsOf(capture(current)));
  }
  return current;
}

/** A type from the declaration of an instance member of `owner`, as it is for a member of `site`. */
export function memberType(site: ClassType, owner: ClassSymbol, declared: Type): Type {
  if (declared.kind === 'primitive') return declared;
  const seen = asSupertype(site, owner);
  if (!seen) return UNKNOWN;
  return isRaw(seen) ? erasure(declared) : substitute(declared, argumentsOf(capture(seen)));
}

/** Subtyping without regard to type arguments (JLS 4.10), so 'no' is sure and 'yes' is not enough. */
export function isErasedSubtype(from: Type, to: Type): Answer {
  const target = erasure(to);
  const answers = upperBounds(from).map((source): Answer => {
    if (source.kind === 'primitive' || target.kind === 'primitive') {
      if (isAnyType(source) || isAnyType(target)) return 'unknown';
      return source.kind === 'primitive' && target.kind === 'primitive' && widens(source.name, target.name)
        ? 'yes'
        : 'no';
    }
    if (source.kind === 'null' || isClass(target, 'java.lang.Object')) return 'yes';
    if (source.kind === 'unknown' || target.kind === 'unknown') return 'unknown';
    if (source.kind === 'array') {
      if (target.kind !== 'array') return ARRAY_SUPERTYPES.some((name) => isClass(target, name)) ? 'yes' : 'no';
      const hasPrimitive = source.element.kind === 'primitive' || target.element.kind === 'primitive';
      if (hasPrimitive) return source.element === target.element ? 'yes' : 'no';
      return isErasedSubtype(source.element, target.element);
    }
    if (source.kind !== 'class' || target.kind !== 'class') return 'no';
    if (source.symbol.inherits(target.symbol)) return 'yes';
    return source.symbol.hierarchy.gap ? 'unknown' : 'no';
  });
  return answers.includes('yes') ? 'yes' : answers.includes('unknown') ? 'unknown' : 'no';
}

/** Subtyping, with unchecked conversion. Where type arguments are hard to compare, the answer is 'unknown'. */
export function isSubtype(from: Type, to: Type): Answer {
  const erased = isErasedSubtype(from, to);
  if (erased !== 'yes' || from.kind === 'null' || isSameType(from, to)) return erased;
  if (to.kind === 'array' && from.kind === 'array') return isSubtype(from.element, to.element);
  if (to.kind === 'primitive' || (to.kind === 'class' && to.arguments.length === 0)) return 'yes';
  const seen = to.kind === 'class' && from.kind === 'class' ? asSupertype(from, to.symbol) : undefined;
  if (!seen || to.kind !== 'class') return 'unknown';
  if (isRaw(seen)) return 'yes';
  const answers = to.arguments.map((argument, i) => isContained(seen.arguments[i] ?? UNKNOWN, argument));
  return answers.includes('no') ? 'no' : answers.includes('unknown') ? 'unknown' : 'yes';
}

/** JLS 4.5.1. */
function isContained(argument: Type, within: Type): Answer {
  if (isSameType(argument, within)) return 'yes';
  const isPlain = (type: Type): boolean => !contains(type, ({ kind }) => kind !== 'class' && kind !== 'array');
  if (within.kind !== 'wildcard') return isPlain(argument) && isPlain(within) ? 'no' : 'unknown';
  if (!within.upper && !within.lower) return 'yes';
  const bound = within.upper ?? within.lower ?? UNKNOWN;
  if (!isPlain(argument) || bound.kind !== 'class' || bound.arguments.length > 0) return 'unknown';
  return within.upper ? isErasedSubtype(argument, bound) : isErasedSubtype(bound, argument) === 'no' ? 'no' : 'unknown';
}
