import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { changedFiles, finalist, javaClass, project, read, ROOT, snapshot, withFinal } from '../support/command.js';

const A = javaClass('A');
const HELD_BACK = 'class Held {\n  private volatile Object lock = new Object();\n}\n';

test('without a terminal it prints a patch, writes nothing and says how to apply it', () => {
  const folder = project({ 'A.java': A });
  const { status, stdout, stderr } = finalist(folder, [], { env: { FORCE_COLOR: '1' } });
  expect(stdout).toBe(
    [
      'diff --git a/A.java b/A.java',
      '--- a/A.java',
      '+++ b/A.java',
      '@@ -1,3 +1,3 @@',
      ' public class A {',
      '-  private Object lock = new Object();',
      '+  private final Object lock = new Object();',
      ' }',
      '',
    ].join('\n'),
  );
  expect(stderr).toBe(
    'Would change 1 of 1 file, with 1 edit:\n  1  final-fields\n' +
      'Nothing was written. Use --write to apply the edits, or give the patch to git apply.\n',
  );
  expect([status, read(folder, 'A.java')]).toEqual([0, A]);
});

test('--check fails until --write has run', () => {
  const folder = project({ 'A.java': A });
  expect(finalist(folder, ['--check'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^A\.java:2:\d+: .*`lock`.* \[final-fields\]\n$/),
  });
  expect(finalist(folder, ['--check', '-d'])).toMatchObject({ status: 1, stdout: expect.stringMatching(/^diff/) });
  expect(read(folder, 'A.java')).toBe(A);

  expect(finalist(folder, ['--write'])).toMatchObject({ status: 0, stdout: '' });
  expect(read(folder, 'A.java')).toBe(withFinal(A));
  expect(finalist(folder, ['--check'])).toMatchObject({ status: 0, stderr: 'Nothing to change in 1 file.\n' });
});

test('--explain-all gives each reason, and keeps out of the patch', () => {
  const folder = project({ 'A.java': A, 'Held.java': HELD_BACK });
  const plain = finalist(folder, ['-d']);
  const explanation = /^Held\.java:2:\d+: skipped: .* \[final-fields: volatile\]$/m;
  const explained = finalist(folder, ['-d', '--explain-all']);
  expect(explained.stdout).toBe(plain.stdout);
  expect(explained.stderr).toMatch(explanation);
  expect(finalist(folder, ['--check', '--explain-all']).stdout).toMatch(explanation);
});

test('--unsafe and --closed-world each add their edits', () => {
  const source = 'class A {\n  static final void reset() {}\n  Object open = new Object();\n}\n';
  const folder = project({ 'A.java': source });
  const added = (flag) => finalist(folder, ['-d', flag]).stdout.match(/^\+ .*/gm);
  expect(added('--unsafe')).toEqual(['+  static void reset() {}']);
  expect(added('--closed-world')).toEqual(['+  final Object open = new Object();']);
});

test('a file that does not parse is shown and left, and the others go on', () => {
  const broken = 'class Broken {\n\tprivate Object lock = new Object() ) ;\n}\n';
  const folder = project({ 'one/Broken.java': broken, 'two/A.java': A });
  const { status, stderr } = finalist(folder, ['-w']);
  expect(stderr).toMatch(/^one\/Broken\.java:2:37: error: .+\n {2}\| \tprivate Object .*\n {2}\| \t {35}\^\n/);
  expect([status, changedFiles(folder)]).toEqual([2, ['two/A.java']]);
});

test('ordinary depth works; absurd depth and size are refused without a stack trace', () => {
  const method = (name, body) => javaClass(name).replace(/}\n$/, `  int f(int a) { a++; ${body} }\n}\n`);
  const folder = project({
    'a/Sum.java': method('Sum', `return a${' + a'.repeat(2000)};`),
    'b/Chain.java': method('Chain', `${'if (a == 1) return 1; else '.repeat(500)}return 0;`),
    'c/Deep.java': method('Deep', `return ${'('.repeat(50_000)}a${')'.repeat(50_000)};`),
    'd/Huge.java': javaClass('Huge') + ' '.repeat(17 * 1024 * 1024),
  });
  const { status, stderr } = finalist(folder, ['-w']);
  expect(stderr).toMatch(/^c\/Deep\.java.*: error: .*nest/m);
  expect(stderr).toContain('d/Huge.java: error: Cannot read the file: it is larger than the limit of 16 MB.');
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, changedFiles(folder)]).toEqual([2, ['a/Sum.java', 'b/Chain.java']]);
});

test('--closed-world refuses to run without a source that it cannot read', () => {
  const folder = project({ 'A.java': 'class A { int[] open = {}; }', 'Huge.java': ' '.repeat(17 << 20) });
  const { status, stdout, stderr } = finalist(folder, ['--closed-world', 'A.java']);
  expect(stderr).toMatch(/Huge\.java: .* 16 MB\. --closed-world needs every source/);
  expect([status, stdout]).toEqual([2, '']);
});

test('a file that does not parse holds the classes that it may hand to reflection', () => {
  const files = { 'A.java': javaClass('A'), 'B.java': javaClass('B') };
  const folder = project({ ...files, 'Broken.java': 'class Broken { Object all = A.class.getDeclaredFields() +; }' });
  const { stderr, stdout } = finalist(folder, ['-w', '--explain']);
  expect(stdout + stderr).toMatch(/^A\.java.*unparsable-source/m);
  expect(changedFiles(folder)).toEqual(['B.java']);
});

