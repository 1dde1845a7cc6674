import { mayDisguiseNames } from '../../dist/src/engine/disguises.js';
import { runOnTexts } from '../../dist/src/run/text.js';

test.each([
  ['int \\u0061;', true],
  ['int a\u200bb;', true],
  ['// \\u000a int \\u0061;', true],
  ['/* \\u002A/ int \\u0061; /* */', true],
  ['String s = "\\u0022; int \\u0061; //";', true],
  ["char c = '\"'; int \\u0061;", true],
  ['String s = "\\\\"; int \\u0061;', true],
  ['String s = """\n"\n"""; int \\u0061;', true],
  ['/*/ */ int \\u0061;', true],
  ['\ufeffint a; // é \\u0061', false],
  ['/** é */ String s = "\\u002a\\u002f\\"é"; char c = \'\\u00e9\';', false],
])('whether %j may disguise a name: %s', (source, expected) => {
  expect(mayDisguiseNames(Buffer.from(source))).toBe(expected);
});

async function reasonsFor(texts) {
  const results = await runOnTexts(texts, { transforms: ['final-fields'] });
  return Object.fromEntries(
    results.flatMap(({ findings }) => findings.map((each) => [each.subject, each.reason?.code])),
  );
}

test('a reflection helper with a common name is told from other methods of that name', async () => {
  const others = Array.from({ length: 50 }, (_, i) => [
    `C${i}.java`,
    `class C${i} { void set(String s) { set("free"); } }`,
  ]);
  const reasons = await reasonsFor({
    ...Object.fromEntries(others),
    'Config.java': 'class Config { private Object direct = "", constant = "", free = ""; }',
    'Base.java': 'class Base { void set(String name) throws Exception { Class.forName("X").getDeclaredField(name); } }',
    'Middle.java':
      'class Middle extends Base { static final String F = "constant"; void f() throws Exception { set(F); } }',
    'Leaf.java': 'class Leaf extends Middle { void g() throws Exception { set("direct"); } }',
  });
  expect(reasons).toEqual({ direct: 'reflection', constant: 'reflection', free: undefined });
});

test('a joined string with more uses than can be followed is held', async () => {
  const uses = 'System.out.println(KEY);'.repeat(3100);
  const text = `class A { private static String prefix = "a"; static final String KEY = prefix + "b"; void f() { ${uses} } }`;
  expect(await reasonsFor({ 'A.java': text })).toEqual({ prefix: 'constant-identity' });
});
