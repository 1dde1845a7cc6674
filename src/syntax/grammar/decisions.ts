// Where one token does not settle which way a rule goes. java-parser leaves these to an ALL(*) simulation, which is
// most of its time and memory.

import type { Lookahead, MemberShape } from './lookahead.js';

/** Names the alternative to take where the token at `at` can begin several. */
export type Choice = (ahead: Lookahead, at: number) => string;

/** Says whether to enter an `OPTION` or `MANY` that the token at `at` can begin. */
export type Condition = (ahead: Lookahead, at: number) => boolean;

/** Chooses among members, given the rules for a field and a method in this kind of body. */
function member(field: string, method: string): Choice {
  const rules: Record<MemberShape, string> = {
    class: 'classDeclaration',
    interface: 'interfaceDeclaration',
    field,
    method,
    // Not allowed here. These rules will say what is missing.
    constructor: method,
    'compact-constructor': field,
  };
  return (ahead, at) => rules[ahead.memberShape(at)];
}

const receiverOrParameters: Choice = (ahead, at) => {
  const name = ahead.skipType(at);
  return ahead.text(name) === 'this' || ahead.text(name + 1) === '.' ? 'receiverParameter' : 'formalParameterList';
};

function blockStatement(ahead: Lookahead, at: number): string {
  const afterModifiers = ahead.skipModifiers(at);
  const shape = ahead.typeDeclarationShape(afterModifiers);
  if (shape) return shape === 'class' ? 'classDeclaration' : 'interfaceDeclaration';
  return afterModifiers > at || ahead.isVariable(at) ? 'localVariableDeclarationStatement' : 'statement';
}

function isEnhancedFor(ahead: Lookahead, at: number): boolean {
  const name = ahead.skipType(ahead.skipModifiers(at + 2));
  return ahead.text(ahead.skipDimensions(name + 1)) === ':';
}

function isArrayCreation(ahead: Lookahead, at: number): boolean {
  const end = ahead.skipType(at + 1);
  return ahead.text(end - 1) === ']' || ahead.text(ahead.skipAnnotations(end)) === '[' || ahead.isPrimitive(end - 1);
}

