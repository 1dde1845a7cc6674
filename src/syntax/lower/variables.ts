import type { Expression, LocalDeclaration, Parameter, TypeNode, Variable } from '../ast.js';
import type { Children, Lowering } from './children.js';
import { takeModifiers } from './modifiers.js';
import { asBody, bareParameter, noModifiers } from './nodes.js';
import { isVar } from './types.js';

const lowerField: Lowering = (children) => {
  const { start, end } = children;
  const modifiers = takeModifiers(children);
  const type = children.node<TypeNode>();
  const variables = children.nodes<Variable>();
  for (const variable of variables) variable.initializer &&= asBody('value', variable.initializer);
  return { kind: 'FieldDeclaration', start, end, parent: undefined, modifiers, type, variables };
};

function lowerParameter(children: Children): Parameter {
  const modifiers = takeModifiers(children);
  const type = children.node<TypeNode>();
  children.skipAnnotations();
  const isVarargs = children.accept('...');
  const parameter = bareParameter(children.tokens, children.token(), modifiers);
  parameter.end = children.end;
  parameter.type = type;
  parameter.isVarargs = isVarargs;
  parameter.dimensions = children.dimensions();
  return parameter;
}

function lowerBareParameter({ tokens, firstToken, start }: Children): Parameter {
  return bareParameter(tokens, firstToken, noModifiers(start));
}

/** The grammar reads the variable of a type pattern or an enhanced `for` as a whole local declaration. */
export function takeSingleVariable(children: Children): Parameter {
  const { tokens } = children;
  const { modifiers, type, variables, end } = children.node<LocalDeclaration>();
  const { nameStart, dimensions, initializer } = variables[0] as Variable;
  if (initializer) children.rejectToken(tokens.indexAt(initializer.start) - 1);
  const parameter = bareParameter(tokens, tokens.indexAt(nameStart), modifiers);
  parameter.end = end;
  parameter.type = type;
  parameter.isVar = !type;
  parameter.dimensions = dimensions;
  return parameter;
}

export const VARIABLES: Record<string, Lowering> = {
  fieldDeclaration: lowerField,
  constantDeclaration: lowerField,
  variableParaRegularParameter: lowerParameter,
  variableArityParameter: lowerParameter,
  recordComponent: lowerParameter,
  catchFormalParameter: lowerParameter,
  conciseLambdaParameter: lowerBareParameter,
  matchAllPattern: lowerBareParameter,
  typePattern: takeSingleVariable,

  regularLambdaParameter(children) {
    const parameter = lowerParameter(children);
    parameter.isVar = isVar(parameter.type as TypeNode);
    if (parameter.isVar) parameter.type = undefined;
    return parameter;
  },

  lambdaParameters: (children) => (children.remaining === 1 ? [lowerBareParameter(children)] : children.nodes()),

  recordPattern(children) {
    const { start, end } = children;
    const type = children.node<TypeNode>();
    return { kind: 'RecordPattern', start, end, parent: undefined, type, components: children.nodes() };
  },

  variableDeclarator(children) {
    const { start, end, tokens } = children;
    const name = children.token();
    return {
      kind: 'Variable',
      start,
      end,
      parent: undefined,
      name: tokens.text(name),
      nameStart: start,
      nameEnd: tokens.end(name),
      dimensions: children.dimensions(),
      initializer: children.accept('=') ? children.node<Expression>() : undefined,
    };
  },

  localVariableDeclaration(children) {
    const { start, end } = children;
    const modifiers = takeModifiers(children);
    const written = children.node<TypeNode>();
    const type = isVar(written) ? undefined : written;
    return { kind: 'LocalDeclaration', start, end, parent: undefined, modifiers, type, variables: children.nodes() };
  },

  localVariableDeclarationStatement(children) {
    const declaration = children.node();
    declaration.end = children.end;
    return declaration;
  },
};
