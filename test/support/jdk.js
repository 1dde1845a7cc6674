import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { findJdks, toolOf } from '../../scripts/lib/jdks.js';

const [newest] = findJdks();

/** The newest JDK on this machine; undefined without one. */
export const jdkHome = newest?.home;
/** Its feature release, such as 25; 0 without one. */
export const jdkVersion = newest?.version ?? 0;

/** The path of `java`, `javac`, `jar` and so on. */
export const jdkTool = (name) => toolOf(jdkHome, name);

/** `describe` for tests that need a JDK. Without one they are skipped, except in CI, where that would hide them. */
export function describeWithJdk(name, defineTests, { minimum = 17 } = {}) {
  if (jdkVersion >= minimum) return describe(name, defineTests);
  const why = `needs JDK ${minimum} or later, in JAVA_HOME or on PATH`;
  describe(name, () => {
    (process.env.CI === 'true' ? test : test.skip)(why, () => {
      throw new Error(`"${name}" ${why}; found ${jdkHome ?? 'none'}.`);
    });
  });
}

const temporaryFolders = [];
afterAll(() => temporaryFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder that is removed after the test file has run. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'finalist-test-'));
  temporaryFolders.push(folder);
  return folder;
}

/**
 * Compiles `files`, an object from relative path to text, in one run of javac.
 * Returns `{ ok, output, sources, classes }`: javac's verdict and messages, and the two temporary folders.
 */
export function compile(files, { release, classpath = [], args = [] } = {}) {
  const folder = temporaryFolder();
  const sources = join(folder, 'sources');
  const classes = join(folder, 'classes');
  mkdirSync(classes);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(sources, path)), { recursive: true });
    writeFileSync(join(sources, path), text);
  }
  // A list file, because command lines are short on Windows.
  const list = join(folder, 'files.txt');
  const javaFiles = Object.keys(files).filter((path) => path.endsWith('.java'));
  writeFileSync(list, javaFiles.map((path) => JSON.stringify(path)).join('\n'));
  const { status, stdout, stderr, error } = spawnSync(
    jdkTool('javac'),
    [
      // These runs are too short for the optimizing compiler to pay off.
      ...['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC'],
      ...['-encoding', 'UTF-8', '-proc:none', '-Xmaxerrs', '100000', '-d', classes],
      ...['-classpath', [classes, ...classpath].join(delimiter)],
      ...(release === undefined ? [] : ['--release', String(release)]),
      ...args,
      `@${list}`,
    ],
    { cwd: sources, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (error) throw error;
  return { ok: status === 0, output: stdout + stderr, sources, classes };
}
