import { basename, join } from 'node:path';
import { isBuildFolder } from '../files/build-files.js';
import { entriesOf, isCatchAll, subfoldersOf } from '../files/paths.js';

const LIBRARY_FOLDER =
  /^((\w+[-_])?(libs?|jars?)([-_]\w+)?|librar(y|ies)|(third|3rd)[-_]?party|externals?|vendor|deps)$/i;
/** Where a build puts what it made, old copies of the project's own classes among it. */
const OUTPUT_FOLDER = /^(target|build|out|dist|bin|classes|node_modules)$/;
const NO_LIBRARY = /(-sources|-src|-javadoc|-wrapper)\.jar$/i;
/** Enough for `src/main/webapp/WEB-INF/lib`. */
const SEARCH_DEPTH = 5;
const FOLDERS_TO_SEARCH = 200;
const FOLDERS_IN_A_LIBRARY = 2000;

function jarsDirectlyIn(folder: string): string[] {
  return entriesOf(folder)
    .filter((entry) => !entry.isDirectory() && /\.jar$/i.test(entry.name) && !NO_LIBRARY.test(entry.name))
    .map((entry) => join(folder, entry.name));
}

/** At any depth. */
export function jarsIn(start: string): string[] {
  const folders = [start];
  for (const folder of folders) folders.push(...subfoldersOf(folder).slice(0, FOLDERS_IN_A_LIBRARY - folders.length));
  return folders.flatMap(jarsDirectlyIn).sort();
}

/** The jars in the folder, and in its subfolders with names such as `lib`. */
export function jarsBeside(folder: string): string[] {
  if (isCatchAll(folder)) return [];
  const libraries = subfoldersOf(folder).filter((each) => LIBRARY_FOLDER.test(basename(each)) && !isBuildFolder(each));
  return [...jarsDirectlyIn(folder).sort(), ...libraries.flatMap(jarsIn)];
}

/** The jars of library folders deeper in a module, such as `web/WEB-INF/lib`. Its source roots are not searched. */
export function jarsWithin(module: string, roots: ReadonlySet<string>): string[] {
  const jars: string[] = [];
  const queue = isCatchAll(module) ? [] : [{ folder: module, depth: 0 }];
  for (const { folder, depth } of queue) {
    for (const each of subfoldersOf(folder)) {
      const name = basename(each);
      if (OUTPUT_FOLDER.test(name) || name === 'resources' || roots.has(each) || isBuildFolder(each)) continue;
      if (LIBRARY_FOLDER.test(name)) jars.push(...jarsIn(each));
      else if (depth + 1 < SEARCH_DEPTH && queue.length < FOLDERS_TO_SEARCH)
        queue.push({ folder: each, depth: depth + 1 });
    }
  }
  return jars;
}
