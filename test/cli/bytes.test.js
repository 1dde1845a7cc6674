import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { changedFiles, finalist, git, javaClass, project, read, snapshot, withFinal } from '../support/command.js';

const encoded = (encoding) => (text) => iconv.encode(text, encoding);
const mixedEndings = (text) =>
  text.split('\n').reduce((all, line, index) => all + ['\n', '\r\n', '\r'][index % 3] + line);

/** Each turns a source into the bytes that some editor saves. */
const FORMS = {
  Crlf: (text) => text.replaceAll('\n', '\r\n'),
  Cr: (text) => text.replaceAll('\n', '\r'),
  Mixed: mixedEndings,
  NoLastNewline: (text) => text.trimEnd(),
  OneLine: (text) => text.replaceAll('\n', ' '),
  Tabs: (text) => text.replaceAll('  ', '\t'),
  Bom: (text) => `\ufeff${text}`,
  CtrlZ: (text) => `${text}\x1a`,
  Astral: (text) => `/* 😀 */ ${text}`,
  Utf16Le: (text) => encoded('utf-16le')(`\ufeff/* 😀 Ċ */${text.replaceAll('\n', '\r\n')}`),
  Utf16Be: (text) => encoded('utf-16be')(`\ufeff${text}`),
  Utf16Unmarked: encoded('utf-16le'),
  Utf32: (text) => encoded('utf-32le')(`\ufeff${text}`),
  Latin1: encoded('latin1'),
  Windows1252: (text) => encoded('windows-1252')(`/* “€…” */ ${text}`),
};
const source = (name) =>
  `/* café */\nclass ${name} {\n  String s = "é\\n";\n  private Object größe = new Object();\n}\n`;

function expectBothWaysToGive(before, after, args = []) {
  const expected = snapshot(project(after));
  const [patched, written] = [project(before), project(before)];
  git(patched, ['apply'], { input: finalist(patched, ['-d', ...args]).bytes });
  expect(snapshot(patched)).toEqual(expected);
  expect(finalist(written, ['-w', ...args]).status).toBe(0);
  expect(snapshot(written)).toEqual(expected);
}

test('only the edit changes in each form of file, by --write and by the patch', () => {
  const saved = (rewrite) =>
    Object.fromEntries(Object.entries(FORMS).map(([name, save]) => [`${name}.java`, save(rewrite(source(name)))]));
  expectBothWaysToGive(saved(String), saved(withFinal));
});

test.each([
  ['Shift_JIS', '表'],
  ['GBK', '名称'],
])('--encoding %s', (encoding, word) => {
  const text = `class A {\n  String s = "${word}";\n  private Object ${word} = new Object();\n}\n`;
  const save = (content) => ({
    'A.java': iconv.encode(content, encoding),
    'B.java': `\ufeff${content.replace('A', 'B')}`,
  });
  expectBothWaysToGive(save(text), save(withFinal(text)), ['--encoding', encoding]);
});

