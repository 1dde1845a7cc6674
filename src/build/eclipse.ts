import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { buildToolIn, ECLIPSE_CLASSPATH } from '../files/build-files.js';
import { projectFoldersFrom, subfoldersOf } from '../files/paths.js';
import { parseLevel } from './levels.js';
import type { Compilation, Module } from './model.js';
import { filterOf } from './patterns.js';
import { readProperties } from './properties.js';
import { type BuildReader, pathsIn, type XmlFiles } from './reader.js';
import { childrenOf, type XmlElement } from './xml.js';

const COMPILER = 'org.eclipse.jdt.core.compiler';

/** A path that starts with a slash leads into another project of the workspace, which is taken to lie beside this one. */
export class EclipseReader implements BuildReader {
  constructor(private readonly files: XmlFiles) {}

  /** Beside Maven or Gradle, Eclipse's files are only an old copy of what those say. */
  topOf(folder: string): string | undefined {
    return isProject(folder) && !buildToolIn(folder) ? folder : undefined;
  }

  /** The project, those that it uses and those that use it, and so on. */
  membersOf(top: string): string[] {
    const [, workspace] = projectFoldersFrom(top);
    const neighbours = workspace === undefined ? [] : subfoldersOf(workspace).filter(isProject);
    const uses = (user: string, used: string): boolean =>
      this.entriesOf(user, 'src').some(({ attributes }) => attributes['path'] === `/${basename(used)}`);
    const members = new Set([top]);
    for (const member of members) {
      for (const other of neighbours) if (uses(member, other) || uses(other, member)) members.add(other);
    }
    return [...members];
  }

  moduleAt(folder: string, top: string): Module {
    const preferences = readProperties(join(folder, '.settings', 'org.eclipse.jdt.core.prefs'));
    const encodings = readProperties(join(folder, '.settings', 'org.eclipse.core.resources.prefs'));
    const pathsOf = (kind: string): string[] =>
      this.entriesOf(folder, kind).map(({ attributes }) => attributes['path'] ?? '');
    const runtime = pathsOf('con')
      .map((path) => /\/J(?:ava|2)SE-([\d.]+)$/.exec(path)?.[1])
      .find(Boolean);
    const jars = pathsOf('lib').map((path) =>
      path.startsWith('/') && !existsSync(path) ? join(dirname(folder), path) : path,
    );
    const compilationOf = (entry: XmlElement): Compilation => {
      const { path = '', including, excluding } = entry.attributes;
      const roots = pathsIn(folder, [path]);
      const marks = childrenOf(entry, 'attributes', 'attribute').map(({ attributes }) => attributes);
      return {
        module: folder,
        isTest: marks.some(({ name, value }) => name === 'test' && value === 'true'),
        roots,
        takes: filterOf(roots, including?.split('|') ?? [], excluding?.split('|') ?? []),
        level: parseLevel(preferences.get(`${COMPILER}.source`) ?? runtime),
        isRelease: preferences.get(`${COMPILER}.release`) === 'enabled',
        encoding:
          encodings.get(`encoding/${path}`) ??
          encodings.get(`encoding//${path}`) ??
          encodings.get('encoding/<project>'),
        classpath: pathsIn(folder, jars),
        options: preferences.get(`${COMPILER}.problem.enablePreviewFeatures`) === 'enabled' ? ['--enable-preview'] : [],
      };
    };
    const sources = this.entriesOf(folder, 'src').filter(({ attributes }) => !attributes['path']?.startsWith('/'));
    return {
      folder,
      tool: 'eclipse',
      top,
      buildFiles: [join(folder, ECLIPSE_CLASSPATH)],
      compilations: sources.map(compilationOf),
      outputFolders: [],
      plugins: [],
      property: (name) => preferences.get(name),
    };
  }

  private entriesOf(folder: string, kind: string): XmlElement[] {
    const entries = childrenOf(this.files.read(join(folder, ECLIPSE_CLASSPATH)), 'classpathentry');
    return entries.filter(({ attributes }) => attributes['kind'] === kind);
  }
}

function isProject(folder: string): boolean {
  return existsSync(join(folder, ECLIPSE_CLASSPATH));
}
