import type { Conditional, Expression, FieldAccess, Name } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import { literalValue } from '../../syntax/literals.js';
import { isString, type Type } from '../model/types.js';
import { isValue, meaningOf, type VariableSymbol } from '../names/meaning.js';
import { usesOfField, writesToLocal } from '../names/references.js';
import { typeOfNode } from '../names/type-references.js';
import type { JavaFile } from '../project/java-file.js';
import { declarationOf, has } from '../tree.js';
import { typeOf, typeOfLocal } from '../typing/expression-types.js';
import { applyBinary, applyUnary, convert, type Constant, type ConstantType } from './arithmetic.js';

/**
 * 'now' is the code as it stands. 'at-most' is the code if every edit that this run could make is made, in whichever
 * file: what is not constant even then is safe whatever the user approves.
 */
export type World = 'now' | 'at-most';

/** 'unknown' where a name that cannot be resolved may be a constant. */
export type Evaluation = Constant | 'unknown' | undefined;

/** The value of a constant expression (JLS 15.29), where it surely is one. */
export function constantValue(file: JavaFile, expression: Expression): Constant | undefined {
  const result = evaluate(file, expression, 'now');
  return result === 'unknown' ? undefined : result;
}

const EXPRESSIONS = { now: {}, 'at-most': {} };
const VARIABLES = { now: {}, 'at-most': {} };

export function evaluate(file: JavaFile, expression: Expression, world: World): Evaluation {
  const of = (operand: Expression): Evaluation => evaluate(file, operand, world);
  switch (expression.kind) {
    case 'Literal': {
      const { type } = expression;
      if (type === 'null') return undefined;
      return { type: type === 'string' ? 'String' : type, value: literalValue(expression) ?? undefined };
    }
    case 'Parenthesized':
      return of(expression.expression);
    case 'Name':
    case 'FieldAccess':
      return evaluateName(file, expression, world);
    case 'Unary': {
      const { operator } = expression;
      const operand = operator === '++' || operator === '--' ? undefined : of(expression.operand);
      return typeof operand === 'object' ? applyUnary(operator, operand) : operand;
    }
    case 'Cast': {
      const operand = of(expression.operand);
      const type = operand && constantType(typeOfNode(file, expression.type));
      return type && (typeof operand === 'object' ? convert(operand, type) : operand);
    }
    case 'Binary':
      return file.memo(EXPRESSIONS[world], expression, () => {
        const left = of(expression.left);
        const right = left && of(expression.right);
        if (typeof left !== 'object' || typeof right !== 'object') return right && 'unknown';
        // The JLS makes this a constant, but javac does not fold it.
        const isDisputed = expression.operator === '>>>' && left.type === 'long' && right.type === 'long';
        return isDisputed ? 'unknown' : applyBinary(expression.operator, left, right);
      });
    case 'Conditional':
      return file.memo(EXPRESSIONS[world], expression, () => evaluateChoice(file, expression, world));
    default:
      return undefined;
  }
}

function evaluateChoice(file: JavaFile, choice: Conditional, world: World): Evaluation {
  const condition = evaluate(file, choice.condition, world);
  const consequent = condition && evaluate(file, choice.consequent, world);
  const alternative = consequent && evaluate(file, choice.alternative, world);
  if (!alternative) return undefined;
  if (condition === 'unknown' || consequent === 'unknown' || alternative === 'unknown') return 'unknown';
  if ((consequent.type === 'String') !== (alternative.type === 'String')) return undefined;
  const type = constantType(typeOf(file, choice));
  const chosen = condition.value === undefined ? {} : condition.value ? consequent : alternative;
  return type ? convert(chosen, type) : 'unknown';
}

function evaluateName(file: JavaFile, name: Name | FieldAccess, world: World): Evaluation {
  const isViaInstance = name.kind === 'FieldAccess' && isValue(file, name.qualifier);
  if (isViaInstance && world === 'now') return undefined;
  const meaning = meaningOf(file, name);
  if (meaning.kind === 'array-length') return undefined;
  if (meaning.kind !== 'variable') return isViaInstance ? undefined : 'unknown';
  const { variable } = meaning;
  if (isViaInstance) {
    const { staticFieldsByClass, instanceConstantsByClass } = file.project.options.prospects;
    if (!(variable.kind === 'field' && variable.isStatic ? staticFieldsByClass : instanceConstantsByClass))
      return undefined;
  }
  const value = evaluateVariable(file, variable, world);
  return meaning.doubt && variable.kind === 'field' ? 'unknown' : value;
}

/** The value of a constant variable (JLS 4.12.4). `file` is the one that uses it. */
export function evaluateVariable(file: JavaFile, variable: VariableSymbol, world: World): Evaluation {
  const isFinal = variable.kind === 'field' ? variable.isFinal : has(declarationOf(variable), 'final');
  if (!isFinal && (world === 'now' || !isOfferedFinal(file, variable))) return undefined;
  const value = valueIfFinal(file, variable, world);
  return value && (isFinal || !isWritten(file, variable)) ? value : undefined;
}

/** The value that the variable would have as a constant, were it final. */
export function valueIfFinal(user: JavaFile, variable: VariableSymbol, world: World): Evaluation {
  const file = variable.kind === 'field' ? variable.owner.file : user;
  const declaration = variable.kind === 'field' ? variable.declaration : variable;
  if (file && (declaration?.kind !== 'Variable' || !declaration.initializer)) return undefined;
  const type = constantType(variable.kind === 'field' ? variable.type : typeOfLocal(user, variable));
  if (!file || declaration?.kind !== 'Variable') {
    const value = variable.kind === 'field' ? variable.summary.constant : undefined;
    if (!type || value === undefined) return undefined;
    return { type, value: type === 'boolean' ? value !== 0 : value };
  }
  const isInferred = declaration.parent?.kind === 'LocalDeclaration' && !declaration.parent.type;
  if (!type && !isInferred) return undefined;
  return file.guardedMemo(VARIABLES[world], declaration, undefined, () => {
    const initializer = file.initializerOf(declaration);
    const value = initializer && evaluate(file, initializer, world);
    return typeof value === 'object' && type ? convert(value, type) : value;
  });
}

function isOfferedFinal(file: JavaFile, variable: VariableSymbol): boolean {
  const { prospects, closedWorld } = file.project.options;
  if (variable.kind !== 'field') return prospects.finalLocals;
  const isInReach = variable.owner.file?.record.editable === true && (variable.isPrivate || closedWorld);
  return prospects.finalFields && isInReach && !(variable.flags & Flag.volatile);
}

function isWritten(file: JavaFile, variable: VariableSymbol): boolean {
  return file.memo(isWritten, variable, () =>
    variable.kind === 'field' ? !usesOfField(variable, 'writes').next().done : writesToLocal(file, variable).length > 0,
  );
}

function constantType(type: Type): ConstantType | undefined {
  if (type.kind === 'primitive') return type.name === 'void' ? undefined : type.name;
  return isString(type) ? 'String' : undefined;
}
