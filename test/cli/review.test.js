import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  changedFiles,
  classes,
  describeWithTool,
  finalist,
  javaClass,
  project,
  read,
  snapshot,
  withFinal,
} from '../support/command.js';
import { inTerminal } from '../support/terminal.js';

const THREE_FIELDS = `class A {\n${['one', 'two', 'three'].map((name) => `  private Object ${name} = new Object();\n`).join('')}}\n`;
const finalFields = (folder) => read(folder, 'A.java').match(/(?<=final Object )\w+/g);

describeWithTool('tmux', 'review', () => {
  test('y writes at once, n skips, and q leaves the rest', async () => {
    const folder = project({ ...classes('A', 'B', 'C', 'D'), 'AB.java': 'class AB {}' });
    const terminal = inTerminal(folder, []);
    expect(await terminal.prompt()).toBe('> Apply file 1 of 4? [y,n,s,i,t,a,q,?]');
    expect(terminal.screen()).toMatch(/A\.java\n {2}2 {2}.*`lock`.*\[final-fields\]\n/);
    expect(terminal.coloredScreen()).toContain('\x1b[7mfinal');
    await terminal.answer('y');
    await terminal.prompt();
    expect(changedFiles(folder)).toEqual(['A.java']);
    await terminal.answer('n', 'q');
    expect([await terminal.exitStatus(), changedFiles(folder)]).toEqual([0, ['A.java']]);
    expect(terminal.screen()).toContain('Changed 1 of 4 files');
  });

  test('Enter, ? and other keys approve nothing; a applies all that remain', async () => {
    const folder = project(classes('A', 'B', 'C'));
    const terminal = inTerminal(folder, [], { NO_COLOR: '1' });
    await terminal.press('Enter');
    await terminal.answer('?', 'x', 's');
    expect(await terminal.prompt()).toContain('file 1 of 3');
    expect(terminal.screen()).toContain('a  apply this file and all remaining files');
    expect(terminal.screen()).toContain('nothing to split');
    expect(terminal.coloredScreen()).not.toContain('\x1b');
    await terminal.answer('n', 'a');
    expect([await terminal.exitStatus(), changedFiles(folder)]).toEqual([0, ['B.java', 'C.java']]);
  });

  test('s asks about each edit', async () => {
    const folder = project({ 'A.java': THREE_FIELDS });
    const terminal = inTerminal(folder, []);
    await terminal.answer('s');
    expect(await terminal.prompt()).toBe('> Apply edit 1 of 3 in file 1 of 1? [y,n,i,t,a,q,?]');
    await terminal.answer('y', 'n', 'y');
    expect([await terminal.exitStatus(), finalFields(folder)]).toEqual([0, ['one', 'three']]);
  });

  test('s keeps edits that depend on each other as one choice', async () => {
    const folder = project({ 'A.java': 'class A {\n  int f(int a, int b) {\n    a++;\n    return a + b;\n  }\n}\n' });
    const terminal = inTerminal(folder, ['-t', 'param-locals,final-params']);
    await terminal.answer('s');
    expect(await terminal.prompt()).toContain('edit 1 of 2');
    await terminal.answer('y', 'n');
    expect(await terminal.exitStatus()).toBe(0);
    expect(read(folder, 'A.java')).toMatch(/f\(final int a, int b\) {\n +int \w+ = a\b/);
  });

  test('r renames a new local, unless the name is taken or is no name', async () => {
    const loops =
      'class A {\n  int total;\n  int f(int a, int b) {\n    while (a < b) a += b--;\n    return a + total;\n  }\n}\n';
    const folder = project({ 'A.java': loops });
    const terminal = inTerminal(folder, []);
    await terminal.answer('r', '1', 'sum', 'r', '2', 'sum', 's', 'y', 'r', 'total', 'r', 'class', 'r', 'step', 'y');
    expect(await terminal.exitStatus()).toBe(0);
    expect(read(folder, 'A.java')).toMatch(/while \(sum < step\) sum \+= step--;\n +return sum \+ total;/);
    expect(terminal.screen()).toMatch(/The name sum is taken[^]*The name total is taken[^]*class is not a name/);
  });

  test('i writes a comment that every later run obeys', async () => {
    const afterComment =
      'class B {\r\n\t/* a\r\n\t */ private Object one = this;\r\n\tprivate Object two = this;\r\n}\r\n';
    const folder = project({ 'A.java': THREE_FIELDS, 'B.java': afterComment });
    const terminal = inTerminal(folder, []);
    await terminal.answer('s', 'y', 'i', 'y', 'i');
    expect([await terminal.exitStatus(), finalFields(folder)]).toEqual([0, ['one', 'three']]);
    expect(read(folder, 'A.java')).toContain(';\n  // finalist-ignore final-fields\n  private Object two');
    expect(read(folder, 'B.java')).toContain(
      'Object /* finalist-ignore final-fields */ one = this;\r\n\t// finalist-ignore final-fields\r\n\tprivate',
    );
    expect(finalist(folder, ['--check']).status).toBe(0);
  });

  test('t applies one transform from here on, and u takes back all since the last question', async () => {
    const mixed = (name) => javaClass(name).replace(/}\n$/, '  interface I { void f(final int a); }\n}\n');
    const files = { 'A.java': mixed('A'), ...classes('B'), 'C.java': mixed('C') };
    const folder = project(files);
    const terminal = inTerminal(folder, []);
    await terminal.answer('t', '1', 'n');
    expect(await terminal.prompt()).toBe('> Apply file 3 of 3? [y,n,s,i,t,u,a,q,?]');
    expect(changedFiles(folder)).toEqual(['A.java', 'B.java']);
    expect(terminal.screen()).toMatch(/^C\.java\n.*\[redundant-final\]\n@@/m);
    await terminal.answer('u');
    expect(await terminal.prompt()).toBe('> Apply file 1 of 3? [y,n,s,i,t,a,q,?]');
    expect(snapshot(folder)).toEqual(files);
    await terminal.answer('y', 'n', 't', '2', 'n');
    expect([await terminal.exitStatus(), changedFiles(folder)]).toEqual([0, ['A.java']]);
    expect(read(folder, 'C.java')).toContain('f(int a)');
    expect(terminal.screen()).toContain('Changed 2 of 3 files, with 3 edits');
  });

  test('u leaves a file that was saved since', async () => {
    const folder = project(classes('A', 'B'));
    const terminal = inTerminal(folder, []);
    await terminal.answer('y');
    await terminal.prompt();
    appendFileSync(join(folder, 'A.java'), '// mine\n');
    await terminal.answer('u', 'q');
    await terminal.exitStatus();
    expect(terminal.screen()).toContain('it changed after it was read');
    expect(read(folder, 'A.java')).toBe(`${withFinal(javaClass('A'))}// mine\n`);
  });

  test.each(['C-c', 'C-d'])('%s keeps what was approved, in the middle of a file too', async (key) => {
    const folder = project({ 'A.java': THREE_FIELDS, ...classes('B') });
    const terminal = inTerminal(folder, []);
    await terminal.answer('s', 'y');
    await terminal.press(key);
    expect([await terminal.exitStatus(), finalFields(folder), changedFiles(folder)]).toEqual([
      130,
      ['one'],
      ['A.java'],
    ]);
    expect(terminal.screen()).toContain('Changed 1 of 1 file');
    expect(terminal.screen()).not.toMatch(/Error|^\s+at /m);
  });

  test('a file that is saved during the prompt is not overwritten', async () => {
    const folder = project(classes('A', 'B'));
    const terminal = inTerminal(folder, []);
    await terminal.prompt();
    appendFileSync(join(folder, 'A.java'), '// mine\n');
    await terminal.answer('y', 'y');
    expect([await terminal.exitStatus(), read(folder, 'A.java')]).toEqual([2, `${javaClass('A')}// mine\n`]);
    expect(terminal.screen()).toContain('A.java: error: Cannot write the file: it changed after it was read.');
    expect(read(folder, 'B.java')).toBe(withFinal(javaClass('B')));
  });

  test('with --prettier, a split file is shown as it will be written', async () => {
    const folder = project({ 'A.java': THREE_FIELDS.replace('class A', 'class   A') });
    const terminal = inTerminal(folder, ['--prettier']);
    await terminal.answer('s', 'y', 'n', 'n');
    expect(await terminal.prompt()).toContain('as formatted?');
    await terminal.answer('y');
    expect([await terminal.exitStatus(), finalFields(folder)]).toEqual([0, ['one']]);
    expect(read(folder, 'A.java')).toMatch(/^class A {/);
  });

  test('control characters are shown, not obeyed', async () => {
    const folder = project({ 'x\x1b[2J/A.java': javaClass('A', { head: '// \x1b[8mhidden \u202e\n' }) });
    const terminal = inTerminal(folder, ['--dry-run']);
    expect(await terminal.exitStatus()).toBe(0);
    expect(terminal.screen()).toContain('x\\x1b[2J/A.java');
    expect(terminal.screen()).toContain(' // \\x1b[8mhidden \\u202e\n');
  });
});

/** Holds up the last file until the test lets it go. */
const WAITING = `import { existsSync } from 'node:fs';
export default {
  name: 'waiting',
  summary: 'Wait.',
  *find({ path }) {
    const pause = new Int32Array(new SharedArrayBuffer(4));
    while (path.endsWith('J.java') && !existsSync(path + '.go')) Atomics.wait(pause, 0, 0, 20);
  },
};`;

describeWithTool('tmux', 'progress', () => {
  test('a long run shows counts and the time left, and clears them at the end', async () => {
    const folder = project({ ...classes(...'ABCDEFGHIJ'), 'waiting.mjs': WAITING });
    const terminal = inTerminal(folder, ['--write', '-t', './waiting.mjs']);
    await terminal.waitFor(/Analysing \[=+ +\] \d\/10 files, \d+ s left/);
    appendFileSync(join(folder, 'J.java.go'), '');
    expect([await terminal.exitStatus(), terminal.screen().trim()]).toEqual([0, 'Nothing to change in 10 files.']);
  });
});
