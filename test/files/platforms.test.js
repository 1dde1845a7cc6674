import { symlinkSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { decode, isKnownEncoding } from '../../dist/src/files/encoding.js';
import { exclusionMatcher } from '../../dist/src/files/globs.js';
import { forBatchFile } from '../../dist/src/files/programs.js';
import { retryWhileInUse } from '../../dist/src/files/write.js';
import { finalist, git, javaClass, project } from '../support/command.js';

describe('on Windows', () => {
  test.each([
    ['src/old', 'C:\\app\\src\\old\\A.java', true],
    ['src\\old', 'c:\\App\\SRC\\old\\A.java', true],
    ['src/old', 'D:\\app\\src\\old\\A.java', false],
    ['src/old', '\\\\server\\share\\A.java', false],
    ['src/**', 'D:\\app\\src\\A.java', false],
    ['src/*/*/*Dto.java', 'D:\\app\\ADto.java', false],
    ['src/old', 'C:\\app\\src\\old\\..more\\A.java', true],
    ['D:\\lib\\old', 'D:\\lib\\old\\A.java', true],
    ['/old', 'C:\\app\\old\\A.java', true],
    ['**/gen/*.java', 'D:\\lib\\gen\\A.java', true],
    ['*Dto.java', 'D:\\lib\\ADto.java', true],
  ])('the exclude %s and %s: %s', async (glob, path, isCovered) => {
    expect((await exclusionMatcher({ base: 'C:\\app', glob }, win32))(path)).toBe(isCovered);
  });

  test('a rename is tried again while the file is open, and only then', () => {
    const triesUntilDone = (code, platform) => {
      let tries = 0;
      retryWhileInUse(() => {
        if (++tries < 3) throw Object.assign(new Error(code), { code });
      }, platform);
      return tries;
    };
    expect(triesUntilDone('EPERM', 'win32')).toBe(3);
    expect(() => triesUntilDone('ENOSPC', 'win32')).toThrow('ENOSPC');
    expect(() => triesUntilDone('EPERM', 'linux')).toThrow('EPERM');
  });

  test("a batch file's path stays one word", () => {
    expect(forBatchFile({ program: 'C:\\R & D\\mvnw.cmd', args: ['-Da.b=true'] }).args).toEqual([
      '/d',
      '/s',
      '/c',
      '""C:\\R & D\\mvnw.cmd" -Da.b=true"',
    ]);
  });
});

test('the temporary folder is no project, also when it is reached through a link', () => {
  const real = project({
    'A.java': 'class A {\n  Object f(p.B b) { return b.make(); }\n}\n',
    'p/B.java': 'package p; public class B { public static Object make() { return null; } }',
  });
  const link = join(project(), 'link');
  symlinkSync(real, link);
  expect(finalist(real, ['-d', 'A.java']).stdout).toContain('B.make()');
  expect(finalist(real, ['-d', 'A.java'], { env: { TMPDIR: link } }).stdout).toBe('');
});

test.each([
  ['8859_1', [0xe9], 'é'],
  ['ISO8859_15_FDIS', [0xa4], '€'],
  ['MS874', [0xa1], 'ก'],
  ['x-windows-949', [0x81, 0x41], '갂'],
  ['x-MacRoman', [0x8e], 'é'],
  ['Cp1251', [0xc6], 'Ж'],
  ['EUC_JP', [0xa4, 0xa2], 'あ'],
])("Java's name %s is known", (name, bytes, text) => {
  expect([isKnownEncoding(name), decode(Buffer.from([0x20, ...bytes]), name).utf8.toString()]).toEqual([
    true,
    ` ${text}`,
  ]);
});

describe('git', () => {
  function repository(files) {
    const folder = project(files);
    for (const args of [['init'], ['add', '--force', '.']]) git(folder, args);
    return folder;
  }

  test('that refuses a repository for its owner is reported', () => {
    const folder = repository({ '.gitignore': 'A.java', 'A.java': javaClass('A') });
    // Only root can give a folder away, so git's own switch for its tests stands in.
    const { stderr } = finalist(folder, ['-d'], {
      env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' },
    });
    expect(stderr).toContain(`warning: git refuses ${folder}, which belongs to another user`);
  });

  test.each([
    ['ident', `// $Id: 1f $\n${javaClass('A')}`, true],
    ['ident', `// $Id: 1f $\n\n\n\n\n${javaClass('A')}`, false],
    ['-ident', `// $Id: 1f $\n${javaClass('A')}`, false],
    ['working-tree-encoding=UTF-16LE', Buffer.from(javaClass('A'), 'utf16le'), true],
    ['working-tree-encoding=ISO-8859-1', Buffer.from(`// é\n${javaClass('A')}`, 'latin1'), true],
    ['working-tree-encoding=ISO-8859-1', javaClass('A'), false],
  ])('rejects a patch under %s just when we say so (%#)', (attribute, source, isRejected) => {
    const folder = repository({ '.gitattributes': `*.java ${attribute}`, 'A.java': source });
    const { bytes, stderr } = finalist(folder, ['-d']);
    expect(stderr.includes('git apply will reject')).toBe(isRejected);
    const apply = expect(() => git(folder, ['apply', '--check'], { input: bytes }));
    (isRejected ? apply : apply.not).toThrow();
  });
});
