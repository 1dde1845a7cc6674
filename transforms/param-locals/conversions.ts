import {
  constantValue,
  isMissingClass,
  isPrimitive,
  isSameType,
  isString,
  promoted,
  resolveCall,
  typeOf,
  unboxed,
  upperBounds,
  withoutParentheses,
  type JavaFile,
  type Type,
} from '../../src/semantics/index.js';
import type { Expression } from '../../src/syntax/index.js';

const BOXES = /\b(Boolean|Byte|Short|Character|Integer|Long|Float|Double)$/;

/** Whether the expression has just this type, in whatever context it stands (JLS 15.2). */
export function hasExactType(file: JavaFile, expression: Expression, type: Type): boolean {
  const inner = withoutParentheses(expression);
  if (inner.kind === 'SwitchExpression' || (inner.kind === 'New' && inner.type?.typeArguments?.length === 0))
    return false;
  if (inner.kind === 'Conditional') {
    return hasExactType(file, inner.consequent, type) && hasExactType(file, inner.alternative, type);
  }
  const isGeneric =
    inner.kind === 'Call' && resolveCall(file, inner).candidates.some(({ method }) => method.typeParameters.length > 0);
  return !isGeneric && isSameType(typeOf(file, inner), type);
}

/** Whether the type is a box, and the expression has just the primitive type that it holds. */
export function hasUnboxedType(file: JavaFile, expression: Expression, type: Type): boolean {
  return isBox(type) && hasExactType(file, expression, unboxed(type));
}

export function isBox(type: Type): boolean {
  return type.kind === 'class' && unboxed(type) !== type;
}

/** Whether `c ? value : variable` gives a variable of this type what `variable = value` would (JLS 15.25). */
export function survivesChoice(file: JavaFile, value: Expression, type: Type): boolean {
  // Whatever can be assigned to one of these is promoted to it.
  if (isPrimitive(type, 'boolean', 'int', 'long', 'float', 'double')) return true;
  if (type.kind === 'primitive') {
    const isIntConstant = isPrimitive(typeOf(file, value), 'int') && constantValue(file, value) !== undefined;
    return isIntConstant || hasExactType(file, value, type);
  }
  if (typeOf(file, value).kind === 'null') return true;
  // A box beside a number is unboxed, and before Java 8 the operands have no target type.
  const isDoubtful = (bound: Type): boolean =>
    bound.kind === 'unknown' && (!isMissingClass(bound) || BOXES.test(bound.missing ?? ''));
  const mayBeBox = unboxed(type) !== type || upperBounds(type).some(isDoubtful);
  return (!mayBeBox && (file.record.release ?? 8) >= 8) || hasExactType(file, value, type);
}

/** Whether `variable op value` needs none of the cast that `variable op= value` implies (JLS 15.26.2). */
export function survivesExpansion(file: JavaFile, type: Type, operator: string, value?: Expression): boolean {
  const plain = unboxed(type);
  if (isString(type) || isPrimitive(plain, 'boolean')) return true;
  if (type.kind === 'variable' || !isPrimitive(plain, 'int', 'long', 'float', 'double')) return false;
  if (!value || isPrimitive(plain, 'double') || /<<|>>/.test(operator)) return true;
  return promoted(plain, typeOf(file, value)) === plain;
}
