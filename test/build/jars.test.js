import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { classpathsOf } from '../../dist/src/build/classpaths.js';
import { openLibrary } from '../../dist/src/classpath/library.js';
import { zipBytes } from '../classpath/zip-writer.js';
import { finalist, project } from '../support/command.js';
import { compile, describeWithJdk, jdkHome } from '../support/jdk.js';
import { modelOf, pom, tag, tags } from './support.js';

const ant = (body) => `<project>${body}</project>`;

test.each([
  [
    'lib beside a bare src',
    { 'lib/x/a.jar': '', 'lib/a-sources.jar': '', 'dist/old.jar': '' },
    'src',
    [['lib/x/a.jar']],
  ],
  [
    'WEB-INF/lib',
    {
      'pom.xml': pom(),
      'src/main/webapp/WEB-INF/lib/a.jar': '',
      'target/lib/b.jar': '',
      'src/test/resources/lib/c.jar': '',
    },
    'src/main/java',
    [['src/main/webapp/WEB-INF/lib/a.jar']],
  ],
  [
    "the whole build's lib",
    { 'build.xml': ant(''), 'm/build.xml': ant('<javac srcdir="src"/>'), 'lib/a.jar': '' },
    'm/src',
    [['lib/a.jar']],
  ],
  [
    "Ant's paths in order, before the rest",
    {
      'build.xml': ant(
        '<path id="p"><pathelement location="z.jar"/><fileset dir="ext" excludes="old/"/></path><javac srcdir="src" classpathref="p"/>',
      ),
      ...{ 'z.jar': '', 'ext/a.jar': '', 'ext/old/a.jar': '', 'lib/b.jar': '' },
    },
    'src',
    [
      ['z.jar', 'ext/a.jar'],
      ['z.jar', 'ext/a.jar', 'lib/b.jar'],
    ],
  ],
  [
    "Eclipse's entries",
    {
      'm/.classpath':
        '<classpath><classpathentry kind="src" path="src"/><classpathentry kind="lib" path="/other/a.jar"/></classpath>',
      'other/a.jar': '',
    },
    'm/src',
    [['other/a.jar']],
  ],
  [
    "Gradle's fileTree",
    {
      'build.gradle': "dependencies { api fileTree(dir: 'ext', include: ['*.jar']) }",
      'ext/a.jar': '',
      'gradle/wrapper/gradle-wrapper.jar': '',
    },
    'src/main/java',
    [['ext/a.jar']],
  ],
  [
    "Maven's systemPath",
    {
      'pom.xml': pom(tag('dependencies', tag('dependency', tags({ systemPath: '${basedir}/ext/a.jar' })))),
      'ext/a.jar': '',
    },
    'src/main/java',
    [['ext/a.jar']],
  ],
])('jars are found in %s', (_, files, root, expected) => {
  const { folder, model, placeOf } = modelOf({ ...files, [`${root}/A.java`]: '' });
  const classpaths = classpathsOf(model, [{ ...placeOf(`${root}/A.java`), editable: true }]);
  expect(classpaths.map((entries) => entries.map((path) => relative(folder, path)))).toEqual(expected);
});

describeWithJdk("a project's jars", () => {
  let jars;
  beforeAll(() => {
    const jarOf = (modifier) => {
      const { classes } = compile({
        'lib/Base.java': 'package lib; public class Base {}',
        'lib/Tool.java': `package lib; public class Tool { public ${modifier} void use() {} }`,
      });
      const entry = (name) => [`lib/${name}.class`, readFileSync(join(classes, 'lib', `${name}.class`))];
      return zipBytes(Object.fromEntries(['Base', 'Tool'].map(entry)));
    };
    jars = ['static', ''].map(jarOf);
  });

  test("an Ant project's lib/*.jar serves the analysis and --verify with no flags", () => {
    const sources = {
      'build.xml': ant('<target name="compile"><javac srcdir="src" source="1.8"/></target>'),
      'src/p/A.java': 'package p;\nclass A {\n  void f(lib.Tool tool) { tool.use(); }\n}\n',
    };
    expect(finalist(project(sources), ['-d']).stdout).toBe('');
    const folder = project({ ...sources, 'lib/tool.jar': jars[0], 'lib/pointer.jar': 'version 1 of a large file' });
    const { stdout, stderr } = finalist(folder, ['-d', '--verify'], { env: { JAVA_HOME: jdkHome } });
    expect(stdout).toMatch(/^\+.*Tool\.use\(\)/m);
    expect(stderr).toContain('Verified');
  });

  test('a class is unknown where two modules have different versions of it', () => {
    const folder = project({ 'one.jar': jars[0], 'two.jar': jars[1] });
    const [one, two] = ['one.jar', 'two.jar'].map((name) => join(folder, name));
    const disputed = openLibrary([], [[one], [two]]);
    expect([disputed.find('lib.Tool'), disputed.find('lib.Base')?.summary.name]).toEqual([undefined, 'Base']);
    expect(openLibrary([], [[one, two], [one]]).find('lib.Tool')).toEqual(openLibrary([one]).find('lib.Tool'));
    expect(openLibrary([two], [[one]]).find('lib.Tool')).toEqual(openLibrary([two]).find('lib.Tool'));
  });

  test("a module that is only read does not dispute the edited one's version", () => {
    const source = (name) => `class ${name} {\n  void f(lib.Tool tool) { tool.use(); }\n}\n`;
    const folder = project({
      'settings.gradle': '',
      ...{ 'a/lib/tool.jar': jars[0], 'a/src/main/java/A.java': source('A') },
      ...{ 'b/lib/tool.jar': jars[1], 'b/src/main/java/B.java': source('B') },
    });
    const editsIn = (path) => finalist(folder, ['-d', path]).stdout.match(/^\+ .*/gm);
    expect(['a', 'b', '.'].map(editsIn)).toEqual([[expect.stringContaining('Tool.use()')], null, null]);
  });

  test('an entry that is no archive is passed over', () => {
    const folder = project({ 'native.so': '\x7fELF', 'tool.war': jars[0] });
    expect(openLibrary(['native.so', 'tool.war'].map((name) => join(folder, name))).find('lib.Tool')).toBeDefined();
  });
});