test('a new line takes the ending and indentation of its file', () => {
  const text = 'class NAME {\n\tint f(int a) {\n\t\ta++;\n\t\ta--;\n\t\treturn a;\n\t}\n}\n';
  const folder = project({
    'A.java': text.replace('NAME', 'A'),
    'B.java': FORMS.Crlf(text.replace('NAME', 'B')),
    'C.java': FORMS.Cr(text.replace('NAME', 'C')),
  });
  finalist(folder, ['-w']);
  const result = read(folder, 'A.java');
  expect(result).toMatch(/{\n\t\tint \w+ = a \+ 1;\n\t\t\w+--;/);
  expect(read(folder, 'B.java')).toBe(FORMS.Crlf(result.replace('class A', 'class B')));
  expect(read(folder, 'C.java')).toBe(FORMS.Cr(result.replace('class A', 'class C')));
});

test('bytes that would not survive, or could be misread, are refused by name', () => {
  const files = {
    'Unmapped.java': iconv.encode(javaClass('Unmapped', { head: '\n// はい、\n' }), 'Shift_JIS'),
    'Backslash.java': iconv.encode(`class Backslash { String s = "表"; }`, 'Shift_JIS'),
    'Name.java': iconv.encode(`class Name { int 价格; }`, 'GBK'),
    'Odd.java': Buffer.concat([FORMS.Utf16Le(javaClass('Odd')), Buffer.from([10])]),
  };
  const folder = project(files);
  const { status, stderr } = finalist(folder, ['-w']);
  for (const name of Object.keys(files)) expect(stderr).toMatch(new RegExp(`^${name}.*: error: .*--encoding`, 'm'));
  expect(stderr).toContain('Unmapped.java: error: Line 2 is not UTF-8');
  expect([status, snapshot(folder)]).toEqual([2, snapshot(project(files))]);

  const latin1 = project({ 'A.java': FORMS.Latin1(source('A')) });
  expect(finalist(latin1, ['--encoding', 'utf8']).stderr).toContain('Line 1 would not survive being read as utf-8');
});

test('new text that the encoding lacks is refused', () => {
  const user = FORMS.Latin1(
    '// é\nclass User {\n  int f(Maker m) {\n    var d = m.make();\n    return d.SIZE;\n  }\n}\n',
  );
  const maker = 'class Maker { Дом make() { return null; }\n  static class Дом { static int SIZE; } }\n';
  const folder = project({ 'User.java': user, 'Maker.java': maker });
  const { status, stderr } = finalist(folder, ['-w']);
  expect(stderr).toContain('User.java: error: The new text needs the character "Д"');
  expect([status, snapshot(folder)['User.java']]).toEqual([2, user.toString('latin1')]);
});

describe('paths in a patch', () => {
  test('spaces, accents, quotes and control characters', () => {
    const names = ['my dir/A.java', 'é ü/B.java', 'q"uo\\te/C.java', 'tab\tand\nline/D.java'];
    const files = (rewrite) => Object.fromEntries(names.map((name) => [name, rewrite(javaClass(name.at(-6)))]));
    expectBothWaysToGive(files(String), files(withFinal));
  });

  test('from a subfolder of a repository, with an absolute argument and a link', () => {
    const folder = project({ 'app/src/A.java': javaClass('A'), 'app/common/B.java': javaClass('B') });
    git(folder, ['init']);
    chmodSync(join(folder, 'app/src/A.java'), 0o755);
    symlinkSync('../common/B.java', join(folder, 'app/src/B.java'));
    const cwd = join(folder, 'app');
    git(cwd, ['apply'], { input: finalist(cwd, [join(cwd, 'src')]).bytes });
    expect(changedFiles(folder)).toEqual(['app/common/B.java', 'app/src/A.java']);
  });

  test('for files outside the working folder, the summary says where to apply it', () => {
    const folder = project({ 'lib/A.java': javaClass('A') });
    mkdirSync(join(folder, 'elsewhere'));
    const { bytes, stderr } = finalist(join(folder, 'elsewhere'), ['../lib']);
    expect(stderr).toContain(`git apply in ${join(folder, 'lib')}.`);
    git(join(folder, 'lib'), ['apply'], { input: bytes });
    expect(changedFiles(folder)).toEqual(['lib/A.java']);
  });
});

test("a file is read in its build's encoding, unless it plainly is not in it", () => {
  // The second byte of this character in GBK is a backslash.
  const gbk = Buffer.from(`${javaClass('A')}class S { String s = "\x95\x5c"; }\n`, 'latin1');
  const folder = project({
    'build.gradle': "compileJava.options.encoding = 'GBK'",
    'src/main/java/A.java': gbk,
    'src/main/java/B.java': `// €\n${javaClass('B')}`,
  });
  expect(finalist(folder, ['-w']).status).toBe(0);
  expect(snapshot(folder)['src/main/java/A.java']).toBe(withFinal(gbk.toString('latin1')));
  expect(read(folder, 'src/main/java/B.java')).toBe(`// €\n${withFinal(javaClass('B'))}`);
});
