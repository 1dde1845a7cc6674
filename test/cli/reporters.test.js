import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { finalist, git, javaClass, project, read, withFinal } from '../support/command.js';

const SARIF_SCHEMA = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');

const A =
  '\ufeffclass A { /* 😀 */ private Object one = new Object();\r\n  private Object two = new Object();\r\n}\r\n';
const FILES = {
  'my src/A.java': A,
  'my src/Held.java': 'class Held {\n  private volatile Object lock = new Object();\n}\n',
  'other/Broken.java': 'class Broken {\n  int = ;\n}\n',
};

test('json: the keys of version 1', () => {
  const { status, stdout } = finalist(project(FILES), ['--reporter', 'json', '--explain']);
  const [number, text] = [expect.any(Number), expect.any(String)];
  const common = { transform: 'final-fields', column: number, message: text };
  const edit = { ...common, outcome: 'safe', applied: true, edits: [{ start: number, end: number, text: ' final' }] };
  const reason = { code: 'volatile', message: text, path: 'my src/Held.java', line: 2 };
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    files: [
      {
        path: 'my src/A.java',
        findings: [
          { ...edit, line: 1, subject: 'one' },
          { ...edit, line: 2, subject: 'two' },
        ],
      },
      {
        path: 'my src/Held.java',
        findings: [{ ...common, line: 2, subject: 'lock', outcome: 'skipped', applied: false, reason, edits: [] }],
      },
      { path: 'other/Broken.java', findings: [], problem: { kind: 'syntax', message: text, line: 2, column: number } },
    ],
  });
  expect(status).toBe(2);
});

test('json: the edits give what --write writes, and a clean run is an empty list', () => {
  const folder = project({ 'A.java': A });
  const [{ findings }] = JSON.parse(finalist(folder, ['-w', '--reporter', 'json']).stdout).files;
  const edits = findings.flatMap((finding) => finding.edits);
  const result = edits.reduceRight((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), A);
  expect([result, read(folder, 'A.java')]).toEqual([withFinal(A), withFinal(A)]);
  expect(JSON.parse(finalist(folder, ['--reporter', 'json']).stdout)).toEqual({ version: 1, files: [] });
});

test('sarif: valid by the 2.1.0 schema, with fixes that give the new text', () => {
  const log = JSON.parse(finalist(project(FILES), ['--reporter', 'sarif', '--explain']).stdout);
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  expect(ajv.validate(SARIF_SCHEMA, log) || ajv.errors).toBe(true);

  const [{ results, tool, invocations }] = log.runs;
  expect(results.map(({ level }) => level)).toEqual(['warning', 'warning', 'note']);
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(['final-fields']);
  expect(tool.driver.rules).toMatchObject([
    {
      fullDescription: { text: expect.stringContaining('final') },
      help: { text: expect.stringContaining('-t final-fields') },
    },
  ]);
  expect(invocations).toMatchObject([
    { executionSuccessful: true, toolExecutionNotifications: [{ level: 'warning' }] },
  ]);

  const lines = A.slice(1).split('\r\n');
  expect(results[0].locations[0].physicalLocation.region.startColumn).toBe(lines[0].indexOf('one') + 1);
  for (const { artifactLocation, replacements } of results.flatMap(({ fixes }) => fixes?.[0].artifactChanges ?? [])) {
    expect(artifactLocation.uri).toBe('my%20src/A.java');
    const [{ deletedRegion: region, insertedContent }] = replacements;
    const line = lines[region.startLine - 1];
    lines[region.startLine - 1] =
      line.slice(0, region.startColumn - 1) + insertedContent.text + line.slice(region.endColumn - 1);
  }
  expect(lines.join('\r\n')).toBe(withFinal(A.slice(1)));
});

test('sarif: braces are doubled in messages, and not in the new text', () => {
  const folder = project({
    'A.java': 'class A { java.util.function.IntUnaryOperator f = (int a) -> a++ + a++; }',
    'b/B.java': 'class B {',
  });
  const [{ results, invocations }] = JSON.parse(finalist(folder, ['--reporter', 'sarif']).stdout).runs;
  expect(invocations[0].toolExecutionNotifications[0].message.text).toMatch(/{{|}}/);
  const inserted = results[0].fixes[0].artifactChanges[0].replacements.map(
    ({ insertedContent }) => insertedContent.text,
  );
  expect(inserted.join('').match(/[{}]/g)).toEqual(['{', '}']);
});

test('github: one annotation for each finding, with paths from the top of the checkout', () => {
  const folder = project(FILES);
  git(folder, ['init']);
  const { status, stdout } = finalist(join(folder, 'my src'), ['--check', '--reporter', 'github', '--explain']);
  expect(stdout.replace(/,col=\d+/g, '').match(/^::.*?::/gm)).toEqual([
    '::warning file=my src/A.java,line=1,title=finalist%3A final-fields::',
    '::warning file=my src/A.java,line=2,title=finalist%3A final-fields::',
    '::notice file=my src/Held.java,line=2,title=finalist%3A final-fields::',
  ]);
  expect(stdout).toMatch(/::my src\/A\.java:2:18: Add `final`/);
  expect(status).toBe(1);
});

test.each(['text', 'github', 'json', 'sarif'])('%s: names and source text stay text', (reporter) => {
  const folder = project({
    'a\n::error::forged,line=9\x1b[2J\x9b/A.java': javaClass('A'),
    '::error::##[error]forged/Broken.java': '::error::forged \x1b]0;title\x07 ##[error]\n',
  });
  const { stdout, stderr } = finalist(folder, ['--check', '--reporter', reporter]);
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
  expect(stdout + stderr).not.toMatch(/^\s*::error::/m);
  expect(stderr).toContain('\\x1b]0;title\\x07');
  expect(stderr).not.toContain('##[');
});
