import { JdkIndex } from '../../dist/src/classpath/jdk-index.js';
import { runOnTexts } from '../../dist/src/run/text.js';

async function rewritten(texts, transforms = ['static-access']) {
  const results = await runOnTexts(texts, { transforms });
  expect(await runOnTexts(texts, { transforms }, false)).toEqual(results);
  return results.flatMap(({ findings }) => findings.flatMap(({ applied, message }) => (applied ? message : [])));
}

test.each([
  ['static public void zap() {}', ''],
  ['public @SuppressWarnings({ "a;" }) static void zap() {}', ''],
  ['public static @java.lang.SuppressWarnings("x") @Deprecated int[] zap() { return null; }', ''],
  ['public /* ; */ static /* ( */ <T extends Comparable<T>> T zap(int a) { return null; }', '1'],
  ['public static void zap(java.util.Map<int[], java.util.List<String>> a, int b) {}', 'null, 1'],
  ['public static void zap(@SuppressWarnings({ "a", "b" }) int a) {}', '1'],
  ['public static void zap(int a, String... more) {}', '1'],
  ['public static void zap(int a, String... more) {}', '1, "a", "b"'],
  ['publi\\u0063 st\\u0061tic void z\\u0061p() {}', ''],
  ['protected static void zap() {}', ''],
])('a call from another package reaches %s', async (method, operands) => {
  const texts = {
    'a/Tool.java': `package a; public class Tool { ${method} }`,
    'b/User.java': `package b; import a.Tool; class User extends Tool { void f(User u) { u.zap(${operands}); } }`,
  };
  expect(await rewritten(texts)).toEqual(['Reach static `zap` through `User`']);
});

test('so does one to a method of the package, of the file, of an enum and of the JDK', async () => {
  const texts = {
    'a/Tool.java': 'package a; enum Tool { ONE; static void near() {} }',
    'a/User.java': `package a; class User { private static void own() {}
      void f(Tool t, User u, String s) { t.near(); u.own(); t.values(); t.valueOf("ONE"); s.format("", 1, 2); } }`,
  };
  const names = (await rewritten(texts)).map((message) => message.split('`')[1]);
  expect(names).toEqual(['near', 'own', 'values', 'valueOf', 'format']);
});

test("the JDK's static methods are known by name and arity", () => {
  const shapes = ['toString/1', 'toString/0', 'format/any', 'size/3', 'comparingByKey/0'];
  expect(shapes.filter((shape) => new JdkIndex().isJdkStaticMethod(shape))).toEqual(['toString/1', 'format/any']);
});
