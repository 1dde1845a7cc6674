import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { buildToolIn, declaredSourceFolders, modulesBuiltWith, projectFoldersFrom, releaseOf } from './build-files.js';
import { entriesOf, isCatchAll, isFolder, subfoldersOf } from './paths.js';
import { conventionalModuleOf, isJavaFile, isPackageFolder, sourceRootOf } from './source-root.js';
import { generatedFoldersIn, walk } from './walk.js';

export interface Place {
  root: string;
  /** The folder of the build module, or the root where there is none. */
  module: string;
  release?: number;
}

/** Knows which source root and module each file belongs to, and what else belongs to those. */
export class Layout {
  private readonly places = new Map<string, Place>();
  private readonly releases = new Map<string, number | undefined>();
  /** For each root of a selected file, the top folders of the selected packages. */
  private readonly selectedRoots = new Map<string, Set<string>>();

  /** Files come folder by folder, so the last answer is usually the next. */
  private last?: { folder: string; packageName: string; root: string };

  placeOf(path: string, packageName: string): Place {
    const folder = dirname(path);
    if (this.last?.folder !== folder || this.last.packageName !== packageName) {
      this.last = { folder, packageName, root: sourceRootOf(folder, packageName) };
    }
    const { root } = this.last;
    let place = this.places.get(root);
    if (!place) {
      const module = conventionalModuleOf(root) ?? [...projectFoldersFrom(root)].find(buildToolIn) ?? root;
      if (!this.releases.has(module)) this.releases.set(module, releaseOf(module));
      place = { root, module, release: this.releases.get(module) };
      this.places.set(root, place);
    }
    return place;
  }

  markSelected({ root }: Place, packageName: string): void {
    const tops = this.selectedRoots.get(root) ?? new Set();
    if (packageName !== '') tops.add(join(root, packageName.split('.', 1).join('')));
    this.selectedRoots.set(root, tops);
  }

  /** The sources around the selected files, outside the folders in `visited`. A path can come more than once. */
  *surroundings(visited: Set<string>): Generator<string> {
    const modules = new Set<string>();
    for (const [root, tops] of this.selectedRoots) {
      if (!visited.has(root)) yield* filesOfRoot(root, tops, visited);
      const module = this.places.get(root)?.module ?? root;
      const isModule = module !== root || buildToolIn(module) !== undefined;
      if (isModule && !modules.has(module)) modulesBuiltWith(module).forEach((member) => modules.add(member));
    }
    for (const module of modules) {
      for (const folder of sourceFoldersOf(module)) yield* filesIn(folder, visited);
    }
  }
}

export function filesIn(folder: string, visited: Set<string>): string[] {
  return isFolder(folder) ? walk(realpathSync.native(folder), visited).files.map((file) => file.path) : [];
}

/** Any folder can be a root, so one that is not plainly a root gives only what proves to be its packages. */
function* filesOfRoot(root: string, selectedTops: ReadonlySet<string>, visited: Set<string>): Generator<string> {
  const isShared = isCatchAll(root);
  if (conventionalModuleOf(root) !== undefined || (!isShared && existsSync(join(root, 'module-info.java')))) {
    return yield* filesIn(root, visited);
  }
  for (const entry of entriesOf(root)) {
    const path = join(root, entry.name);
    if (entry.isFile() && isJavaFile(entry.name)) yield path;
    else if (selectedTops.has(path) || (!isShared && entry.isDirectory() && isPackageFolder(path))) {
      yield* filesIn(path, visited);
    }
  }
}

function sourceFoldersOf(module: string): string[] {
  const conventional = subfoldersOf(join(module, 'src'))
    .flatMap(subfoldersOf)
    .filter((folder) => /^java\d*$/.test(basename(folder)));
  const generated = ['target', 'build'].flatMap((name) => generatedFoldersIn(join(module, name)));
  return [...conventional, ...declaredSourceFolders(module), ...generated];
}
