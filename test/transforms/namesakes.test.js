import { takeSnapshot } from '../../dist/src/engine/snapshot.js';
import { SnapshotSources } from '../../dist/src/engine/snapshot-sources.js';
import { runOnTexts } from '../../dist/src/run/text.js';

async function reasonsFor(texts, transform) {
  const results = await runOnTexts(texts, { transforms: [transform], closedWorld: true });
  return results.flatMap(({ findings }) => findings.map(({ reason }) => reason?.code));
}

const each = (names, text) => Object.fromEntries(names.map((name) => [`${name}.java`, text(name)]));

test('a file that was searched for one field is searched again for the namesake that it writes', async () => {
  const texts = each(['A', 'B', 'C'], (name) => `class ${name} { Object size = new Object(); }`);
  const user = 'class User { void f(B b) { b.size = null; } }';
  const reasons = await reasonsFor({ ...texts, 'User.java': user }, 'final-fields');
  expect(reasons).toEqual([undefined, 'reassigned', undefined]);
});

test('a write that cannot be resolved holds every field of its name', async () => {
  const texts = each(['A', 'B'], (name) => `class ${name} { Object size = new Object(); }`);
  const user = 'class User { void f() { Missing.get().size = null; } }';
  const reasons = await reasonsFor({ ...texts, 'User.java': user }, 'final-fields');
  expect(reasons).toEqual(['unresolved-write', 'unresolved-write']);
});

test('the same holds for a method that is overridden two classes down', async () => {
  const texts = each(['A', 'B', 'C'], (name) => `class ${name} { ${name}() { init(); } void init() {} }`);
  const user = 'class Middle extends B {} class User extends Middle { void init() {} }';
  const reasons = await reasonsFor({ ...texts, 'User.java': user }, 'final-methods');
  expect(reasons).toEqual([undefined, 'overridden', undefined]);
});

test.each([
  'new Base<>() {}',
  'new Base<String>() {}',
  'new <String>Base<String>() {}',
  'new @Marked Base<String>() {}',
  'new @Marked(1) Base<String>() {}',
  'new p.Base<String>() {}',
])('%s is a subclass', async (creation) => {
  const texts = {
    'p/Base.java': 'package p; class Base<T> {}',
    'p/User.java': `package p; final class User { Base<String> f() { return ${creation}; } }`,
  };
  expect(await reasonsFor(texts, 'final-classes')).toEqual(['has-subclass']);
});

test('the index of words, which later searches use, gives whole words only', () => {
  const words = Array.from({ length: 200 }, (_, index) => `w${index}`);
  const inputs = words.map((word) => ({ path: word, packageName: '', utf8: Buffer.from(`${word} x${word} all`) }));
  const sources = new SnapshotSources(takeSnapshot(inputs).snapshot);
  const pathsWith = (word) => sources.withWord(word).map(({ path }) => path);
  expect(words.map(pathsWith)).toEqual(words.map((word) => [word]));
  expect(pathsWith('all')).toEqual(words);
  expect(pathsWith('al')).toEqual([]);
});
