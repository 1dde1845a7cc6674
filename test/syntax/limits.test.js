import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { LimitError } from '../../dist/src/syntax/errors.js';
import { MAX_NESTING } from '../../dist/src/syntax/limits.js';
import { errorOf, inMethod, nodesOf, parseAll } from './support.js';

const nest = (before, middle, after) => (depth) => before.repeat(depth) + middle + after.repeat(depth);
const assigned = (shape) => (depth) => `x = ${shape(depth)};`;

/** Each kind of node, and code that has `depth` of them inside one another. */
const SHAPES = {
  Binary: assigned(nest('', 'a', ' + a')),
  Call: assigned(nest('', 'a', '.f()')),
  If: nest('if (a) f(); else ', ';', ''),
  Parenthesized: assigned(nest('(', 'a', ')')),
  Cast: assigned(nest('(A) ', 'a', '')),
  Lambda: assigned(nest('(a) -> ', 'a', '')),
  Conditional: assigned(nest('a < b ? c : ', 'd', '')),
  Unary: assigned(nest('!', 'a', '')),
  WildcardType: (depth) => `${nest('A<? extends ', 'A', '>')(depth)} a;`,
  New: assigned(nest('new A(', '', ')')),
};

const countOf = (kind, statements) => nodesOf(parseAll(inMethod(statements)), kind).length;

test.each([
  ['Binary', 2000],
  ['Call', 2000],
  ['If', 500],
  ...['Parenthesized', 'Cast', 'Lambda', 'Conditional', 'WildcardType', 'New'].map((kind) => [kind, 100]),
])('the default stack holds %s nested %i deep', (kind, depth) => {
  expect(countOf(kind, SHAPES[kind](depth))).toBe(depth);
});

test('a long list of comparisons is not taken for nested type arguments', () => {
  expect(countOf('Binary', `f(${'a < b, '.repeat(2 * MAX_NESTING)}c);`)).toBe(2 * MAX_NESTING);
});

test.each(Object.keys(SHAPES))('%s is refused past the limit', (kind) => {
  expect(errorOf(() => parseAll(inMethod(SHAPES[kind](2 * MAX_NESTING))))).toBeInstanceOf(LimitError);
});

test('a large stack holds every shape up to the limit', async () => {
  const program = `
    const { parentPort, workerData } = require('node:worker_threads');
    import(workerData.support).then(({ parseAll }) =>
      parentPort.postMessage(workerData.sources.map((source) => parseAll(source).kind)));`;
  // A wildcard and its type are two levels.
  const depthOf = (kind) => (kind === 'WildcardType' ? MAX_NESTING / 2 : MAX_NESTING) - 10;
  const sources = Object.entries(SHAPES).map(([kind, shape]) => inMethod(shape(depthOf(kind))));
  const workerData = { support: new URL('support.js', import.meta.url).href, sources };
  const worker = new Worker(program, { eval: true, workerData, resourceLimits: { stackSizeMb: 128 } });
  const [kinds] = await once(worker, 'message');
  expect(kinds).toEqual(sources.map(() => 'CompilationUnit'));
});
