import { join } from 'node:path';
import { compiler, configuration, execution, modelOf, plugin, pom, profile, properties, tag, tags } from './support.js';

const [MAIN, TEST] = ['m/src/main/java/A.java', 'm/src/test/java/A.java'];

/** `expected` is the level of main sources, or an object from path to level. */
function expectLevels(_, files, expected) {
  const { placeOf } = modelOf({ [MAIN]: '', [TEST]: '', ...files });
  const levels = typeof expected === 'object' ? expected : { [MAIN]: expected };
  expect(Object.fromEntries(Object.keys(levels).map((path) => [path, placeOf(path).release]))).toStrictEqual(levels);
}

describe('Maven', () => {
  const own = (...content) => ({ 'm/pom.xml': pom(...content) });
  const parent = (values = { artifactId: 'top' }) => tag('parent', tags(values));
  const top = (...content) => ({ 'pom.xml': pom(tags({ artifactId: 'top' }), ...content) });
  const release = (level) => properties({ 'maven.compiler.release': level });
  const managed = (...content) =>
    tag('build', tag('pluginManagement', tag('plugins', plugin('maven-compiler-plugin', ...content))));
  const springBoot = parent({ artifactId: 'spring-boot-starter-parent' });

  test.each([
    ['a property', own(properties({ 'maven.compiler.source': '1.8' })), 8],
    [
      'configuration through properties',
      own(properties({ a: ' 21 ', b: '${a}' }), compiler(configuration({ release: '${b}' }))),
      21,
    ],
    ['configuration over the property', own(release(21), compiler(configuration({ release: 11 }))), 11],
    ['release over source', own(release(11), compiler(configuration({ source: 17 }))), 11],
    [
      'an argument',
      own(release(17), compiler(configuration({ compilerArgs: '<arg>--release</arg><arg>11</arg>' }))),
      11,
    ],
    ['an unknown property', own(compiler(configuration({ release: '${unknown}', source: 17 }))), undefined],
    [
      'properties that define each other',
      own(properties({ a: '${b}${b}', b: '${a}${a}' }), release('${a}')),
      undefined,
    ],
    [
      "another plugin's source",
      own(tag('build', tag('plugins', plugin('maven-javadoc-plugin', configuration({ source: 21 }))))),
      undefined,
    ],
    [
      'a comment, CDATA and a foreign entity',
      own('<!-- <properties> --><name>&oslash;</name>', release('<![CDATA[17]]>')),
      17,
    ],
    [
      'testRelease',
      own(properties({ 'maven.compiler.release': 8, 'maven.compiler.testRelease': 17 })),
      { [MAIN]: 8, [TEST]: 17 },
    ],
    [
      "a parent's setting with the child's property",
      {
        ...own(parent(), properties({ v: 11 })),
        ...top(properties({ v: 17 }), managed(configuration({ release: '${v}' }))),
      },
      11,
    ],
    [
      "a parent's execution over the child's plugin",
      {
        ...own(parent(), compiler(configuration({ release: 17 }))),
        ...top(compiler(execution('default-compile', '', { release: 11 }))),
      },
      { [MAIN]: 11, [TEST]: 17 },
    ],
    [
      'a plugin that is not inherited',
      { ...own(parent(), release(11)), ...top(compiler(tags({ inherited: false }), configuration({ release: 21 }))) },
      11,
    ],
    [
      'a setting that is overridden with nothing',
      {
        ...own(
          parent(),
          compiler('<configuration><release combine.self="override"/><source>9</source></configuration>'),
        ),
        ...top(compiler(configuration({ release: 21 }))),
      },
      9,
    ],
    ['a pom above that is not the parent', { ...own(parent({ artifactId: 'other' })), ...top(release(17)) }, undefined],
    [
      'a parent beside the module',
      { ...own(parent({ artifactId: 'top', relativePath: '../base' })), 'base/pom.xml': top(release(17))['pom.xml'] },
      17,
    ],
    ["Maven 4's empty parent", { ...own('<parent/>'), ...top(release(17)) }, 17],
    ["Spring Boot's java.version", own(springBoot, properties({ 'java.version': 17 })), 17],
    [
      "Spring Boot's java.version under a higher source",
      own(springBoot, properties({ 'java.version': 17, 'maven.compiler.source': 21 })),
      17,
    ],
    ["Spring Boot 3's default", own(parent({ artifactId: 'spring-boot-starter-parent', version: '3.2.0' })), 17],
    [
      "Maven 4's targetVersion",
      own(
        tag(
          'build',
          tag(
            'sources',
            tag('source', tags({ targetVersion: 11 })),
            tag('source', tags({ targetVersion: 21, directory: 'new' })),
          ),
        ),
      ),
      { [MAIN]: 11, 'm/new/A.java': 21 },
    ],
    [
      'an execution whose folder is unknown',
      own(release(17), compiler(execution('old', 'compile', { release: 11, compileSourceRoots: '${other}' }))),
      11,
    ],
    ['a java.version that nothing uses', own(properties({ 'java.version': 17 })), undefined],
    [
      'a property in maven.config',
      { ...own(release(17)), 'm/.mvn/maven.config': '-B\n-Dmaven.compiler.release=11' },
      11,
    ],
    ['a profile that raises', own(release(11), profile(tags({ jdk: '[17,)' }), release(17))), 11],
    ['a profile that lowers', own(properties({ v: 17 }), release('${v}'), profile('', properties({ v: 11 }))), 11],
    [
      'a default profile, which can be switched off',
      own(profile(tags({ activeByDefault: true }), release(21))),
      undefined,
    ],
    [
      'an execution for another folder',
      own(
        release(8),
        compiler(
          execution('mr', 'compile', { release: 11, compileSourceRoots: '<r>${project.basedir}/src/main/java11</r>' }),
        ),
      ),
      { [MAIN]: 8, 'm/src/main/java11/A.java': 11 },
    ],
    [
      'an execution for some files',
      own(
        release(11),
        compiler(
          configuration({ excludes: '<e>**/New*</e>' }),
          execution('new', 'compile', { release: 17, includes: '<i>**/New*</i>', excludes: '<e>none</e>' }),
        ),
      ),
      { [MAIN]: 11, 'm/src/main/java/p/NewA.java': 17 },
    ],
    [
      'a second execution for the same files',
      own(release(11), compiler(execution('base', 'compile', { release: 8 }))),
      { [MAIN]: 8, [TEST]: 11 },
    ],
    [
      'a folder that the pom does not name',
      own(properties({ 'maven.compiler.release': 17, 'maven.compiler.testRelease': 11 })),
      { 'm/src/it/java/A.java': 11 },
    ],
    ['a Gradle build beside it', { ...own(release(17)), 'm/build.gradle': 'sourceCompatibility = 11' }, 11],
  ])('%s', expectLevels);

  test('a pom that is no XML is named, and gives no level', () => {
    const { folder, model, placeOf } = modelOf({ 'pom.xml': `<project>${release(17)}\n<a></project>` });
    expect(placeOf('src/main/java/A.java').release).toBeUndefined();
    expect([...model.warnings]).toEqual([expect.stringContaining(`${join(folder, 'pom.xml')}: Cannot read it as XML`)]);
    expect([...model.warnings][0]).toContain('line 2');
  });
});

