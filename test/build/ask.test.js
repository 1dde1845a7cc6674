import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  changedFiles,
  describeWithTool,
  finalist,
  git,
  javaClass,
  project,
  read,
  snapshot,
} from '../support/command.js';
import { configuration, plugin, plugins, pom, properties, tag, tags } from './support.js';

const ASK = ['--ask-build', '--verify', '--write'];
/** These builds are too short for the optimizing compiler to pay off. */
const QUICK_JVM = '-XX:TieredStopAtLevel=1';

/** Runs the command, and checks that it leaves nothing behind but edits to Java files. */
function ask(files, args = ASK, env = {}) {
  const [folder, temporary] = [project(files), project()];
  const before = snapshot(folder);
  const MAVEN_OPTS = `${process.env.MAVEN_OPTS ?? ''} ${QUICK_JVM}`;
  const result = finalist(folder, args, { env: { TMPDIR: temporary, MAVEN_OPTS, ...env } });
  const after = snapshot(folder);
  expect(Object.keys(after)).toEqual(Object.keys(before));
  expect(Object.keys(after).filter((path) => after[path] !== before[path] && !path.endsWith('.java'))).toEqual([]);
  expect(readdirSync(temporary).filter((name) => name.startsWith('finalist-'))).toEqual([]);
  return { ...result, folder };
}

describeWithTool('gradle', 'a Gradle build of two modules', () => {
  test('gives its class paths, levels and generated sources', () => {
    const { status, stderr, folder } = ask(
      {
        'settings.gradle': "['core', 'app'].each { include it }",
        'build.gradle': `subprojects {
          apply plugin: 'java'
          sourceCompatibility = name == 'core' ? '1.8' : '1.9'
          dependencies.add(configurations.findByName('compile') ? 'compile' : 'implementation', dependencies.localGroovy())
        }`,
        'core/build.gradle': `def made = new File(buildDir, 'made')
          task generate { doLast { new File(made, 'core').mkdirs(); new File(made, 'core/Made.java').text = 'package core; public class Made {}' } }
          sourceSets.main.java.srcDir made
          compileJava.dependsOn generate`,
        'app/build.gradle': "dependencies { implementation project(':core') }",
        'core/src/main/java/core/Core.java':
          'package core;\npublic class Core extends Made {\n  private Object lock = new Object();\n  @SafeVarargs private final <T> void all(T... each) {}\n}\n',
        'app/src/main/java/app/App.java':
          'package app;\nclass App extends core.Core {\n  @SafeVarargs private final <T> void all(T... each) {}\n  Object f(groovy.lang.Range<?> r, groovy.util.Eval eval) { return eval.me("1"); }\n}\n',
      },
      ASK,
      { GRADLE_USER_HOME: project() },
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining('Verified')]);
    expect(stderr).toContain('Gradle: :app:compileJava');
    expect(read(folder, 'core/src/main/java/core/Core.java')).toMatch(/private final Object lock[^]*private final <T>/);
    expect(read(folder, 'app/src/main/java/app/App.java')).toMatch(/@SafeVarargs private <T>[^]*Eval\.me/);
  });
});

// Maven fetches its plugins and these two libraries, unless it has them.
describeWithTool('mvn', 'a Maven build of two modules that was never installed', () => {
  const dependencies = (...all) =>
    tag(
      'dependencies',
      ...all.map(([groupId, artifactId, version, scope]) =>
        tag('dependency', tags({ groupId, artifactId, version, scope })),
      ),
    );
  const module = (artifactId, ...content) =>
    pom(
      tags({ modelVersion: '4.0.0', artifactId, parent: tags({ groupId: 'shop', artifactId: 'all', version: 1 }) }),
      ...content,
    );
  const LOMBOK = ['org.projectlombok', 'lombok', '1.18.48', 'provided'];

  test('gives its class paths, and is verified with Lombok and its config', () => {
    const { status, stderr, folder } = ask({
      'pom.xml': pom(
        tags({ modelVersion: '4.0.0', groupId: 'shop', artifactId: 'all', version: 1, packaging: 'pom' }),
        tag('modules', tags({ module: 'core' }), tags({ module: 'app' })),
        properties({ level: '1.5' }),
        plugins(
          plugin(
            'maven-compiler-plugin',
            tags({ version: '3.13.0' }),
            configuration({ source: '${level}', target: '${level}', proc: 'full' }),
          ),
        ),
      ),
      'lombok.config': 'lombok.accessors.fluent = true',
      'core/pom.xml': module('core', dependencies(LOMBOK)),
      'core/src/main/java/core/Box.java':
        'package core;\npublic class Box {\n  @lombok.Getter int size;\n  private Object lock = new Object();\n}\n',
      'app/pom.xml': module('app', dependencies(['shop', 'core', 1, 'compile'], ['junit', 'junit', '3.8.2', 'test'])),
      'app/src/test/java/app/BoxTest.java':
        'package app;\npublic class BoxTest extends junit.framework.TestCase {\n  public void testSize() { assertEquals(0, new core.Box().size()); }\n  void f(BoxTest other) { other.fail(); }\n}\n',
    });
    expect([status, stderr]).toEqual([0, expect.stringContaining('Verified')]);
    expect(stderr).not.toContain('warning');
    expect(changedFiles(folder)).toEqual(['core/src/main/java/core/Box.java']);
    expect(read(folder, 'app/src/test/java/app/BoxTest.java')).not.toContain('other.fail()');
  });
});

describe('a wrapper', () => {
  const withWrapper = (script) => ({
    'pom.xml': pom(),
    mvnw: `#!/bin/sh\r\n${script}\r\n`,
    'src/main/java/A.java': javaClass('A'),
  });

  test("is run on a copy, and its failure is passed on in the project's terms", () => {
    const script =
      'touch made; echo "[ERROR] No parent for $PWD/pom.xml -> [Help 1]"; echo "[ERROR] Re-run Maven"; exit 1';
    const { status, stderr, folder } = ask(withWrapper(script), ['--ask-build', '--write']);
    expect(stderr).toContain(`error: Maven failed in ${folder}:\n  No parent for ${folder}/pom.xml\n`);
    expect([status, stderr.includes('Re-run'), changedFiles(folder)]).toEqual([2, false, []]);
  });

  test('can ask git, and cannot reach the hooks', () => {
    const folder = project(withWrapper('git describe --tags; mkdir -p .git/hooks; touch .git/hooks/made; exit 1'));
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start'], ['tag', 'v7']]) git(folder, args);
    expect(finalist(folder, ['--ask-build', '-d']).stderr).toContain(':\n  v7\n');
    expect(existsSync(join(folder, '.git/hooks/made'))).toBe(false);
  });

  test('is not run unasked, and a config file cannot ask', () => {
    const mark = join(project(), 'ran');
    const files = withWrapper(`touch '${mark}'`);
    expect(finalist(project(files), ['-d']).status).toBe(0);
    const { status, stderr } = finalist(project({ ...files, 'finalist.config.json': '{ "askBuild": true }' }), ['-d']);
    expect([status, stderr, existsSync(mark)]).toEqual([2, expect.stringContaining('Unknown key "askBuild"'), false]);
  });
});

test.each([
  [{}, 'found no Maven or Gradle build'],
  [{ 'build.gradle': '' }, 'there is neither gradlew in the project nor gradle on PATH'],
])('with %j there is nothing to run', (files, message) => {
  const { status, stderr } = ask({ ...files, 'A.java': javaClass('A') }, ['--ask-build', '-d'], { PATH: '' });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
