import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';
import {
  BIN,
  changedFiles,
  execute,
  finalist,
  javaClass,
  project,
  read,
  snapshot,
  withFinal,
} from '../support/command.js';

const many = Object.fromEntries(
  Array.from({ length: 400 }, (_, index) => [
    `C${index}.java`,
    javaClass(`C${index}`, { head: `// ${'x'.repeat(500)}\n` }),
  ]),
);

function expectEachWhole(folder) {
  const torn = Object.keys(many).filter((name) => ![many[name], withFinal(many[name])].includes(read(folder, name)));
  expect(torn).toEqual([]);
}

const litterIn = (folder) => Object.keys(snapshot(folder)).filter((name) => !name.endsWith('.java'));

test('a write keeps the mode, and a read-only file is refused', () => {
  const folder = project({ 'A.java': javaClass('A'), 'B.java': javaClass('B') });
  chmodSync(join(folder, 'A.java'), 0o444);
  chmodSync(join(folder, 'B.java'), 0o764);
  const { status, stderr } = finalist(folder, ['-w']);
  expect(stderr).toContain('A.java: error: Cannot write the file: it is read-only.');
  expect([status, changedFiles(folder), litterIn(folder)]).toEqual([2, ['B.java'], []]);
  expect(['A.java', 'B.java'].map((name) => statSync(join(folder, name)).mode & 0o777)).toEqual([0o444, 0o764]);
});

test('a write that runs out of room leaves the old file and no litter', () => {
  const big = javaClass('Big', { head: `// ${'x'.repeat(100_000)}\n` });
  const folder = project({ 'Big.java': big, 'Small.java': javaClass('Small') });
  // A limit on file size fails a write halfway, as a full disk does, and needs no privileges.
  const { status, stderr } = execute(folder, 'sh', [
    '-c',
    'ulimit -f 16; exec "$@"',
    'sh',
    process.execPath,
    BIN,
    '-w',
  ]);
  expect(stderr).toContain('Big.java: error: Cannot write the file: the file is larger than the system allows.');
  expect([status, read(folder, 'Big.java'), changedFiles(folder), litterIn(folder)]).toEqual([
    2,
    big,
    ['Small.java'],
    [],
  ]);
});

(existsSync('/dev/full') ? test : test.skip)('a patch that does not fit on the disk is an error', () => {
  const folder = project({ 'A.java': javaClass('A') });
  const { status, stderr } = execute(folder, 'sh', ['-c', 'exec "$@" > /dev/full', 'sh', process.execPath, BIN, '-d']);
  expect([status, stderr]).toEqual([2, 'error: Cannot write to standard output: the disk is full.\n']);
});

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('%s in mid-run leaves each file whole', async (signal) => {
  const folder = project(many);
  const child = spawn(process.execPath, [BIN, '-w'], { cwd: folder, stdio: 'ignore' });
  const watcher = watch(folder, () => {
    watcher.close();
    child.kill(signal);
  });
  await once(child, 'exit');
  watcher.close();
  expectEachWhole(folder);
  expect(litterIn(folder).length).toBeLessThanOrEqual(signal === 'SIGKILL' ? 1 : 0);
});

test.each([[['-d']], [['-w', '--reporter', 'json']]])('a closed pipe ends %j quietly', async (args) => {
  const folder = project(many);
  const child = spawn(process.execPath, [BIN, ...args], { cwd: folder });
  child.stdout.destroy();
  const messages = child.stderr.toArray();
  const [status] = await once(child, 'exit');
  expect([status, (await messages).join(''), litterIn(folder)]).toEqual([141, '', []]);
  expectEachWhole(folder);
});

test('a closed pipe for messages does not stop the writing', async () => {
  const folder = project({ 'A.java': javaClass('A') });
  const child = spawn(process.execPath, [BIN, '-w', 'gone', '.'], { cwd: folder });
  child.stderr.destroy();
  const [status] = await once(child, 'exit');
  expect([status, changedFiles(folder)]).toEqual([2, ['A.java']]);
});
