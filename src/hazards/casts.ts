import {
  contains,
  descendants,
  firstOf,
  spanAt,
  typeOf,
  typeOfNode,
  UNKNOWN,
  upperBounds,
  type ClassSymbol,
  type JavaFile,
  type Place,
  type Project,
  type SourceRecord,
  type Type,
} from '../semantics/index.js';
import type { NamedType, Node, RecordPattern } from '../syntax/ast.js';

/** Two types that must be able to share a value. */
type Conversion = readonly [Type, Type];

interface Survey {
  /** By the qualified name of the class that meets an interface. */
  byClass: Map<string, Place>;
  /** Files in which something of unknown type meets one. */
  unresolved: Map<SourceRecord, Place>;
}

/** Bounds can be cyclic. Type arguments deeper than this count as meeting an interface. */
const MAX_ARGUMENT_DEPTH = 3;

const KINDS = ['Cast', 'InstanceOf', 'Binary', 'Case', 'RecordPattern', 'NamedType'] as const;

/** Code that only compiles because a subclass could implement an interface (JLS 5.1.6.1, 5.1.10). */
export function castThatNeedsSubclass({ project, name, qualifiedName }: ClassSymbol): Place | undefined {
  const { byClass, unresolved } = project.fact(castThatNeedsSubclass, undefined, () => surveyCasts(project.afresh()));
  const mentioned = (): Place | undefined =>
    unresolved.size === 0 ? undefined : firstOf(project.sources.withWord(name), (record) => unresolved.get(record));
  return byClass.get(qualifiedName) ?? mentioned();
}

/** The operand of a cast need not name its class, so every file is looked at, once. */
function surveyCasts(project: Project): Survey {
  const { byClass, unresolved }: Survey = { byClass: new Map(), unresolved: new Map() };
  const unreadable = project.survey(project.sources.records, (file) => {
    for (const node of file.nodes(KINDS)) {
      for (const [a, b] of conversionsAt(file, node)) {
        const isBlind = (a.kind === 'unknown' && hasInterface(b)) || (b.kind === 'unknown' && hasInterface(a));
        const isUninferred = a.kind === 'unknown' && a.missing === undefined && node.kind !== 'Binary';
        if (isUninferred && upperBounds(b).some(mayBeInterface)) unresolved.set(file.record, file.at(node));
        const names = [...crossedClasses(a, b), ...(isBlind ? classesNear(file, node) : [])];
        for (const name of names) if (!byClass.has(name)) byClass.set(name, file.at(node));
      }
    }
  });
  for (const record of unreadable) unresolved.set(record, { record, offset: 0 });
  return { byClass, unresolved };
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
  const record = typeOfNode(file, pattern.type);
  if (record.kind !== 'class') return [];
  const { fields, summary } = record.symbol;
  return pattern.components.flatMap((component, i) => {
    const declared = fields.get(summary.components[i] ?? '')?.type ?? UNKNOWN;
    // A generic component gets its type from the value that is tested.
    return tested(file, component).map((type): Conversion => [declared.kind === 'variable' ? UNKNOWN : declared, type]);
  });
}

/** JLS 4.5: the bound of a wildcard must be able to meet that of its type parameter. */
function wildcardsOf(file: JavaFile, node: NamedType): Conversion[] {
  const type = node.typeArguments?.some(({ kind }) => kind === 'WildcardType') ? typeOfNode(file, node) : UNKNOWN;
  if (type.kind !== 'class') return [];
  return type.arguments.flatMap((argument, i): Conversion[] => {
    const parameter = type.symbol.typeParameters[i];
    return argument.kind === 'wildcard' && argument.upper && parameter ? [[parameter, argument.upper]] : [];
  });
}

/** A type that cannot be inferred is made of those that occur in its method or initializer. */
function classesNear(file: JavaFile, node: Node): string[] {
  const around = spanAt(file.bodies, node.start) ?? node;
  return file.memo(classesNear, around, () =>
    descendants(around, 'Name', 'FieldAccess', 'Call', 'New', 'ClassLiteral').flatMap((each) =>
      classesIn(typeOf(file, each)),
    ),
  );
}

function classesIn(type: Type): string[] {
  const names: string[] = [];
  contains(type, (part) => {
    if (part.kind === 'class') names.push(part.symbol.qualifiedName);
    return false;
  });
  return names;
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

/** The classes on one side of a conversion that meet, on the other, an interface which they do not implement. */
function crossedClasses(from: Type, to: Type, depth = 0): string[] {
  if (depth > MAX_ARGUMENT_DEPTH) return [from, to].flatMap(classesIn);
  const crossed = (a: Type, b: Type): string[] => {
    const meetsInterface = a.kind === 'class' && !a.symbol.isInterface && mayBeInterface(b);
    return meetsInterface && !(b.kind === 'class' && a.symbol.inherits(b.symbol)) ? [a.symbol.qualifiedName] : [];
  };
  return partsOf(from).flatMap((a) =>
    partsOf(to).flatMap((b) => {
      if (a.kind === 'array' && b.kind === 'array') return crossedClasses(a.element, b.element, depth);
      const [mine, theirs] = [a, b].map((type) => (type.kind === 'class' ? type.arguments : []));
      const nested = mine?.flatMap((x) => theirs?.flatMap((y) => crossedClasses(x, y, depth + 1)) ?? []) ?? [];
      return [...crossed(a, b), ...crossed(b, a), ...nested];
    }),
  );
}
