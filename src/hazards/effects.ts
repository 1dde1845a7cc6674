import {
  ancestor,
  constantValue,
  descendants,
  isErasedSubtype,
  isPlainThis,
  isString,
  meaningOf,
  resolveCall,
  siblingsOf,
  switchYielding,
  typeNamedBy,
  typeOf,
  typeOfNode,
  unboxed,
  variableOf,
  withoutParentheses,
  writeOf,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
} from '../semantics/index.js';
import type { Expression, Node, Statement } from '../syntax/ast.js';
import { Flag } from '../syntax/flags.js';
import { forEachChild } from '../syntax/walk.js';
import { isInitializedAt } from './class-initialization.js';
import { initializesQuietly, isQuietInvocation } from './quiet/index.js';

/**
 * Whether evaluating the expression does nothing: it cannot throw, synchronize, or change what other code sees.
 * `initializedAnyway` is a class that what follows will initialize at once.
 */
export function hasNoEffect(file: JavaFile, expression: Expression, initializedAnyway?: ClassSymbol): boolean {
  const inner = withoutParentheses(expression);
  switch (inner.kind) {
    case 'Literal':
    case 'This':
    case 'Super':
    case 'ClassLiteral':
      return true;
    case 'Cast': {
      const [from, to] = [typeOf(file, inner.operand), typeOfNode(file, inner.type)];
      const targets = to.kind === 'intersection' ? to.types : [to];
      const isUpcast = targets.every((target) => isErasedSubtype(from, target) === 'yes');
      return isUpcast && hasNoEffect(file, inner.operand, initializedAnyway);
    }
    case 'Call':
    case 'New':
      return isQuietInvocation(file, inner);
    case 'Name':
    case 'FieldAccess': {
      const meaning = meaningOf(file, inner);
      if (meaning.kind !== 'variable' || meaning.doubt) return false;
      const { variable } = meaning;
      if (variable.kind !== 'field') return true;
      const qualifier = inner.kind === 'FieldAccess' ? withoutParentheses(inner.qualifier) : undefined;
      const isOwn =
        !qualifier || qualifier.kind === 'This' || qualifier.kind === 'Super' || typeNamedBy(file, qualifier);
      if (!isOwn || variable.flags & Flag.volatile) return false;
      const { owner } = variable;
      if (!variable.isStatic || owner === initializedAnyway || constantValue(file, inner)) return true;
      return isInitializedAt(file, inner, owner) || initializesQuietly(owner);
    }
    default:
      return false;
  }
}

/** Whether the expression has no effect, and a value that no other code can change. */
export function isLocalOrConstant(file: JavaFile, expression: Expression): boolean {
  if (expression.kind === 'Literal' || expression.kind === 'This' || constantValue(file, expression)) return true;
  const variable = variableOf(file, expression);
  return variable !== undefined && variable.kind !== 'field';
}

/** The statement whose first effect this expression is, so that it could as well be evaluated just before. */
export function statementStartingWith(file: JavaFile, expression: Expression): Statement | undefined {
  const written = new Set(
    descendants(expression, 'Name').flatMap((name) => (writeOf(name) ? (variableOf(file, name) ?? []) : [])),
  );
  // A local or a final field keeps its value whatever the expression calls.
  const isUnaffected = (earlier: Node): boolean => {
    if (
      earlier.kind.endsWith('Type') ||
      earlier.kind === 'Modifiers' ||
      earlier.kind === 'Parameter' ||
      earlier.kind === 'This'
    )
      return true;
    if (earlier.kind === 'Literal') return true;
    if (earlier.kind !== 'Name' && earlier.kind !== 'FieldAccess') return false;
    const variable = variableOf(file, earlier);
    // After a class that is missing, a dotted name may as well be its field.
    if (!variable)
      return earlier.kind === 'Name'
        ? typeNamedBy(file, earlier) !== undefined
        : typeNamedBy(file, earlier)?.kind === 'class';
    if (variable.kind === 'field' && !isSettledField(file, earlier, variable)) return false;
    // An operand is unboxed, or turned into a string, before the next one is looked at.
    const type = typeOf(file, earlier);
    const isOperand = earlier.parent?.kind === 'Binary' || earlier.parent?.kind === 'Assignment';
    return !written.has(variable) && (isOperand ? type.kind === 'primitive' || isString(type) : unboxed(type) === type);
  };
  for (let child: Node = expression; child.parent; child = child.parent) {
    const parent: Node = child.parent;
    const usesOwnName =
      parent.kind === 'Variable' && descendants(expression, 'Name').some(({ name }) => name === parent.name);
    if (usesOwnName || !alwaysEvaluates(parent, child)) return undefined;
    let isFirst = true;
    const { start } = child;
    forEachChild(parent, (sibling) => {
      const isOnlyAssigned =
        parent.kind === 'Assignment' &&
        parent.operator === '=' &&
        (sibling.kind === 'Name' || (sibling.kind === 'FieldAccess' && isPlainThis(sibling.qualifier)));
      if (sibling.start < start && !isOnlyAssigned && !isUnaffected(sibling)) isFirst = false;
    });
    if (!isFirst) return undefined;
    // A declaration in the header of a `for` or `try` is no statement that another can precede.
    if (isStatement(parent)) return parent.kind === 'LocalDeclaration' && !siblingsOf(parent) ? undefined : parent;
  }
  return undefined;
}

/** `System.out` is final, and changes all the same (JLS 17.5.4). */
function isSettledField(file: JavaFile, name: Expression, field: FieldSymbol): boolean {
  return field.isFinal && field.owner.qualifiedName !== 'java.lang.System' && hasNoEffect(file, name);
}

function isStatement(node: Node): node is Statement {
  return [
    'ExpressionStatement',
    'LocalDeclaration',
    'Return',
    'Throw',
    'Yield',
    'If',
    'Switch',
    'ForEach',
    'Synchronized',
  ].includes(node.kind);
}

/** Whether the child is evaluated once, and before its parent does anything of its own (JLS 15.7). */
function alwaysEvaluates(parent: Node, child: Node): boolean {
  switch (parent.kind) {
    case 'Binary':
      return child === parent.left || (parent.operator !== '&&' && parent.operator !== '||');
    case 'Conditional':
    case 'If':
      return child === parent.condition;
    case 'Switch':
    case 'SwitchExpression':
      return child === parent.selector;
    case 'ForEach':
      return child === parent.iterable;
    case 'Synchronized':
      return child === parent.lock;
    case 'ExpressionStatement':
      return !switchYielding(parent.expression);
    default:
      // Not `new`, which initializes its class before it evaluates its arguments (JLS 15.9.4).
      return (
        isStatement(parent) ||
        [
          'Parenthesized',
          'Cast',
          'Unary',
          'Assignment',
          'InstanceOf',
          'ArrayAccess',
          'FieldAccess',
          'Call',
          'Variable',
        ].includes(parent.kind)
      );
  }
}

/** Whether other code may need the expression in order to compile: for a variable that it assigns, or an exception. */
export function isNeededToCompile(file: JavaFile, expression: Expression): boolean {
  return descendants(expression, 'Assignment', 'Throw', 'Call', 'New').some((node) => {
    if (node.kind === 'Assignment' || node.kind === 'Throw') return true;
    const { candidates, gap } = resolveCall(file, node);
    const mayThrow =
      gap || candidates.length === 0 || candidates.some(({ method }) => method.summary.thrown.length > 0);
    // JLS 11.2.3: a catch clause for a checked exception that nothing throws is an error.
    return Boolean(mayThrow) && ancestor(expression, 'Try') !== undefined;
  });
}
