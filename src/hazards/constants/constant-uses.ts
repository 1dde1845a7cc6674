import {
  ancestor,
  declarationOf,
  descendants,
  encloses,
  evaluate,
  evaluateVariable,
  functionType,
  has,
  isAnyType,
  isJumpedTo,
  isPrimitive,
  isString,
  memberAround,
  parameterAt,
  resolveCall,
  resultsOfSwitch,
  returnerOf,
  switchYielding,
  targetsOf,
  typeOf,
  unboxed,
  UNKNOWN,
  usesOfLocal,
  usesOfVariable,
  valueIfFinal,
  variableOf,
  withParentheses,
  writesToLocal,
  type Candidate,
  type Evaluation,
  type FieldSymbol,
  type JavaFile,
  type Local,
  type Type,
  type Use,
  type VariableSymbol,
  type World,
} from '../../semantics/index.js';
import type { Expression, Node } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import { CAPTURE_REASONS, captureChange } from '../captures.js';
import { isInitializedAt } from '../class-initialization.js';
import { obstacle, skipped, unsafe, type Obstacles } from '../obstacle.js';
import { initializesQuietly } from '../quiet/index.js';
import { assertInSerialVersion, constantInSerialVersion } from '../serialization.js';
import { WARNING_REASONS, warningsOfConstant } from '../warnings.js';
import { earlyRead } from './early-reads.js';
import { instanceConstantShows } from './instance-constants.js';
import { identityComparison } from './string-identity.js';

export const CONSTANT_REASONS = {
  'constant-condition': skipped('A condition would become or stop being constant, which changes what is reachable.'),
  'constant-type': skipped('The type of an expression, or the overload chosen, depends on whether this is a constant.'),
  'constant-required': skipped('A case label, annotation or narrowing conversion needs this to be a constant.'),
  'constant-too-long': skipped('A joined string would become a constant that is too long for a class file.'),
  'constant-identity': unsafe('A joined string would be interned differently, and may be compared by identity.'),
  'constant-instance-field': unsafe(
    'An instance field would be a constant, so reads would ignore what the object holds.',
  ),
  'constant-class-init': unsafe('Reading a constant does not initialize its class, and this read may do so now.'),
  'constant-early-read': unsafe('Code that runs before the initializer may read the default value now.'),
  'constant-escapes': unsafe(
    'A field that other code can see would become a constant; `--closed-world` rules that out.',
  ),
  ...CAPTURE_REASONS,
  ...WARNING_REASONS,
};

type Hazards = Obstacles<typeof CONSTANT_REASONS>;

/** What `final` on this variable would change by making it a constant (JLS 4.12.4). */
export function* hazardsOfGainingConstant(file: JavaFile, variable: VariableSymbol): Hazards {
  if (valueIfFinal(file, variable, 'at-most')) yield* new ConstantChange('at-most', file).ofVariable(file, variable);
}

/** What taking `final` from this variable would change, if it is a constant. */
export function* hazardsOfLosingConstant(file: JavaFile, variable: VariableSymbol): Hazards {
  if (evaluateVariable(file, variable, 'now')) yield* new ConstantChange('now', file).ofVariable(file, variable);
}

/** What would change if this expression, which is not constant, became so. */
export function hazardsOfConstantExpression(file: JavaFile, expression: Expression): Hazards {
  return new ConstantChange('at-most', file).ofExpression(file, expression);
}

/** Follows a gain (in the world 'at-most') or a loss (in the world 'now') of constness as far as it spreads. */
class ConstantChange {
  private readonly seen = new Set<VariableSymbol>();
  private readonly isLoss: boolean;

  constructor(
    private readonly world: World,
    private readonly origin: JavaFile,
  ) {
    this.isLoss = world === 'now';
  }

  *ofVariable(file: JavaFile, variable: VariableSymbol): Hazards {
    if (this.seen.has(variable)) return;
    this.seen.add(variable);
    const uses = [...usesOfVariable(file, variable)];
    if (variable.kind === 'field') yield* this.ofField(file, variable, uses);
    // A constant's simple name captures nothing.
    const local = variable.kind === 'field' ? undefined : variable;
    const isCaptured = variable.kind !== 'field' || !variable.isStatic;
    for (const use of isCaptured ? uses : [])
      if (use.node.kind === 'Name') yield* captureChange(use.file, use.node, local);
    for (const use of uses) yield* this.ofExpression(use.file, use.node);
  }

  *ofExpression(file: JavaFile, start: Expression): Hazards {
    let expression = start;
    for (;;) {
      const { parent } = expression;
      if (changesTypeOfChoice(file, expression, this.world)) yield obstacle('constant-type', file, expression);
      if (!parent || !isOperator(parent) || !evaluate(file, parent, this.world)) break;
      expression = parent;
      const isJoin = parent.kind === 'Binary' && parent.operator === '+' && mayBeString(typeOf(file, parent));
      const comparison = isJoin ? identityComparison(file, parent) : undefined;
      if (comparison) yield { code: 'constant-identity', place: comparison };
    }
    yield* this.inContext(file, expression);
  }

