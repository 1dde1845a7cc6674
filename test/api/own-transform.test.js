import { join } from 'node:path';
import { finalist, project, read, ROOT } from '../support/command.js';

const IS_EMPTY = join(ROOT, 'docs', 'own-transform', 'is-empty.js');
const SOURCE = `class A {
  boolean f(java.util.List<String> a) { return a.size() == 0; }
  boolean g(java.util.List<String> b) { return b.size() == 0; } // finalist-ignore is-empty
}
`;

const withTransform = (body) =>
  project({
    'A.java': SOURCE,
    'mine.mjs': `export default { name: 'mine', summary: 'A test.', *find(file) { const [node] = file.nodes('Method'); ${body} } };`,
  });

test("a user's transform gets writes, suppression and reports", () => {
  const folder = project({ 'A.java': SOURCE });
  const report = finalist(folder, ['-t', IS_EMPTY, '--reporter', 'json', '--explain', '-w']);
  expect(report.status).toBe(0);
  expect(report.stdout).toMatch(/"is-empty"[^]*"suppressed"/);
  expect(read(folder, 'A.java')).toBe(SOURCE.replace('a.size() == 0', 'a.isEmpty()'));
});

test('what it logs stays out of the patch', () => {
  const folder = withTransform(
    `console.log('chatter'); yield { node, message: 'm', edits: file.addModifier(node, 'static') };`,
  );
  const { stdout } = finalist(folder, ['-t', './mine.mjs', '-d']);
  expect(stdout).toContain('+  static boolean f(');
  expect(stdout).not.toContain('chatter');
});

test.each([
  ['throws', `throw new Error('boom');`, /mine threw: boom/],
  [
    'gives edits that overlap',
    `for (const end of [3, 4]) yield { node, message: 'm', edits: [{ start: 0, end, text: 'x' }] };`,
    /mine gave edits that overlap/,
  ],
  [
    'gives an edit outside the file',
    `yield { node, message: 'm', edits: [{ start: 0, end: 9999, text: '' }] };`,
    /mine .*within the file/,
  ],
  [
    'breaks the syntax',
    `yield { node, message: 'm', edits: [{ start: node.start, end: node.nameEnd, text: '+' }] };`,
    /mine .*does not parse/,
  ],
  [
    'gives a reason that it does not declare',
    `yield { node, message: 'm', reason: 'odd' };`,
    /mine gave the reason "odd"/,
  ],
])('one that %s is named, and the file stays', (_, body, message) => {
  const folder = withTransform(body);
  const { status, stderr } = finalist(folder, ['-t', './mine.mjs', '-w']);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
  expect(read(folder, 'A.java')).toBe(SOURCE);
});

test('a module that is no transform is refused by its path', () => {
  const { status, stderr } = finalist(project({ 'A.java': SOURCE, 'mine.mjs': 'export default 1;' }), [
    '-t',
    './mine.mjs',
    '-d',
  ]);
  expect(stderr).toMatch(/mine\.mjs: Its default export/);
  expect(status).toBe(2);
});
