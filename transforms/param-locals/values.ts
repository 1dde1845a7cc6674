import { close, commentsIn, replace, type Edit, type Style } from '../../src/edits/index.js';
import {
  descendants,
  evaluate,
  isPrimitive,
  isString,
  typeOf,
  unboxed,
  withoutParentheses,
  writeOf,
  type JavaFile,
  type Type,
} from '../../src/semantics/index.js';
import type { Assignment, Expression, If, Name, Span, Statement, Unary } from '../../src/syntax/index.js';
import { hasExactType, hasUnboxedType, isBox, survivesChoice, survivesExpansion } from './conversions.js';

/** A write to the parameter, as one expression that gives the value which the parameter has afterwards. */
export interface Value {
  /** The uses that it takes away. */
  targets: readonly Name[];
  /** Whether it has the parameter's type without being assigned to anything. */
  isExact: boolean;
  /** Whether it is the primitive that the write would put in the parameter's box. */
  isUnboxed: boolean;
  mayBeConstant: boolean;
  /** Puts `lead` and the value in the write's place. Its operands stay where they are, and can be edited too. */
  edits(lead: string, parameterName: string): Edit[];
}

/** From loose to tight (JLS 15.17 to 15.24). */
const PRECEDENCE = ['||', '&&', '|', '^', '&', '== !=', '< > <= >= instanceof', '<< >> >>>', '+ -', '* / %'];
/** A choice whose operands are longer than this stays an `if`. */
const LONGEST_CHOICE = 80;

function precedenceOf(operator: string): number {
  return PRECEDENCE.findIndex((level) => level.split(' ').includes(operator));
}

function tightnessOf(expression: Expression): number {
  if (expression.kind === 'Binary') return precedenceOf(expression.operator);
  if (expression.kind === 'InstanceOf') return precedenceOf('instanceof');
  return ['Assignment', 'Conditional', 'Lambda'].includes(expression.kind) ? -1 : PRECEDENCE.length;
}

function between(first: Span, second: Span): Span {
  return { start: first.end, end: second.start };
}

function upTo(outer: Span, inner: Span): Span {
  return { start: outer.start, end: inner.start };
}

/** For `p = E`, `p op= E` and `p++`. */
export function valueOfWrite(file: JavaFile, type: Type, target: Name): Value | undefined {
  const write = writeOf(target);
  if (!write) return undefined;
  if (write.kind === 'Unary' || write.operator !== '=') return expanded(file, type, target, write);
  const { value } = write;
  const gap = between(write.target, value);
  return {
    targets: [target],
    isExact: hasExactType(file, value, type),
    isUnboxed: hasUnboxedType(file, value, type),
    mayBeConstant: evaluate(file, value, 'at-most') !== undefined,
    edits: (lead) =>
      lead.endsWith(' = ')
        ? [replace(write.target, lead.slice(0, -' = '.length))]
        : [replace(upTo(write, value), commentsIn(file, gap) + lead)],
  };
}

function expanded(file: JavaFile, type: Type, target: Name, write: Assignment | Unary): Value | undefined {
  const value = write.kind === 'Assignment' ? write.value : undefined;
  const operator = write.operator.slice(0, -1);
  const replaced = value ? upTo(write, value) : write;
  if (commentsIn(file, replaced) || !survivesExpansion(file, type, operator, value)) return undefined;
  // Few readers know the precedence of the bitwise operators and shifts.
  const level = /^[-+]$/.test(operator) ? precedenceOf(operator) : PRECEDENCE.length - 1;
  const needsParentheses = value && tightnessOf(value) <= level && !isJoinOfStrings(file, value);
  return {
    targets: [target],
    isExact: unboxed(type) === type,
    isUnboxed: isBox(type),
    mayBeConstant: false,
    edits: (lead, name) => [
      replace(replaced, `${lead}${name} ${operator} ${value ? (needsParentheses ? '(' : '') : '1'}`),
      ...(needsParentheses ? [close(value.end, ')')] : []),
    ],
  };
}

/** Joining strings is associative, once the first operand is one. */
function isJoinOfStrings(file: JavaFile, expression: Expression): boolean {
  if (expression.kind !== 'Binary' || expression.operator !== '+') return false;
  const { left } = expression;
  return left.kind === 'Binary' ? isJoinOfStrings(file, left) : isString(typeOf(file, left));
}

