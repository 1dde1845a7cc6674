import { TRANSFORMS } from '../../dist/transforms/index.js';
import { read, ROOT } from '../support/command.js';
import { expectHeld, withFields } from './support.js';

const check = (text, transforms, options) => expectHeld('suppressed', withFields(text), { transforms, ...options });
const SPOTBUGS = 'edu.umd.cs.findbugs.annotations';

test.each([
  ['("MS_SHOULD_BE_FINAL")', 'held'],
  ['(justification = "why", value = {"EI", "MS_CANNOT_BE_FINAL"})', 'held'],
  ['("MS_SHOULD")', 'held'],
  ['("ms")', 'held'],
  ['("MALICIOUS_CODE")', 'held'],
  ['', 'held'],
  ['(justification = "why")', 'held'],
  ['(value = "MS_.*_FINAL", matchType = SuppressMatchType.REGEX)', 'held'],
  ['(value = "MS_SHOULD", matchType = SuppressMatchType.EXACT)', 'free'],
  ['("MS_MUTABLE_ARRAY")', 'free'],
  ['("PERFORMANCE")', 'free'],
])('@SuppressFBWarnings%s', (elements, name) =>
  check(`import ${SPOTBUGS}.*; class A { @SuppressFBWarnings${elements} static $${name} }`, ['final-fields']),
);

test("SpotBugs' old annotation, and not Java's of the same name", async () => {
  await check(`import ${SPOTBUGS}.SuppressWarnings; class A { @SuppressWarnings("MS") $held }`, ['final-fields']);
  await check(`class A { @${SPOTBUGS}.SuppressWarnings $held @SuppressWarnings("MS") $free }`, ['final-fields']);
});

test("Error Prone's @Var", () =>
  check('import com.google.errorprone.annotations.Var; class A { void m(@Var int held, int free) {} }', [
    'final-params',
  ]));

test("IntelliJ's key for parameters", () =>
  check('class A { @SuppressWarnings("LocalCanBeFinal") void m(int held) {} void n(int free) {} }', ['final-params']));

test('a suppression at the call in a constructor', () =>
  check('class A { A() {\nheld(); // NOPMD\nfree();\n} void held() {}\nvoid free() {} }', ['final-methods'], {
    closedWorld: true,
  }));

test.each(TRANSFORMS.filter(({ suppressedBy }) => suppressedBy))('the page of $name lists its keys', (transform) => {
  const page = read(ROOT, `docs/transforms/${transform.name}.md`);
  expect(transform.suppressedBy.filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});
