import { basename, join } from 'node:path';
import { GRADLE_BUILDS, GRADLE_SETTINGS, holdsAny } from '../../files/build-files.js';
import { isCatchAll, isFolder, projectFoldersFrom, subfoldersOf } from '../../files/paths.js';
import { jarsIn } from '../jars.js';
import type { Compilation, Module } from '../model.js';
import { filterOf } from '../patterns.js';
import { type BuildReader, pathsIn } from '../reader.js';
import { compilerSettings, isTestSourceSet } from './compiler.js';
import { inFull, stringsIn } from './statements.js';
import { type Applied, GradleScripts, scriptsIn } from './scripts.js';
import { Values } from './values.js';

const MODULE_DEPTH = 4;
const HOLDS_NO_MODULES = ['src', 'build', 'buildSrc', 'node_modules'];
/** The name in `sourceSets.main`, `sourceSets["main"]`, `getByName("main")` and `val main by getting`, and the rest. */
const IN_SOURCE_SET = /\bsourceSets\W+(?:(?:getByName|named|create|register|maybeCreate|val)\W+)?(\w+)\b([^]*)/;

export class GradleReader implements BuildReader {
  private readonly builds = new Map<string, GradleScripts>();

  topOf(folder: string): string | undefined {
    if (!holdsAny(folder, [...GRADLE_BUILDS, ...GRADLE_SETTINGS])) return undefined;
    const above = [...projectFoldersFrom(folder)];
    const top = above.find((each) => holdsAny(each, GRADLE_SETTINGS));
    return top ?? above.findLast((each) => holdsAny(each, GRADLE_BUILDS));
  }

  /** The settings are a program too, so the layout is asked beside what they plainly include. */
  membersOf(top: string): string[] {
    const scripts = this.scriptsOf(top);
    const named = scripts.settings.flatMap(({ text }) => {
      if (/^includeFlat\b/.test(text)) return stringsIn(text).map((name) => `../${name}`);
      if (/^include\b/.test(text)) return stringsIn(text).map((name) => name.replace(/^:/, '').replaceAll(':', '/'));
      return stringsIn(/\.projectDir\s*=([^]*)/.exec(text)?.[1] ?? '');
    });
    const isWholeBuild = holdsAny(top, GRADLE_SETTINGS) && !isCatchAll(top);
    return [
      top,
      ...scripts.pathsIn(top, named).filter(isFolder),
      ...(isWholeBuild ? modulesBelow(top, MODULE_DEPTH) : []),
    ];
  }

  moduleAt(folder: string, top: string): Module {
    const scripts = this.scriptsOf(top);
    const { files, statements } = scripts.readingFor(folder);
    const values = new Values(() => files.flatMap((file) => scripts.read(file)), [folder, top]);
    const classpath = localJarsOf(statements, folder, scripts);
    const compilations = [...sourceSetsOf(statements, folder, scripts)].map(
      ([name, { roots, excludes }]): Compilation => ({
        module: folder,
        isTest: isTestSourceSet(name),
        roots,
        takes: filterOf(roots, [], excludes),
        classpath,
        ...compilerSettings(statements, name, values),
      }),
    );
    return {
      folder,
      tool: 'gradle',
      top,
      buildFiles: files,
      compilations,
      outputFolders: [join(folder, 'build')],
      plugins: [],
      property: (name) => values.of(name)[0],
    };
  }

  private scriptsOf(top: string): GradleScripts {
    let scripts = this.builds.get(top);
    if (!scripts) this.builds.set(top, (scripts = new GradleScripts(top)));
    return scripts;
  }
}

function modulesBelow(folder: string, depth: number): string[] {
  if (depth === 0) return [];
  return subfoldersOf(folder)
    .filter((each) => !HOLDS_NO_MODULES.includes(basename(each)) && !holdsAny(each, GRADLE_SETTINGS))
    .flatMap((each) => {
      const isModule = isFolder(join(each, 'src')) || scriptsIn(each).length > 0;
      return [...(isModule ? [each] : []), ...modulesBelow(each, depth - 1)];
    });
}

/** Each folder in `src` is a source set, which covers Android's build types and flavours. */
function sourceSetsOf(
  statements: readonly Applied[],
  module: string,
  scripts: GradleScripts,
): Map<string, { roots: string[]; excludes: string[] }> {
  const conventional = subfoldersOf(join(module, 'src')).filter(
    (folder) => isFolder(join(folder, 'java')) && scriptsIn(join(folder, 'java')).length === 0,
  );
  const setCalled = (name: string): { roots: string[]; excludes: string[] } => {
    const set = sets.get(name) ?? { roots: pathsIn(module, [join('src', name, 'java')]), excludes: [] };
    sets.set(name, set);
    return set;
  };
  const sets = new Map<string, { roots: string[]; excludes: string[] }>();
  for (const name of ['main', ...conventional.map((folder) => basename(folder))]) setCalled(name);
  for (const statement of statements) {
    const [, name, rest = ''] = IN_SOURCE_SET.exec(inFull(statement)) ?? [];
    const action = /\bjava\.(?:(?:setS|s)rcDirs?|directories|(exclude))\b([^]*)|\.setRoot\b([^]*)/.exec(rest);
    if (name === undefined || !action) continue;
    const [, excludes, given = '', root = ''] = action;
    if (excludes) setCalled(name).excludes.push(...(statement.isSure ? stringsIn(given) : []));
    else {
      const folders = [...stringsIn(given), ...stringsIn(root).map((folder) => `${folder}/java`)];
      setCalled(name).roots.push(
        ...scripts.pathsIn(/\broot(Project|Dir)\b[.,]/.test(given) ? scripts.top : module, folders),
      );
    }
  }
  return sets;
}

function localJarsOf(statements: readonly Applied[], module: string, scripts: GradleScripts): string[] {
  const named = statements
    .filter((statement) => /\bdependencies\b[^]*\b(files|fileTree)\b|\bflatDir\b/.test(inFull(statement)))
    .flatMap(({ text }) => scripts.pathsIn(/\brootProject\.file/.test(text) ? scripts.top : module, stringsIn(text)));
  return [...new Set(named.flatMap((path) => (/\.jar$/i.test(path) ? [path] : jarsIn(path))))];
}
