import { relative } from 'node:path';
import { selectFiles } from '../../dist/src/files/select.js';
import { SourceReader } from '../../dist/src/run/sources.js';
import { git, project } from '../support/command.js';
import { execution, plugin, plugins, pom, profile, tag, tags } from './support.js';

const inPackage = (name) => `package ${name}; class C {}`;

/** The Java sources that the engine is given for the paths, by relative path. */
const sourcesFor = (files, ...paths) => sourcesIn(project(files), paths);

async function sourcesIn(cwd, paths, settings = {}) {
  const plan = { cwd, exclude: [], sourcePath: [], heededMarks: [], includeGenerated: false, settings };
  const sources = [...new SourceReader(plan, await selectFiles(paths, plan)).read()].filter(({ path }) =>
    path.endsWith('.java'),
  );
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

describe('the folders that a build names', () => {
  const modules = (list, ...names) => tag(`${list}s`, ...names.map((name) => tag(list, name)));
  const javac = (folder) => `<project><javac srcdir="${folder}"/></project>`;
  const classpath = (...paths) =>
    tag('classpath', ...paths.map((path) => `<classpathentry kind="src" path="${path}"/>`));
  const ADDED = plugins(
    plugin('build-helper-maven-plugin', execution('more', 'add-source', { sources: '<s>extra</s>' })),
  );
  const child = { 'a/pom.xml': pom('<parent/>'), 'b/pom.xml': pom('<parent/>') };

  test.each([
    [
      'in the parent pom',
      { ...child, 'pom.xml': pom(modules('module', 'a', 'b'), tag('build', tags({ sourceDirectory: 'code' }))) },
      'b/code',
    ],
    [
      'with build-helper, in a module of a profile',
      { ...child, 'pom.xml': pom(modules('module', 'a'), profile('', modules('module', 'b')), ADDED) },
      'b/extra',
    ],
    ["in Maven 4's subprojects", { ...child, 'pom.xml': pom(modules('subproject', 'a', 'b'), ADDED) }, 'b/extra'],
    [
      "in Maven 4's sources, with subprojects that it finds",
      {
        ...child,
        'pom.xml': pom(
          tags({ modelVersion: '4.1.0', packaging: 'pom' }),
          tag('build', '<sources><source><directory>j</directory></source></sources>'),
        ),
      },
      'b/j',
    ],
    [
      'in a flat layout',
      {
        'a/pom.xml': pom(tag('parent', tags({ relativePath: '../all' }))),
        'all/pom.xml': pom(modules('module', '../a', '../b')),
        'b/pom.xml': pom(),
      },
      'b/src/main/java',
    ],
    [
      "in Gradle's sourceSets",
      {
        'settings.gradle': "include 'a', 'b'",
        'build.gradle': "subprojects { sourceSets { main { java { srcDirs = ['code'] } } } }",
      },
      'b/code',
    ],
    [
      "in Android's sourceSets",
      {
        'settings.gradle': '',
        'b/build.gradle.kts': 'android { sourceSets { getByName("main") { java.srcDirs("code") } } }',
      },
      'b/code',
    ],
    [
      'in a project that the settings move',
      { 'settings.gradle': "include 'b'\nproject(':b').projectDir = file('v/w/x/y/z')" },
      'v/w/x/y/z/src/main/java',
    ],
    [
      'in a build that Ant calls',
      { 'build.xml': '<project><subant/></project>', 'a/build.xml': javac('src'), 'b/build.xml': javac('java') },
      'b/java',
    ],
    [
      'in an Eclipse project that uses this one',
      { 'a/.classpath': classpath('src'), 'b/.classpath': classpath('code', '/a') },
      'b/code',
    ],
  ])('are read %s', async (_, build, root) => {
    const [own, other] = ['a/src/main/java/p/A.java', `${root}/q/B.java`];
    const sources = await sourcesFor(
      { ...build, [own]: inPackage('p'), [other]: inPackage('q'), 'notes/r/C.java': inPackage('r') },
      own,
    );
    expect(namesOf(sources)).toEqual([own, other]);
  });
});

test('a closed world is the whole repository, whatever the build says', async () => {
  const read = [
    '.hooks/H.java',
    'a/src/main/java/A.java',
    'a/src/test/resources/R.java',
    'a/target/T.java',
    'unlisted/U.java',
  ];
  const cwd = project({ ...Object.fromEntries(read.map((path) => [path, ''])), 'a/pom.xml': pom() });
  for (const args of [['init'], ['add', '.']]) git(cwd, args);
  expect(namesOf(await sourcesIn(cwd, [read[1]]))).toEqual([read[1]]);
  expect(namesOf(await sourcesIn(cwd, [read[1]], { closedWorld: true }))).toEqual(read);
});
