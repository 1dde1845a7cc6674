import type { ArrayInitializer, Expression, Literal, Parameter, TypeNode } from '../ast.js';
import type { Tokens } from '../tokens.js';
import { CHAR_LITERAL, FLOAT_LITERAL, INTEGER_LITERAL } from '../vocabulary.js';
import { NONE, type Lowering } from './children.js';
import { lowerPrimary } from './primary.js';
import { compoundType } from './types.js';

function literalType(tokens: Tokens, token: number): Literal['type'] {
  const text = tokens.text(token);
  const last = text.charAt(text.length - 1);
  if (tokens.is(token, INTEGER_LITERAL)) return last === 'L' || last === 'l' ? 'long' : 'int';
  if (tokens.is(token, FLOAT_LITERAL)) return last === 'F' || last === 'f' ? 'float' : 'double';
  if (tokens.is(token, CHAR_LITERAL)) return 'char';
  if (last === '"') return 'string';
  return text === 'null' ? 'null' : 'boolean';
}

const lowerArrayInitializer: Lowering = (children) => {
  const { start, end } = children;
  return { kind: 'ArrayInitializer', start, end, parent: undefined, elements: children.nodes() };
};

export const EXPRESSIONS: Record<string, Lowering> = {
  primary: lowerPrimary,
  arrayInitializer: lowerArrayInitializer,
  elementValueArrayInitializer: lowerArrayInitializer,

  literal({ start, end, tokens, firstToken }) {
    const type = literalType(tokens, firstToken);
    return { kind: 'Literal', start, end, parent: undefined, type, text: tokens.text(firstToken) };
  },

  parenthesisExpression(children) {
    const { start, end } = children;
    return { kind: 'Parenthesized', start, end, parent: undefined, expression: children.node() };
  },

  castExpression(children) {
    const { start, end } = children;
    const type = compoundType('&', children.nodes(')'));
    const operand = children.node<Expression>();
    return { kind: 'Cast', start, end, parent: undefined, type, operand };
  },

  lambdaExpression(children) {
    const { start, end } = children;
    const parameters = children.optionalList<Parameter>() ?? NONE;
    return { kind: 'Lambda', start, end, parent: undefined, parameters, body: children.node() };
  },

  dimExprs(children) {
    const lengths: Expression[] = [];
    while (children.remaining > 0) {
      children.skipAnnotations();
      lengths.push(children.node());
      children.accept(']');
    }
    return lengths;
  },

  arrayCreationExpression(children) {
    const { start, end } = children;
    const element = children.node<TypeNode>();
    const lengths = children.optionalList<Expression>() ?? NONE;
    const dimensions = lengths.length + children.dimensions();
    const initializer = children.optionalNode<ArrayInitializer>();
    return { kind: 'NewArray', start, end, parent: undefined, element, dimensions, lengths, initializer };
  },
};
