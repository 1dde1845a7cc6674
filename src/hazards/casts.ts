import {
  asSupertype,
  classType,
  componentType,
  dueTo,
  isAnyType,
  isMissingClass,
  isSameMissingClass,
  missingSupertypeAt,
  typeOf,
  typeOfNode,
  UNKNOWN,
  upperBounds,
  withinMissingClass,
  type ClassSymbol,
  type ClassType,
  type JavaFile,
  type MissingClass,
  type Place,
  type Project,
  type SourceRecord,
  type Type,
  type Unknown,
} from '../semantics/index.js';
import type { NamedType, Node, RecordPattern } from '../syntax/ast.js';
import { classesIn, classesWithinReach } from './cast-operands.js';
import { isInOtherLanguage, mayComeFromOtherLanguage } from './other-language-values.js';

/** Two types that must be able to share a value. */
type Conversion = readonly [Type, Type];

/** Where a class meets an interface, and the missing type that makes it seem so. */
interface Meeting {
  place: Place;
  missing?: string;
}

interface Survey {
  /** By the qualified name of the class. */
  byClass: Map<string, Meeting>;
  /** A value of any class at all meets an interface here. */
  anyClass?: Meeting;
  /** A value out of a class in another language does. */
  otherLanguage?: Meeting;
  unreadable: ReadonlySet<SourceRecord>;
}

/** Bounds can be cyclic. Type arguments deeper than this count as meeting an interface. */
const MAX_ARGUMENT_DEPTH = 3;

const KINDS = ['Cast', 'InstanceOf', 'Binary', 'Case', 'RecordPattern', 'NamedType'] as const;

/** Code that only compiles because a subclass could implement an interface (JLS 5.1.6.1, 5.1.10). */
export function castThatNeedsSubclass(symbol: ClassSymbol): Meeting | undefined {
  const { project, name, qualifiedName } = symbol;
  const { byClass, anyClass, otherLanguage, unreadable } = project.dividedFact('casts', surveyCasts, combine);
  const known = byClass.get(qualifiedName) ?? anyClass;
  if (!known && otherLanguage && mayComeFromOtherLanguage(symbol)) return otherLanguage;
  if (known || unreadable.size === 0) return known;
  const record = project.sources.withWord(name).find((each) => unreadable.has(each));
  return record && { place: { record, offset: 0 } };
}

/** The operand of a cast need not name its class, so every file is looked at, once. */
function surveyCasts(project: Project, records: readonly SourceRecord[]): Survey {
  const byClass = new Map<string, Meeting>();
  let anyClass: Meeting | undefined;
  let otherLanguage: Meeting | undefined;
  const unreadable = project.survey(records, (file) => {
    for (const node of file.nodes(KINDS)) {
      for (const [own, other] of conversionsAt(file, node).flatMap(([a, b]) => meetings(a, b))) {
        // Two values of which nothing is known are numbers, or of one type.
        if (own.kind === 'unknown' && node.kind === 'Binary' && isAnyType(other)) continue;
        const meeting = { place: file.at(node), missing: dueTo(own.kind === 'unknown' ? own : other).missing };
        const source = own.kind === 'unknown' ? own.missing : undefined;
        if (source !== undefined && file.imports.mayBeOwnClass(source) && hasInterface(other)) {
          if (isInOtherLanguage(project, source)) otherLanguage ??= meeting;
          else anyClass ??= meeting;
        }
        for (const symbol of own.kind === 'class' ? [own.symbol] : classesWithinReach(file, node)) {
          if (mayLack(symbol, other) && !byClass.has(symbol.qualifiedName)) byClass.set(symbol.qualifiedName, meeting);
        }
      }
    }
  });
  return { byClass, anyClass, otherLanguage, unreadable: new Set(unreadable) };
}

/** The first meeting of each class counts. */
function combine(parts: readonly Survey[]): Survey {
  return {
    byClass: new Map(parts.toReversed().flatMap(({ byClass }) => [...byClass])),
    anyClass: parts.find(({ anyClass }) => anyClass)?.anyClass,
    otherLanguage: parts.find(({ otherLanguage }) => otherLanguage)?.otherLanguage,
    unreadable: new Set(parts.flatMap(({ unreadable }) => [...unreadable])),
  };
}

function conversionsAt(file: JavaFile, node: Node): Conversion[] {
  switch (node.kind) {
    case 'Cast': {
      const isFunction = node.operand.kind === 'Lambda' || node.operand.kind === 'MethodReference';
      return isFunction ? [] : tested(file, node.type).map((type) => [typeOf(file, node.operand), type]);
    }
    case 'InstanceOf':
      return tested(file, node.test).map((type) => [typeOf(file, node.operand), type]);
    case 'Case': {
      const selector = node.parent && 'selector' in node.parent ? node.parent.selector : undefined;
      return selector
        ? node.labels.flatMap((label) => tested(file, label)).map((type) => [typeOf(file, selector), type])
        : [];
    }
    case 'RecordPattern':
      return componentsOf(file, node);
    case 'NamedType':
      return wildcardsOf(file, node);
    case 'Binary': {
      const { operator, left, right } = node;
      const isComparison =
        (operator === '==' || operator === '!=') && left.kind !== 'Literal' && right.kind !== 'Literal';
      return isComparison ? [[typeOf(file, left), typeOf(file, right)]] : [];
    }
    default:
      return [];
  }
}

