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
