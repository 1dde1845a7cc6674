import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'bin', 'finalist.js');

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A temporary folder with the given files, an object from relative path to text or bytes. */
export function project(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'finalist-test-')));
  folders.push(folder);
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A class with one field that can be final. */
export function javaClass(name, { packageName, head = '' } = {}) {
  const declaration = packageName ? `package ${packageName};\n\n` : '';
  return `${head}${declaration}public class ${name} {\n  private Object lock = new Object();\n}\n`;
}

export const classes = (...names) => Object.fromEntries(names.map((name) => [`${name}.java`, javaClass(name)]));

export const withFinal = (text) => text.replaceAll('private Object', 'private final Object');

export const read = (folder, path) => fs.readFileSync(join(folder, path), 'utf8');

/** The regular files beneath the folder, outside `.git`, as an object from relative path to bytes. */
export function snapshot(folder) {
  const paths = (current) =>
    fs.readdirSync(current, { withFileTypes: true }).flatMap((entry) => {
      const path = join(current, entry.name);
      if (entry.isDirectory()) return entry.name === '.git' ? [] : paths(path);
      return entry.isFile() ? [path] : [];
    });
  return Object.fromEntries(paths(folder).map((path) => [relative(folder, path), fs.readFileSync(path, 'latin1')]));
}

/** The Java files that have gained a final field. */
export function changedFiles(folder) {
  const files = snapshot(folder);
  return Object.keys(files)
    .filter((path) => files[path].includes('private final'))
    .sort();
}

export function execute(cwd, command, args, { env, input } = {}) {
  const options = { cwd, input, env: { ...process.env, ...env }, maxBuffer: Infinity };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (error) throw error;
  return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
}

/** Runs the built command. */
export const finalist = (cwd, args, options) => execute(cwd, process.execPath, [BIN, ...args], options);

export function git(cwd, args, options) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'init.defaultBranch=main'];
  const result = execute(cwd, 'git', [...identity, ...args], options);
  if (result.status !== 0) throw new Error(`git ${args.join(' ')}: ${result.stderr}`);
  return result;
}

/** A project whose files are its one commit. */
export function repository(files) {
  const folder = project(files);
  git(folder, ['init']);
  fs.appendFileSync(join(folder, '.git/config'), '[user]\nname = Test\nemail = test@example.com\n');
  git(folder, ['add', '.']);
  git(folder, ['commit', '-m', 'Start']);
  return folder;
}

/** Of the commits, oldest first. */
export const subjects = (folder) => git(folder, ['log', '--reverse', '--format=%s']).stdout.trim().split('\n');

/** `describe` for tests that need a program. Without it they are skipped, except in CI, where that would hide them. */
export function describeWithTool(tool, name, defineTests) {
  if (spawnSync('sh', ['-c', `command -v ${tool}`]).status === 0) return describe(name, defineTests);
  describe(name, () => {
    (process.env.CI === 'true' ? test : test.skip)(`needs ${tool} on PATH`, () => {
      throw new Error(`"${name}" needs ${tool} on PATH.`);
    });
  });
}
