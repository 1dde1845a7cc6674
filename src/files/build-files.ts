// What Maven and Gradle files plainly state. Nothing here runs or evaluates a build.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isCatchAll, isFolder, subfoldersOf, textIfReadable, upwardsFrom } from './paths.js';

const POM = 'pom.xml';
const GRADLE_BUILDS = ['build.gradle', 'build.gradle.kts'];
const GRADLE_SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
const GRADLE_MODULE_DEPTH = 4;

/** In order of authority. */
const GRADLE_RELEASES = [
  /\brelease(?:\.set\(|\s*=)\s*(\d+)/g,
  /\bsourceCompatibility\s*=?\s*(?:JavaVersion\.VERSION_|JavaVersion\.toVersion\()?["']?(\d[\d._]*)/g,
  /\b(?:JavaLanguageVersion\.of|jvmToolchain)\(\s*["']?(\d+)/g,
];

export type BuildTool = 'maven' | 'gradle';

function holdsAny(folder: string, names: readonly string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)));
}

export function buildToolIn(folder: string): BuildTool | undefined {
  if (holdsAny(folder, [POM])) return 'maven';
  return holdsAny(folder, [...GRADLE_BUILDS, ...GRADLE_SETTINGS]) ? 'gradle' : undefined;
}

/** The folder and those above it, as far as they can belong to one project. */
export function* projectFoldersFrom(start: string): Generator<string> {
  for (const folder of upwardsFrom(start)) {
    if (folder !== start && isCatchAll(folder)) return;
    yield folder;
    if (holdsAny(folder, ['.git'])) return;
  }
}

function readPom(folder: string): string | undefined {
  return textIfReadable(join(folder, POM))?.replace(/<!--[^]*?-->/g, '');
}

function elements(xml: string, name: string): string[] {
  return xml
    .split(`<${name}>`)
    .slice(1)
    .map((rest) => rest.split(`</${name}>`, 1).join('').trim());
}

/** Source folders that the pom names in place of the usual ones. */
export function declaredSourceFolders(module: string): string[] {
  const pom = readPom(module) ?? '';
  return [...elements(pom, 'sourceDirectory'), ...elements(pom, 'testSourceDirectory')]
    .map((folder) => folder.replace(/^\$\{(project\.)?basedir\}/, '.'))
    .map((folder) => resolve(module, folder));
}

/** All modules of the build that this one is part of, itself included. */
export function modulesBuiltWith(module: string): string[] {
  const folders = [...projectFoldersFrom(module)];
  for (const folder of folders.toReversed()) {
    const reactor = mavenModules(folder, new Set());
    if (reactor.size > 1 && reactor.has(module)) return [...reactor];
  }
  const top = folders.find((folder) => holdsAny(folder, GRADLE_SETTINGS));
  return top === undefined || isCatchAll(top) ? [module] : [module, ...gradleModules(top, GRADLE_MODULE_DEPTH)];
}

function mavenModules(folder: string, found: Set<string>): Set<string> {
  const pom = found.has(folder) ? undefined : readPom(folder);
  if (pom === undefined) return found;
  found.add(folder);
  for (const name of elements(pom, 'module')) {
    const path = resolve(folder, name);
    mavenModules(name.endsWith('.xml') ? dirname(path) : path, found);
  }
  return found;
}

/** A settings file is a program, so Gradle modules are told by their layout. */
function gradleModules(folder: string, depth: number): string[] {
  const own = isFolder(join(folder, 'src')) ? [folder] : [];
  if (depth === 0) return own;
  const below = subfoldersOf(folder).filter(
    (child) => !['src', 'build', 'node_modules'].includes(basename(child)) && !holdsAny(child, GRADLE_SETTINGS),
  );
  return [...own, ...below.flatMap((child) => gradleModules(child, depth - 1))];
}

/** The Java level that the module's build states. Of several, the lowest, since new text must compile at each. */
export function releaseOf(module: string): number | undefined {
  return holdsAny(module, [POM]) ? mavenRelease(module) : gradleRelease(module);
}

function lowestLevel(versions: readonly string[]): number | undefined {
  const levels = versions.map((version) => Number(/^(?:1[._])?(\d+)$/.exec(version)?.[1])).filter(Number.isInteger);
  return levels.length > 0 ? Math.min(...levels) : undefined;
}

/** The module's pom, then its parents, as far as they are on disk. */
function pomChain(module: string): string[] {
  const poms = new Map<string, string>();
  let folder = module;
  for (let pom = readPom(folder); pom !== undefined && !poms.has(folder); pom = readPom(folder)) {
    poms.set(folder, pom);
    const [parent] = elements(pom, 'parent');
    if (parent === undefined || /<relativePath\s*\/>/.test(parent)) break;
    const path = resolve(folder, elements(parent, 'relativePath')[0] ?? '..');
    folder = path.endsWith('.xml') ? dirname(path) : path;
  }
  // A profile may or may not be active.
  return [...poms.values()].map((pom) => pom.replace(/<profiles>[^]*<\/profiles>/, ''));
}

function mavenRelease(module: string): number | undefined {
  const poms = pomChain(module);
  const property = (name: string): string[] => poms.flatMap((pom) => elements(pom, name)).slice(0, 1);
  const compilerSetting = (name: string): string[] =>
    poms
      .map((pom) => elements(pom, 'plugin').filter((plugin) => plugin.includes('maven-compiler-plugin')))
      .map((plugins) => plugins.flatMap((plugin) => elements(plugin, name)))
      .find((values) => values.length > 0) ?? property(`maven.compiler.${name}`);
  const expand = (value: string, depth = 0): string => {
    const name = /^\$\{(.+)\}$/.exec(value)?.[1];
    return name === undefined || depth > 8 ? value : expand(property(name)[0] ?? '', depth + 1);
  };
  // Spring Boot's parent, which is not on disk, passes `java.version` to the compiler.
  return [compilerSetting('release'), compilerSetting('source'), property('java.version')]
    .map((values) => lowestLevel(values.map((value) => expand(value))))
    .find((level) => level !== undefined);
}

function gradleRelease(module: string): number | undefined {
  for (const folder of projectFoldersFrom(module)) {
    const script = GRADLE_BUILDS.map((name) => textIfReadable(join(folder, name)) ?? '')
      .join('\n')
      .replace(/(^|\s)(\/\*[^]*?\*\/|\/\/.*)/g, ' ');
    const applies = folder === module || /\b(subprojects|allprojects)\b/.test(script);
    for (const pattern of applies ? GRADLE_RELEASES : []) {
      const level = lowestLevel([...script.matchAll(pattern)].map((match) => match[1] ?? ''));
      if (level !== undefined) return level;
    }
    if (holdsAny(folder, GRADLE_SETTINGS)) break;
  }
  return undefined;
}
