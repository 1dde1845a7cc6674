import { projectFolderAbove } from '../files/paths.js';
import { AntReader } from './ant/reader.js';
import { EclipseReader } from './eclipse.js';
import { GradleReader } from './gradle/reader.js';
import { MavenReader } from './maven/reader.js';
import type { Module } from './model.js';
import { type BuildReader, XmlFiles } from './reader.js';

/** Finds builds by their files, and reads each when a folder in it is first asked about. */
export class Builds {
  /** In order of authority, each with what it has read, by folder. */
  private readonly tools: {
    reader: BuildReader;
    modules: Map<string, Module | undefined>;
    members: Map<string, string[]>;
  }[];
  private readonly byFolder = new Map<string, readonly Module[]>();

  constructor(warnings: Set<string>) {
    const files = new XmlFiles(warnings);
    const readers = [new MavenReader(files), new GradleReader(), new AntReader(files), new EclipseReader(files)];
    this.tools = readers.map((reader) => ({ reader, modules: new Map(), members: new Map() }));
  }

  /** All modules of the builds that have a file in this folder or above it, the nearest build's first. */
  around(folder: string): readonly Module[] {
    let modules = this.byFolder.get(folder);
    if (!modules) {
      const above = projectFolderAbove(folder);
      const [own, outer] = [this.builtWith(folder), above === undefined ? [] : this.around(above)];
      modules = own.length === 0 ? outer : [...new Set([...own, ...outer])];
      this.byFolder.set(folder, modules);
    }
    return modules;
  }

  /** The modules in this very folder: one for each build that has it. */
  modulesAt(folder: string): Module[] {
    return this.around(folder).filter((module) => module.folder === folder);
  }

  moduleAt(folder: string): Module | undefined {
    return this.around(folder).find((module) => module.folder === folder);
  }

  /** All modules of the builds that have a file in this very folder. */
  builtWith(folder: string): Module[] {
    return this.tools.flatMap(({ reader, modules, members }) => {
      const top = reader.topOf(folder);
      if (top === undefined) return [];
      if (!members.has(top)) members.set(top, reader.membersOf(top));
      return [...new Set([folder, ...(members.get(top) ?? [])])].flatMap((member) => {
        if (!modules.has(member)) modules.set(member, reader.moduleAt(member, top));
        return modules.get(member) ?? [];
      });
    });
  }
}
