import type {
  Block,
  Case,
  ConstructorCall,
  Expression,
  ExpressionStatement,
  LocalDeclaration,
  Pattern,
  Statement,
  TypeNode,
} from '../ast.js';
import { NONE, type Children, type Lowering } from './children.js';
import { takeSingleVariable } from './variables.js';

const lowerBlock: Lowering = (children) => {
  const { start, end } = children;
  // In an outline the only child is a `Body`.
  return children.optionalNode() ?? { kind: 'Block', start, end, parent: undefined, statements: children.nodes() };
};

function expressionStatement(expression: Expression, end: number): ExpressionStatement {
  return { kind: 'ExpressionStatement', start: expression.start, end, parent: undefined, expression };
}

/** JLS 14.8. */
function checkStatementExpression(children: Children, expression: Expression): Expression {
  const { kind } = expression;
  if (kind === 'Call' || kind === 'Assignment' || kind === 'New') return expression;
  if (kind === 'Unary' && (expression.operator === '++' || expression.operator === '--')) return expression;
  return children.reject('this expression is not a statement', expression.start);
}

function labelOf({ tokens, firstToken, lastToken }: Children): string | undefined {
  return lastToken - firstToken > 1 ? tokens.text(firstToken + 1) : undefined;
}

const lowerCase: Lowering = (children) => {
  const { start, end } = children;
  const labels = children.accept('case') ? takeLabels(children) : NONE;
  const isDefault = children.accept('default');
  const guard = children.accept('when') ? children.node<Expression>() : undefined;
  const isArrow = children.accept('->');
  const isExpression = isArrow && children.remaining === 2;
  const statements = isExpression ? [expressionStatement(children.node(), end)] : children.nodes<Statement>();
  return { kind: 'Case', start, end, parent: undefined, labels, isDefault, guard, isArrow, statements };
};

function takeLabels(children: Children): (Expression | Pattern)[] {
  if (!children.atToken()) return children.commaSeparated();
  const token = children.token();
  const start = children.tokens.start(token);
  const end = children.tokens.end(token);
  children.accept(',');
  return [{ kind: 'Literal', start, end, parent: undefined, type: 'null', text: 'null' }];
}

export const STATEMENTS: Record<string, Lowering> = {
  block: lowerBlock,
  constructorBody: lowerBlock,
  switchBlockStatementGroup: lowerCase,
  switchRule: lowerCase,
  emptyStatement: ({ start, end }) => ({ kind: 'Empty', start, end, parent: undefined }),

  expressionStatement(children) {
    const first = children.node<Expression | ConstructorCall>();
    if (first.kind === 'ConstructorCall') return first;
    if (children.accept(';')) return expressionStatement(checkStatementExpression(children, first), children.end);
    const call = children.node<ConstructorCall>();
    if (call.target === 'this') children.reject("a call of 'this' cannot be qualified", call.start);
    call.start = first.start;
    call.qualifier = first;
    return call;
  },

  statementExpressionList(children) {
    return children.nodes<Expression>().map((expression) => checkStatementExpression(children, expression));
  },

  unqualifiedExplicitConstructorInvocation(children) {
    const { start, end } = children;
    const typeArguments = children.optionalList<TypeNode>() ?? NONE;
    return {
      kind: 'ConstructorCall',
      start,
      end,
      parent: undefined,
      target: children.accept('this') ? 'this' : 'super',
      qualifier: undefined,
      typeArguments,
      arguments: children.nodes(),
    };
  },

  ifStatement(children) {
    const { start, end } = children;
    const condition = children.node<Expression>();
    const consequent = children.node<Statement>();
    const alternative = children.accept('else') ? children.node<Statement>() : undefined;
    return { kind: 'If', start, end, parent: undefined, condition, consequent, alternative };
  },

  whileStatement(children) {
    const { start, end } = children;
    return { kind: 'While', start, end, parent: undefined, condition: children.node(), body: children.node() };
  },

  doStatement(children) {
    const { start, end } = children;
    return { kind: 'Do', start, end, parent: undefined, body: children.node(), condition: children.node() };
  },

  basicForStatement(children) {
    const { start, end } = children;
    children.accept('for');
    children.accept('(');
    const initializers = children.optionalList<Expression>() ?? children.nodesOfKind('LocalDeclaration');
    children.accept(';');
    const condition = children.optionalNode<Expression>();
    children.accept(';');
    const updates = children.optionalList<Expression>() ?? NONE;
    return { kind: 'For', start, end, parent: undefined, initializers, condition, updates, body: children.node() };
  },

  enhancedForStatement(children) {
    const { start, end } = children;
    const variable = takeSingleVariable(children);
    const iterable = children.node<Expression>();
    return { kind: 'ForEach', start, end, parent: undefined, variable, iterable, body: children.node() };
  },

  switchStatement(children) {
    const { start, end } = children;
    return { kind: 'Switch', start, end, parent: undefined, selector: children.node(), cases: children.nodes<Case>() };
  },

  tryStatement(children) {
    const { start, end } = children;
    children.accept('try');
    const resources = children.accept('(') ? children.nodes<LocalDeclaration | Expression>(')') : NONE;
    const body = children.node<Block>();
    const catches = children.nodesOfKind('Catch');
    const finalizer = children.accept('finally') ? children.node<Block>() : undefined;
    return { kind: 'Try', start, end, parent: undefined, resources, body, catches, finalizer };
  },

  catchClause(children) {
    const { start, end } = children;
    return { kind: 'Catch', start, end, parent: undefined, parameter: children.node(), body: children.node() };
  },

  synchronizedStatement(children) {
    const { start, end } = children;
    return { kind: 'Synchronized', start, end, parent: undefined, lock: children.node(), body: children.node() };
  },

  labeledStatement(children) {
    const { start, end } = children;
    return { kind: 'Labeled', start, end, parent: undefined, label: children.peekText(), body: children.node() };
  },

  breakStatement(children) {
    return { kind: 'Break', start: children.start, end: children.end, parent: undefined, label: labelOf(children) };
  },

  continueStatement(children) {
    return { kind: 'Continue', start: children.start, end: children.end, parent: undefined, label: labelOf(children) };
  },

  returnStatement(children) {
    const { start, end } = children;
    children.accept('return');
    return { kind: 'Return', start, end, parent: undefined, value: children.optionalNode<Expression>() };
  },

  yieldStatement(children) {
    return { kind: 'Yield', start: children.start, end: children.end, parent: undefined, value: children.node() };
  },

  throwStatement(children) {
    return { kind: 'Throw', start: children.start, end: children.end, parent: undefined, value: children.node() };
  },

  assertStatement(children) {
    const { start, end } = children;
    const condition = children.node<Expression>();
    const message = children.accept(':') ? children.node<Expression>() : undefined;
    return { kind: 'Assert', start, end, parent: undefined, condition, message };
  },
};
