// The names by which a build's folder is known. What the files say is read in `build/`.
import { existsSync } from 'node:fs';
import { join } from 'node:path';

export const POM = 'pom.xml';
export const GRADLE_BUILDS = ['build.gradle', 'build.gradle.kts'];
export const GRADLE_SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
export const ANT_BUILD = 'build.xml';
export const ECLIPSE_CLASSPATH = '.classpath';

/** Those that `--ask-build` can run. */
export type BuildTool = 'maven' | 'gradle';

export function holdsAny(folder: string, names: readonly string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)));
}

export function buildToolIn(folder: string): BuildTool | undefined {
  if (holdsAny(folder, [POM])) return 'maven';
  return holdsAny(folder, [...GRADLE_BUILDS, ...GRADLE_SETTINGS]) ? 'gradle' : undefined;
}

export function isBuildFolder(folder: string): boolean {
  return buildToolIn(folder) !== undefined || holdsAny(folder, [ANT_BUILD, ECLIPSE_CLASSPATH]);
}

/** Whether a project may start here. Of several such folders above a file, the outermost is its project's. */
export function isProjectTop(folder: string): boolean {
  return isBuildFolder(folder) || holdsAny(folder, ['.git']);
}