  /** `expression` is the largest one whose constness changes. */
  private *inContext(file: JavaFile, expression: Expression): Hazards {
    if (this.decidesFlow(file, expression)) yield obstacle('constant-condition', file, expression);
    if (this.isLoss && needsConstant(file, expression)) yield obstacle('constant-required', file, expression);
    if (isTooLong(evaluate(file, expression, this.world))) yield obstacle('constant-too-long', file, expression);
    if (mayChooseOverload(file, expression)) yield obstacle('constant-type', file, expression);
    yield* warningsOfConstant(file, expression, this.world);
    if (mayBeBoolean(evaluate(file, expression, this.world))) yield* assertInSerialVersion(file, expression);
    const holder = expression.parent?.kind === 'Body' ? expression.parent.parent : expression.parent;
    if (holder?.kind !== 'Variable') return;
    const variable = file.fieldOf(holder) ?? holder;
    // One that is not final yet is judged when it gets its own `final`.
    const isFinal = variable.kind === 'field' ? variable.isFinal : has(declarationOf(variable), 'final');
    if (isFinal && valueIfFinal(file, variable, this.world)) yield* this.ofVariable(file, variable);
  }

  private decidesFlow(file: JavaFile, expression: Expression): boolean {
    const { parent } = expression;
    if (parent?.kind === 'Case' && parent.guard === expression) return true;
    const constant = evaluate(file, expression, this.world);
    const value = typeof constant === 'object' ? constant.value : undefined;
    if (this.isLoss && mayBeBoolean(constant) && (hasBlankVariables(expression) || hasDeadWrite(file, expression)))
      return true;
    // It could let a variable there become final, but only in a second run.
    if (file !== this.origin && typeof value === 'boolean' && guardsBlankVariable(file, expression)) return true;
    const isLoop = parent?.kind === 'While' || parent?.kind === 'For' || parent?.kind === 'Do';
    if (!isLoop || parent.condition !== expression) return false;
    // JLS 14.22: these complete normally either way, or have nothing after them.
    if (value === false) return parent.kind !== 'Do';
    return value !== true || !(isJumpedTo(file, parent, 'Break') || endsVoidMethod(parent));
  }

  private *ofField(user: JavaFile, field: FieldSymbol, uses: readonly Use[]): Hazards {
    const { owner, declaration } = field;
    const file = owner.file ?? user;
    if (!declaration) return;
    // Only the field that is being edited may stop being a constant.
    if (this.isLoss) return yield* this.seen.size > 1 ? [obstacle('constant-required', file, declaration)] : [];
    const isVisible =
      field.flags & (Flag.public | Flag.protected) &&
      !owner.nest.some((each) => each.isLocal || each.flags & Flag.private);
    if (isVisible && !file.project.options.closedWorld) yield obstacle('constant-escapes', file, declaration);
    if (!field.isStatic) {
      const place = instanceConstantShows(field, uses);
      return yield* place ? [{ code: 'constant-instance-field', place } as const] : [];
    }
    yield* constantInSerialVersion(field, uses);
    const trigger = uses.find((use) => !isInitializedAt(use.file, use.node, owner));
    if (trigger && !initializesQuietly(owner)) yield obstacle('constant-class-init', trigger.file, trigger.node);
    const early = uses.length > 0 ? earlyRead(field) : undefined;
    if (early) yield { code: 'constant-early-read', ...early };
  }
}

/** JVMS 4.4.7: 65,535 bytes of modified UTF-8. */
function isTooLong(constant: Evaluation): boolean {
  const text = typeof constant === 'object' ? constant.value : undefined;
  if (typeof text !== 'string' || text.length * 3 < 65535) return false;
  return (
    text.split('').reduce((bytes, unit) => bytes + (unit > '\u07ff' ? 3 : unit > '\x7f' || unit === '\0' ? 2 : 1), 0) >=
    65535
  );
}

function endsVoidMethod(statement: Node): boolean {
  const method = statement.parent?.parent?.parent;
  const isLast = statement.parent?.kind === 'Block' && statement.parent.statements.at(-1) === statement;
  return (
    isLast &&
    method?.kind === 'Method' &&
    method.resultType?.kind === 'PrimitiveType' &&
    method.resultType.name === 'void'
  );
}

/** Whether the statement with this condition assigns a variable that has no initializer. */
function guardsBlankVariable(file: JavaFile, condition: Expression): boolean {
  const statement = ancestor(condition, 'If', 'While', 'For', 'Do', 'ExpressionStatement', 'LocalDeclaration');
  if (!statement || !hasBlankVariables(condition)) return false;
  return descendants(statement, 'Assignment').some(({ target }) => {
    const variable = variableOf(file, target);
    const declaration = variable?.kind === 'field' ? variable.declaration : variable;
    return declaration?.kind === 'Variable' && !declaration.initializer;
  });
}

