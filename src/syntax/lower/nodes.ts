// Nodes that several lowerings make. A kind always gets all its properties in one order, so that it has one shape.

import type {
  Block,
  Body,
  ClassDeclaration,
  Expression,
  Member,
  Modifiers,
  NamedType,
  Parameter,
  PrimitiveName,
  PrimitiveType,
  TypeNode,
} from '../ast.js';
import type { Tokens } from '../tokens.js';
import { NONE } from './children.js';

export function body(form: Body['form'], start: number, end: number, content: Body['content']): Body {
  return { kind: 'Body', start, end, parent: undefined, form, content };
}

/** An outline has left a `Body` already. Code that was parsed gets one around it. */
export function asBody(form: Body['form'], code: Body | Block | Expression): Body {
  return code.kind === 'Body' ? code : body(form, code.start, code.end, code);
}

export function noModifiers(start: number): Modifiers {
  return { kind: 'Modifiers', start, end: start, parent: undefined, flags: 0, keywords: NONE, annotations: NONE };
}

export function primitiveType(name: string, start: number, end: number): PrimitiveType {
  return { kind: 'PrimitiveType', start, end, parent: undefined, name: name as PrimitiveName };
}

export function namedType(
  qualifier: NamedType | undefined,
  name: string,
  typeArguments: TypeNode[] | undefined,
  start: number,
  end: number,
): NamedType {
  return { kind: 'NamedType', start, end, parent: undefined, qualifier, name, typeArguments };
}

/** A parameter that is only a name, for the caller to add to. */
export function bareParameter(tokens: Tokens, name: number, modifiers: Modifiers): Parameter {
  return {
    kind: 'Parameter',
    start: modifiers.start,
    end: tokens.end(name),
    parent: undefined,
    name: tokens.text(name),
    nameStart: tokens.start(name),
    nameEnd: tokens.end(name),
    modifiers,
    type: undefined,
    isVar: false,
    isVarargs: false,
    dimensions: 0,
  };
}

/** An anonymous or implicit class as it stands, and the start of any other. */
export function unnamedClass(members: Member[], start: number, end: number): ClassDeclaration {
  return {
    kind: 'ClassDeclaration',
    start,
    end,
    parent: undefined,
    name: '',
    nameStart: start,
    nameEnd: start,
    classKind: 'class',
    modifiers: noModifiers(start),
    typeParameters: NONE,
    superclass: undefined,
    interfaces: NONE,
    permits: NONE,
    components: NONE,
    members,
  };
}
