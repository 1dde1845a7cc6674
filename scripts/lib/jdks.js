import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const EXECUTABLE_SUFFIX = process.platform === 'win32' ? '.exe' : '';
const MACOS_HOME = join('Contents', 'Home');

/** The JDKs of JAVA_HOME and PATH and those installed beside them, newest first: `{ home, version, fullVersion }`. */
export function findJdks(env = process.env) {
  const onPath = (env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, `javac${EXECUTABLE_SUFFIX}`))
    .filter((javac) => existsSync(javac))
    .map((javac) => dirname(dirname(realpathSync(javac))));
  const named = [env.JAVA_HOME, ...onPath].filter((home) => home && isJdk(home));
  const homes = [...named, ...named.flatMap(siblingsOf)].filter(isJdk).map((home) => realpathSync(home));
  return [...new Set(homes)].map(describeJdk).sort((a, b) => b.version - a.version);
}

/** The newest JDK, or an error that says how to point at one. */
export function requireJdk(minimum) {
  const [newest] = findJdks();
  if (!newest || newest.version < minimum) throw new Error(`This needs JDK ${minimum} or later. Set JAVA_HOME to one.`);
  return newest;
}

export function toolOf(home, name) {
  return join(home, 'bin', name + EXECUTABLE_SUFFIX);
}

function isJdk(home) {
  return existsSync(toolOf(home, 'javac')) && existsSync(join(home, 'release'));
}

function siblingsOf(home) {
  const suffix = home.endsWith(MACOS_HOME) ? MACOS_HOME : '';
  const parent = dirname(home.slice(0, home.length - suffix.length));
  return readdirSync(parent).map((name) => join(parent, name, suffix));
}

function describeJdk(home) {
  const fullVersion = /^JAVA_VERSION="(.*)"/m.exec(readFileSync(join(home, 'release'), 'utf8'))?.[1] ?? '0';
  // Java 8 calls itself 1.8.
  return { home, version: parseInt(fullVersion.replace(/^1\./, ''), 10), fullVersion };
}
