import type { CompoundType, NamedType, TypeNode } from '../ast.js';
import { NONE, type Children, type Lowering } from './children.js';
import { namedType, primitiveType } from './nodes.js';

function lowerPrimitive({ tokens, lastToken, start, end }: Children): TypeNode {
  return primitiveType(tokens.text(lastToken), start, end);
}

/** Takes `a.b<T>.C`. */
export function takeNamedType(children: Children, start: number): NamedType {
  const { tokens } = children;
  let type: NamedType | undefined;
  do {
    children.skipAnnotations();
    const name = children.token();
    const typeArguments = children.optionalList<TypeNode>();
    const end = typeArguments ? endOfTypeArguments(children, name, typeArguments) : tokens.end(name);
    type = namedType(type, tokens.text(name), typeArguments, start, end);
  } while (children.accept('.'));
  return type;
}

export function endOfTypeArguments(children: Children, name: number, typeArguments: TypeNode[]): number {
  if (children.remaining === 0) return children.end;
  const { tokens } = children;
  const last = typeArguments.at(-1);
  return tokens.end(last ? tokens.indexAt(last.end) : name + 2);
}

/** Takes any brackets after a type. */
export function takeArrayType(children: Children, element: TypeNode): TypeNode {
  while (children.acceptDimension()) {
    element = { kind: 'ArrayType', start: element.start, end: children.takenEnd, parent: undefined, element };
  }
  return element;
}

function lowerWithDimensions(children: Children): TypeNode {
  if (children.remaining === 1) return children.node();
  children.skipAnnotations();
  const element = children.node<TypeNode>();
  element.start = children.start;
  return takeArrayType(children, element);
}

export function compoundType(operator: CompoundType['operator'], types: TypeNode[]): TypeNode {
  const first = types[0] as TypeNode;
  if (types.length === 1) return first;
  const { end } = types.at(-1) as TypeNode;
  return { kind: 'CompoundType', start: first.start, end, parent: undefined, operator, types };
}

export function isVar(type: TypeNode): boolean {
  return type.kind === 'NamedType' && type.name === 'var' && !type.qualifier && !type.typeArguments;
}

const lowerNamedType: Lowering = (children) => takeNamedType(children, children.start);

export const TYPES: Record<string, Lowering> = {
  primitiveType: lowerPrimitive,
  unannPrimitiveType: lowerPrimitive,
  classType: lowerNamedType,
  unannClassType: lowerNamedType,
  classOrInterfaceTypeToInstantiate: lowerNamedType,
  referenceType: lowerWithDimensions,
  unannReferenceType: lowerWithDimensions,
  unannPrimitiveTypeWithOptionalDimsSuffix: lowerWithDimensions,
  result: (children) => children.optionalNode() ?? lowerPrimitive(children),
  catchType: (children) => compoundType('|', children.nodes()),
  typeArguments: (children) => children.nodes(),
  typeParameters: (children) => children.nodes(),
  diamond: () => NONE,

  wildcard(children) {
    const { start, end } = children;
    children.skipAnnotations();
    children.accept('?');
    const upper = children.accept('extends') ? children.node<TypeNode>() : undefined;
    const lower = children.accept('super') ? children.node<TypeNode>() : undefined;
    return { kind: 'WildcardType', start, end, parent: undefined, upper, lower };
  },

  typeParameter(children) {
    const { start, end, tokens } = children;
    children.skipAnnotations();
    const name = tokens.text(children.token());
    return { kind: 'TypeParameter', start, end, parent: undefined, name, bounds: children.nodes() };
  },
};
