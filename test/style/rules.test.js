import { join } from 'node:path';
import { run } from 'java-finalist';
import { passes } from '../../dist/src/edits/index.js';
import { finalist, project } from '../support/command.js';

const SOURCE = 'src/main/java/A.java';
const pom = (...plugins) =>
  `<project><groupId>g</groupId><artifactId>a</artifactId><version>1</version><build><plugins>${plugins
    .map(([name, rest = '']) => `<plugin><artifactId>${name}</artifactId>${rest}</plugin>`)
    .join('')}</plugins></build></project>`;
const configured = (name, settings) => [name, `<configuration>${settings}</configuration>`];
const check = (name, properties = {}) =>
  `<module name="${name}">${Object.entries(properties)
    .map(([key, value]) => `<property name="${key}" value="${value}"/>`)
    .join('')}</module>`;
const checker = (...checks) => `<module name="Checker"><module name="TreeWalker">${checks.join('')}</module></module>`;
const withChecks = (...checks) => ({
  'pom.xml': pom(configured('maven-checkstyle-plugin', '<configLocation>rules.xml</configLocation>')),
  'rules.xml': checker(...checks),
});

async function resultOf(text, others, path = SOURCE) {
  const folder = project({ ...others, [path]: text });
  const { files } = await run([join(folder, path)], { jobs: 1, cwd: folder });
  const [{ change, findings }] = files;
  return { after: change?.after ?? text, reasons: findings.flatMap(({ reason }) => reason?.code ?? []) };
}

const method = (...body) => `class A {\n  int f(int size) {\n${body.map((line) => `    ${line}\n`).join('')}  }\n}\n`;
const CLAMP = method('if (size < 0) size = 0;', 'return size * 2;');

describe('the line limit', () => {
  /** A field whose line has this width once it is final. */
  const fieldOfWidth = (width) => `  private Object f${width} = "${'-'.repeat(width - 30 - String(width).length)}";\n`;
  const source = `class A {\n${[60, 61, 80, 81, 100, 101, 120, 121].map(fieldOfWidth).join('')}}\n`;
  const sixty = checker(check('LineLength', { max: 60 }));
  const spotless = (java) => ({ 'pom.xml': pom(configured('spotless-maven-plugin', `<java>${java}</java>`)) });

  test.each([
    ['the file that the pom names', 60, withChecks(check('LineLength', { max: 60 }))],
    ["Checkstyle's default", 80, withChecks(check('com.puppycrawl.tools.checkstyle.checks.sizes.LineLengthCheck'))],
    [
      'rules in the pom',
      60,
      { 'pom.xml': pom(configured('maven-checkstyle-plugin', `<checkstyleRules>${sixty}</checkstyleRules>`)) },
    ],
    [
      'a bundled configuration',
      100,
      { 'pom.xml': pom(configured('maven-checkstyle-plugin', '<configLocation>google_checks.xml</configLocation>')) },
    ],
    [
      'a module of build tools',
      60,
      {
        'pom.xml': pom(configured('maven-checkstyle-plugin', '<configLocation>acme/rules.xml</configLocation>')),
        'tools/src/main/resources/acme/rules.xml': sixty,
      },
    ],
    [
      "Gradle's usual place",
      60,
      { 'build.gradle': "plugins { id 'checkstyle' }", 'config/checkstyle/checkstyle.xml': sixty },
    ],
    [
      'the file that Gradle names',
      60,
      { 'build.gradle': 'checkstyle {\n  configFile = file("${rootDir}/qa/style.xml")\n}', 'qa/style.xml': sixty },
    ],
    ['google-java-format', 100, spotless('<googleJavaFormat/>')],
    ['Palantir in Gradle', 120, { 'build.gradle.kts': 'spotless {\n  java { palantirJavaFormat() }\n}' }],
    [
      "Eclipse's settings",
      80,
      {
        ...spotless('<eclipse><file>${project.basedir}/format.xml</file></eclipse>'),
        'format.xml': '<profiles><setting id="org.eclipse.jdt.core.formatter.lineSplit" value="80"/></profiles>',
      },
    ],
    [
      'the strictest source',
      60,
      { ...spotless('<googleJavaFormat/>'), '.editorconfig': '[*.{java,kt}]\nmax_line_length = 60' },
    ],
    ['no check that is ignored', undefined, withChecks(check('LineLength', { max: 60, severity: 'ignore' }))],
    [
      'no setting that is off',
      undefined,
      { '.editorconfig': '[*]\nmax_line_length = 60\n[*.java]\nmax_line_length = off' },
    ],
  ])('comes from %s', async (_, limit, files) => {
    const { after } = await resultOf(source, files);
    const wrapped = [...after.matchAll(/f(\d+) =\n/g)].map(([, width]) => Number(width));
    expect(wrapped).toEqual(limit ? [limit + 1] : []);
  });
});

