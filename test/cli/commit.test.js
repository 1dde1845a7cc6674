import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, rmSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  BIN,
  changedFiles,
  describeWithTool,
  execute,
  finalist,
  git,
  javaClass,
  project,
  read,
  repository,
  snapshot,
  subjects,
  withFinal,
} from '../support/command.js';
import { compile, describeWithJdk } from '../support/jdk.js';

const MIXED = `class Mixed {
  private Object lock = new Object();
  static int twice(int n) { return 2 * n; }
  int f(Mixed other, int a) {
    while (a < 9) a++;
    return other.twice(a);
  }
}
`;
const LISTING = 'finalist: hide these commits from git blame';
const status = (folder) => git(folder, ['status', '--porcelain']).stdout;
const filesOf = (folder, commit) => git(folder, ['show', '--name-only', '--format=', commit]).stdout.trim().split('\n');

describeWithJdk('--commit', () => {
  test('makes one commit for each transform, each of which compiles, and hides them from blame', () => {
    const files = { 'A.java': javaClass('A'), 'Mixed.java': MIXED };
    const args = ['-w', '-t', 'final-params,final-fields,param-locals,static-access'];
    const [folder, plain] = [repository(files), project(files)];
    const { status: exit, stderr } = finalist(folder, [...args, '--commit']);
    const transforms = ['static-access', 'param-locals', 'final-fields', 'final-params'];
    expect(subjects(folder)).toEqual(['Start', ...transforms.map((name) => `finalist: ${name}`), LISTING]);
    expect([exit, status(folder)]).toEqual([0, '']);
    expect(stderr).toMatch(/Committed 2 files:\n {2}\w{10} {2}finalist: static-access\n/);
    finalist(plain, args);
    expect(snapshot(folder)).toMatchObject(snapshot(plain));

    const ids = git(folder, ['rev-list', '--reverse', 'HEAD~5..HEAD~1']).stdout.trim().split('\n');
    expect(read(folder, '.git-blame-ignore-revs').match(/^[^#\n].*/gm)).toEqual(ids);
    expect(ids.map((id) => filesOf(folder, id).length)).toEqual([1, 1, 2, 1]);
    const texts = ids.map((id) => git(folder, ['show', `${id}:Mixed.java`]).stdout);
    // `a` can only be final once param-locals has given it a local, and each is in its own commit.
    expect(texts.map((text) => [/int \w+ = a;/.test(text), text.includes('final int a')])).toEqual([
      [false, false],
      [true, false],
      [true, false],
      [true, true],
    ]);
    expect(
      compile(Object.fromEntries(texts.map((text, i) => [`p${i}/Mixed.java`, `package p${i}; ${text}`]))),
    ).toMatchObject({ ok: true });
    const blame = git(folder, ['blame', '-s', '--ignore-revs-file', '.git-blame-ignore-revs', 'A.java']).stdout;
    expect(blame).not.toMatch(/^[^^\n]/m);
  });
});

describeWithTool('git', '--commit', () => {
  test('commits nothing else, and keeps line ends, modes and the earlier list', () => {
    const crlf = javaClass('A').replaceAll('\n', '\r\n');
    const folder = repository({
      '.gitattributes': '*.java text eol=crlf\n',
      'my src/A.java': crlf,
      'notes.txt': 'old\n',
      'Done.java': 'class Done {}\r\n',
      '.git-blame-ignore-revs': '# mine',
    });
    chmodSync(join(folder, 'my src/A.java'), 0o755);
    git(folder, ['commit', '-qam', 'Mode']);
    writeFileSync(join(folder, 'notes.txt'), 'staged\n');
    git(folder, ['add', 'notes.txt']);
    writeFileSync(join(folder, 'Done.java'), 'class Done { }\r\n');
    writeFileSync(join(folder, 'new.txt'), '');
    const before = status(folder);
    expect(finalist(join(folder, 'my src'), ['-w', '--commit', '..']).status).toBe(0);
    expect([status(folder), filesOf(folder, 'HEAD~1'), filesOf(folder, 'HEAD')]).toEqual([
      before,
      ['my src/A.java'],
      ['.git-blame-ignore-revs'],
    ]);
    expect(read(folder, 'my src/A.java')).toBe(withFinal(crlf));
    expect(git(folder, ['show', 'HEAD:my src/A.java']).stdout).toBe(withFinal(javaClass('A')));
    expect(git(folder, ['ls-tree', 'HEAD', 'my src/A.java']).stdout).toMatch(/^100755/);
    expect(read(folder, '.git-blame-ignore-revs')).toMatch(/^# mine\n\n# finalist: final-fields\n\w+\n$/);

    expect([finalist(folder, ['-w', '--commit']).status, subjects(folder).length]).toEqual([0, 4]);
  });

  const save = (folder, name, text = `// mine\n${javaClass(name)}`) =>
    writeFileSync(join(folder, `${name}.java`), text);
  test.each([
    ['a modified file', (folder) => save(folder, 'B'), 'uncommitted changes, so nothing was written: B.java.'],
    ['an untracked file', (folder) => save(folder, 'C'), 'written: C.java.'],
    [
      'a change that is only staged',
      (folder) => [save(folder, 'B'), git(folder, ['add', '.']), save(folder, 'B', javaClass('B'))],
      'written: B.java.',
    ],
    [
      'a changed list',
      (folder) => writeFileSync(join(folder, '.git-blame-ignore-revs'), '#\n'),
      'written: .git-blame-ignore-revs.',
    ],
    ['a merge', (folder) => git(folder, ['update-ref', 'MERGE_HEAD', 'HEAD']), 'Finish the merge'],
    ['no repository', (folder) => rmSync(join(folder, '.git'), { recursive: true }), 'needs one git repository'],
  ])('refuses to start with %s', (_, prepare, message) => {
    const folder = repository({ 'A.java': javaClass('A'), 'B.java': javaClass('B') });
    prepare(folder);
    const before = snapshot(folder);
    const { status: exit, stderr } = finalist(folder, ['-w', '--commit']);
    expect(stderr).toContain(message);
    expect([exit, snapshot(folder)]).toEqual([2, before]);
  });

  test('when git has no room, the branch stays and the edits are in the working tree', () => {
    const others = Array.from({ length: 400 }, (_, index) => [`notes/${index}.txt`, '']);
    const folder = repository({ 'A.java': javaClass('A'), ...Object.fromEntries(others) });
    // The index is larger than this limit on file size, which fails a write as a full disk does.
    const early = execute(folder, 'sh', [
      '-c',
      'ulimit -f 16; exec "$@"',
      'sh',
      process.execPath,
      BIN,
      '-w',
      '--commit',
    ]);
    expect(early.stderr).toMatch(/^error: (?!This is a bug)/);
    expect([early.status, status(folder)]).toEqual([2, '']);

    writeFileSync(join(folder, '.git/refs/heads/main.lock'), '');
    const late = finalist(folder, ['-w', '--commit']);
    expect(late.stderr).toMatch(/error: Cannot commit: [^]*The edits are in the working tree/);
    expect([late.status, subjects(folder), status(folder)]).toEqual([2, ['Start'], 'M  A.java\n']);
    expect(existsSync(join(folder, '.git-blame-ignore-revs'))).toBe(false);
  });

  test('Ctrl-C in the middle commits the files that were written', async () => {
    const folder = repository(
      Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`src/C${i}.java`, javaClass(`C${i}`)])),
    );
    const child = spawn(process.execPath, [BIN, '-w', '--commit'], { cwd: folder, stdio: 'ignore' });
    const watcher = watch(join(folder, 'src'), () => {
      watcher.close();
      child.kill('SIGINT');
    });
    await once(child, 'exit');
    expect([status(folder), subjects(folder)]).toEqual(['', ['Start', 'finalist: final-fields', LISTING]]);
    expect(filesOf(folder, 'HEAD~1').sort()).toEqual(changedFiles(folder));
  });
});

describeWithTool('git', '--since', () => {
  test('edits what changed since the merge base, committed or not, and still reads the rest', () => {
    const names = ['Old', 'OnMain', 'Committed', 'Staged', 'Unstaged'];
    const folder = repository({
      ...Object.fromEntries(names.map((name) => [`src/${name}.java`, javaClass(name)])),
      'src/Tool.java': 'class Tool { static void go() {} }',
    });
    const touch = (name) => writeFileSync(join(folder, `src/${name}.java`), `// new\n${javaClass(name)}`);
    git(folder, ['branch', 'work']);
    touch('OnMain');
    git(folder, ['commit', '-qam', 'Elsewhere']);
    git(folder, ['checkout', '-q', 'work']);
    touch('Committed');
    git(folder, ['commit', '-qam', 'Mine']);
    touch('Staged');
    git(folder, ['add', '.']);
    touch('Unstaged');
    mkdirSync(join(folder, 'src/né'));
    writeFileSync(
      join(folder, 'src/né/New.java'),
      'class New { private Object o = this; void f(Tool tool) { tool.go(); } }',
    );

    expect(finalist(folder, ['--check', '--since', 'main', 'src/Old.java']).status).toBe(0);
    const { stderr } = finalist(join(folder, 'src'), ['-w', '--since', 'main']);
    expect(changedFiles(folder)).toEqual(
      ['Committed', 'Staged', 'Unstaged', 'né/New'].map((name) => `src/${name}.java`),
    );
    expect(read(folder, 'src/né/New.java')).toContain('Tool.go()');
    expect(stderr).toContain('Passed over 3 files: 3 unchanged.');
  });

  test.each(['nowhere', '--all'])('refuses the ref %s', (ref) => {
    const { status: exit, stderr } = finalist(repository({ 'A.java': javaClass('A') }), ['-w', `--since=${ref}`]);
    expect([exit, stderr]).toEqual([2, `error: --since: Git knows no commit "${ref}".\n`]);
  });
});