describe('Gradle', () => {
  const own = (script, name = 'build.gradle') => ({ 'settings.gradle': "include 'm'", [`m/${name}`]: script });
  const kotlin = (script) => own(script, 'build.gradle.kts');
  const TOOLCHAIN = 'java { toolchain { languageVersion = JavaLanguageVersion.of(21) } }\n';
  const CONVENTION = 'buildSrc/src/main/groovy/shop.java-rules.gradle';

  test.each([
    ['a comment and a constant', own('// sourceCompatibility = 7\nsourceCompatibility = JavaVersion.VERSION_1_8'), 8],
    [
      'a string with braces and slashes',
      own('def u = "http://x/{"\nsourceCompatibility = targetCompatibility = "11"'),
      11,
    ],
    ['the toolchain alone', kotlin('java {\n toolchain.languageVersion.set(JavaLanguageVersion.of(17))\n}'), 17],
    [
      'release over the toolchain',
      kotlin(`${TOOLCHAIN}tasks.withType<JavaCompile>().configureEach { options.release.set(11) }`),
      11,
    ],
    [
      'a task over the project',
      own('tasks.withType(JavaCompile) { sourceCompatibility = 11 }\nsourceCompatibility = 17'),
      11,
    ],
    [
      'a variable',
      own(`${TOOLCHAIN}def target = 11\ncompileJava { options.release = target }`),
      { [MAIN]: 11, [TEST]: 21 },
    ],
    ['a variable that changes', own('def v = 17\nif (old) v = 11\nsourceCompatibility = v'), 11],
    ['a value that cannot be read', own(`${TOOLCHAIN}compileJava.options.release = pick()`), undefined],
    ['a value on the next line', own(`${TOOLCHAIN}compileJava.options.release = modern\n  ? 21\n  : 8`), undefined],
    ['an argument', own(`${TOOLCHAIN}compileJava { options.compilerArgs += ['--release', '11'] }`), 11],
    ['a target that is lower', own(`${TOOLCHAIN}targetCompatibility = 11`), 11],
    ['a condition that lowers', own('sourceCompatibility = 17\nif (old)\n  sourceCompatibility = 11'), 11],
    ['a condition that raises', own('if (modern) {\n  sourceCompatibility = 21\n}'), undefined],
    [
      'tests of their own',
      kotlin(
        'java.sourceCompatibility = JavaVersion.VERSION_11\ntasks.named<JavaCompile>("compileTestJava") { options.release = 17 }',
      ),
      { [MAIN]: 11, [TEST]: 17 },
    ],
    ["another task's level", own("tasks.register('mr', JavaCompile) { options.release = 21 }"), undefined],
    [
      'the JDK that runs the tests',
      own('test { javaLauncher = javaToolchains.launcherFor { languageVersion = JavaLanguageVersion.of(21) } }'),
      undefined,
    ],
    [
      'gradle.properties',
      {
        ...kotlin('java { sourceCompatibility = JavaVersion.toVersion(property("level")) }'),
        'gradle.properties': 'level = 17',
      },
      17,
    ],
    [
      'the version catalog',
      {
        ...kotlin('tasks.compileJava { options.release = libs.versions.java.level.get().toInt() }'),
        'gradle/libs.versions.toml': '[versions]\njava-level = "17"\n[libraries]\n',
      },
      17,
    ],
    [
      "the root's ext",
      { ...own('sourceCompatibility = rootProject.ext.level'), 'build.gradle': 'ext {\n level = 11\n}' },
      11,
    ],
    ['subprojects', { ...own(''), 'build.gradle': "subprojects { sourceCompatibility = '17' }" }, 17],
    [
      'a module over subprojects',
      { ...own('sourceCompatibility = 17'), 'build.gradle': 'subprojects { sourceCompatibility = 11 }' },
      17,
    ],
    [
      'subprojects, after the module',
      {
        ...own('sourceCompatibility = 17'),
        'build.gradle': 'subprojects { afterEvaluate { sourceCompatibility = 11 } }',
      },
      11,
    ],
    [
      "the root's own level",
      { ...own(''), 'build.gradle': "subprojects { group = 'g' }\nsourceCompatibility = '17'" },
      undefined,
    ],
    [
      'blocks for single projects',
      {
        'settings.gradle': '',
        'n/src/x': '',
        'build.gradle': "project(':m') { sourceCompatibility = 17 }\nproject(':n') { sourceCompatibility = 11 }",
      },
      17,
    ],
    [
      'some of the subprojects',
      { ...own(TOOLCHAIN), 'build.gradle': 'configure(libraries) { sourceCompatibility = 11 }' },
      11,
    ],
    [
      'an applied script',
      {
        ...own(`${TOOLCHAIN}apply from: "$rootDir/gradle/java.gradle"`),
        'gradle/java.gradle': 'sourceCompatibility = 11',
      },
      11,
    ],
    [
      'a function of the root',
      { ...own(`${TOOLCHAIN}old(project)`), 'build.gradle': 'def old(p) {\n p.compileJava.options.release = 11\n}' },
      11,
    ],
    [
      'the settings',
      {
        ...own(TOOLCHAIN),
        'settings.gradle': 'gradle.beforeProject { tasks.withType(JavaCompile) { options.release = 11 } }',
      },
      11,
    ],
    ['an applied script that is out of reach', own(`${TOOLCHAIN}apply from: shared`), undefined],
    [
      'a convention plugin',
      { ...own(`plugins { id 'shop.java-rules' }\n${TOOLCHAIN}`), [CONVENTION]: 'compileJava.options.release = 11' },
      11,
    ],
    [
      'a convention plugin that is not applied',
      { ...own(TOOLCHAIN), [CONVENTION]: 'compileJava.options.release = 11' },
      21,
    ],
    [
      'a convention plugin through another, the catalog and an included build',
      {
        ...kotlin('plugins {\n alias(libs.plugins.shop.library)\n}'),
        'settings.gradle': 'pluginManagement { includeBuild("logic") }',
        'gradle/libs.versions.toml': '[plugins]\nshop-library = { id = "library", version = "1" }',
        'logic/build.gradle.kts': 'plugins { `kotlin-dsl` }',
        'logic/src/main/kotlin/library.gradle.kts': 'plugins { id("base-rules") }',
        'logic/src/main/kotlin/base-rules.gradle.kts': 'java { sourceCompatibility = JavaVersion.VERSION_17 }',
      },
      17,
    ],
    [
      'a plugin that is a class',
      {
        ...own(TOOLCHAIN),
        'buildSrc/src/main/java/Rules.java':
          'class Rules { void apply(Project p) { p.getTasks().withType(JavaCompile.class, c -> { c.getOptions().getRelease().set(11); }); } }',
      },
      11,
    ],
    ['a script named after its module', own('sourceCompatibility = 17', 'm.gradle'), 17],
    [
      "Android's flavours",
      {
        ...own('android { compileOptions { sourceCompatibility JavaVersion.VERSION_11 } }'),
        'm/src/free/java/A.java': '',
      },
      { [MAIN]: 11, 'm/src/free/java/A.java': 11 },
    ],
    ['Android with only a toolchain', own(`${TOOLCHAIN}android { namespace 'a' }`), undefined],
    [
      'a source set in another folder',
      own(
        "sourceCompatibility = 11\nsourceSets { modern { java.srcDir 'new' } }\ncompileModernJava { options.release = 17 }",
      ),
      { [MAIN]: 11, 'm/new/A.java': 17 },
    ],
  ])('%s', expectLevels);
});