test('a new local is final where that is demanded, but never a constant', async () => {
  const rules = withChecks(check('FinalLocalVariable'));
  expect((await resultOf(CLAMP, rules)).after).toContain('final int effectiveSize = size < 0 ? 0 : size;');
  expect((await resultOf(method('size = 1;', 'return size * 2;'), rules)).after).toContain(
    '    int effectiveSize = size;',
  );
});

test('a banned ?: is not written', async () => {
  expect((await resultOf(CLAMP, withChecks(check('AvoidInlineConditionals')))).after).toBe(
    method('int effectiveSize = size;', 'if (size < 0) effectiveSize = 0;', 'return effectiveSize * 2;'),
  );
});

test("a local's name passes the pattern, or the parameter is left", async () => {
  const named = (format) => resultOf(CLAMP, withChecks(check('LocalVariableName', { format })));
  expect((await named('^[a-z_]+$')).after).toContain('int effective_size =');
  expect(await named('^l[A-Z]')).toEqual({ after: CLAMP, reasons: ['no-local-name'] });
});

test('no local is written that a check would call unused', async () => {
  const source = method('size++;', 'return 0;');
  expect(await resultOf(source, withChecks(check('UnusedLocalVariable')))).toEqual({
    after: source,
    reasons: ['unused-local'],
  });
});

describe('ConstantName', () => {
  const source = 'class A {\n  private static Object lock = "";\n  private static Object LOCK = "";\n}\n';

  test('leaves the field whose name would fail', async () => {
    expect(await resultOf(source, withChecks(check('ConstantName')))).toEqual({
      after: source.replace('Object LOCK', 'final Object LOCK'),
      reasons: ['constant-name'],
    });
  });

  test.each([
    ['its pattern allows', { format: '^([A-Z_]+|lock)$' }, SOURCE],
    ['it does not apply to', { applyToPrivate: false }, SOURCE],
    ['lies in tests that Maven does not check', {}, 'src/test/java/A.java'],
  ])('takes a field that %s', async (_, properties, path) => {
    expect((await resultOf(source, withChecks(check('ConstantName', properties)), path)).reasons).toEqual([]);
  });
});

test.each([
  ['MAX_SIZE', '^\\p{Upper}[\\p{Upper}\\_]*$', true],
  ['log', '(?i)^LOG$', true],
  ['log', '^[a-z]++$', false],
])("%s against Java's pattern %s", (name, pattern, isPassed) => {
  expect(passes(name, { pattern })).toBe(isPassed);
});

test.each([
  ['mvn spotless:apply', { 'pom.xml': pom(configured('spotless-maven-plugin', '<java><googleJavaFormat/></java>')) }],
  ['mvnw fmt:format', { 'pom.xml': pom(['fmt-maven-plugin']), mvnw: '' }],
  ['gradle spotlessApply', { 'build.gradle': 'spotless {\n  java { eclipse() }\n}' }],
])('the summary gives `%s`', (command, files) => {
  const { stdout, stderr } = finalist(project({ ...files, [SOURCE]: CLAMP }), ['--write']);
  expect(stdout + stderr).toContain(command);
});

test('a configuration that is not XML is named, and the run goes on', () => {
  const { status, stderr } = finalist(project({ ...withChecks(), 'rules.xml': '<module', [SOURCE]: CLAMP }), [
    '--write',
  ]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/rules\.xml: Cannot read it as XML/)]);
});
