import { builtIn, addModifier, insert, replace } from '../../dist/src/edits/index.js';
import { Analyser } from '../../dist/src/engine/analyser.js';
import { takeSnapshot } from '../../dist/src/engine/snapshot.js';
import { SnapshotSources } from '../../dist/src/engine/snapshot-sources.js';
import { runOnTexts } from '../../dist/src/run/text.js';

/** Runs a careless transform as a built-in one. Each proposal is `[subject, edits, more]`, and is made once. */
function run(text, propose) {
  const transform = builtIn({
    name: 'careless',
    summary: '',
    reasons: {},
    *find(file) {
      if (file.text !== text) return;
      const span = (fragment) => ({ start: text.indexOf(fragment), end: text.indexOf(fragment) + fragment.length });
      const swap = (fragment, by) => replace(span(fragment), by);
      for (const [subject, edits, more] of propose({ file, span, swap })) {
        const node = file.nodes(['Method', 'Variable']).find(({ name }) => name === subject);
        yield { node, subject, message: subject, edits: () => edits, ...more };
      }
    },
  });
  const input = { path: 'A.java', utf8: Buffer.from(text), packageName: '', root: '', module: '', editable: true };
  const sources = new SnapshotSources(takeSnapshot([input]).snapshot);
  const schedule = { steps: [{ transform, options: {}, isBuiltIn: true }], unsafe: true, transformNames: new Set() };
  const settings = { classpath: [], annotations: { harmless: [], blocking: [] }, shortcuts: true };
  const analyser = new Analyser(sources, schedule, settings);
  const { problem, findings, change } = analyser.analyse(sources.records[0]);
  expect(problem).toBeUndefined();
  return { after: change?.after ?? text, reasons: findings.flatMap(({ reason }) => reason ?? []) };
}

const makeStatic = ({ file }) => {
  const method = file.nodes(['Method']).find(({ name }) => name === 'f');
  return [['f', [addModifier(file, method.modifiers, 'static')]]];
};
const swapping =
  (fragment, by) =>
  ({ swap }) => [['f', [swap(fragment, by)]]];

test.each([
  ['`this` in a static method', 'class A { int g() { return 1; } int f() { return this.g(); } }', makeStatic, 'this'],
  ['an instance field there', 'class A { int n; int f() { return n; } }', makeStatic, 'n'],
  ['an instance method there', 'class A { void g() {} void f() { g(); } }', makeStatic, 'g'],
  ['a type variable there', 'class A<T> { void f() { T t; } }', makeStatic, 'T'],
  ['an inner class made there', 'class A { class B {} void f() { new B(); } }', makeStatic, 'new'],
  ['what a missing superclass may have', 'class A extends Gone { void f() { g(); } }', makeStatic, 'g'],
  [
    'an instance method through its class',
    'class A { void f(String s) { (s).trim(); } }',
    swapping('(s)', 'String'),
    'trim',
  ],
  [
    'an ambiguous class',
    'import java.util.*; import java.sql.*; class A { void f(java.util.Date d) { (d).parse(""); } }',
    swapping('(d)', 'Date'),
    'parse',
  ],
  ['another overload', 'class A { void g(int i) {} void g(long l) {} void f() { g(1); } }', swapping('1', '1L'), 'g'],
  [
    'a hidden member',
    'class A { static int n; static class B extends A { static int n; } int f(A a) { return (a).n; } }',
    swapping('(a)', 'B'),
    'n',
  ],
  [
    'a field that a new local hides',
    'class A { int n; int f() { ; return n; } }',
    swapping('{ ;', '{ int n = 0;'),
    'n',
  ],
  ['a name that is gone', 'class A { int f() { int n = 1; return n; } }', swapping('int n = 1;', ''), 'n'],
  ['a use that a renaming missed', 'class A { int f = 1; int g() { return f; } }', swapping('f =', 'F ='), 'f'],
  [
    'a call that moves into another scope',
    'class A { void g() {} void f() { g(); new Object() { void g() {} { ; } }; } }',
    ({ swap }) => [['f', [swap('g(); ', ''), swap('{ ; }', '{ g(); }')]]],
    'g',
  ],
  [
    'an import that takes a name over',
    'import java.util.*; class A { void f() {} Date d; }',
    () => [['f', [insert(0, 'import java.sql.Date; ')]]],
    'Date',
  ],
])('catches %s', (_, text, propose, name) => {
  const { after, reasons } = run(text, propose);
  expect(after).toBe(text);
  expect(reasons).toMatchObject([{ code: 'changes-meaning', message: expect.stringContaining(`\`${name}\``) }]);
});

test('drops only the edits at fault, even within one method', () => {
  const text = 'class A { int n; void f() { int a = 1; int b = 2; int c = 3; int d = n; } }';
  const { after } = run(text, ({ swap }) => [
    ['a', [swap('1', '10')]],
    ['b', [swap('int b', 'int n')]],
    ['c', [swap('3', '3 +')]],
    ['d', [swap('int d', 'long d')]],
  ]);
  expect(after).toBe(text.replace('1', '10').replace('int d', 'long d'));
});

test('of two edits that only fail together, keeps the first', () => {
  const text = 'class A { void g(int a, int b) {} void g(long a, long b) {} void f() { g(1L, 2L); } }';
  const { after } = run(text, ({ swap }) => [
    ['f', [swap('1L', '1')]],
    ['g', [swap('2L', '2')]],
  ]);
  expect(after).toBe(text.replace('1L', '1'));
});

test('lets through what a candidate says that it means to change, and a local that takes over a name', () => {
  const text = 'class A { int n; void f(int n) { n = n; } int g(int p) { p++; return p; } }';
  const { after } = run(text, ({ file, span, swap }) => [
    ['f', [insert(span('n = n').start, 'this.')], { rebinds: [file.nodes(['Name'])[0]] }],
    ['g', [swap('int p) {', 'int given) { int p = given;')]],
  ]);
  expect(after).toBe(
    'class A { int n; void f(int n) { this.n = n; } int g(int given) { int p = given; p++; return p; } }',
  );
});

test('a split declaration and a plain `final` in one method both pass', async () => {
  const text = 'class A { int f(int n) { int a = n, b = n; b++; int c = Math.abs(a); return c + b; } }';
  const [{ findings }] = await runOnTexts({ 'A.java': text }, { transforms: ['final-locals'] });
  expect(findings.map(({ reason }) => reason?.code)).toEqual([undefined, 'reassigned', undefined]);
});
