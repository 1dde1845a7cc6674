import { delimiter, relative } from 'node:path';
import { selectFiles } from '../../dist/src/files/select.js';
import { expandClasspath } from '../../dist/src/run/path-lists.js';
import { SourceReader } from '../../dist/src/run/sources.js';
import { project } from '../support/command.js';

const pom = (body) => `<project>${body}</project>`;
const inPackage = (name) => `package ${name}; class C {}`;

/** What the engine is given for the paths, by relative path. */
async function sourcesFor(files, ...paths) {
  const cwd = project(files);
  const plan = { cwd, exclude: [], sourcePath: [], heededMarks: [], includeGenerated: false, settings: {} };
  const sources = [...new SourceReader(plan, await selectFiles(paths, plan)).read()];
  const short = (path) => relative(cwd, path);
  return Object.fromEntries(
    sources.map((source) => [
      short(source.path),
      { ...source, root: short(source.root), module: short(source.module) },
    ]),
  );
}

const namesOf = (sources) => Object.keys(sources).sort();

describe('surrounding sources', () => {
  test('a Maven module brings its other roots and the modules built with it', async () => {
    const read = [
      'a/src/main/java/p/A.java',
      'a/src/test/java/p/T.java',
      'a/target/generated-sources/x/p/G.java',
      'libs/b/code/p/B.java',
    ];
    const unread = ['a/src/test/resources/R.java', 'unlisted/src/main/java/p/U.java'];
    const sources = await sourcesFor(
      {
        ...Object.fromEntries([...read, ...unread].map((path) => [path, inPackage('p')])),
        'pom.xml': pom(
          '<modules><module>a</module><module>libs/b</module><!-- <module>unlisted</module> --></modules>',
        ),
        'a/pom.xml': pom('<properties><maven.compiler.release>17</maven.compiler.release></properties>'),
        'libs/b/pom.xml': pom('<build><sourceDirectory>${project.basedir}/code</sourceDirectory></build>'),
        'unlisted/pom.xml': '',
      },
      read[0],
    );
    expect(namesOf(sources)).toEqual(read);
    expect(sources[read[0]]).toMatchObject({ editable: true, root: 'a/src/main/java', module: 'a', release: 17 });
    expect(sources[read[3]]).toMatchObject({ editable: false, root: 'libs/b/code', module: 'libs/b' });
  });

  test('a Gradle module brings its siblings, but not another build', async () => {
    const read = ['a/src/main/java/p/A.java', 'libs/b/src/main/java/p/B.java'];
    const files = Object.fromEntries([...read, 'demo/src/main/java/p/D.java'].map((path) => [path, inPackage('p')]));
    const sources = await sourcesFor({ ...files, 'settings.gradle.kts': '', 'demo/settings.gradle': '' }, 'a');
    expect(namesOf(sources)).toEqual(read);
  });

  test('a package folder counts although its first sources, or many of its folders, do not show that it is one', async () => {
    const files = { 'p/A.java': inPackage('p'), 't/Abandoned.java': '//package t;', 't/z/T.java': inPackage('t.z') };
    for (let i = 0; i < 60; i++) files[`t/zz/case${i}/data.txt`] = '';
    expect(namesOf(await sourcesFor(files, 'p'))).toContain('t/z/T.java');
  });

  test('a loose file brings its neighbours and their packages, but no other project', async () => {
    const files = { 'A.java': '', 'B.java': '', 'p/q/C.java': inPackage('p.q'), 'other/src/p/D.java': inPackage('p') };
    expect(namesOf(await sourcesFor(files, 'A.java'))).toEqual(['A.java', 'B.java', 'p/q/C.java']);
  });

  test('a file in a downloads folder brings no subfolder', async () => {
    const files = { 'Downloads/A.java': '', 'Downloads/p/C.java': inPackage('p') };
    expect(namesOf(await sourcesFor(files, 'Downloads/A.java'))).toEqual(['Downloads/A.java']);
  });

  test('a file need not lie in the folder of its package', async () => {
    const files = { 'src/main/java/x/A.java': inPackage('p.q'), 'flat/q/B.java': inPackage('p.q') };
    expect(Object.values(await sourcesFor(files, '.'))).toMatchObject([
      { packageName: 'p.q', root: 'flat' },
      { packageName: 'p.q', root: 'src/main/java' },
    ]);
  });

  test('a neighbour that cannot be decoded is still read', async () => {
    const files = { 'p/A.java': inPackage('p'), 'p/B.java': Buffer.from('/* \x81 */ package p;', 'latin1') };
    expect((await sourcesFor(files, 'p/A.java'))['p/B.java']).toMatchObject({ packageName: 'p', editable: false });
  });
});

test('a class path takes lists, wildcards and list files', () => {
  const folder = project({
    ...Object.fromEntries(
      ['a.jar', 'lib/b.jar', 'lib/c.JAR', 'lib/x.txt', 'out/A.class', 'm/d.jar'].map((path) => [path, '']),
    ),
    'm/list.txt': Buffer.from(`\ufeffd.jar${delimiter}never-built\r\n../out\r\n`, 'utf16le'),
  });
  const entries = expandClasspath([`a.jar${delimiter}lib/*${delimiter}`, '@m/list.txt'], folder);
  expect(entries.map((entry) => relative(folder, entry))).toEqual([
    'a.jar',
    'lib/b.jar',
    'lib/c.JAR',
    'm/d.jar',
    'out',
  ]);
  expect(() => expandClasspath(['gone/*'], folder)).toThrow('gone does not exist');
  expect(() => expandClasspath(['@gone.txt'], folder)).toThrow('gone.txt: no such file');
});
