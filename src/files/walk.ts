// fdir 6.5 walks 8,000 sources in 41 ms to our 66. But it cannot follow links last, keep the way that it came beside the
// real path, or name a folder that it could not read and go on, and what is edited and excluded rests on those.
import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { buildToolIn } from './build-files.js';
import { causeOf } from './errors.js';
import { isInside, subfoldersOf } from './paths.js';
import { isJavaFile, isPackageFolder } from './source-root.js';

export interface FoundFile {
  /** With every symbolic link resolved. */
  path: string;
  /** The way the walk came to it. Globs are matched against this. */
  foundAt: string;
  isBuildOutput: boolean;
}

export interface Walk {
  files: FoundFile[];
  unreadable: { path: string; message: string }[];
}

const OUTPUT_NAMES = new Set(['target', 'build', 'out']);
const OUTPUT_CONTENT = /^(classes$|generated)/;

/** Where a build's output folder keeps sources that it generated. The rest is copies. */
export function generatedFoldersIn(output: string): string[] {
  return subfoldersOf(output).filter((folder) => basename(folder).startsWith('generated'));
}

/** An output folder that a build has filled. One that only has the name may hold the build's own scripts. */
export function isFilledOutputFolder(folder: string): boolean {
  return isOutputFolder(folder) && hasOutputContent(folder);
}

function hasOutputContent(folder: string): boolean {
  return subfoldersOf(folder).some((child) => OUTPUT_CONTENT.test(basename(child)));
}

export function isOutputFolder(folder: string): boolean {
  if (!OUTPUT_NAMES.has(basename(folder)) || buildToolIn(folder)) return false;
  return (buildToolIn(dirname(folder)) !== undefined || hasOutputContent(folder)) && !isPackageFolder(folder);
}

/** Java files in `src/test/resources` and the like are templates and test data. */
function isResourceFolder(folder: string): boolean {
  return basename(folder) === 'resources' && basename(dirname(dirname(folder))) === 'src' && !isPackageFolder(folder);
}

export function holdsNoSources(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/**
 * The Java files beneath a folder. Symbolic links are followed last, so a file is found at its own place first.
 * Folders in `visited` are passed over, and those walked are added to it.
 */
export function walk(start: string, visited = new Set<string>(), { withResources = false } = {}): Walk {
  const result: Walk = { files: [], unreadable: [] };
  const links: FoundFile[] = [];

  function enter({ path: folder, foundAt, isBuildOutput }: FoundFile): void {
    if (visited.has(folder)) return;
    visited.add(folder);
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      result.unreadable.push({ path: folder, message: `Cannot read the folder: ${causeOf(error)}.` });
      return;
    }
    const separator = folder.endsWith(sep) ? '' : sep;
    for (const entry of entries) {
      if (holdsNoSources(entry.name)) continue;
      const tail = separator + entry.name;
      const found = { path: folder + tail, foundAt: foundAt + tail, isBuildOutput };
      if (entry.isDirectory()) enterSubfolder(found);
      else if (entry.isSymbolicLink()) links.push(found);
      else if (entry.isFile() && isJavaFile(entry.name)) result.files.push(found);
    }
  }

  function enterSubfolder(found: FoundFile): void {
    if (!withResources && isResourceFolder(found.path)) return;
    if (found.isBuildOutput || !isOutputFolder(found.path)) return enter(found);
    for (const path of generatedFoldersIn(found.path)) {
      enter({ path, foundAt: join(found.foundAt, basename(path)), isBuildOutput: true });
    }
  }

  function follow(link: FoundFile): void {
    const name = basename(link.path);
    try {
      const path = realpathSync.native(link.path);
      const target = statSync(path);
      if (target.isFile() && isJavaFile(name)) result.files.push({ ...link, path });
      // A link to a folder above the start would bring in all its neighbours. Bazel's links lead to its caches.
      else if (target.isDirectory() && !isInside(path, start) && !name.startsWith('bazel-')) {
        enterSubfolder({ ...link, path });
      }
    } catch (error) {
      if (!isJavaFile(name)) return;
      result.unreadable.push({ path: link.path, message: `Cannot follow the link: ${causeOf(error)}.` });
    }
  }

  enter({ path: start, foundAt: start, isBuildOutput: false });
  for (const link of links) follow(link);
  return result;
}