describe('Ant and Eclipse', () => {
  const ant = (body) => ({
    'build.xml': `<!DOCTYPE project [<!ENTITY x SYSTEM "x.xml">]><project>&x;${body}</project>`,
  });
  const target = (body) => `<target name="t">${body}</target>`;
  const eclipse = (entries) => ({
    '.classpath': `<classpath><classpathentry kind="src" path="src"/>${entries}</classpath>`,
  });
  const A = 'src/A.java';

  test.each([
    [
      'a task for each folder',
      ant(target('<javac srcdir="src:gen" source="1.6"/><javac release="11"><src path="test"/></javac>')),
      { [A]: 6, 'gen/A.java': 6, 'test/A.java': 11 },
    ],
    [
      'the first definition of a property',
      {
        ...ant(
          `<property file="b.properties"/><property name="v" value="17"/>${target('<javac srcdir="src" source="${v}"/>')}`,
        ),
        'b.properties': '# v=9\nv : 11',
      },
      { [A]: 11 },
    ],
    [
      'a property that a condition sets first',
      ant(
        `<condition property="v" value="8"/><property name="v" value="17"/>${target('<javac srcdir="src" source="${v}"/>')}`,
      ),
      { [A]: undefined },
    ],
    [
      'a macro in an imported file',
      {
        ...ant(`<import file="make/rules.xml"/>${target('<compile level="11"/><compile dir="old"/>')}`),
        'make/rules.xml':
          '<project><macrodef name="compile"><attribute name="dir" default="src"/><attribute name="level" default="1.7"/><sequential><javac srcdir="@{dir}" source="@{level}"/></sequential></macrodef></project>',
      },
      { [A]: 11, 'old/A.java': 7 },
    ],
    [
      'a preset',
      ant(`<presetdef name="javac"><javac source="11"/></presetdef>${target('<javac srcdir="src"/>')}`),
      { [A]: 11 },
    ],
    [
      'a task whose folder is unknown',
      ant(target('<javac srcdir="src" source="17"/><javac srcdir="${other}" source="11"/>')),
      { [A]: 11 },
    ],
    [
      "a calling build's property",
      {
        ...ant(`<property name="v" value="11"/>${target('<ant dir="s"/>')}`),
        's/build.xml': `<project><property name="v" value="17"/>${target('<javac srcdir="src" source="${v}"/>')}</project>`,
      },
      { 's/src/A.java': 11 },
    ],
    ["Eclipse's runtime", eclipse('<classpathentry kind="con" path="JRE_CONTAINER/vm/JavaSE-17"/>'), { [A]: 17 }],
    [
      "Eclipse's settings",
      {
        ...eclipse('<classpathentry kind="con" path="JRE_CONTAINER/vm/JavaSE-17"/>'),
        '.settings/org.eclipse.jdt.core.prefs': 'org.eclipse.jdt.core.compiler.source=1.7',
      },
      { [A]: 7 },
    ],
  ])('%s', expectLevels);
});

test.each([
  [{ 'pom.xml': pom(properties({ 'project.build.sourceEncoding': 'GBK' })) }, 'GBK'],
  [{ 'pom.xml': pom(properties({ 'project.build.sourceEncoding': 'UTF-8' })) }, undefined],
  [
    { 'build.gradle': "[compileJava, compileTestJava]*.options*.encoding = 'MS932'\njavadoc.options.encoding = 'GBK'" },
    'MS932',
  ],
  [{ 'build.xml': '<project><javac srcdir="src" encoding="8859_2"/></project>' }, '8859_2'],
  [
    {
      '.classpath': '<classpath><classpathentry kind="src" path="src"/></classpath>',
      '.settings/org.eclipse.core.resources.prefs': 'encoding/<project>=Cp1251',
    },
    'Cp1251',
  ],
])('%j states the encoding %s', (files, encoding) => {
  const { folder, model } = modelOf(files);
  expect(model.encodingOf(join(folder, 'src/main/java/A.java'))).toBe(encoding);
});