/** The reference type that a type or a pattern tests for. */
function tested(file: JavaFile, test: Node): Type[] {
  const type = test.kind === 'Parameter' || test.kind === 'RecordPattern' ? test.type : test;
  const isReference = type?.kind === 'NamedType' || type?.kind === 'ArrayType' || type?.kind === 'CompoundType';
  return isReference ? [typeOfNode(file, type)] : [];
}

function componentsOf(file: JavaFile, pattern: RecordPattern): Conversion[] {
  return pattern.components.flatMap((component, index) =>
    tested(file, component).map((type): Conversion => [componentType(file, pattern, index), type]),
  );
}

/** JLS 4.5: the bound of a wildcard must be able to meet that of its type parameter. */
function wildcardsOf(file: JavaFile, node: NamedType): Conversion[] {
  const type = node.typeArguments?.some(({ kind }) => kind === 'WildcardType') ? typeOfNode(file, node) : UNKNOWN;
  if (type.kind !== 'class' && !isMissingClass(type)) return [];
  return type.arguments.flatMap((argument, i): Conversion[] => {
    // A missing class may have any interface as the bound, and one of the project's own any class too.
    const parameter =
      type.kind === 'class'
        ? type.symbol.typeParameters[i]
        : isOwnGenericClass(file, node, type)
          ? dueTo(type)
          : withinMissingClass(type.missing);
    return argument.kind === 'wildcard' && argument.upper && parameter ? [[parameter, argument.upper]] : [];
  });
}

/** A simple name below a library's missing class, as `Entry` in a map, is taken for a member of that class. */
function isOwnGenericClass(file: JavaFile, node: Node, { missing }: MissingClass): boolean {
  const supertype = missing.includes('.') ? undefined : missingSupertypeAt(file, node)?.missing;
  return file.imports.mayBeOwnClass(missing) && (supertype === undefined || file.imports.mayBeOwnClass(supertype));
}

function hasInterface(type: Type): boolean {
  return upperBounds(type).some((bound) => bound.kind === 'class' && bound.symbol.isInterface);
}

function mayBeInterface(type: Type): boolean {
  return type.kind === 'unknown' || hasInterface(type);
}

function partsOf(type: Type): readonly Type[] {
  if (type.kind !== 'wildcard') return upperBounds(type);
  const bound = type.upper ?? type.lower;
  return bound ? partsOf(bound) : [];
}

/** Each class, or value of unknown type, on one side of a conversion, with what may be an interface on the other. */
function meetings(from: Type, to: Type, depth = 0): [ClassType | Unknown, Type][] {
  if (depth > MAX_ARGUMENT_DEPTH)
    return [from, to].flatMap((type) => classesIn(type)).map((symbol) => [classType(symbol), UNKNOWN]);
  const meeting = (a: Type, b: Type): [ClassType | Unknown, Type][] =>
    (a.kind === 'class' || isAnyType(a)) && mayBeInterface(b) ? [[a, b]] : [];
  return partsOf(from).flatMap((a) =>
    partsOf(to).flatMap((b) => {
      if (a.kind === 'array' && b.kind === 'array') return meetings(a.element, b.element, depth);
      const nested = argumentPairs(a, b).flatMap(([x, y]) => meetings(x, y, depth + 1));
      return [...meeting(a, b), ...meeting(b, a), ...nested];
    }),
  );
}

/** The type arguments that must agree: those of the supertype, where one type is that of the other, or else any two. */
function argumentPairs(a: Type, b: Type): Conversion[] {
  const argumentsOf = (type: Type): readonly Type[] =>
    type.kind === 'class' || isMissingClass(type) ? type.arguments : [];
  const [mine, theirs] = [argumentsOf(a), argumentsOf(b)];
  if (a.kind === 'class' && b.kind === 'class') {
    const [sub, base] = a.symbol.inherits(b.symbol) ? [a, b] : [b, a];
    const seen = asSupertype(sub, base.symbol);
    if (seen)
      return seen.arguments.flatMap((own, i): Conversion[] => (base.arguments[i] ? [[own, base.arguments[i]]] : []));
  }
  return mine.flatMap((x) => theirs.map((y): Conversion => [x, y]));
}

function mayLack(symbol: ClassSymbol, other: Type): boolean {
  if (symbol.isInterface) return false;
  if (other.kind === 'class') return !symbol.inherits(other.symbol);
  return ![...symbol.hierarchy.classes].some((heir) =>
    heir.supertypes.some((each) => isSameMissingClass(inOwnPackage(each, heir), other)),
  );
}

/** JLS 6.4.1: if the package has a class of this simple name, the heading of a top-level class means that one. */
function inOwnPackage(supertype: Type, heir: ClassSymbol): Type {
  const isSimple = isMissingClass(supertype) && !supertype.missing.includes('.') && heir.topLevel === heir;
  return isSimple ? { ...supertype, missing: `${heir.packageName}.${supertype.missing}` } : supertype;
}
