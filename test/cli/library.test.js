import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, write } from '../../dist/src/run/run.js';
import { changedFiles, javaClass, project, read, withFinal } from '../support/command.js';

const TWO_FIELDS = 'class A {\n  private Object one = new Object();\n  private Object two = new Object();\n}\n';

test('run writes nothing, and reports a path that cannot be read as a problem', async () => {
  const cwd = project({ 'A.java': TWO_FIELDS });
  const { files } = await run(['A.java', 'gone'], { cwd });
  expect(files).toMatchObject([
    { path: join(cwd, 'gone'), problem: { kind: 'file' } },
    { path: join(cwd, 'A.java'), change: { after: withFinal(TWO_FIELDS) } },
  ]);
  expect(changedFiles(cwd)).toEqual([]);
});

test('write applies a whole change or some findings, and refuses a file that changed', async () => {
  const cwd = project({ 'A.java': TWO_FIELDS, 'B.java': javaClass('B'), 'C.java': javaClass('C') });
  const [a, b, c] = (await run(['.'], { cwd })).files;
  await expect(write(a, b.findings)).rejects.toThrow("this file's own list");
  await write(a, [a.findings[1]]);
  await write(b);
  appendFileSync(c.path, '\n');
  await expect(write(c)).rejects.toThrow(`${c.path}: Cannot write the file: it changed after it was read.`);
  expect(read(cwd, 'A.java')).toBe(TWO_FIELDS.replace('Object two', 'final Object two'));
  expect(changedFiles(cwd)).toEqual(['A.java', 'B.java']);
});

test('write refuses to part edits that depend on each other', async () => {
  const source = 'class A { int f(int a) { a++; return a; } }';
  const cwd = project({ 'A.java': source });
  const [file] = (await run(['.'], { cwd, transforms: ['param-locals', 'final-params'] })).files;
  expect(file.groups).toEqual([file.findings]);
  await expect(write(file, [file.findings[1]])).rejects.toThrow('can only be written together');
  expect(read(cwd, 'A.java')).toBe(source);
});

test('run checks its options', async () => {
  await expect(run(['.'], { unsave: true })).rejects.toThrow('Did you mean "unsafe"?');
  await expect(run(['.'], { jobs: 0 })).rejects.toThrow('from 1 up');
});
