import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  changedFiles,
  classes,
  describeWithTool,
  finalist,
  git,
  javaClass,
  project,
  read,
  repository,
  subjects,
} from '../support/command.js';
import { inTerminal } from '../support/terminal.js';

const status = (folder) => git(folder, ['status', '--porcelain']).stdout;
const memoryOf = (folder) => join(folder, '.git/finalist/review');

async function review(folder, args, keys, env) {
  const terminal = inTerminal(folder, args, env);
  await terminal.answer(...keys);
  return { status: await terminal.exitStatus(), screen: terminal.screen() };
}

describeWithTool('tmux', 'a review resumes', () => {
  test('declined edits are known by their content, and only to a review without --fresh', async () => {
    const twins =
      'class A {\n  class One {\n    private Object lock = this;\n  }\n  class Two {\n    private Object lock = this;\n  }\n}\n';
    const folder = repository({ 'A.java': twins, ...classes('B', 'C') });
    const first = await review(folder, [], ['n', 'n', 'q']);
    expect(first.screen).toContain('Stopped at file 3 of 3.');
    expect(status(folder)).toBe('');
    expect(finalist(folder, ['--check']).stdout.match(/lock/g)).toHaveLength(4);

    writeFileSync(
      join(folder, 'A.java'),
      `// moved\n\n${twins.replace('{', '{\n  class Zero {\n    private Object lock = this;\n  }')}`,
    );
    const second = await review(folder, [], ['y', 'y']);
    expect(second.screen).toContain('Apply file 2 of 2?');
    expect(second.screen).toContain('Skipped 3 edits that you declined before; --fresh asks again.');
    expect(read(folder, 'A.java').match(/\w+(?= {\s+private final)/g)).toEqual(['Zero']);

    await review(folder, ['--fresh'], ['n', 'y']);
    expect(changedFiles(folder)).toEqual(['A.java', 'B.java', 'C.java']);
    finalist(folder, ['--write']);
    expect(read(folder, 'A.java').match(/final/g)).toHaveLength(3);
  });

  test('outside a repository too, and when an approved edit changes the line of a declined one', async () => {
    const folder = project({ 'A.java': 'interface A {\n  void f(final int a, final int b);\n}\n' });
    const env = { XDG_STATE_HOME: project() };
    await review(folder, [], ['s', 'y', 'n'], env);
    expect((await review(folder, [], [], env)).screen).toContain('Skipped 1 edit');
    expect([read(folder, 'A.java'), readdirSync(folder)]).toEqual([
      expect.stringContaining('(int a, final int b)'),
      ['A.java'],
    ]);
  });

  test('--commit at the end takes the edits of earlier sittings, and nothing of the user', async () => {
    const both = 'class A {\n  private Object lock = this;\n  interface I { void f(final int a); }\n}\n';
    const folder = repository({ 'A.java': both, ...classes('B', 'C', 'D', 'E') });
    await review(folder, [], ['y', 'y', 'q']);
    appendFileSync(join(folder, 'B.java'), '// mine\n');

    const terminal = inTerminal(folder, ['--commit']);
    await terminal.answer('i');
    await terminal.press('C-c');
    expect([await terminal.exitStatus(), subjects(folder)]).toEqual([130, ['Start']]);

    const last = await review(folder, ['--commit'], ['n', 'y']);
    expect(subjects(folder).map((subject) => subject.replace('finalist: ', ''))).toEqual([
      'Start',
      'final-fields',
      'redundant-final',
      'mark code to leave alone',
      'hide these commits from git blame',
    ]);
    expect(git(folder, ['show', '--name-only', '--format=', 'HEAD~3']).stdout).toBe('A.java\nE.java\n');
    expect([last.status, status(folder), read(folder, '.git-blame-ignore-revs').match(/^#/gm).length]).toEqual([
      0,
      ' M B.java\n',
      2,
    ]);
  });

  test('memory that is damaged is asked for again, and that of a later version is kept', async () => {
    const folder = repository(classes('A', 'B'));
    await review(folder, [], ['n', 'n']);
    const [damaged, later] = readdirSync(memoryOf(folder)).map((name) => join(memoryOf(folder), name));
    expect(JSON.parse(readFileSync(damaged, 'utf8'))).toMatchObject({ version: 1, declined: [expect.any(String)] });
    writeFileSync(damaged, '{"version":1,"decl');
    writeFileSync(later, '{"version":2}');
    const { screen } = await review(folder, [], ['n', 'n']);
    expect(screen).toContain(`${damaged}: it is damaged.`);
    expect(screen).toContain('it has version 2, which needs a newer finalist.');
    expect([JSON.parse(readFileSync(damaged, 'utf8')).version, readFileSync(later, 'utf8')]).toEqual([
      1,
      '{"version":2}',
    ]);
  });

  test('on a full disk every file and every earlier answer stays', async () => {
    const folder = repository(classes('A', 'B', 'C'));
    await review(folder, [], ['n', 'q']);
    const terminal = inTerminal(folder, [], {}, 'ulimit -f 0');
    await terminal.answer('y', 'n');
    expect(await terminal.exitStatus()).toBe(2);
    expect(terminal.screen()).toMatch(/B\.java: error: Cannot write the file[^]*warning: Cannot save your answers/);
    expect([status(folder), read(folder, 'B.java'), readdirSync(memoryOf(folder)).length]).toEqual([
      '',
      javaClass('B'),
      1,
    ]);
    expect((await review(folder, [], ['q'])).screen).toMatch(/^B\.java\n[^]*file 1 of 2\?/m);
  });
});