test('a secondary class in the same source root wins over a file of its name in another', () => {
  const folder = project({
    'src/main/java/Util.java':
      'class Util { int f(Helper h) { return h.size(); } } class Helper { int size() { return 1; } }',
    'src/test/java/Helper.java':
      'class Helper { static int size() { return 2; } int f(Helper h) { return h.size(); } }',
  });
  expect(finalist(folder, ['-d']).stdout.match(/^\+\+\+ .*/gm)).toEqual(['+++ b/src/test/java/Helper.java']);
});

test('the result is the same with any number of jobs and without shortcuts', () => {
  const files = Array.from({ length: 40 }, (_, index) => [`C${index}.java`, javaClass(`C${index}`)]);
  const folder = project(Object.fromEntries(files));
  const { stdout } = finalist(folder, ['-j', '1']);
  expect(stdout.match(/^diff/gm)).toHaveLength(40);
  expect(finalist(folder, ['-j', '2', '--no-shortcuts']).stdout).toBe(stdout);
  expect(finalist(folder, ['-j', '99999999999']).stdout).toBe(stdout);
});

test('--output takes the bytes of the patch, and keeps the old file if the run fails', () => {
  const folder = project({ 'A.java': Buffer.from(`// caf\xe9\r\n${A}`, 'latin1'), 'old.patch': 'old' });
  expect(finalist(folder, ['-o', 'new.patch'])).toMatchObject({ status: 0, stdout: '' });
  expect(finalist(folder, ['-o', 'old.patch', '-t', 'unheard-of']).status).toBe(2);
  expect(snapshot(folder)).toEqual({
    'A.java': expect.any(String),
    'new.patch': finalist(folder, ['-d']).bytes.toString('latin1'),
    'old.patch': 'old',
  });
});

describe('flags', () => {
  test.each([
    [['--wirte'], 'Did you mean --write?'],
    [['-t', 'final-feilds'], 'Unknown transform "final-feilds". Did you mean "final-fields"?'],
    [['-t', './mine.js'], 'mine.js does not exist.'],
    [['-t', ','], 'Name a transform'],
    [['--reporter', 'sarf'], 'Did you mean "sarif"?'],
    [['--write', '--check'], 'cannot be used with'],
    [['--write', '--dry-run'], 'cannot be used with'],
    [['--commit'], '--commit needs --write'],
    [['--commit', '--check'], 'cannot be used with'],
    [['--output', 'A.java'], 'would replace a source file'],
    [['--output', 'gone/a.patch'], 'Cannot write to gone/a.patch: no such file'],
    [['--interactive'], 'needs a terminal'],
    [['--jobs', '0'], 'from 1 up'],
    [['--release', 'new'], 'Give a Java level'],
    [['--encoding', 'klingon'], 'Unknown encoding "klingon"'],
    [['--classpath', 'gone.jar'], 'gone.jar does not exist.'],
    [['--source-path', 'gone'], 'gone is not a folder.'],
  ])('%j is refused', (args, message) => {
    const { status, stdout, stderr } = finalist(project({ 'A.java': A }), args);
    expect(stderr).toContain(message);
    expect(stderr).not.toContain('bug in finalist');
    expect([status, stdout]).toEqual([2, '']);
  });

  test('-t takes lists and repeats', () => {
    const folder = project({ 'A.java': 'class A {\n  private Object lock = new Object();\n  void f(int a) {}\n}\n' });
    const ran = (...args) => finalist(folder, ['--check', ...args]).stdout.match(/(?<=\[)[\w-]+/g);
    expect(ran('-t', 'final-params')).toEqual(['final-params']);
    expect(ran('-t', 'final-params,static-access', '-t', 'final-fields')).toEqual(['final-fields', 'final-params']);
  });

  test('--list and --version', () => {
    const { stdout } = finalist(ROOT, ['--list']);
    expect(stdout).toMatch(/^final-fields +\S.*\(default\)$/m);
    expect(stdout).toMatch(/^final-params +\S.*\.$/m);
    expect(finalist(ROOT, ['--version']).stdout).toBe(`${JSON.parse(read(ROOT, 'package.json')).version}\n`);
  });

  test('--help fits a screen, and the manual has each of its flags', () => {
    const { status, stdout } = finalist(ROOT, ['--help']);
    expect([status, stdout.split('\n').length < 50]).toEqual([0, true]);
    expect(stdout).toContain('Examples:');
    const manual = read(ROOT, 'docs/cli.md');
    expect(stdout.match(/--[a-z-]+/g).filter((flag) => !manual.includes(flag))).toEqual([]);
  });
});

describe('start-up', () => {
  /** The packages that the main thread imports. */
  function packagesLoaded(args) {
    const hooks = `import { writeSync } from 'node:fs';
      export function load(url, context, next) { writeSync(2, 'loaded ' + url + '\\n'); return next(url, context); }`;
    const register = `import { register } from 'node:module';
      import { isMainThread } from 'node:worker_threads';
      if (isMainThread) register('./hooks.mjs', import.meta.url);`;
    const folder = project({ 'A.java': A, 'hooks.mjs': hooks, 'register.mjs': register });
    const env = { NODE_OPTIONS: `--import=${pathToFileURL(join(folder, 'register.mjs'))}` };
    return [...new Set(finalist(folder, args, { env }).stderr.match(/(?<=^loaded .*node_modules\/)[^/]+/gm))];
  }

  test('--help loads only the packages for flags and colour', () => {
    expect(packagesLoaded(['--help']).sort()).toEqual(['commander', 'picocolors']);
  });

  test('a plain run loads nothing for prompts, formatting or config', () => {
    const optional = ['inquirer', 'prettier', 'ajv', 'diff', 'picomatch', 'ignore'];
    const loaded = packagesLoaded(['-d']);
    expect(loaded).toContain('commander');
    expect(loaded.filter((name) => optional.includes(name))).toEqual([]);
  });
});
