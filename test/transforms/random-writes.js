import fc from 'fast-check';

/** For each type, values at which conversions show: extremes, fractions, null, and boxes outside the cache. */
export const VALUES = {
  boolean: ['true', 'false'],
  byte: ['(byte) 127', '(byte) -3'],
  short: ['(short) 32767', '(short) -3'],
  char: ["'a'", "'\\uffff'"],
  int: ['16777217', 'Integer.MIN_VALUE'],
  long: ['9007199254740993L', '-3L'],
  float: ['0.1f', '16777216f'],
  double: ['0.1', '-0.0'],
  Boolean: ['true', 'null'],
  Byte: ['(byte) 127', 'null'],
  Character: ["'a'", 'null'],
  Integer: ['BIG', 'null'],
  Long: ['9007199254740993L', 'null'],
  Float: ['0.1f', 'null'],
  Double: ['0.1', 'null'],
  String: ['"s"', 'null'],
  Number: ['BIG', '0.5f'],
  Object: ["'a'", 'null'],
};
const TYPES = Object.keys(VALUES);

/** `vInteger1` holds the second value of `Integer`. */
export const FIELDS = TYPES.flatMap((type) =>
  VALUES[type].map((value, index) => `static ${type} v${type}${index} = ${value};`),
).join('\n');

const pick = (...options) => fc.constantFrom(...options);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

function methodsOf(type) {
  const anyType = fc.oneof(pick(type), pick(...TYPES), pick('int', 'long', 'Integer', 'double', 'Object'));
  const operand = fc.oneof(
    joined(pick('v'), anyType, pick(0, 1)),
    joined(pick('v'), pick(type), pick(0, 1)),
    pick('p', 'null', '0', '7', '200', "'b'", '2L', '1.5f', '2.5', 'true', 'false', '"t"', 'any()', 'id(p)', 'id(1)'),
  );
  const operator = pick('+', '+', '-', '*', '/', '%', '<<', '>>>', '&', '|', '^');
  const value = fc.oneof(
    { arbitrary: operand, weight: 5 },
    { arbitrary: joined(operand, pick(' '), operator, pick(' '), operand), weight: 2 },
    { arbitrary: joined(pick('c ? '), operand, pick(' : '), operand), weight: 1 },
  );
  const condition = pick('c', '!c', 'c == vboolean0', 'c && vBoolean0', 'c || vBoolean1', 'id(c)', 'p == null');
  const assignment = joined(pick('p = '), value);
  const write = fc.oneof(assignment, joined(pick('p '), operator, pick('= '), value), pick('p++', '--p'));
  const statement = fc.oneof(
    joined(write, pick(';')),
    joined(pick('if ('), condition, pick(') '), assignment, pick(';')),
    joined(pick('if ('), condition, pick(') { '), assignment, pick('; } else '), assignment, pick(';')),
  );
  const body = fc.oneof(
    joined(statement, pick(' return p;')),
    joined(statement, pick(' show(p); return p;')),
    joined(statement, pick('~show(p);~show(p);~return p;')),
    joined(pick('if (c) { '), statement, pick(' show(p); return p; } return p;', ' show(p); } return p;')),
    joined(pick('return '), write, pick(';')),
  );
  return fc.record({ type: pick(type), result: fc.oneof(pick(type, 'Object'), anyType), body });
}

/**
 * Seeded random bodies for `result f(type p, boolean c)` that write `p` in each way that has a shape of its own.
 * `~` stands for a line break. Many do not compile; javac sorts those out.
 */
export function randomWrites({ seed, count }) {
  return fc.sample(fc.oneof(...TYPES.map(methodsOf)), { seed, numRuns: count, unbiased: true });
}
