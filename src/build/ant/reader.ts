import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ANT_BUILD } from '../../files/build-files.js';
import { isCatchAll, projectFoldersFrom, subfoldersOf } from '../../files/paths.js';
import { jarsIn } from '../jars.js';
import { levelsAmong, lowestLevel, parseLevel } from '../levels.js';
import type { Compilation, Module } from '../model.js';
import { filterOf } from '../patterns.js';
import { interpolate, isResolved } from '../properties.js';
import { type BuildReader, pathsIn, type XmlFiles } from '../reader.js';
import { childrenOf, type XmlElement } from '../xml.js';
import { AntFile } from './ant-file.js';

const UNKNOWN = '${?}';
const MODULE_DEPTH = 3;
const HOLDS_NO_MODULES = ['src', 'build', 'target', 'node_modules'];
/** Ant takes either separator on every system. A colon after one letter belongs to a drive. */
const PATH_SEPARATOR = /;|(?<!(?:^|[;:])[A-Za-z]):|:(?![\\/])/;

export class AntReader implements BuildReader {
  private readonly parsed = new Map<string, AntFile>();

  constructor(private readonly files: XmlFiles) {}

  topOf(folder: string): string | undefined {
    return hasBuild(folder) ? [...projectFoldersFrom(folder)].findLast(hasBuild) : undefined;
  }

  membersOf(top: string): string[] {
    const callsOthers = !isCatchAll(top) && this.fileIn(top).callsOtherBuilds();
    return [top, ...(callsOthers ? buildsBelow(top, MODULE_DEPTH) : [])];
  }

  moduleAt(folder: string, top: string): Module | undefined {
    const file = this.fileIn(folder);
    const tasks = file.javacTasks();
    if (tasks.length === 0) return undefined;
    return {
      folder,
      tool: 'ant',
      top,
      buildFiles: file.paths,
      compilations: tasks.map((task) => compilationOf(task, folder, file, this.fileIn(top))),
      outputFolders: [],
      plugins: [],
      property: (name) => (file.property(name) === undefined ? undefined : file.expand(`\${${name}}`)),
    };
  }

  private fileIn(folder: string): AntFile {
    let file = this.parsed.get(folder);
    if (!file) this.parsed.set(folder, (file = new AntFile(join(folder, ANT_BUILD), this.files)));
    return file;
  }
}

function hasBuild(folder: string): boolean {
  return existsSync(join(folder, ANT_BUILD));
}

function buildsBelow(folder: string, depth: number): string[] {
  const below = depth === 0 ? [] : subfoldersOf(folder).filter((each) => !HOLDS_NO_MODULES.includes(basename(each)));
  return below.flatMap((each) => [...(hasBuild(each) ? [each] : []), ...buildsBelow(each, depth - 1)]);
}

/** Ant ignores the case of an attribute's name. */
function attributeOf({ attributes }: XmlElement, name: string): string | undefined {
  return Object.entries(attributes).find(([key]) => key.toLowerCase() === name)?.[1];
}

function compilationOf(task: XmlElement, module: string, file: AntFile, caller: AntFile): Compilation {
  const entries = (name: string, nested: string): string[] => [
    ...splitPath(attributeOf(task, name), file),
    ...childrenOf(task, nested).flatMap((path) => entriesOfPath(path, file)),
  ];
  const named = entries('srcdir', 'src');
  // Sources that cannot be found may be any of the module's.
  const roots = named.length > 0 ? named : [module];
  const options = childrenOf(task, 'compilerarg').flatMap(({ attributes: { value, line } }) =>
    value === undefined ? file.expand(line ?? '').split(/\s+/) : file.expand(value),
  );
  const release = attributeOf(task, 'release');
  const source = attributeOf(task, 'source') ?? (release === undefined ? '${ant.build.javac.source}' : undefined);
  // Before JDK 9, Ant ignores `release`. The properties of a calling build win over the file's own.
  const levels = [release, source].flatMap((text) =>
    text === undefined
      ? []
      : [file.expand(text), interpolate(text, (name) => caller.property(name) ?? file.property(name))],
  );
  const referred = file.withId(attributeOf(task, 'classpathref'));
  return {
    module,
    isTest: named.length > 0 && named.every((root) => /test/i.test(root.slice(module.length))),
    roots,
    takes: filterIn(task, roots, file),
    level: lowestLevel([...levels.map(parseLevel), ...levelsAmong(options)]),
    isRelease: release !== undefined,
    encoding: file.expand(attributeOf(task, 'encoding') ?? '') || undefined,
    classpath: [...entries('classpath', 'classpath'), ...(referred ? entriesOfPath(referred, file) : [])].filter(isJar),
    options,
    runsOn: named.length > 0 ? undefined : () => false,
  };
}

/** Class folders are the build's own output, which is as old as its last run. */
function isJar(path: string): boolean {
  return /\.(jar|zip)$/i.test(path);
}

function splitPath(text: string | undefined, file: AntFile): string[] {
  return pathsIn(
    file.base,
    file
      .expand(text ?? '')
      .split(PATH_SEPARATOR)
      .filter(Boolean),
  );
}

function entriesOfPath(element: XmlElement, file: AntFile, open: readonly XmlElement[] = []): string[] {
  if (open.includes(element)) return [];
  const { refid, dir, path, location, file: single } = element.attributes;
  if (element.name === 'fileset' && dir !== undefined) {
    const folders = splitPath(dir, file);
    return folders.flatMap(jarsIn).filter(filterIn(element, folders, file) ?? (() => true));
  }
  const inner = [file.withId(refid) ?? [], element.children].flat();
  return [
    ...splitPath(path ?? location ?? single, file),
    ...inner.flatMap((each) => entriesOfPath(each, file, [...open, element])),
  ];
}

/** A pattern that cannot be read, or that has a condition, leaves nothing out. */
function filterIn(element: XmlElement, roots: readonly string[], file: AntFile): Compilation['takes'] {
  const sets = [
    element,
    ...childrenOf(element, 'patternset').map((set) => file.withId(set.attributes['refid']) ?? set),
  ];
  const patternsIn = (set: XmlElement, kind: string): string[] => [
    attributeOf(set, `${kind}s`) ?? '',
    ...childrenOf(set, kind).map(({ attributes: { name = '', ...conditions } }) =>
      Object.keys(conditions).length > 0 ? UNKNOWN : name,
    ),
  ];
  const patterns = (kind: string): string[] =>
    sets.flatMap((set) => patternsIn(set, kind)).flatMap((text) => file.expand(text).match(/[^\s,]+/g) ?? []);
  const includes = patterns('include');
  return filterOf(roots, includes.every(isResolved) ? includes : [], patterns('exclude').filter(isResolved));
}
