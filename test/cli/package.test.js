import { chmodSync, cpSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BIN, execute, git, javaClass, project, read, ROOT, withFinal } from '../support/command.js';

const INSTALL_TIMEOUT_MS = 300_000;

function npm(cwd, ...args) {
  const { status, stdout, stderr } = execute(cwd, 'npm', [...args, '--prefer-offline', '--no-audit', '--no-fund']);
  if (status !== 0) throw new Error(`npm ${args.join(' ')}: ${stderr}`);
  return stdout;
}

/** A copy without dist/, since npm may build, and other tests are using the build. */
function copyOfCheckout() {
  const copy = project();
  const listed = git(ROOT, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).stdout.split('\0');
  for (const path of listed.filter(
    (name) => name && !name.startsWith('__fixtures__') && existsSync(join(ROOT, name)),
  )) {
    cpSync(join(ROOT, path), join(copy, path));
  }
  return copy;
}

/** With a config file, prettier and a type from the JDK, so that each shipped part is used. */
function expectToRewriteWithOnlyNode(command) {
  const tools = project();
  symlinkSync(process.execPath, join(tools, 'node'));
  const folder = project({
    'finalist.config.json': '{ "prettier": true }',
    'A.java': 'class A { private Object lock = new Object(); String f(String s) { return s.valueOf(1); } }',
  });
  const { status, stderr } = execute(folder, command, ['--write'], { env: { PATH: tools, JAVA_HOME: '' } });
  expect([status, stderr]).toEqual([0, expect.stringContaining('Changed 1 of 1 file')]);
  expect(read(folder, 'A.java')).toMatch(/^ +private final Object lock[^]*^ +return String\.valueOf/m);
}

test(
  'the tarball installs and works with no Java',
  () => {
    const copy = copyOfCheckout();
    // The next test builds from nothing. Before version 11, npm builds here too, and needs the modules for it.
    cpSync(join(ROOT, 'dist'), join(copy, 'dist'), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    const tarball = npm(copy, 'pack', '--silent', '--ignore-scripts').trim().split('\n').at(-1);
    const prefix = project();
    npm(prefix, 'install', '--global', '--prefix', prefix, join(copy, tarball));
    expectToRewriteWithOnlyNode(join(prefix, 'bin', 'finalist'));
  },
  INSTALL_TIMEOUT_MS,
);

test(
  'a git URL installs and works with no Java',
  () => {
    const copy = copyOfCheckout();
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']]) git(copy, args);
    const user = project({ 'package.json': '{}' });
    npm(user, 'install', '--save-dev', `git+${pathToFileURL(copy)}`);
    expectToRewriteWithOnlyNode(join(user, 'node_modules', '.bin', 'finalist'));
  },
  INSTALL_TIMEOUT_MS,
);

test("the manual's pre-commit hook stops a commit until the edits are made", () => {
  const folder = project({ 'my src/A.java': javaClass('A'), 'Unstaged.java': javaClass('Unstaged') });
  git(folder, ['init']);
  const hook = join(folder, '.git/hooks/pre-commit');
  writeFileSync(hook, /#!\/bin\/sh[^`]*/.exec(read(ROOT, 'docs/ci.md'))[0]);
  chmodSync(hook, 0o755);
  const tools = project();
  symlinkSync(BIN, join(tools, 'finalist'));
  const commit = () => {
    git(folder, ['add', 'my src']);
    return git(folder, ['commit', '-m', 'Add A'], { env: { PATH: tools + delimiter + process.env.PATH } });
  };
  expect(commit).toThrow(/my src\/A\.java:2:.*final-fields/);
  writeFileSync(join(folder, 'my src/A.java'), withFinal(javaClass('A')));
  expect(commit().stdout).toContain('1 file changed');
});
