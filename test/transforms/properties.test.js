import { runOnTexts } from '../../dist/src/run/text.js';
import { caughtByNet } from '../support/fixtures.js';
import { compile, describeWithJdk } from '../support/jdk.js';
import { FAILURE, runPrograms } from '../support/programs.js';
import { randomBodies } from '../support/random-code.js';

const seed = Number(process.env.SEED ?? 1);
const count = Number(process.env.SAMPLES ?? 400);

/** Each call of `n()` burns fuel, so that every program ends. */
const SUPPORT = `class Support {
  static final boolean ON = true;
  static int state, fuel;
  static int n() {
    if (--fuel < 0) throw new Error();
    state = state * 1103515245 + 12345;
    if ((state >>> 8) % 17 == 0) throw new RuntimeException();
    return (state >>> 16) % 3;
  }
  static boolean c() { return n() > 0; }
  static void use(int value) { System.out.print(value + " "); }
}`;

function filesOf(classes) {
  return {
    'Support.java': SUPPORT,
    ...Object.fromEntries(
      classes.map((body, i) => [`C${i}.java`, `class C${i} extends Support {\n${body.replaceAll('#', `C${i}`)}\n}\n`]),
    ),
  };
}

function rejectedBy(files) {
  const { output } = compile(files, { args: ['--should-stop=ifError=FLOW', '--should-stop=ifNoError=FLOW'] });
  return new Set([...output.matchAll(/^(C\d+\.java):\d+: error/gm)].map(([, path]) => path));
}

/** The classes that compile as they are. */
function validAmong(classes) {
  const rejected = rejectedBy(filesOf(classes));
  return classes.filter((_, i) => !rejected.has(`C${i}.java`));
}

async function expectVerdictsOfJavac(classes, declaration, transform) {
  const valid = validAmong(classes.filter((body) => /\bx \+?= /.test(body)));
  const files = filesOf(valid);
  const rejected = rejectedBy(filesOf(valid.map((body) => body.replace(declaration, `final ${declaration}`))));
  const results = (await runOnTexts(files, { transforms: [transform] })).filter(({ path }) => path !== 'Support.java');
  const isAdded = ({ findings }) => findings.find(({ subject }) => subject === 'x').applied;
  expect(
    results.filter((result) => isAdded(result) === rejected.has(result.path)).map(({ path }) => files[path]),
  ).toEqual([]);
  // Both verdicts must be common, or the comparison says little.
  expect(Math.min(rejected.size, valid.length - rejected.size)).toBeGreaterThan(count / 20);
}

describeWithJdk('random control flow', () => {
  const bodies = (variables, offset, options) =>
    randomBodies({ seed: seed * 10 + offset, count, variables, writeChance: 0.6, inLambdas: true, ...options });

  test('a field gains final exactly where javac accepts it', async () => {
    const [first, second] = [bodies(['x', 'this.x'], 0), bodies(['x'], 1, { writeChance: 0.2 })];
    const shapes = [
      (a) => `#() { ${a} }`,
      (a) => `#() { ${a} }`,
      (a, b) => `#() { ${b} x = 0; }`,
      (a, b) => `#() { if (c()) { ${b} throw new Error(); } x = 0; }`,
      (a, b) => `#() { ${b} ${a} }`,
      (a, b) => `#() { ${a} } #(int other) { this(); ${b} }`,
      (a, b) => `{ ${a.replaceAll('return;', 'n();')} } #() { ${b} }`,
    ];
    const classes = first.map((body, i) => `private int x; ${shapes[i % shapes.length](body, second[i])}`);
    await expectVerdictsOfJavac(classes, 'int x;', 'final-fields');
  });

  test('a blank local gains final exactly where javac accepts it', async () => {
    await expectVerdictsOfJavac(
      bodies(['x'], 2).map((body) => `void f() { int x; ${body} }`),
      'int x;',
      'final-locals',
    );
  });

  test('param-locals leaves no parameter assigned, and keeps every result', async () => {
    const methods = bodies(['x', 'y'], 3, { count: count / 2, inLambdas: false }).map(
      // Without a use at the end, a local can stay in its branch.
      (body, i) => `static void f(int x, int y) { use(x); ${body} ${i % 2 ? 'use(x + 10 * y);' : 'use(y);'} }`,
    );
    const valid = validAmong(methods);
    const main = `public class Main extends Support {
      public static void main(String[] a) {
        java.util.List<Runnable> all = java.util.List.of(${valid.map((_, i) => `() -> C${i}.f(5, 7)`)});
        for (Runnable each : all) for (int start = 0; start < 5; start++) {
          state = start; fuel = 40;
          try { each.run(); } catch (Throwable stopped) { use(-1); }
          System.out.println(fuel);
        }
      }
    }`;
    const before = filesOf(valid);
    const results = await runOnTexts(before, { transforms: ['param-locals', 'final-params'] });
    expect(caughtByNet(results)).toEqual([]);
    const after = Object.fromEntries(results.map(({ path, change }) => [path, change.after]));
    expect(
      Object.values(after).filter((text) => text.includes(' f(') && !text.includes('f(final int x, final int y)')),
    ).toEqual([]);
    expect(
      results.filter(({ findings }) => findings.some(({ transform }) => transform === 'param-locals')).length,
    ).toBeGreaterThan(count / 8);
    const [expected, actual] = runPrograms([before, after].map((files) => ({ ...files, 'Main.java': main })));
    expect(expected).not.toMatch(FAILURE);
    expect(actual).toBe(expected);
  });
});
