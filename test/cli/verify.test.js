import { readdirSync } from 'node:fs';
import { compiler, configuration, pom, profile, tag, tags } from '../build/support.js';
import { changedFiles, describeWithTool, finalist, javaClass, project, snapshot } from '../support/command.js';
import { compile, describeWithJdk, jdkHome, jdkVersion } from '../support/jdk.js';
import { inTerminal } from '../support/terminal.js';

const withJdk = (env) => ({ env: { JAVA_HOME: jdkHome, ...env } });

/** Makes every field final, right or wrong. */
const RECKLESS = `export default {
  name: 'reckless',
  summary: 'Add final without looking.',
  *find(file) {
    for (const node of file.nodes('Variable')) {
      const start = node.start - 'int '.length;
      yield { node, message: 'Make ' + node.name + ' final', edits: [{ start, end: start, text: 'final ' }] };
    }
  },
};`;

test('without javac, --verify says so and writes nothing', () => {
  const folder = project({ 'A.java': javaClass('A') });
  const { status, stderr } = finalist(folder, ['-w', '--verify'], { env: { JAVA_HOME: '', PATH: '' } });
  expect(stderr).toBe('error: --verify needs javac, and there is none in JAVA_HOME or on PATH.\n');
  expect([status, changedFiles(folder)]).toEqual([2, []]);
});

describeWithJdk('--verify', () => {
  test('compiles outside the tree, with a class path, other modules and odd names', () => {
    const { classes } = compile({ 'lib/Tool.java': 'package lib; public class Tool {}' });
    const files = {
      'settings.gradle': '',
      'a "é" #1/src/main/java/module-info.java': 'module app { requires lib; }',
      'a "é" #1/src/main/java/p/A.java': `\ufeff${javaClass('A', { packageName: 'p' })}class U { lib.Tool t; q.B b; }`,
      'b/src/main/java/p/A.java': javaClass('A', { packageName: 'p' }),
      'b/src/main/java/misplaced/B.java': Buffer.from('package q; /* é */ public class B {}', 'latin1'),
    };
    const [folder, temporary] = [project(files), project()];
    const { status, stderr } = finalist(
      folder,
      ['-w', '--verify', '--classpath', classes],
      withJdk({ TMPDIR: temporary }),
    );
    expect(stderr).toContain('Verified: the result compiles');
    expect([status, changedFiles(folder).length, readdirSync(temporary)]).toEqual([0, 2, []]);
    expect(Object.keys(snapshot(folder)).sort()).toEqual(Object.keys(files).sort());
  });

  test('an edit that breaks the build is named, and nothing is written', () => {
    const source = 'class A {\n  private int fine = 1;\n  private int count;\n  void f() {\n    count++;\n  }\n}\n';
    const folder = project({ 'A.java': source, 'B.java': 'class B { private int b = 1; }', 'reckless.mjs': RECKLESS });
    const { status, stderr } = finalist(folder, ['-w', '--verify', '-t', './reckless.mjs'], withJdk());
    expect(stderr).toMatch(/^A\.java:5: error: cannot assign a value to final variable count\n/);
    expect(stderr).toContain('The likely cause is A.java:3:15: Make count final [reckless]');
    expect(stderr).toContain('The edits do not compile, so nothing was written.');
    expect([status, changedFiles(folder)]).toEqual([2, []]);
  });

  test('sources that never compiled are told apart, in a report too', () => {
    const folder = project({ 'A.java': javaClass('A'), 'B.java': 'class B { Missing m; }' });
    const { status, stdout, stderr } = finalist(folder, ['--verify', '--reporter', 'json'], withJdk());
    expect(stderr).toMatch(/^B\.java:1: error: cannot find symbol/);
    expect(JSON.parse(stdout)).toEqual({
      version: 1,
      files: [],
      error: expect.stringContaining('even without the edits'),
    });
    expect(status).toBe(2);
  });

  test('each root is compiled at its own level, and a file that the build leaves out does not stop the run', () => {
    const preview = configuration({ release: jdkVersion, enablePreview: true });
    const folder = project({
      'pom.xml': pom(
        compiler(configuration({ release: 8, excludes: '<e>Draft*</e>' })),
        profile(
          tags({ jdk: '[17,)' }),
          compiler(tag('executions', tag('execution', tags({ id: 'default-testCompile' }), preview))),
        ),
      ),
      // `_` is a name only up to level 8.
      'src/main/java/A.java': `${javaClass('A')}interface Old { int _ = 1; }`,
      'src/main/java/Draft.java': `${javaClass('Draft')}class Unfinished { Missing m; }`,
      'src/test/java/T.java': `record T(A a) { boolean f(int i) { return ${jdkVersion >= 23 ? 'i instanceof byte' : 'true'}; } }`,
    });
    const { status, stderr } = finalist(folder, ['-w', '--verify'], withJdk());
    expect(stderr).toMatch(
      /^Verified.*\nNot checked: 1 file in src.main.java, which the build leaves out[^\n]*\n(?!Not)/,
    );
    expect(status).toBe(0);
  });

  test('an edit that breaks another module is caught, though only its own was named', () => {
    const folder = project({
      'settings.gradle': '',
      'core/src/main/java/p/A.java': 'package p;\npublic class A {\n  public int count = 1;\n}\n',
      'app/src/main/java/q/B.java': 'package q; class B { void f(p.A a) { a.count++; } }',
      'reckless.mjs': RECKLESS,
    });
    const { status, stderr } = finalist(folder, ['-w', '--verify', '-t', './reckless.mjs', 'core'], withJdk());
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/B\.java:1: error: cannot assign[^]*edits do not compile/),
    ]);
  });

  test('a module of the JDK is compiled as a patch', () => {
    const folder = project({
      'module-info.java': 'module java.logging { exports java.util.logging; }',
      'java/util/logging/Extra.java': javaClass('Extra', { packageName: 'java.util.logging' }),
    });
    const { status, stdout, stderr } = finalist(folder, ['-d', '--verify'], withJdk());
    expect(stderr).toContain('Verified');
    expect([status, stdout]).toEqual([0, expect.stringContaining('+  private final Object')]);
  });

  describeWithTool('tmux', 'in a review', () => {
    test('it comes before the first prompt', async () => {
      const folder = project({ 'A.java': javaClass('A') });
      const terminal = inTerminal(folder, ['--verify'], { JAVA_HOME: jdkHome });
      await terminal.prompt();
      expect(terminal.screen()).toMatch(/^Verified/);
      await terminal.answer('y');
      expect([await terminal.exitStatus(), changedFiles(folder)]).toEqual([0, ['A.java']]);
    });
  });
});
