import type {
  Assignment,
  Block,
  Body,
  ClassDeclaration,
  Expression,
  Member,
  Modifiers,
  Node,
  NodeOfKind,
  Parameter,
  Span,
  Statement,
  Unary,
  Variable,
} from '../syntax/ast.js';
import { Flag, type ModifierKeyword } from '../syntax/flags.js';
import { walk } from '../syntax/walk.js';
import { isInterfaceKind } from './model/summarize.js';
import { firstIndex } from './util.js';

export function has(declaration: { modifiers: Modifiers }, keyword: ModifierKeyword): boolean {
  return (declaration.modifiers.flags & Flag[keyword]) !== 0;
}

/** The node that carries a variable's modifiers. */
export function declarationOf(variable: Variable | Parameter): Node & { modifiers: Modifiers } {
  if (variable.kind === 'Parameter') return variable;
  const { parent } = variable;
  if (parent?.kind === 'FieldDeclaration' || parent?.kind === 'LocalDeclaration') return parent;
  throw new Error(`variable ${variable.name} has no declaration`);
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The span that holds an offset, among spans that are in order and do not overlap. */
export function spanAt<Item extends Span>(spans: readonly Item[], offset: number): Item | undefined {
  const span = spans[firstIndex(spans, ({ end }) => end > offset)];
  return span && span.start <= offset ? span : undefined;
}

/** The nearest node of one of these kinds around the node, not counting itself. */
export function ancestor<Kind extends Node['kind']>(node: Node, ...kinds: Kind[]): NodeOfKind<Kind> | undefined {
  let current = node.parent;
  while (current && !kinds.includes(current.kind as Kind)) current = current.parent;
  return current as NodeOfKind<Kind> | undefined;
}

/** The nodes of these kinds in and below a node, in source order. Bodies that are not parsed yet are left out. */
export function descendants<Kind extends Node['kind']>(root: Node, ...kinds: Kind[]): NodeOfKind<Kind>[] {
  const found: NodeOfKind<Kind>[] = [];
  walk(root, (node) => {
    if (kinds.includes(node.kind as Kind)) found.push(node as NodeOfKind<Kind>);
  });
  return found;
}

/** The member of the class in which the node lies. Without a class, of the innermost one. */
export function memberAround(node: Node, type?: ClassDeclaration): Member | undefined {
  for (let current: Node | undefined = node; current; current = current.parent) {
    const isDirect = type ? current.parent === type : current.parent?.kind === 'ClassDeclaration';
    if (isDirect) return isMember(current) ? current : undefined;
  }
  return undefined;
}

function isMember(node: Node): node is Member {
  return ['ClassDeclaration', 'FieldDeclaration', 'Method', 'Initializer', 'EnumConstant'].includes(node.kind);
}

export function isStaticMember(member: Member): boolean {
  if (member.kind === 'Initializer') return member.isStatic;
  if (member.kind === 'EnumConstant' || has(member, 'static')) return true;
  const inInterface = member.parent?.kind === 'ClassDeclaration' && isInterfaceKind(member.parent);
  if (member.kind === 'ClassDeclaration') return inInterface || member.classKind !== 'class';
  return inInterface && member.kind === 'FieldDeclaration';
}

/** The code that runs when the class, or an instance of it, is initialized, in order (JLS 12.4.2, 12.5). */
export function initializersOf(type: ClassDeclaration, isStatic: boolean): Body[] {
  return type.members.flatMap((member) => {
    if (member.kind === 'Method' || member.kind === 'ClassDeclaration' || isStaticMember(member) !== isStatic)
      return [];
    if (member.kind !== 'FieldDeclaration') return member.body ? [member.body] : [];
    return member.variables.flatMap(({ initializer }) => (initializer?.kind === 'Body' ? [initializer] : []));
  });
}

export function withoutParentheses(expression: Expression): Expression {
  return expression.kind === 'Parenthesized' ? withoutParentheses(expression.expression) : expression;
}

/** The expression together with the parentheses around it. */
export function withParentheses(expression: Expression): Expression {
  return expression.parent?.kind === 'Parenthesized' ? withParentheses(expression.parent) : expression;
}

/** The name of the method, or of the class after `new`. An enum constant's creation has none. */
export function calleeName(call: NodeOfKind<'Call' | 'New'>): string | undefined {
  return call.kind === 'Call' ? call.name : call.type?.name;
}

export function isIncrement(node: Node): node is Unary {
  return node.kind === 'Unary' && (node.operator === '++' || node.operator === '--');
}

/** The assignment, increment or decrement that writes to the expression. */
export function writeOf(expression: Expression): Assignment | Unary | undefined {
  const operand = withParentheses(expression);
  const { parent } = operand;
  if (parent?.kind === 'Assignment') return parent.target === operand ? parent : undefined;
  return parent && isIncrement(parent) ? parent : undefined;
}

/** The `=` that writes to the expression without reading it. */
export function plainAssignmentOf(expression: Expression): Assignment | undefined {
  const write = writeOf(expression);
  return write?.kind === 'Assignment' && write.operator === '=' ? write : undefined;
}

/** JLS 14.8. */
export function isStatementExpression(expression: Expression): boolean {
  return ['Call', 'New', 'Assignment'].includes(expression.kind) || isIncrement(expression);
}

export function isPlainThis(expression: Expression): boolean {
  const inner = withoutParentheses(expression);
  return inner.kind === 'This' && !inner.qualifier;
}

export function isNeverNull(expression: Expression): boolean {
  return ['This', 'Super', 'New'].includes(withoutParentheses(expression).kind);
}

export function isNull(expression: Expression): boolean {
  const inner = withoutParentheses(expression);
  return inner.kind === 'Literal' && inner.type === 'null';
}

/** The statements of the block or old-style case in which this one stands, where more can be put beside it. */
export function siblingsOf(statement: Node): readonly Statement[] | undefined {
  const { parent } = statement;
  return parent?.kind === 'Block' || (parent?.kind === 'Case' && !parent.isArrow) ? parent.statements : undefined;
}

/** The statement of the block in which the node lies. */
export function statementIn(block: Block, node: Node): Statement | undefined {
  let current: Node | undefined = node;
  while (current && current.parent !== block) current = current.parent;
  return current as Statement | undefined;
}

/** The switch expression that takes its value from this expression. */
export function switchYielding(expression: Expression): NodeOfKind<'SwitchExpression'> | undefined {
  const { parent } = expression;
  if (parent?.kind === 'Yield') return ancestor(parent, 'SwitchExpression');
  const rule = parent?.kind === 'ExpressionStatement' ? parent.parent : undefined;
  return rule?.kind === 'Case' && rule.isArrow && rule.parent?.kind === 'SwitchExpression' ? rule.parent : undefined;
}

/** The result expressions of a switch expression (JLS 15.28.1). */
export function resultsOfSwitch(expression: NodeOfKind<'SwitchExpression'>): Expression[] {
  return descendants(expression, 'Yield', 'ExpressionStatement')
    .map((statement) => (statement.kind === 'Yield' ? statement.value : statement.expression))
    .filter((result) => switchYielding(result) === expression);
}

/** The method or lambda that returns this expression. */
export function returnerOf(expression: Expression): NodeOfKind<'Method' | 'Lambda'> | undefined {
  const { parent } = expression;
  if (parent?.kind === 'Lambda') return parent;
  return parent?.kind === 'Return' ? ancestor(parent, 'Method', 'Lambda') : undefined;
}

/** An annotation's element may be given one value without braces (JLS 9.7.1). */
export function elementValues(value: Expression | undefined): readonly Expression[] {
  return value?.kind === 'ArrayInitializer' ? value.elements : value ? [value] : [];
}
