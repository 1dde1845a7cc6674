import { JavaSyntaxError } from '../../dist/src/syntax/errors.js';
import { Lines } from '../../dist/src/syntax/lines.js';
import { literalValue } from '../../dist/src/syntax/literals.js';
import { scan } from '../../dist/src/syntax/scanner.js';
import { errorOf, nodesOf, parseAll } from './support.js';

function textsOf(source) {
  const tokens = scan(source);
  return Array.from({ length: tokens.count }, (_, index) => tokens.text(index));
}

describe('scan', () => {
  test.each([
    ['a>>=b>>>=c>=d>>e<<f', 'a >>= b >>>= c >= d > > e << f'],
    ['a+++b->c::d...e', 'a ++ + b -> c :: d ... e'],
    ['1.e3+.5f-0x1p-1 0x1e+1', '1.e3 + .5f - 0x1p-1 0x1e + 1'],
    ['non-sealed class', 'non-sealed class'],
    ['non-sealed;', 'non - sealed ;'],
    ['\ufeffa\fb\rc\x1a', 'a b c'],
    ['a;\x1a', 'a ;'],
    ['a // b\rc', 'a c'],
    ['a // b \\u000a c', 'a c'],
    ['a // b \\\\u000a c', 'a'],
    ['\\uuu0041 \\u0069nt', 'A int'],
    ['a\u200bb c\\u0000d', 'ab cd'],
    ['größe 𝒳1 \\ud835\\udcb3', 'größe 𝒳1 𝒳'],
    ['"\u0122" a', '"\u0122" a'],
  ])('%j', (source, expected) => {
    expect(textsOf(source)).toEqual(expected.split(' '));
  });

  test('keeps offsets into the original text', () => {
    const source = '\ufeff\\u0061b /* \\u0041 */ (c\\u0029 // d';
    const tokens = scan(source);
    const written = [...tokens.starts].map((start, index) => source.slice(start, tokens.ends[index]));
    expect(written).toEqual(['\\u0061b', '(', 'c', '\\u0029']);
    expect(tokens.comments.map(({ start, end }) => source.slice(start, end))).toEqual(['/* \\u0041 */', '// d']);
  });

  test('finds tokens and pairs brackets', () => {
    const tokens = scan('f(a[0]) {}');
    expect([1, 3, 5, 6, 7, 8].map((index) => tokens.partner(index))).toEqual([6, 5, 3, 1, 8, 7]);
    expect([0, 1, 7, 8, 10].map((offset) => tokens.indexAt(offset))).toEqual([0, 1, 7, 7, 9]);
    expect([tokens.text(-1), tokens.text(9)]).toEqual(['', '']);
  });

  test('counts contextual keywords as identifiers', () => {
    const tokens = scan('a record var yield when _ sealed int true null goto 1');
    const identifiers = [...tokens.starts.keys()].filter((index) => tokens.isIdentifier(index));
    expect(identifiers).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  test.each([
    ['a { (', 4, "this '(' is never closed"],
    ['a }', 2, "this '}' closes nothing"],
    ['( ]', 2, "expected ')' but found ']'"],
    ['a /*/', 2, 'this comment is never closed'],
    ['\\u0061 "b\nc"', 7, 'this string is never closed'],
    ['"a\\', 0, 'this string is never closed'],
    ['"""\na""', 0, 'this text block is never closed'],
    ['"""a"""', 0, 'a text block must begin with a line break'],
    ['"a\\q"', 2, 'this escape sequence is not valid'],
    ["'ab'", 0, 'this character literal is malformed or never closed'],
    ['// C:\\users', 5, 'a Unicode escape needs four hexadecimal digits'],
    ['09', 0, 'this number is malformed'],
    ['1_', 0, 'this number is malformed'],
    ['a # b', 2, "the character '#' is not allowed here"],
    ['a \x1b', 2, 'the character U+001B is not allowed here'],
    ['a\u00a0b', 1, 'the character U+00A0 is not allowed here'],
  ])('rejects %j', (source, offset, message) => {
    const error = errorOf(() => scan(source));
    expect(error).toBeInstanceOf(JavaSyntaxError);
    expect({ offset: error.offset, message: error.message }).toEqual({ offset, message });
  });
});

describe('literalValue', () => {
  test.each([
    ['2147483648', -2147483648],
    ['0xFFFF_FFFF', -1],
    ['017', 15],
    ['9223372036854775808L', -(2n ** 63n)],
    ['0.1f', Math.fround(0.1)],
    ['1e999999999f', Infinity],
    ['0x1.8p1', 3],
    ["'\\101'", 65],
    ['"a\\tb\\s"', 'a\tb '],
    ['"""\r\n   a \r\n\r    b\\\r\n  c"""', ' a\n\n  bc'],
    ['false', false],
    ['null', null],
  ])('%j', (text, expected) => {
    const [literal] = nodesOf(parseAll(`class A { Object a = ${text}; }`), 'Literal');
    expect(literalValue(literal)).toBe(expected);
  });
});

describe('Lines', () => {
  const lines = new Lines('a\nbc\r\n\rd');

  test('finds positions', () => {
    const positions = [0, 1, 2, 5, 6, 7, 8].map((offset) => Object.values(lines.positionOf(offset)).join(':'));
    expect(positions).toEqual(['1:1', '1:2', '2:1', '2:4', '3:1', '4:1', '4:2']);
  });

  test('finds lines', () => {
    expect([1, 2, 3, 4].map((line) => lines.textOf(line))).toEqual(['a', 'bc', '', 'd']);
    expect([1, 2, 3, 4].map((line) => lines.startOf(line))).toEqual([0, 2, 6, 7]);
  });
});
