import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { POM } from '../../files/build-files.js';
import { projectFoldersFrom, subfoldersOf } from '../../files/paths.js';
import { interpolate } from '../properties.js';
import { pathsIn, type XmlFiles } from '../reader.js';
import { child, childrenOf, textOf, type XmlElement } from '../xml.js';

export interface Pom {
  path: string;
  project: XmlElement;
}

/** A pom and its parents on disk, the nearest first. */
export function pomChain(path: string, files: XmlFiles): Pom[] {
  const chain: Pom[] = [];
  let pom = pomAt(path, files);
  for (; pom && !chain.some((known) => known.path === pom?.path); pom = parentOf(pom, files)) chain.push(pom);
  return chain;
}

function pomAt(path: string, files: XmlFiles): Pom | undefined {
  const project = existsSync(path) ? files.read(path) : undefined;
  return project && { path, project };
}

function pomPath(path: string): string {
  return path.endsWith('.xml') ? path : join(path, POM);
}

/** Maven takes the pom at `relativePath` only if it is the one that is named, and then looks among the modules. */
function parentOf({ path, project }: Pom, files: XmlFiles): Pom | undefined {
  const parent = child(project, 'parent');
  if (!parent) return undefined;
  const folder = dirname(path);
  const name = textOf(parent, 'artifactId');
  const places = [
    ...pathsIn(folder, [textOf(parent, 'relativePath') ?? '..']),
    ...(name === undefined ? [] : [...projectFoldersFrom(folder)].flatMap((above) => [above, join(above, name)])),
  ];
  for (const place of places.map(pomPath).filter((each) => each !== path)) {
    const pom = pomAt(place, files);
    const agrees = (key: string): boolean => {
      const [named, own] = [textOf(parent, key), textOf(pom?.project, key) ?? textOf(pom?.project, 'parent', key)];
      return named === undefined || own === undefined || named === own || /[$[(]/.test(named + own);
    };
    if (pom && ['groupId', 'artifactId', 'version'].every(agrees)) return pom;
  }
  return undefined;
}

/** The pom and all that it lists, in any profile, by path. */
export function reactorOf(path: string, files: XmlFiles, found = new Set<string>()): Set<string> {
  if (found.has(path) || !existsSync(path)) return found;
  found.add(path);
  for (const member of listedIn(path, files)) reactorOf(pomPath(member), files, found);
  return found;
}

function listedIn(path: string, files: XmlFiles): string[] {
  const project = files.read(path);
  if (!project) return subfoldersOf(dirname(path));
  const parts = [project, ...childrenOf(project, 'profiles', 'profile')];
  const lists = parts.flatMap((part) => [...childrenOf(part, 'modules'), ...childrenOf(part, 'subprojects')]);
  const names = lists
    .flatMap((list) => list.children)
    .map(({ text }) => interpolate(text, (name) => textOf(project, 'properties', name)));
  const listed = pathsIn(dirname(path), names);
  // Since Maven 4, a pom that lists none has those in its subfolders.
  const discovers =
    lists.length === 0 && textOf(project, 'packaging') === 'pom' && textOf(project, 'modelVersion') !== '4.0.0';
  return discovers || listed.length < new Set(names).size ? [...listed, ...subfoldersOf(dirname(path))] : listed;
}
