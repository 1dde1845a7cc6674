import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isProjectTop } from '../files/build-files.js';
import { git } from '../files/git.js';
import { entriesOf, isCatchAll, isFolder, projectFoldersFrom, realPathOf, subfoldersOf } from '../files/paths.js';
import { conventionalModuleOf, isJavaFile, isPackageFolder } from '../files/source-root.js';
import { generatedFoldersIn, walk } from '../files/walk.js';
import type { Placement, BuildProject } from './project.js';

/** The compilers of Groovy and Scala take Java files too, and Kotlin's folders often hold some. */
const SOURCE_FOLDER = /^(java\d*|groovy|kotlin|scala)$/;

/** What else must be read for the selected files. A path can come more than once. */
export class Surroundings {
  /** For each root of a selected file, its modules and the top folders of the selected packages. */
  private readonly selectedRoots = new Map<string, { modules: Set<string>; tops: Set<string> }>();

  constructor(private readonly project: BuildProject) {}

  markSelected({ root, module }: Placement, packageName: string): void {
    const selected = this.selectedRoots.get(root) ?? { modules: new Set(), tops: new Set() };
    selected.modules.add(module);
    if (packageName !== '') selected.tops.add(join(root, packageName.split('.', 1).join('')));
    this.selectedRoots.set(root, selected);
  }

  /** The modules of the selected files and those built with them. A root with no module stands for itself. */
  modules(): string[] {
    const { builds, answered } = this.project;
    const own = new Set([...this.selectedRoots.values()].flatMap(({ modules }) => [...modules]));
    const tops = new Set([...own].flatMap((module) => builds.modulesAt(module)).map(({ top }) => top));
    const others = [...tops].flatMap((top) => builds.builtWith(top)).map(({ folder }) => folder);
    return [...new Set([...own, ...others, ...answered.map(({ module }) => module)])];
  }

  /** The sources of the selected roots and of `modules`, outside the folders in `visited`. */
  *files(visited: Set<string>): Generator<string> {
    for (const [root, { tops }] of this.selectedRoots) if (!visited.has(root)) yield* filesOfRoot(root, tops, visited);
    for (const module of this.modules()) {
      const isBareRoot = this.selectedRoots.has(module) && this.project.compilationsIn(module).length === 0;
      for (const folder of isBareRoot ? [] : this.sourceFoldersOf(module)) yield* filesIn(folder, visited);
    }
  }

  /** For each selected root, its repository. Without one, the outermost folder that has a build. */
  repositories(): string[] {
    const tops = [...this.selectedRoots.keys()].flatMap((root) => {
      const folders = [...projectFoldersFrom(root)].filter((folder) => !isCatchAll(folder));
      return folders.findLast(isProjectTop) ?? [];
    });
    return [...new Set(tops)];
  }

  private sourceFoldersOf(module: string): string[] {
    const stated = this.project.builds.modulesAt(module);
    const compilations = [...this.project.compilationsIn(module), ...stated.flatMap((each) => each.compilations)];
    const conventional = subfoldersOf(join(module, 'src'))
      .flatMap(subfoldersOf)
      .filter((folder) => SOURCE_FOLDER.test(basename(folder)));
    const outputs = [join(module, 'target'), join(module, 'build'), ...stated.flatMap((each) => each.outputFolders)];
    const roots = compilations.flatMap((each) => each.roots).filter((root) => !isCatchAll(root));
    return [...new Set([...conventional, ...roots, ...[...new Set(outputs)].flatMap(generatedFoldersIn)])];
  }
}

export function filesIn(folder: string, visited: Set<string>): string[] {
  return isFolder(folder) ? walk(realPathOf(folder), visited).files.map((file) => file.path) : [];
}

/** All but a build's copies: also test data, and whatever git tracks in hidden folders and output folders. */
export function everyFileIn(repository: string): string[] {
  const walked = walk(repository, new Set(), { withResources: true }).files.map(({ path }) => path);
  const listing = existsSync(join(repository, '.git'))
    ? git(repository, ['ls-files', '-z', '--', '*.java']).stdout
    : '';
  const known = new Set(walked);
  const tracked = listing.split('\0').flatMap((name) => (name === '' ? [] : join(repository, name)));
  return [...walked, ...tracked.filter((path) => !known.has(path) && existsSync(path)).map(realPathOf)];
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
