import { FileError } from '../files/errors.js';
import { realPathOf, resolveUserPath } from '../files/paths.js';
import type { Module } from './model.js';
import { isResolved } from './properties.js';
import { readXml, type XmlElement } from './xml.js';

/** Reads what one tool's files plainly state, and runs nothing. */
export interface BuildReader {
  /** Where the build starts that the folder's build file belongs to. Undefined if it has none. */
  topOf(folder: string): string | undefined;
  /** The folders of the build's modules. In doubt, too many. */
  membersOf(top: string): string[];
  moduleAt(folder: string, top: string): Module | undefined;
}

/** Parses each build file once, and notes those that cannot be read. */
export class XmlFiles {
  private readonly roots = new Map<string, XmlElement | undefined>();

  constructor(private readonly warnings: Set<string>) {}

  read(path: string): XmlElement | undefined {
    if (this.roots.has(path)) return this.roots.get(path);
    try {
      this.roots.set(path, readXml(path));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.warnings.add(`${path}: ${error.message} What it says of levels and folders is not used.`);
      this.roots.set(path, undefined);
    }
    return this.roots.get(path);
  }
}

/** Real paths, as those of the sources are. A path with a property that has no value is left out. */
export function pathsIn(base: string, paths: readonly (string | undefined)[]): string[] {
  const known = paths.filter((path) => path !== undefined).filter(isResolved);
  return [...new Set(known.map((path) => realPathOf(resolveUserPath(base, path))))];
}
