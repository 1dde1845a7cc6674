// java-parser reads operands and operators as a flat list. Precedence (JLS 15.15 to 15.26) is applied here.

import type { BinaryOperator, Expression, InstanceOf, Unary } from '../ast.js';
import type { Children, Lowering } from './children.js';

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >= instanceof', '<< >> >>>', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index])));

/** The next operator. The grammar has put `>` next to `>` only within a shift. */
function peekOperator(children: Children): string {
  const text = children.peekText();
  if (text !== '>' || children.peekText(1) !== '>') return text;
  return children.peekText(2) === '>' ? '>>>' : '>>';
}

/** Takes an operand and the operators after it that bind at least as tightly as `minimum`. */
function takeBinary(children: Children, minimum: number): Expression {
  let left = children.node<Expression>();
  while (children.remaining > 0) {
    const operator = peekOperator(children) as BinaryOperator | 'instanceof';
    const precedence = PRECEDENCE.get(operator) ?? -1;
    if (precedence < minimum) break;
    const { start } = left;
    if (operator === 'instanceof') {
      const test = children.node<InstanceOf['test']>();
      left = { kind: 'InstanceOf', start, end: test.end, parent: undefined, operand: left, test };
    } else {
      const right = takeBinary(children, precedence + 1);
      left = { kind: 'Binary', start, end: right.end, parent: undefined, operator, left, right };
    }
  }
  return left;
}

function checkVariable(children: Children, target: Expression): void {
  while (target.kind === 'Parenthesized') target = target.expression;
  if (target.kind === 'Name' || target.kind === 'FieldAccess' || target.kind === 'ArrayAccess') return;
  children.reject('only a variable can be assigned', target.start);
}

function unary(operator: string, isPostfix: boolean, operand: Expression, start: number, end: number): Unary {
  return { kind: 'Unary', start, end, parent: undefined, operator: operator as Unary['operator'], isPostfix, operand };
}

export const OPERATORS: Record<string, Lowering> = {
  binaryExpression(children) {
    const target = takeBinary(children, 0);
    if (children.remaining === 0) return target;
    const { start, end } = children;
    checkVariable(children, target);
    const operator = children.peekText();
    const value = children.node<Expression>();
    if (children.remaining > 0) children.rejectToken(children.token());
    return { kind: 'Assignment', start, end, parent: undefined, operator, target, value };
  },

  conditionalExpression(children) {
    const condition = children.node<Expression>();
    if (children.remaining === 0) return condition;
    const { start, end } = children;
    const consequent = children.node<Expression>();
    return { kind: 'Conditional', start, end, parent: undefined, condition, consequent, alternative: children.node() };
  },

  unaryExpression(children) {
    if (children.remaining === 1) return children.node();
    const { tokens, firstToken, end } = children;
    let prefix = firstToken - 1;
    while (children.atToken()) prefix = children.token();
    let operand = children.node<Expression>();
    while (children.remaining > 0) {
      const suffix = children.token();
      operand = unary(tokens.text(suffix), true, operand, operand.start, tokens.end(suffix));
    }
    for (; prefix >= firstToken; prefix--)
      operand = unary(tokens.text(prefix), false, operand, tokens.start(prefix), end);
    return operand;
  },
};
