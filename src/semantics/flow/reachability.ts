import type { Break, Continue, Expression, Node, Pattern, Statement, Switch } from '../../syntax/ast.js';
import { constantValue } from '../constants/evaluate.js';
import { upperBounds } from '../model/types.js';
import type { JavaFile } from '../project/java-file.js';
import { descendants, encloses, isNull } from '../tree.js';
import { typeOf } from '../typing/expression-types.js';

export function isLoop(node: Node): boolean {
  return node.kind === 'While' || node.kind === 'Do' || node.kind === 'For' || node.kind === 'ForEach';
}

/** The statement that a `break` leaves, or the loop that a `continue` repeats (JLS 14.15, 14.16). */
export function jumpTarget(jump: Break | Continue): Node | undefined {
  let target = jump.parent;
  if (jump.label === undefined) {
    while (target && !isLoop(target) && !(jump.kind === 'Break' && target.kind === 'Switch')) target = target.parent;
    return target;
  }
  while (target && !(target.kind === 'Labeled' && target.label === jump.label)) target = target.parent;
  while (jump.kind === 'Continue' && target?.kind === 'Labeled') target = target.body;
  return target;
}

/** Whether a switch statement must cover every value (JLS 14.11.2). */
export function isExhaustive(file: JavaFile, { selector, cases }: Switch): boolean {
  const isNew = (label: Expression | Pattern): boolean =>
    label.kind === 'Parameter' || label.kind === 'RecordPattern' || isNull(label);
  if (cases.some(({ isDefault, labels }) => isDefault || labels.some(isNew))) return true;
  // Over a sealed interface, the labels are the qualified constants of its enums.
  const isQualified = cases.some(({ labels }) => labels.some(({ kind }) => kind === 'FieldAccess'));
  return (
    isQualified && upperBounds(typeOf(file, selector)).every((type) => type.kind === 'class' && type.symbol.isInterface)
  );
}

/** JLS 14.22, for a statement that is reachable in code that compiles. */
export function canCompleteNormally(file: JavaFile, statement: Statement): boolean {
  const completes = (inner: Statement | undefined): boolean => !inner || canCompleteNormally(file, inner);
  const isEndless = (condition: Expression | undefined): boolean =>
    !condition || constantValue(file, condition)?.value === true;
  const isLeft = (): boolean => isJumpedTo(file, statement, 'Break');
  switch (statement.kind) {
    case 'Break':
    case 'Continue':
    case 'Return':
    case 'Throw':
    case 'Yield':
      return false;
    case 'Block':
      return completes(statement.statements.at(-1));
    case 'Synchronized':
      return completes(statement.body);
    case 'Labeled':
      return completes(statement.body) || isLeft();
    case 'If':
      return completes(statement.consequent) || completes(statement.alternative);
    case 'While':
    case 'For':
      return !isEndless(statement.condition) || isLeft();
    case 'Do': {
      const reachesCondition = completes(statement.body) || isJumpedTo(file, statement, 'Continue');
      return (reachesCondition && !isEndless(statement.condition)) || isLeft();
    }
    case 'Switch': {
      const { cases } = statement;
      const endings = cases[0]?.isArrow ? cases : cases.slice(-1);
      return (
        !isExhaustive(file, statement) || endings.some(({ statements }) => completes(statements.at(-1))) || isLeft()
      );
    }
    case 'Try': {
      const blocks = [statement.body, ...statement.catches.map(({ body }) => body)];
      return blocks.some(completes) && completes(statement.finalizer);
    }
    default:
      return true;
  }
}

/** Whether a `break` inside the statement leaves it, or one around it. */
export function breaksOutOf(file: JavaFile, statement: Statement): boolean {
  return descendants(statement, 'Break').some((jump) => {
    const target = jumpTarget(jump);
    return target !== undefined && encloses(target, statement) && passesFinalizers(file, jump, statement);
  });
}

export function isJumpedTo(file: JavaFile, statement: Statement, kind: 'Break' | 'Continue'): boolean {
  return descendants(statement, kind).some(
    (jump) => jumpTarget(jump) === statement && passesFinalizers(file, jump, statement),
  );
}

/** A `finally` block that cannot complete swallows the jumps that pass through it. */
function passesFinalizers(file: JavaFile, jump: Node, target: Node): boolean {
  for (let child = jump; child.parent && child !== target; child = child.parent) {
    const { parent } = child;
    const finalizer = parent.kind === 'Try' && parent.finalizer !== child ? parent.finalizer : undefined;
    if (finalizer && !canCompleteNormally(file, finalizer)) return false;
  }
  return true;
}
