import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachedFolder, filesIn, scratchFolder } from './folders.js';
import { requireJdk, toolOf } from './jdks.js';
import { fetchJar } from './maven.js';
import { attempt, run } from './process.js';

export const jdk = requireJdk(25);
export const JAVA = toolOf(jdk.home, 'java');
export const QUIET_JAVAC = ['-proc:none', '-nowarn', '-Xlint:none'];

const programClasses = new Map();

/** The arguments that make `java` start one of the programs in scripts/java/, which is compiled on first use. */
export function javaProgram(name, { jars = [], exports = [] } = {}) {
  const access = exports.map((packageName) => `--add-exports=jdk.compiler/${packageName}=ALL-UNNAMED`);
  if (!programClasses.has(name)) {
    const classes = scratchFolder(name);
    const source = fileURLToPath(new URL(`../java/${name}.java`, import.meta.url));
    // Release 17, because some libraries are tested on that JDK. javac's own classes cannot be had under --release.
    const level = exports.length > 0 ? access : ['--release', '17'];
    run(toolOf(jdk.home, 'javac'), [
      ...QUIET_JAVAC,
      ...level,
      '-cp',
      [classes, ...jars].join(delimiter),
      '-d',
      classes,
      source,
    ]);
    programClasses.set(name, classes);
  }
  return [...access, '-cp', [programClasses.get(name), ...jars].join(delimiter), name];
}

/** An `@file` argument that names the Java files under the folders, too many for a command line. */
export function sourceList(folders) {
  const list = join(scratchFolder('list'), 'sources.txt');
  const paths = folders.flatMap((folder) => filesIn(folder, '.java').map((path) => join(folder, path)));
  writeFileSync(list, paths.map((path) => JSON.stringify(path)).join('\n'));
  return `@${list}`;
}

/** Compiles all Java files under the folders: `{ ok, output, classes }`. */
export function compile(folders, options, home = jdk.home) {
  const classes = scratchFolder('classes');
  const { ok, output } = attempt(toolOf(home, 'javac'), [
    ...QUIET_JAVAC,
    ...options,
    '-d',
    classes,
    sourceList(folders),
  ]);
  return { ok, output, classes };
}

function unzip(archive, folder, entries = []) {
  run(toolOf(jdk.home, 'jar'), ['xf', archive, ...entries], { cwd: folder });
}

/** The sources of one JDK module, or with no name a folder of all modules. Read-only. */
export function jdkSources(module) {
  const folder = cachedFolder(`jdk-${jdk.fullVersion}-${module ?? 'all'}`, (draft) =>
    unzip(join(jdk.home, 'lib', 'src.zip'), draft, module ? [`${module}/`] : []),
  );
  if (filesIn(folder, '.java').length === 0) throw new Error(`The JDK's src.zip has no module ${module}.`);
  return join(folder, module ?? '');
}

/** The javac options to compile `folder` as that module of the JDK. */
export function asJdkModule(module, folder) {
  return ['--patch-module', `${module}=${folder}`];
}

/** An unpacked `sources` or `test-sources` jar from Maven. Read-only. */
export function librarySources(coordinate, classifier = 'sources') {
  const full = `${coordinate}:${classifier}`;
  return cachedFolder(full.replaceAll(':', '-'), (draft) => unzip(fetchJar(full), draft));
}
