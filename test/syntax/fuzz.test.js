import fc from 'fast-check';
import { JavaSyntaxError } from '../../dist/src/syntax/errors.js';
import { literalValue } from '../../dist/src/syntax/literals.js';
import { scan } from '../../dist/src/syntax/scanner.js';
import { errorOf, nodesOf, parseAll, readSamples } from './support.js';

const OPTIONS = { seed: 25, numRuns: 1000 };
const samples = readSamples().map(({ source }) => ({ source, tokens: scan(source) }));

function expectTreeOrSyntaxError(source) {
  const error = errorOf(() => nodesOf(parseAll(source), 'Literal').forEach(literalValue));
  if (error === undefined) return;
  expect(error).toBeInstanceOf(JavaSyntaxError);
  expect(error.offset >= 0 && error.offset <= source.length).toBe(true);
}

test('any run of characters gives a tree or a syntax error', () => {
  const pieces = [
    ...'\\"\'/*{}()<>.;=_-+019abeflpux \n\r\x1a\0é𝒳',
    '\\u',
    '\\u005c',
    '\\u000a',
    '"""\n',
    '0x',
    '\ud800',
  ];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 });
  const wrap = fc.constantFrom(
    (value) => value,
    (value) => `class A { int a = ${value}; }`,
  );
  fc.assert(
    fc.property(text, wrap, (value, wrapped) => expectTreeOrSyntaxError(wrapped(value))),
    OPTIONS,
  );
});

test('a sample with some tokens replaced gives a tree or a syntax error', () => {
  const index = fc.noBias(fc.nat());
  const length = fc.nat(2);
  fc.assert(
    fc.property(fc.constantFrom(...samples), index, length, index, length, (sample, at, removed, from, inserted) => {
      const { source, tokens } = sample;
      const offset = (token, distance) => tokens.start((token % tokens.count) + distance);
      const replacement = source.slice(offset(from, 0), offset(from, inserted));
      expectTreeOrSyntaxError(`${source.slice(0, offset(at, 0))} ${replacement} ${source.slice(offset(at, removed))}`);
    }),
    OPTIONS,
  );
});
