import type { Literal } from './ast.js';

/** An int or a char is a number, and a long a bigint. Integers wrap, so that `-2147483648` comes out right. */
export function literalValue({
  type,
  text,
}: Pick<Literal, 'type' | 'text'>): number | bigint | string | boolean | null {
  switch (type) {
    case 'int':
      return /^(?:0|[1-9]\d{0,8})$/.test(text) ? Number(text) : Number(BigInt.asIntN(32, integerValue(text)));
    case 'long':
      return BigInt.asIntN(64, integerValue(text.slice(0, -1)));
    case 'float':
    case 'double':
      return floatingValue(text.replaceAll('_', '').toLowerCase().replace(/[fd]$/, ''), type);
    case 'char':
      return unescape(text.slice(1, -1)).charCodeAt(0);
    case 'string':
      return unescape(text.startsWith('"""') ? textBlockContent(text) : text.slice(1, -1));
    case 'boolean':
      return text === 'true';
    case 'null':
      return null;
  }
}

function integerValue(text: string): bigint {
  return BigInt(text.replaceAll('_', '').replace(/^0(?=\d)/, '0o'));
}

const FORMATS = { float: { precision: 24, minExponent: -149 }, double: { precision: 53, minExponent: -1074 } };

/** Rounds once, from the exact value. A float that went by way of a double would be rounded twice. */
function floatingValue(text: string, type: 'float' | 'double'): number {
  const isHex = text.startsWith('0x');
  if (!isHex && type === 'double') return Number(text);
  const [significand = '', written = '0'] = text.split(isHex ? 'p' : 'e');
  const [whole = '', fraction = ''] = significand.split('.');
  const digits = BigInt(whole + fraction);
  // Past this bound the value is zero or infinite either way, and the power would be costly.
  const bound = 4 * text.length + 1100;
  const exponent = Math.max(-bound, Math.min(bound, Number(written))) - fraction.length * (isHex ? 4 : 1);
  const power = (isHex ? 2n : 10n) ** BigInt(Math.abs(exponent));
  const value = exponent < 0 ? nearest(digits, power, type) : nearest(digits * power, 1n, type);
  return type === 'float' ? Math.fround(value) : value;
}

/** The value of the format that is nearest to a fraction, with ties to even. */
function nearest(numerator: bigint, denominator: bigint, type: 'float' | 'double'): number {
  if (numerator === 0n) return 0;
  const { precision, minExponent } = FORMATS[type];
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  const estimate = numerator.toString(2).length - denominator.toString(2).length;
  const [above, below] = scaled(estimate);
  const exponent = Math.max(minExponent, estimate - precision + (above >= below ? 1 : 0));
  const [dividend, divisor] = scaled(exponent);
  const quotient = dividend / divisor;
  const twiceRest = 2n * (dividend % divisor);
  const roundsUp = twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n);
  return Number(roundsUp ? quotient + 1n : quotient) * 2 ** exponent;
}

/** What `Character.isWhitespace` accepts within a line. */
// eslint-disable-next-line no-control-regex
const WHITESPACE = /[ \t\v\f\x1c-\x1f\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

function indentationOf(line: string): number {
  let length = 0;
  while (WHITESPACE.test(line.charAt(length))) length++;
  return length;
}

function stripTrailing(line: string): string {
  let length = line.length;
  while (WHITESPACE.test(line.charAt(length - 1))) length--;
  return line.slice(0, length);
}

/** JLS 3.10.6: blank lines do not count towards the indentation, except for that of the closing delimiter. */
function textBlockContent(text: string): string {
  const [, ...lines] = text.slice(3, -3).split(/\r\n?|\n/);
  const indentation = lines
    .filter((line, index) => index === lines.length - 1 || indentationOf(line) < line.length)
    .reduce((least, line) => Math.min(least, indentationOf(line)), Infinity);
  return lines.map((line) => stripTrailing(line.slice(indentation))).join('\n');
}

const ESCAPED: Record<string, string> = { b: '\b', s: ' ', t: '\t', n: '\n', f: '\f', r: '\r', '\n': '' };

/** JLS 3.10.7. */
function unescape(text: string): string {
  return text.replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs, (_, octal: string | undefined, character: string) =>
    octal === undefined ? (ESCAPED[character] ?? character) : String.fromCharCode(parseInt(octal, 8)),
  );
}
