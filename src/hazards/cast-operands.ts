import {
  declarationOf,
  descendants,
  findField,
  findMethods,
  isMissingClass,
  qualifierType,
  spanAt,
  typeOf,
  typeOfNode,
  variableOf,
  type ClassSymbol,
  type JavaFile,
  type Type,
  type VariableSymbol,
} from '../semantics/index.js';
import type { Node } from '../syntax/ast.js';

/**
 * The classes that a value of unknown type may have. A library can only hand back a class that it was given as a type
 * argument, so these are the classes in the code around it, and those that the members named there lead to.
 */
export function classesWithinReach(file: JavaFile, node: Node): ReadonlySet<ClassSymbol> {
  const value =
    node.kind === 'Cast' || node.kind === 'InstanceOf' ? node.operand : node.kind === 'Binary' ? node : undefined;
  const isSelfContained = value && !descendants(value, 'Name').some((name) => hasInferredType(variableOf(file, name)));
  const around = isSelfContained ? value : (spanAt(file.bodies, node.start) ?? node);
  return file.memo(classesWithinReach, around, () => {
    const uses = descendants(
      around,
      'Name',
      'FieldAccess',
      'Call',
      'MethodReference',
      'This',
      'New',
      'NamedType',
      'RecordPattern',
    );
    const names = new Set(uses.flatMap((use) => ('name' in use ? [use.name, fieldBehind(use.name)] : [])));
    const hasPatterns = uses.some(({ kind }) => kind === 'RecordPattern');
    const reached = new Set(file.classAround(node)?.nest.flatMap(argumentsOfSupertypes));
    const reach = (type: Type): void => classesIn(type).forEach((symbol) => reached.add(symbol));
    for (const use of uses) {
      if (use.kind === 'NamedType') reach(typeOfNode(file, use));
      else if (use.kind !== 'RecordPattern') reach(typeOf(file, use));
      if (use.kind === 'MethodReference') reach(qualifierType(file, use.qualifier));
    }
    for (const symbol of reached) {
      if (!symbol.file) continue;
      for (const each of argumentsOfSupertypes(symbol)) reached.add(each);
      for (const name of [...names, ...(hasPatterns ? symbol.summary.components : [])]) {
        const field = findField(symbol, name);
        for (const type of [...(field ? [field.type] : []), ...findMethods(symbol, name).map(({ result }) => result)])
          reach(type);
      }
    }
    return reached;
  });
}

/** A getter may be generated, and so have no declaration. */
function fieldBehind(getter: string): string {
  return getter.replace(/^get(\p{Lu})/u, (_, first: string) => first.toLowerCase());
}

function hasInferredType(variable: VariableSymbol | undefined): boolean {
  if (!variable || variable.kind === 'field') return false;
  const declaration = declarationOf(variable);
  return !('type' in declaration && declaration.type);
}

function argumentsOfSupertypes({ hierarchy }: ClassSymbol): ClassSymbol[] {
  return [...hierarchy.classes]
    .flatMap(({ supertypes }) => supertypes)
    .flatMap((supertype) => ('arguments' in supertype ? (supertype.arguments ?? []) : []))
    .flatMap((argument) => classesIn(argument));
}

export function classesIn(type: Type | undefined, seen = new Set<Type>()): ClassSymbol[] {
  if (!type || seen.has(type)) return [];
  seen.add(type);
  const within = (parts: readonly (Type | undefined)[]): ClassSymbol[] =>
    parts.flatMap((part) => classesIn(part, seen));
  switch (type.kind) {
    case 'class':
      return [type.symbol, ...within([...type.arguments, type.outer])];
    case 'array':
      return within([type.element]);
    case 'wildcard':
      return within([type.upper, type.lower]);
    case 'variable':
      return within(type.bounds());
    case 'intersection':
      return within(type.types);
    default:
      return isMissingClass(type) ? within(type.arguments) : [];
  }
}
