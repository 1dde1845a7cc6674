import type { BinaryOperator, PrimitiveName, Unary } from '../../syntax/ast.js';

export type ConstantType = Exclude<PrimitiveName, 'void'> | 'String';

/** A long is a bigint and a char a number. The value is absent where it is not known, as for a float in a string. */
export interface Constant {
  type: ConstantType;
  value?: number | bigint | string | boolean;
}

const INTEGER_BITS = { byte: 8, short: 16, char: 16, int: 32, long: 64 } as const;

/** JLS 5.1.2 and 5.1.3. */
export function convert({ value }: Pick<Constant, 'value'>, to: ConstantType): Constant {
  if (typeof value !== 'number' && typeof value !== 'bigint') return { type: to, value };
  if (to === 'float' || to === 'double')
    return { type: to, value: to === 'float' ? Math.fround(Number(value)) : Number(value) };
  if (to === 'boolean' || to === 'String') return { type: to };
  const whole = typeof value === 'bigint' ? value : truncate(value, to === 'long' ? 64 : 32);
  const wrapped = to === 'char' ? BigInt.asUintN(16, whole) : BigInt.asIntN(INTEGER_BITS[to], whole);
  return { type: to, value: to === 'long' ? wrapped : Number(wrapped) };
}

function truncate(value: number, bits: number): bigint {
  if (Number.isNaN(value)) return 0n;
  const limit = 2 ** (bits - 1);
  return value >= limit ? BigInt(limit) - 1n : BigInt(Math.trunc(Math.max(value, -limit)));
}

function promotedType(...operands: Constant[]): 'int' | 'long' | 'float' | 'double' {
  return (['double', 'float', 'long'] as const).find((wide) => operands.some(({ type }) => type === wide)) ?? 'int';
}

export function applyUnary(operator: Unary['operator'], operand: Constant): Constant {
  if (operator === '!') return { type: 'boolean', value: operand.value === undefined ? undefined : !operand.value };
  const { type, value } = convert(operand, promotedType(operand));
  if (operator === '+' || (typeof value !== 'number' && typeof value !== 'bigint')) return { type, value };
  if (type === 'float' || type === 'double') return { type, value: -value };
  return convert({ value: operator === '~' ? ~BigInt(value) : -BigInt(value) }, type);
}

/** Undefined for an integer division by zero, which is no constant expression (JLS 15.29). */
export function applyBinary(operator: BinaryOperator, left: Constant, right: Constant): Constant | undefined {
  if (operator === '+' && (left.type === 'String' || right.type === 'String')) {
    const [a, b] = [asText(left), asText(right)];
    return { type: 'String', value: a === undefined || b === undefined ? undefined : a + b };
  }
  const isShift = operator === '<<' || operator === '>>' || operator === '>>>';
  const isNumeric = left.type !== 'boolean' && left.type !== 'String';
  const type = !isNumeric ? left.type : isShift ? promotedType(left) : promotedType(left, right);
  const [a, b] = [convert(left, type).value, convert(right, type).value];
  const compare = COMPARISONS[operator];
  if (a === undefined || b === undefined) return { type: compare ? 'boolean' : type };
  if (compare) return { type: 'boolean', value: compare(a, b) };
  if (typeof a === 'boolean') return { type, value: LOGIC[operator]?.(a, Boolean(b)) };
  if (type === 'float' || type === 'double') {
    return convert({ value: FLOATING[operator]?.(Number(a), Number(b)) }, type);
  }
  if (type === 'String' || ((operator === '/' || operator === '%') && BigInt(b) === 0n)) return undefined;
  const value = INTEGRAL[operator]?.(BigInt(a), BigInt(b), type === 'long' ? 64 : 32);
  return convert({ value }, type);
}

function asText({ type, value }: Constant): string | undefined {
  if (value === undefined || type === 'float' || type === 'double') return undefined;
  return type === 'char' ? String.fromCharCode(Number(value)) : String(value);
}

type Table<Operand, Result> = Partial<Record<BinaryOperator, (a: Operand, b: Operand) => Result>>;

const COMPARISONS: Table<NonNullable<Constant['value']>, boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

const LOGIC: Table<boolean, boolean> = {
  '&&': (a, b) => a && b,
  '&': (a, b) => a && b,
  '||': (a, b) => a || b,
  '|': (a, b) => a || b,
  '^': (a, b) => a !== b,
};

const FLOATING: Table<number, number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

const INTEGRAL: Partial<Record<BinaryOperator, (a: bigint, b: bigint, bits: number) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b, bits) => a << (b & BigInt(bits - 1)),
  '>>': (a, b, bits) => a >> (b & BigInt(bits - 1)),
  '>>>': (a, b, bits) => BigInt.asUintN(bits, a) >> (b & BigInt(bits - 1)),
};