export const CHOICES: Record<string, Choice> = {
  // Declarations
  'compilationUnit.OR': (ahead, at) => (ahead.isModule(at) ? 'modularCompilationUnit' : 'ordinaryCompilationUnit'),
  'typeDeclaration.OR': member('fieldDeclaration', 'methodDeclaration'),
  'classMemberDeclaration.OR': member('fieldDeclaration', 'methodDeclaration'),
  'interfaceMemberDeclaration.OR': member('constantDeclaration', 'interfaceMethodDeclaration'),
  'annotationInterfaceMemberDeclaration.OR': member('constantDeclaration', 'annotationInterfaceElementDeclaration'),
  'classBodyDeclaration.OR': (ahead, at) => {
    if (ahead.text(at) === 'static' && ahead.text(at + 1) === '{') return 'staticInitializer';
    return ahead.memberShape(at) === 'constructor' ? 'constructorDeclaration' : 'classMemberDeclaration';
  },
  'recordBodyDeclaration.OR': (ahead, at) =>
    ahead.memberShape(at) === 'compact-constructor' ? 'compactConstructorDeclaration' : 'classBodyDeclaration',
  'methodDeclarator.OR': receiverOrParameters,
  'constructorDeclarator.OR': receiverOrParameters,
  'formalParameter.OR': (ahead, at) =>
    ahead.isVarargs(at) ? 'variableArityParameter' : 'variableParaRegularParameter',
  'annotation.OR': (ahead, at) => (ahead.text(at + 1) === '=' ? 'elementValuePairList' : 'elementValue'),
  'elementValue.OR': () => 'annotation',

  // Types
  'typeArgument.OR': (ahead, at) => (ahead.text(ahead.skipAnnotations(at)) === '?' ? 'wildcard' : 'referenceType'),
  'typeArgumentsOrDiamond.OR': (ahead, at) => (ahead.text(at + 1) === '>' ? 'diamond' : 'typeArguments'),

  // Statements
  'blockStatement.OR': blockStatement,
  'statement.OR': (ahead, at) =>
    ahead.text(at + 1) === ':' ? 'labeledStatement' : 'statementWithoutTrailingSubstatement',
  'statementWithoutTrailingSubstatement.OR': (ahead, at) => {
    if (ahead.text(at) === 'switch') return 'switchStatement';
    return ahead.isYield(at) ? 'yieldStatement' : 'expressionStatement';
  },
  'forStatement.OR': (ahead, at) => (isEnhancedFor(ahead, at) ? 'enhancedForStatement' : 'basicForStatement'),
  'forInit.OR': (ahead, at) => (ahead.isVariable(at) ? 'localVariableDeclaration' : 'statementExpressionList'),
  'tryStatement.OR': (ahead, at) => (ahead.text(at + 1) === '(' ? 'tryWithResourcesStatement' : 'Try'),
  'resource.OR': (ahead, at) => (ahead.isVariable(at) ? 'localVariableDeclaration' : 'variableAccess'),
  'switchBlock.OR': (ahead, at) =>
    ahead.text(ahead.findLabelEnd(at)) === '->' ? 'switchRule' : 'switchBlockStatementGroup',
  'switchLabel.OR2': (ahead, at) => {
    if (ahead.text(at) === 'null') return 'Null';
    return ahead.isPattern(at) ? 'casePattern' : 'caseConstant';
  },

  // Patterns
  'pattern.OR': (ahead, at) => (ahead.isVariable(at) ? 'typePattern' : 'recordPattern'),
  'componentPattern.OR': (ahead, at) => (ahead.isPattern(at) ? 'pattern' : 'matchAllPattern'),
  'binaryExpression.OR1': (ahead, at) => (ahead.isPattern(at) ? 'pattern' : 'referenceType'),

  // Expressions
  'expression.OR': (ahead, at) => (ahead.isLambda(at) ? 'lambdaExpression' : 'conditionalExpression'),
  'normalLambdaParameter.OR': (ahead, at) =>
    ahead.isVarargs(at) ? 'variableArityParameter' : 'regularLambdaParameter',
  'binaryExpression.OR': (ahead, at) => (ahead.continuesShift(at + 1) ? 'shiftOperator' : 'BinaryOperator'),
  'primaryPrefix.OR': (ahead, at) => (ahead.isCast(at) ? 'castExpression' : 'parenthesisExpression'),
  'castExpression.OR': (ahead, at) =>
    ahead.isPrimitiveCast(at) ? 'primitiveCastExpression' : 'referenceTypeCastExpression',
  'referenceTypeCastExpression.OR': (ahead, at) =>
    ahead.isLambda(at) ? 'lambdaExpression' : 'unaryExpressionNotPlusMinus',
  'primarySuffix.OR': (ahead, at) => {
    if (ahead.text(at) === '[') return 'arrayAccessSuffix';
    return ahead.text(at + 1) === 'class' ? 'classLiteralSuffix' : 'Dot';
  },
  'newExpression.OR': (ahead, at) =>
    isArrayCreation(ahead, at) ? 'arrayCreationExpression' : 'unqualifiedClassInstanceCreationExpression',
  'arrayCreationExpression.OR': (ahead, at) =>
    ahead.isPrimitive(ahead.skipAnnotations(at)) ? 'primitiveType' : 'classOrInterfaceType',
  'arrayCreationExpression.OR2': (ahead, at) =>
    ahead.isDimension(at) ? 'arrayCreationWithInitializerSuffix' : 'arrayCreationExpressionWithoutInitializerSuffix',
};

/** An expression stops before `.super(`, and the bridge for statements takes it from there. */
const continuesPrimary: Condition = (ahead, at) => ahead.text(at) !== '.' || !ahead.isConstructorCall(at + 1);

export const CONDITIONS: Record<string, Condition> = {
  'ordinaryCompilationUnit.OPTION': (ahead, at) => ahead.text(ahead.skipAnnotations(at)) === 'package',
  'interfaceDeclaration.MANY': (ahead, at) => ahead.text(at) !== '@' || ahead.text(at + 1) !== 'interface',
  'constructorBody.OPTION': (ahead, at) => ahead.isConstructorCall(at),
  'shiftOperator.OPTION': (ahead, at) => ahead.continuesShift(at),
  'dimExprs.MANY': (ahead, at) => !ahead.isDimension(at),
  'primary.MANY': continuesPrimary,
  'fqnOrRefType.MANY': (ahead, at) => {
    const next = ahead.text(at + 1);
    return next !== 'class' && next !== 'this' && next !== 'new' && continuesPrimary(ahead, at);
  },
};
