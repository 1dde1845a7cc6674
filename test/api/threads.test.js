import { execFileSync } from 'node:child_process';
import { FIXTURES } from '../support/fixtures.js';
import { finalist, project } from '../support/command.js';

test('the report is the same with one thread and two, and with the shortcuts off', () => {
  // Each fixture is a module of its own. The padding makes the job large enough for a second thread.
  const padding = `/* ${'.'.repeat(20_000)} */\n`;
  const files = FIXTURES.flatMap(({ name, input }) =>
    Object.entries(input).map(([path, text]) => [`${name}/src/main/java/${path}`, text + padding]),
  );
  const folder = project(Object.fromEntries(files));
  const report = (...flags) => finalist(folder, ['-d', '--reporter', 'json', '--explain', ...flags]).stdout;
  const expected = report('-j', '1');
  expect(expected.match(/"outcome"/g).length).toBeGreaterThan(200);
  expect(report('-j', '2')).toBe(expected);
  expect(report('-j', '2', '--no-shortcuts')).toBe(expected);
});

test.each([
  ['a flag', ['--input-type=module'], {}],
  ['NODE_OPTIONS', [], { NODE_OPTIONS: '--input-type=module' }],
])('run() starts its threads in a host that has --input-type from %s', (_, flags, env) => {
  const folder = project({ 'A.java': 'class A { private Object lock = new Object(); }' });
  const script = `import { run } from ${JSON.stringify(new URL('../../dist/src/index.js', import.meta.url))};
    for (const file of (await run(['.'])).files) console.log(file.findings[0].subject);`;
  const options = { cwd: folder, env: { ...process.env, ...env }, encoding: 'utf8' };
  expect(execFileSync(process.execPath, [...flags, '--eval', script], options)).toBe('lock\n');
});