/** For `if (c) p = E;` and `if (c) p = E; else p = F;`, where those are all the writes in the statement. */
export function valueOfChoice(
  file: JavaFile,
  style: Style,
  type: Type,
  statement: If,
  writes: readonly Name[],
): Value | undefined {
  const { condition, consequent, alternative } = statement;
  const branches = alternative ? [consequent, alternative] : [consequent];
  const values = branches.flatMap((branch, index) => assignedBy(branch, writes[index]) ?? []);
  const [value, other] = values;
  if (!value || values.length !== branches.length || writes.length !== branches.length) return undefined;

  const operands = [condition, ...values];
  const gaps = [upTo(statement, condition), between(condition, value), ...(other ? [between(value, other)] : [])];
  const tail = { start: (other ?? value).end, end: statement.end };
  const length = operands.reduce((sum, { start, end }) => sum + end - start, 0);
  if (length > LONGEST_CHOICE || !operands.every((each) => isPlain(file, each))) return undefined;
  if ([...gaps, tail].some((gap) => commentsIn(file, gap))) return undefined;

  const areExact = values.map((each) => hasExactType(file, each, type));
  // With no operand of the variable's type, the two would be promoted to some other.
  if (!values.every((each) => survivesChoice(file, each, type)) || (other && !areExact.includes(true)))
    return undefined;
  const common = {
    targets: writes,
    isExact: !areExact.includes(false),
    isUnboxed: false,
    mayBeConstant: other !== undefined && operands.every((each) => evaluate(file, each, 'at-most')),
  };
  if (values.some((each) => isBooleanLiteral(each)) && isPrimitive(type, 'boolean')) {
    const edits = other ? undefined : withoutChoice(file, statement, value);
    return edits && { ...common, edits };
  }
  if (style.rules.bansConditional) return undefined;
  return {
    ...common,
    edits: (lead, name) => [
      ...gaps.map((gap, index) => replace(gap, [lead, ' ? ', ' : '][index] ?? '')),
      replace(tail, other ? ';' : ` : ${name};`),
    ],
  };
}

/** The value that a branch gives to this target, if it does nothing else. */
function assignedBy(branch: Statement, target: Name | undefined): Expression | undefined {
  const [only, ...others] = branch.kind === 'Block' ? branch.statements : [branch];
  const write = only?.kind === 'ExpressionStatement' && others.length === 0 ? only.expression : undefined;
  return write?.kind === 'Assignment' && write.operator === '=' && write.target === target ? write.value : undefined;
}

/** Whether it reads well as an operand of `?:`, where it then needs no parentheses either. */
function isPlain(file: JavaFile, operand: Expression): boolean {
  const nested = descendants(operand, 'Conditional', 'Assignment', 'SwitchExpression', 'Block', 'ClassDeclaration');
  return nested.length === 0 && !/[\r\n]/.test(file.textOf(operand));
}

function isBooleanLiteral(expression: Expression): boolean {
  const inner = withoutParentheses(expression);
  return inner.kind === 'Literal' && inner.type === 'boolean';
}

/** Nobody writes `c ? true : p`. */
function withoutChoice(file: JavaFile, statement: If, value: Expression): Value['edits'] | undefined {
  const { condition } = statement;
  if (!isPrimitive(typeOf(file, condition), 'boolean') || value.kind !== 'Literal') return undefined;
  const finish = (kept: Span, lead: string, text: string): Edit[] => [
    replace(upTo(statement, kept), lead),
    replace({ start: kept.end, end: statement.end }, text),
  ];
  // Error Prone wants parentheses in `a && b || p`, and Checkstyle forbids them. Both accept the `if`.
  if (condition.kind === 'Binary' && ['&&', '&', '|', '^'].includes(condition.operator)) return undefined;
  if (value.text === 'true') return (lead, name) => finish(condition, lead, ` || ${name};`);
  if (commentsIn(file, condition)) return undefined;
  if (condition.kind === 'Unary') return (lead, name) => finish(condition.operand, lead, ` && ${name};`);
  if (condition.kind === 'Binary' && /^[=!]=$/.test(condition.operator)) {
    const opposite = replace(between(condition.left, condition.right), condition.operator === '==' ? ' != ' : ' == ');
    return (lead, name) => [...finish(condition, lead, ` && ${name};`), opposite];
  }
  if (tightnessOf(condition) < PRECEDENCE.length) return undefined;
  return (lead, name) => finish(condition, `${lead}!`, ` && ${name};`);
}
