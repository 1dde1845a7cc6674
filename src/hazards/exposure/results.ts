import {
  descendants,
  isTooCommonToFollow,
  returnerOf,
  targetsOf,
  typeOfLocal,
  typeOfNode,
  usesOfLocal,
  usesOfMethod,
  variableOf,
  type ClassSymbol,
  type JavaFile,
} from '../../semantics/index.js';
import type { Expression, Node } from '../../syntax/ast.js';
import { classesIn, classesWrittenIn, isOpaque } from './class-values.js';

/** A value is followed out of this many methods that return it. */
const MAX_RETURNS = 3;

/** The classes that the code takes a value of no particular type for: by a cast, a pattern, or where it puts it. */
export function classesExpectedOf(
  file: JavaFile,
  value: Expression,
  seen = new Set<Node>(),
  returns = 0,
): ClassSymbol[] {
  const { parent } = value;
  if (!parent || seen.size === seen.add(value).size) return [];
  const further = (next: Expression): ClassSymbol[] => classesExpectedOf(file, next, seen, returns);
  const tested = (test: Node): ClassSymbol[] =>
    descendants(test, 'NamedType').flatMap((type) => classesIn(typeOfNode(file, type)));
  switch (parent.kind) {
    case 'Parenthesized':
    case 'Conditional':
      return further(parent);
    case 'Cast':
      return [
        ...classesWrittenIn(file, parent.type),
        ...(isOpaque(typeOfNode(file, parent.type)) ? further(parent) : []),
      ];
    case 'InstanceOf':
      return parent.test.kind === 'NamedType' ? [] : tested(parent.test);
    case 'Switch':
    case 'SwitchExpression':
      return parent.cases.flatMap(({ labels }) => labels.flatMap(tested));
    case 'Call':
      // What a collection or an Optional gives is its content.
      if (parent.qualifier === value) return /^(get|orElse\w*|next|iterator)$/.test(parent.name) ? further(parent) : [];
  }
  const holder =
    parent.kind === 'Assignment'
      ? variableOf(file, parent.target)
      : parent.kind === 'ForEach'
        ? parent.variable
        : parent;
  if (holder?.kind === 'Variable' || holder?.kind === 'Parameter') {
    const type = typeOfLocal(file, holder);
    return [...classesIn(type), ...(isOpaque(type) ? usesOfLocal(file, holder).flatMap(further) : [])];
  }
  const returner = returnerOf(value);
  const method = returner?.kind === 'Method' ? file.methodOf(returner) : undefined;
  const isPassedOn = method && isOpaque(method.result) && returns < MAX_RETURNS && !isTooCommonToFollow(method);
  const callers = isPassedOn ? [...usesOfMethod(method)].filter(({ isCertain }) => isCertain) : [];
  return [
    ...targetsOf(file, value).flatMap(classesIn),
    ...callers.flatMap((use) => classesExpectedOf(use.file, use.node, seen, returns + 1)),
  ];
}
