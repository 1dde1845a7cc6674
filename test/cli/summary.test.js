import { finalist, javaClass, project } from '../support/command.js';

const source = (name, head, member) => ({ [`src/main/java/${name}.java`]: `${head} {\n  ${member}\n}\n` });
const FIELD = 'private Object lock = new Object();';
const FILES = {
  'pom.xml': '<project/>',
  'src/main/java/A.java': javaClass('A'),
  ...source('Child', 'class Child extends org.lib.Base', FIELD),
  ...source('Marked', 'import org.lib.Filled;\nclass Marked', `@Filled ${FIELD}`),
  ...source('Stored', 'class Stored implements java.io.Serializable', FIELD),
  ...source(
    'Busy',
    'class Busy',
    'private Object last = this; void f(org.lib.Logger log) { last = null; log.error("x"); }',
  ),
};

test('the summary leads with the edits, and then has only what a step can gain', () => {
  expect(finalist(project(FILES), ['--check']).stderr.split('\n')).toEqual([
    'Would change 1 of 5 files, with 1 edit:',
    '  1  final-fields',
    'More edits that you may gain (--explain lists each):',
    '  1  run with --ask-build',
    '       not found: org.lib.Base',
    '  1  add "org.lib.Filled" to annotations.harmless in the config, if that is true',
    '  1  run with --unsafe, and check that behaviour stays',
    '       serial-version; it also applies 2 from above',
    'Nothing was written. Use --write to apply the edits, or --interactive to review them.',
    '',
  ]);
});

test('the steps gain what they promise', () => {
  const config = JSON.stringify({ annotations: { harmless: ['org.lib.Filled'] } });
  expect(finalist(project({ ...FILES, 'finalist.config.json': config }), ['--check']).stderr).toContain('with 2 edits');
  const { stderr } = finalist(project(FILES), ['--check', '--unsafe']);
  expect(stderr).toContain('with 4 edits');
  expect(stderr).not.toContain('More edits');
});

test('without a build the step is --classpath, and a reason can name its own', () => {
  const folder = project({
    ...source('Child', 'class Child extends org.lib.Base', FIELD),
    ...source('B', 'class B', 'void f(int a) { a++; }'),
  });
  const { stderr } = finalist(folder, ['--check', '-t', 'final-fields,final-params']);
  expect(stderr).toContain('1  name the missing types with --classpath\n');
  expect(stderr).toContain('1  also run -t param-locals\n');
});

test('the summary fits a screen however many annotations and types there are', () => {
  const files = Array.from({ length: 30 }, (_, i) => ({
    ...source(`M${i}`, `class M${i}`, `@org.lib.Mark${i} ${FIELD}`),
    ...source(`C${i}`, `class C${i} extends org.lib.Base${i}`, FIELD),
  }));
  const { stderr } = finalist(project(Object.assign({}, FILES, ...files)), ['--check']);
  expect(stderr).toContain('28  the same for 28 more annotations');
  expect(stderr).toMatch(/not found: .* and \d+ more\n/);
  expect(stderr.split('\n').length).toBeLessThan(24);
});

test('--explain lists what can be gained, --explain-all the rest too, and JSON all of it', () => {
  const folder = project(FILES);
  const codes = (text) => text.match(/(?<=: )[\w-]+(?=\]$)/gm);
  const explained = finalist(folder, ['--check', '--explain']).stdout;
  expect(codes(explained)).toEqual(['unknown-supertype', 'annotation', 'serial-version']);
  expect(explained.match(/To gain it, /g)).toHaveLength(3);
  const all = ['reassigned', ...codes(explained)];
  expect(codes(finalist(folder, ['--check', '--explain-all']).stdout)).toEqual(all);
  const { files } = JSON.parse(finalist(folder, ['--reporter', 'json', '--explain']).stdout);
  expect(files.flatMap(({ findings }) => findings.flatMap(({ reason }) => reason?.code ?? []))).toEqual(all);
});

test("the summary gives the command of the build's formatter, if there are edits", () => {
  const plugin = '<groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId>';
  const java = '<configuration><java><googleJavaFormat/></java></configuration>';
  const pom = `<project><build><plugins><plugin>${plugin}${java}</plugin></plugins></build></project>`;
  const folder = project({ 'pom.xml': pom, 'src/main/java/A.java': javaClass('A') });
  expect(finalist(folder, ['--write']).stderr).toContain('After the edits, run: mvn spotless:apply\n');
  expect(finalist(folder, ['--write']).stderr).toBe('Nothing to change in 1 file.\n');
});
