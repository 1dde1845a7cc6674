import { dirname } from 'node:path';
import { isProjectTop } from '../files/build-files.js';
import { isKnownEncoding, isUtf8Name } from '../files/encoding.js';
import { isInside, projectFoldersFrom } from '../files/paths.js';
import { conventionalModuleOf, sourceRootOf } from '../files/source-root.js';
import { Builds } from './builds.js';
import { jarsBeside, jarsWithin } from './jars.js';
import { lowestLevel } from './levels.js';
import type { Compilation, Module } from './model.js';

export interface Placement {
  /** The folder that the package's folders start in. */
  root: string;
  /** The folder of the build module, or the root where there is none. */
  module: string;
  build?: Module;
  release?: number;
}

/** Tells of any source file where it belongs and how it is compiled. */
export class BuildProject {
  readonly warnings = new Set<string>();
  readonly builds = new Builds(this.warnings);
  /** What `--ask-build` learnt. It overrules what the build files seem to say. */
  readonly answered: Compilation[] = [];
  private readonly byFolder = new Map<string, readonly Compilation[]>();
  private readonly modulesByRoot = new Map<string, string>();
  private readonly jarsByModule = new Map<string, string[]>();
  private readonly jarsByFolder = new Map<string, string[]>();

  /** Files come folder by folder, so the last answer is usually the next. */
  private last?: { folder: string; packageName: string; root: string };

  placeOf(path: string, packageName: string): Placement {
    const folder = dirname(path);
    if (this.last?.folder !== folder || this.last.packageName !== packageName) {
      this.last = { folder, packageName, root: sourceRootOf(folder, packageName) };
    }
    const { root } = this.last;
    const covering = this.compilationsOf(path);
    const module =
      nearest(
        path,
        covering.map((each) => each.module),
      ) ??
      covering[0]?.module ??
      this.moduleAround(root);
    // A file that no compilation is known to take may be in any of its module's.
    const levels = (covering.length > 0 ? covering : this.compilationsIn(module)).map(({ level }) => level);
    return { root, module, build: this.builds.moduleAt(module), release: lowestLevel(levels) };
  }

  /** Every compilation that may take the file. */
  compilationsOf(path: string): Compilation[] {
    const takes = (each: Compilation): boolean => each.takes?.(path) ?? true;
    const folder = dirname(path);
    const answered = over(folder, this.answered).filter(takes);
    return answered.length > 0 ? answered : this.statedOver(folder).filter(takes);
  }

  /** Of the compilations that build files state, those with a root that holds the folder. */
  statedOver(folder: string): readonly Compilation[] {
    let found = this.byFolder.get(folder);
    if (!found) {
      const all = this.builds.around(folder).flatMap(({ compilations }) => compilations);
      this.byFolder.set(folder, (found = over(folder, all)));
    }
    return found;
  }

  compilationsIn(module: string): readonly Compilation[] {
    const answered = this.answered.filter((each) => each.module === module);
    if (answered.length > 0) return answered;
    return this.builds.modulesAt(module).flatMap(({ compilations }) => compilations);
  }

  /** Undefined where it is best told from the bytes: builds that state UTF-8 do compile a comment in Latin-1. */
  encodingOf(path: string): string | undefined {
    const stated = this.compilationsOf(path).find(({ encoding }) => encoding !== undefined);
    if (stated?.encoding === undefined || isUtf8Name(stated.encoding) || stated.encoding.includes('${'))
      return undefined;
    if (isKnownEncoding(stated.encoding)) return stated.encoding;
    this.warnings.add(`The build in ${stated.module} names the encoding "${stated.encoding}", which finalist lacks.`);
    return undefined;
  }

  /** The jars that lie in and above the module. None if the build itself has told its class path. */
  looseJarsOf(module: string, roots: ReadonlySet<string>): string[] {
    if (this.answered.some((each) => each.module === module)) return [];
    let jars = this.jarsByModule.get(module);
    if (!jars) {
      // With no build file, `src` stands for the folder that holds it.
      const isBare = this.builds.moduleAt(module) === undefined && roots.has(module);
      const home = isBare
        ? /^(.*)[\\/](?:src|sources?|JavaSource|java|tests?)(?:[\\/]\w+)?$/.exec(module)?.[1]
        : module;
      const folders = [...projectFoldersFrom(home ?? module)];
      const outermost = folders.findLastIndex(isProjectTop);
      const beside = folders.slice(0, Math.max(outermost, 0) + 1).flatMap((folder) => this.jarsBeside(folder));
      jars = [...new Set([...beside, ...(home === undefined ? [] : jarsWithin(home, roots))])];
      this.jarsByModule.set(module, jars);
    }
    return jars;
  }

  private jarsBeside(folder: string): string[] {
    if (!this.jarsByFolder.has(folder)) this.jarsByFolder.set(folder, jarsBeside(folder));
    return this.jarsByFolder.get(folder) ?? [];
  }

  private moduleAround(root: string): string {
    let module = this.modulesByRoot.get(root);
    if (module === undefined) {
      const folders = this.builds.around(root).map(({ folder }) => folder);
      this.modulesByRoot.set(root, (module = conventionalModuleOf(root) ?? nearest(root, folders) ?? root));
    }
    return module;
  }
}

function over(folder: string, compilations: readonly Compilation[]): Compilation[] {
  return compilations.filter(({ roots }) => roots.some((root) => isInside(root, folder)));
}

/** The deepest of the folders that hold the path. */
function nearest(path: string, folders: readonly string[]): string | undefined {
  return folders.filter((folder) => isInside(folder, path)).sort((a, b) => b.length - a.length)[0];
}
