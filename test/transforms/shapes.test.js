import { runOnTexts } from '../../dist/src/run/text.js';
import { caughtByNet } from '../support/fixtures.js';
import { compile, describeWithJdk } from '../support/jdk.js';
import { FAILURE, runPrograms } from '../support/programs.js';
import { FIELDS, randomWrites, VALUES } from './random-writes.js';

const seed = Number(process.env.SEED ?? 1);
const count = 3 * Number(process.env.SAMPLES ?? 400);
const METHODS_IN_CLASS = 50;

const SUPPORT = `class Support {
  static final Integer BIG = 16777217;
  ${FIELDS}
  interface Fn<P, R> { R apply(P p); }
  interface ToDouble<P> { double apply(P p); }
  static <P, R> R inferred(P p, Fn<P, R> f) { return f.apply(p); }
  static <P> Object overloaded(P p, Fn<P, Object> f) { return f.apply(p); }
  static <P> Object overloaded(P p, ToDouble<P> f) { return "primitive " + f.apply(p); }
  static <T> T id(T value) { return value; }
  @SuppressWarnings("unchecked") static <T> T any() { return (T) BIG; }
  static void show(Object value) {
    System.out.print(value == null ? "null " : value.getClass().getSimpleName() + (value == BIG ? "=" : ":") + value + " ");
  }
  static void attempt(java.util.function.Supplier<Object> call) {
    try { show(call.get()); } catch (RuntimeException thrown) { show(thrown.getClass()); }
  }
}`;

const isReference = (type) => /^[A-Z]/.test(type);

/** Ways to run a lambda on `q`: with a declared result, an inferred one, and one that chooses an overload. */
const CONTEXTS = [
  ({ type, result }, body) =>
    `${isReference(result) ? `Fn<${type}, ${result}>` : `ToDouble<${type}>`} f = p -> ${body}; return f.apply(q);`,
  (_, body) => `return inferred(q, p -> ${body});`,
  ({ type }, body) => `return overloaded(q, (${type} p) -> ${body});`,
];

/** Each body whose parameter can be a type argument, once more as a lambda's. */
const asLambdas = (methods) =>
  methods
    .filter(({ type }) => isReference(type))
    .map((method, i) => {
      const body = /^return (.*);$/.exec(method.body)?.[1] ?? `{ ${method.body} }`;
      return { type: method.type, result: 'Object', parameter: 'q', body: CONTEXTS[i % CONTEXTS.length](method, body) };
    });

const declarationOf = ({ type, result, parameter = 'p', body }, name) =>
  `private static ${result} ${name}(${type} ${parameter}, boolean c) { ${body} }`;

function validAmong(methods) {
  const text = `class All extends Support { ${methods.map((each, i) => declarationOf(each, `f${i}`).replaceAll('~', ' ')).join('\n')} }`;
  const { output } = compile(
    { 'Support.java': SUPPORT, 'All.java': text },
    { args: ['--should-stop=ifError=FLOW', '-nowarn'] },
  );
  const rejected = new Set([...output.matchAll(/^All\.java:(\d+): error/gm)].map(([, line]) => line - 1));
  return methods.filter((_, i) => !rejected.has(i));
}

/** Each method prints one line: its number, and what it does with each value and each condition. */
function programOf(methods) {
  const files = { 'Support.java': SUPPORT };
  const runs = [];
  for (let first = 0; first < methods.length; first += METHODS_IN_CLASS) {
    const members = methods.slice(first, first + METHODS_IN_CLASS).map((each, i) => {
      const values = VALUES[each.type].map((_, index) => `v${each.type}${index}`);
      return {
        declaration: declarationOf(each, `f${i}`).replaceAll('~', '\n'),
        calls: `System.out.print("\\n${first + i} "); for (${each.type} value : new ${each.type}[] {${values}})
          for (boolean c : new boolean[] {true, false}) attempt(() -> f${i}(value, c));`,
      };
    });
    files[`C${first}.java`] =
      `class C${first} extends Support {\n${members.map(({ declaration }) => declaration).join('\n')}
      static void run() {\n${members.map(({ calls }) => calls).join('\n')} } }`;
    runs.push(`C${first}.run();`);
  }
  return { ...files, 'Main.java': `public class Main { public static void main(String[] a) { ${runs.join(' ')} } }` };
}

describeWithJdk('random writes to boxed, narrow and floating parameters', () => {
  test('param-locals keeps every result, in each of its shapes', async () => {
    const writes = randomWrites({ seed, count });
    const methods = validAmong([...writes, ...asLambdas(writes)]);
    const before = programOf(methods);
    const results = await runOnTexts(before, { transforms: ['param-locals'], release: 17 });
    expect(caughtByNet(results)).toEqual([]);
    const after = Object.fromEntries(results.map(({ path, change }) => [path, change?.after ?? before[path]]));

    const [expected, actual] = runPrograms([before, after]);
    expect(expected).not.toMatch(FAILURE);
    expect(actual).not.toMatch(FAILURE);
    const lines = new Set(expected.split('\n'));
    const differing = actual.split('\n').filter((line) => !lines.has(line));
    expect(differing.map((line) => methods[parseInt(line)])).toEqual([]);
    expect(actual).toBe(expected);

    const text = Object.values(after).join('\n');
    const shapes = {
      choice: /\w+ \w+ = [^;]*\? [^;]* : p;/g,
      expanded: /\w+ \w+ = p [-+*/%<>&|^]+ /g,
      returned: /boolean c\) \{ return (?!p;)[^;]*; \}/g,
      renamed: /\w+ p = [^;]*(original|initial|requested|given)/g,
      inBranch: /if \(c\) \{ \w+ \w+ = /g,
      shortLambda: /p -> (\{ return )?p [-+*/%<>&|^]+ /g,
      typedInLambda: /p -> \{ [A-Z]\w+ \w+ = /g,
      copied: /\w+ \w+ = p; /g,
    };
    // A shape that is rare here would not be tested.
    const rare = Object.keys(shapes).filter((name) => (text.match(shapes[name])?.length ?? 0) < count / 200);
    expect(rare).toEqual([]);
  });
});