function isOperator(node: Node): node is Expression {
  return ['Parenthesized', 'Unary', 'Binary', 'Cast', 'Conditional'].includes(node.kind);
}

function mayBeBoolean(constant: Evaluation): boolean {
  return typeof constant === 'object' ? constant.type === 'boolean' : constant === 'unknown';
}

function mayBeString(type: Type): boolean {
  return isString(type) || isAnyType(type);
}

function isNarrow(type: Type): boolean {
  return isAnyType(type) || isPrimitive(unboxed(type), 'byte', 'short', 'char');
}

function mayBeInt(type: Type): boolean {
  return isAnyType(type) || isPrimitive(type, 'int');
}

/** JLS 15.25 and 15.28.1: beside a byte, short or char, an int takes that type if it is a constant. */
function changesTypeOfChoice(file: JavaFile, operand: Expression, world: World): boolean {
  const { parent } = operand;
  const choice = parent?.kind === 'Conditional' && parent.condition !== operand ? parent : switchYielding(operand);
  if (!choice || !mayBeInt(typeOf(file, operand))) return false;
  const operands = choice.kind === 'Conditional' ? [choice.consequent, choice.alternative] : resultsOfSwitch(choice);
  const constant = evaluate(file, operand, world);
  const value = typeof constant === 'object' ? Number(constant.value) : 0;
  if (value < -32768 || value > 65535) return false;
  return operands.some((other) => {
    const type = other === operand ? undefined : typeOf(file, other);
    return type !== undefined && isNarrow(type) && !isWidenedAnyway(file, choice);
  });
}

function isWidenedAnyway(file: JavaFile, choice: Expression): boolean {
  const [target] = isArgument(choice) ? [] : targetsOf(file, choice);
  return target !== undefined && isPrimitive(target, 'int', 'long', 'float', 'double');
}

/** Whether the value is passed to a call, as it is or through choices. */
function isArgument(expression: Expression): boolean {
  const { parent } = expression;
  const outer =
    parent?.kind === 'Parenthesized' || parent?.kind === 'Conditional' ? parent : switchYielding(expression);
  return outer ? isArgument(outer) : parent !== undefined && 'arguments' in parent;
}

/** JLS 5.2, 9.7.1 and 14.11.1. */
function needsConstant(file: JavaFile, expression: Expression): boolean {
  const { parent } = expression;
  if (parent?.kind === 'Case' || ancestor(expression, 'AnnotationElement')) return true;
  const type = typeOf(file, expression);
  if (!mayBeInt(type) && !isNarrow(type)) return false;
  // An argument is never narrowed.
  if (isArgument(expression)) return false;
  return targetsOf(file, expression).some((target) => isNarrow(target) && unboxed(target) !== type);
}

/** A lambda that returns an int constant also fits an overload that wants a byte (JLS 15.27.3). */
function mayChooseOverload(file: JavaFile, expression: Expression): boolean {
  const lambda = returnerOf(expression);
  const call = lambda?.kind === 'Lambda' ? withParentheses(lambda).parent : undefined;
  if (lambda?.kind !== 'Lambda' || !call || !('arguments' in call) || !mayBeInt(typeOf(file, expression))) return false;
  const { candidates, gap } = resolveCall(file, call);
  const index = call.arguments.indexOf(withParentheses(lambda));
  const wantsNarrow = (candidate: Candidate): boolean =>
    isNarrow(functionType(parameterAt(candidate, index))?.result ?? UNKNOWN);
  return candidates.length > 1 ? candidates.some(wantsNarrow) : gap !== undefined;
}

/** Whether definite assignment (JLS 16.1.1) has anything to decide in the code around a node. */
function hasBlankVariables(node: Node): boolean {
  const member = memberAround(node);
  if (member?.kind !== 'Method' || member.role !== 'method') return true;
  return descendants(member, 'Variable').some(({ initializer }) => !initializer);
}

/** javac, unlike JLS 4.12.4, keeps a local effectively final if a constant condition rules its writes out. */
function hasDeadWrite(file: JavaFile, condition: Node): boolean {
  const member = memberAround(condition);
  const needsFinal = (use: Node, local: Local): boolean => {
    const around = ancestor(use, 'Lambda', 'ClassDeclaration');
    const guard = ancestor(use, 'Case')?.guard;
    return (
      use.parent?.kind === 'Try' ||
      (guard !== undefined && encloses(guard, use)) ||
      (around !== undefined && !encloses(around, local))
    );
  };
  return (member ? descendants(member, 'Variable', 'Parameter') : []).some(
    (local) => writesToLocal(file, local).length > 0 && usesOfLocal(file, local).some((use) => needsFinal(use, local)),
  );
}
