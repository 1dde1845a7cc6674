import { join, resolve } from 'node:path';
import { isFile, isInside, repositoryOf, subfoldersOf, textIfReadable, upwardsFrom } from '../../files/paths.js';
import type { MavenPlugin, Module } from '../model.js';
import type { XmlElement } from '../xml.js';

/** A module's folder and its build, if it has one. */
export interface Home {
  folder: string;
  build: Module | undefined;
}

/** The first of these files that lies in the module's folder, or in one above it in the same project. */
export function findInProject({ folder, build }: Home, paths: readonly string[]): string | undefined {
  const top = repositoryOf(folder) ?? build?.top ?? folder;
  const folders = [...upwardsFrom(folder)].filter((each) => each === folder || isInside(top, each));
  return [...folders, ...(build ? [build.top] : [])]
    .flatMap((each) => paths.map((path) => resolve(each, path)))
    .find(isFile);
}

/** The file that a build names, perhaps after a variable for some folder, or as a resource of a module of build tools. */
export function findNamed(home: Home, location: string): string | undefined {
  const path = location.replace(/^(file|classpath):/, '').replace(/^.*\$(\{[^}]*\}|[\w.]+)[\\/]*/, '');
  const modules = home.build ? subfoldersOf(home.build.top) : [];
  return findInProject(home, [path]) ?? modules.map((folder) => join(folder, 'src/main/resources', path)).find(isFile);
}

/** The plugin's own configuration last, as each execution's is merged over it. */
export function configurationsOf({ executions, configuration }: MavenPlugin): XmlElement[] {
  return [...executions.map((execution) => execution.configuration), configuration].flatMap((each) => each ?? []);
}

/** The Gradle or Ant scripts that bear on the module, without their comments. */
export function scriptsOf({ build }: Home): string {
  if (!build || build.tool === 'maven') return '';
  return build.buildFiles
    .map((path) => textIfReadable(path) ?? '')
    .join('\n')
    .replace(/^\s*\/\/.*|^\s*\/\*[^]*?\*\/|<!--[^]*?-->/gm, '');
}
