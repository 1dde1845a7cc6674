import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ClasspathError, openLibrary } from '../../dist/src/classpath/library.js';
import { describeWithJdk, jdkTool, temporaryFolder } from '../support/jdk.js';
import { compileOrThrow } from './samples.js';
import { classFilesIn, saveJar, zipBytes } from './zip-writer.js';

const MANIFEST = 'META-INF/MANIFEST.MF';

function expectRefusal(action, ...parts) {
  expect(action).toThrow(ClasspathError);
  for (const part of parts) expect(action).toThrow(part);
}

describe('an entry that cannot be used', () => {
  test('is refused when it is missing', () => {
    const path = join(temporaryFolder(), 'gone.jar');
    expectRefusal(() => openLibrary([path]), path, 'no such file');
  });

  test.each([
    ['empty', ''],
    ['text', '<html>This download has moved somewhere else.</html>'],
    ['cut short', zipBytes({ 'a.txt': 'some text' }).subarray(0, -10)],
  ])('is refused when it is %s', (_, bytes) => {
    const path = saveJar(bytes);
    expectRefusal(() => openLibrary([path]), path, 'not a jar');
  });
});

describeWithJdk('a class path', () => {
  // Two builds of p.q.Lib, told apart by a constant.
  let first, second;
  beforeAll(() => {
    const build = (version) =>
      compileOrThrow({ 'p/q/Lib.java': `package p.q; class Lib { static final int V = ${version}; }` });
    [first, second] = [1, 2].map(build);
  });
  const versionOn = (...classpath) => openLibrary(classpath).find('p.q.Lib')?.summary.fields[0].constant;

  test('reads what the jar tool writes', () => {
    const jar = join(temporaryFolder(), 'made.jar');
    execFileSync(jdkTool('jar'), ['--create', '--file', jar, '-C', first, '.']);
    expect(versionOn(jar)).toBe(1);
  });

  test.each([
    ['stored entries', { method: 0 }, ''],
    ['zip64', { zip64: true }, ''],
    ['a comment that holds an end signature', { comment: `PK\x05\x06${'\0'.repeat(30)}` }, ''],
    ['a launch script in front', {}, '#!/bin/sh\nexit\n'],
    ['zip64 and a launch script', { zip64: true }, '#!/bin/sh\nexit\n'],
  ])('reads a jar with %s', (_, options, prefix) => {
    const bytes = zipBytes({ 'readme.txt': 'first', ...classFilesIn(first) }, options);
    expect(versionOn(saveJar(Buffer.concat([Buffer.from(prefix), bytes])))).toBe(1);
  });

  test('takes a class from the first entry that has it', () => {
    const [empty, jar] = [saveJar(zipBytes({})), saveJar(zipBytes(classFilesIn(second)))];
    expect(versionOn(empty, first, jar)).toBe(1);
    expect(versionOn(empty, jar, first)).toBe(2);
  });

  test('asks the JDK first', () => {
    const jar = saveJar(zipBytes({ 'java/lang/String.class': 'never read' }));
    expect(openLibrary([jar]).find('java.lang.String').origin).toBe('jdk');
  });

  test('has a package only where classes lie in it', () => {
    for (const entry of [first, saveJar(zipBytes(classFilesIn(first)))]) {
      const library = openLibrary([entry]);
      expect(['p.q', 'p', '', 'p.q.Lib', 'P.q'].filter((name) => library.hasPackage(name))).toEqual(['p.q']);
    }
  });

  test('misses a name that differs in case, or that a plain file or another class stands in for', () => {
    const folder = temporaryFolder();
    cpSync(first, folder, { recursive: true });
    writeFileSync(join(folder, 'notes'), '');
    cpSync(join(first, 'p/q/Lib.class'), join(folder, 'p/q/Moved.class'));
    const library = openLibrary([folder]);
    const names = ['p.q.Lib', 'p.q.lib', 'p.Q.Lib', 'notes.Lib', 'p.q.Moved'];
    expect(names.filter((name) => library.find(name))).toEqual(['p.q.Lib']);
  });

  describe('with versioned classes', () => {
    const jarWith = (manifest) =>
      saveJar(
        zipBytes({
          [MANIFEST]: manifest,
          ...classFilesIn(second, 'META-INF/versions/11/'),
          ...classFilesIn(first, 'META-INF/versions/9/'),
          ...classFilesIn(first),
        }),
      );

    test('takes the newest from a multi-release jar', () => {
      expect(versionOn(jarWith('Manifest-Version: 1.0\r\nMulti-Release: true\r\n'))).toBe(2);
    });

    test("ignores them unless the manifest's main section says so", () => {
      expect(versionOn(jarWith('Manifest-Version: 1.0\n\nName: p/\nMulti-Release: true\n'))).toBe(1);
    });
  });

  describe("with a manifest's Class-Path", () => {
    test('follows it before the next entry, through wrapped lines and escapes', () => {
      const folder = temporaryFolder();
      mkdirSync(join(folder, 'my lib'));
      saveJar(zipBytes(classFilesIn(second)), 'my lib/real.jar', folder);
      const jar = saveJar(zipBytes({ [MANIFEST]: 'Class-Path: my%20lib/re\r\n al.jar\r\n' }), 'start.jar', folder);
      expect(versionOn(jar, first)).toBe(2);
    });

    test('passes over cycles and what is missing or no jar', () => {
      const folder = temporaryFolder();
      cpSync(first, join(folder, 'classes'), { recursive: true });
      saveJar('text', 'notes.txt', folder);
      saveJar(zipBytes({ [MANIFEST]: 'Class-Path: a.jar classes/\n' }), 'b.jar', folder);
      const jar = saveJar(
        zipBytes({ [MANIFEST]: 'Class-Path: gone.jar notes.txt urn:x %zz a.jar b.jar\n' }),
        'a.jar',
        folder,
      );
      expect(versionOn(jar)).toBe(1);
    });
  });

  test.each([
    ['is no class file', {}, 'not a class file'],
    ['is encrypted', { flags: 1 }, 'encrypted'],
    ['is compressed in another way', { method: 12 }, 'compression method 12'],
    ['unpacks to more than it declares', { declaredSize: 2 }, 'damaged'],
    ['is huge', { declaredSize: 2 ** 30 }, 'larger than 64 MB'],
  ])('names the class and the jar when an entry %s', (_, options, cause) => {
    const jar = saveJar(zipBytes({ 'p/Bad.class': 'some text' }, options));
    const library = openLibrary([jar]);
    expectRefusal(() => library.find('p.Bad'), `p/Bad.class in ${jar}`, cause);
  });

  test('names a class file that is cut short', () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'Bad.class'), classFilesIn(first)['p/q/Lib.class'].subarray(0, 40));
    expectRefusal(() => openLibrary([folder]).find('Bad'), join(folder, 'Bad.class'), 'cut short');
  });
});
