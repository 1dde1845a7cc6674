// java-parser reads a primary as a flat run of names, dots, brackets and type arguments, and allows them in any order.
// This folds them from the left, and rejects the orders that mean nothing (JLS 15.8 to 15.13).

import type { Expression, NamedType, New, Switch, TypeNode } from '../ast.js';
import { NONE, type Children } from './children.js';
import { namedType, primitiveType } from './nodes.js';
import { endOfTypeArguments, takeArrayType } from './types.js';

type Prefix = Expression | TypeNode;

export function lowerPrimary(children: Children): Expression {
  let prefix = takeFirst(children);
  while (children.remaining > 0) prefix = takeSuffix(children, prefix);
  return asValue(children, prefix);
}

function takeFirst(children: Children): Prefix {
  const { tokens, start } = children;
  if (!children.atToken()) {
    const node = children.node<Prefix | Switch>();
    if (node.kind === 'Switch') {
      return {
        kind: 'SwitchExpression',
        start,
        end: node.end,
        parent: undefined,
        selector: node.selector,
        cases: node.cases,
      };
    }
    if (node.kind !== 'Annotation') return node;
    children.skipAnnotations();
    return takeTypeName(children, undefined, children.token());
  }
  const token = children.token();
  const text = tokens.text(token);
  const end = tokens.end(token);
  if (text === 'this') return { kind: 'This', start, end, parent: undefined, qualifier: undefined };
  if (text === 'super') return { kind: 'Super', start, end, parent: undefined, qualifier: undefined };
  if (text === 'void') return primitiveType(text, start, end);
  if (children.accept('(')) return takeCall(children, undefined, NONE, token);
  if (children.atList()) return takeTypeName(children, undefined, token);
  return { kind: 'Name', start, end, parent: undefined, name: text };
}

function takeSuffix(children: Children, prefix: Prefix): Prefix {
  const { start } = children;
  if (children.accept('.')) return takeSelection(children, prefix);
  if (children.accept('::')) return takeMethodReference(children, prefix);
  if (!children.atToken() || children.peekText(1) === ']') return takeArrayType(children, asType(children, prefix));
  const token = children.token();
  if (children.tokens.text(token) !== '[') children.rejectToken(token);
  const array = asValue(children, prefix);
  const index = children.node<Expression>();
  children.accept(']');
  return { kind: 'ArrayAccess', start, end: children.takenEnd, parent: undefined, array, index };
}

/** What follows a dot. */
function takeSelection(children: Children, prefix: Prefix): Prefix {
  const { tokens, start } = children;
  if (children.at('New')) {
    const creation = children.node<New>();
    creation.start = start;
    creation.qualifier = asValue(children, prefix);
    return creation;
  }
  const isAnnotated = children.at('Annotation');
  children.skipAnnotations();
  const typeArguments = children.optionalList<TypeNode>();
  const token = children.token();
  const name = tokens.text(token);
  const end = tokens.end(token);
  if (!tokens.isIdentifier(token)) {
    if (isAnnotated || typeArguments) children.rejectToken(token, 'a name');
    if (name === 'class')
      return { kind: 'ClassLiteral', start, end, parent: undefined, type: asType(children, prefix) };
    if (name !== 'this' && name !== 'super') children.rejectToken(token, 'a name');
    const kind = name === 'this' ? 'This' : 'Super';
    return { kind, start, end, parent: undefined, qualifier: asNamedType(children, prefix) };
  }
  if (!isAnnotated && children.accept('(')) {
    return takeCall(children, asQualifier(children, prefix), typeArguments ?? NONE, token);
  }
  if (typeArguments) children.rejectToken(token + 1, "'('");
  if (isAnnotated || prefix.kind === 'NamedType' || children.atList()) {
    return takeTypeName(children, asNamedType(children, prefix), token);
  }
  const qualifier = asQualifier(children, prefix);
  return {
    kind: 'FieldAccess',
    start,
    end,
    parent: undefined,
    name,
    nameStart: tokens.start(token),
    nameEnd: end,
    qualifier,
  };
}

/** From after the opening parenthesis. */
function takeCall(
  children: Children,
  qualifier: Expression | undefined,
  typeArguments: TypeNode[],
  name: number,
): Expression {
  const { tokens } = children;
  return {
    kind: 'Call',
    start: children.start,
    end: tokens.end(tokens.partner(name + 1)),
    parent: undefined,
    name: tokens.text(name),
    nameStart: tokens.start(name),
    nameEnd: tokens.end(name),
    qualifier,
    typeArguments,
    arguments: children.nodes(')'),
  };
}

function takeMethodReference(children: Children, qualifier: Prefix): Expression {
  const { tokens, start } = children;
  const typeArguments = children.optionalList<TypeNode>() ?? NONE;
  const token = children.token();
  const end = tokens.end(token);
  if (qualifier.kind === 'PrimitiveType') asValue(children, qualifier);
  return {
    kind: 'MethodReference',
    start,
    end,
    parent: undefined,
    name: tokens.text(token),
    nameStart: tokens.start(token),
    nameEnd: end,
    qualifier,
    typeArguments,
  };
}

/** A name that its annotations or type arguments show to be a type. */
function takeTypeName(children: Children, qualifier: NamedType | undefined, name: number): NamedType {
  const { tokens } = children;
  if (!tokens.isIdentifier(name)) children.rejectToken(name, 'a name');
  const typeArguments = children.optionalList<TypeNode>();
  const end = typeArguments ? endOfTypeArguments(children, name, typeArguments) : tokens.end(name);
  return namedType(qualifier, tokens.text(name), typeArguments, children.start, end);
}

function isType(prefix: Prefix): prefix is TypeNode {
  const { kind } = prefix;
  return kind === 'NamedType' || kind === 'ArrayType' || kind === 'PrimitiveType';
}

function asType(children: Children, prefix: Prefix): TypeNode {
  return isType(prefix) ? prefix : asNamedType(children, prefix);
}

function asNamedType(children: Children, prefix: Prefix): NamedType {
  if (prefix.kind === 'NamedType') return prefix;
  if (prefix.kind !== 'Name' && prefix.kind !== 'FieldAccess') children.reject('expected a type', prefix.start);
  const qualifier = prefix.kind === 'FieldAccess' ? asNamedType(children, prefix.qualifier) : undefined;
  return namedType(qualifier, prefix.name, undefined, prefix.start, prefix.end);
}

function asQualifier(children: Children, prefix: Prefix): Expression {
  return isType(prefix) ? children.reject('expected an expression but found a type', prefix.start) : prefix;
}

function asValue(children: Children, prefix: Prefix): Expression {
  if (prefix.kind === 'Super') children.rejectToken(children.tokens.indexAt(prefix.end), "'.'");
  return asQualifier(children, prefix);
}
