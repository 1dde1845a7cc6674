import { finalist, git, project, read, snapshot, withFinal } from '../support/command.js';

const messy = (name) => `class ${name}   {\r\n private Object lock = new Object( );\r\n}\r\n`;
const FILES = {
  '.prettierrc': JSON.stringify({ plugins: ['prettier-plugin-java'], tabWidth: 3 }),
  '.prettierignore': 'src/Ignored.java\n',
  'src/A.java': messy('A'),
  'src/Ignored.java': messy('Ignored'),
  'src/Unchanged.java': 'class   Unchanged { }',
};

test('formats changed files only, by the config and the ignore file, and the patch shows the same', () => {
  const [written, patched] = [project(FILES), project(FILES)];
  expect(finalist(written, ['-w', '--prettier']).status).toBe(0);
  expect(read(written, 'src/A.java')).toMatch(
    /^class A {\r\n(\r\n)? {3}private final Object lock = new Object\(\);\r\n}\r\n$/,
  );
  expect(read(written, 'src/Ignored.java')).toBe(withFinal(messy('Ignored')));
  expect(read(written, 'src/Unchanged.java')).toBe(FILES['src/Unchanged.java']);

  git(patched, ['apply'], { input: finalist(patched, ['-d', '--prettier']).bytes });
  expect(snapshot(patched)).toEqual(snapshot(written));
});

test('is off by default', () => {
  const folder = project(FILES);
  finalist(folder, ['-w']);
  expect(read(folder, 'src/A.java')).toBe(withFinal(messy('A')));
});

test('a broken prettier config leaves the file as it is', () => {
  const folder = project({ '.prettierrc.json': '{', 'A.java': messy('A') });
  const { status, stderr } = finalist(folder, ['-w', '--prettier']);
  expect(stderr).toMatch(/^A\.java: error: Prettier failed: .*\.prettierrc\.json/);
  expect([status, read(folder, 'A.java')]).toEqual([2, messy('A')]);
});

test('where Prettier would change the meaning, the edits are written unformatted, with a warning', () => {
  const text = 'class A {  private Object lock = new Object( );  int n = (new int[3])[0]; }\n';
  const folder = project({ 'A.java': text });
  const { status, stderr } = finalist(folder, ['-w', '--prettier']);
  expect([status, read(folder, 'A.java')]).toEqual([0, withFinal(text)]);
  expect(stderr).toMatch(/A\.java: warning: Prettier would change what the code means/);
});
