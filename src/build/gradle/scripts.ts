import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { GRADLE_BUILDS, GRADLE_SETTINGS } from '../../files/build-files.js';
import {
  entriesOf,
  isFile,
  relativeWithSlashes,
  subfoldersOf,
  textIfReadable,
  upwardsFrom,
} from '../../files/paths.js';
import { pathsIn } from '../reader.js';
import { readCatalog } from './catalog.js';
import { inFull, type Statement, statementsOf, stringsIn } from './statements.js';

/** A statement that bears on a module. */
export interface Applied extends Statement {
  /** False if it may be meant for other modules. */
  isSure: boolean;
  /** It applies a script that cannot be found. */
  hidesScript?: boolean;
}

/** Of a script and those that it applies. */
export interface Reading {
  files: string[];
  /** Only those that may tell how Java is compiled. */
  statements: Applied[];
}

const FOR_ALL_BELOW = /^(?:gradle\.(?:lifecycle\.)?)?(?:(?:sub|all)projects|beforeProject)(?:\.each|\.forEach)?$/;
const FOR_ONE = /^project\s*\(\s*["']([^"'$]+)["']\s*\)$/;
const FOR_SOME = /\b(?:(?:sub|all)[pP]rojects|project\s*\(|(?:before|after)Project)|^configure\s*\(/;
const FUNCTION = /^(?:(?:private|static)\s+)*(?:def|void|fun)\s.*\(|=$/;
const APPLIES_SCRIPT = /^apply\s*\(?\s*from\b/;
const APPLIES_PLUGIN = /^apply\s*\(?\s*plugin\b|\b(?:plugins|pluginManager)\.apply\b/;
/** Most of a large build is about other things, and each statement that is kept is tried for every module. */
const MAY_MATTER =
  /release|Compatibility|source|srcDir|toolchain|encoding|compilerArgs|\bfile(s|Tree)\b|flatDir|\bandroid$/i;
const SCRIPT_ENDING = /\.gradle(\.kts)?$/;
const LOGIC_SOURCE = /\.(gradle|kts|kt|groovy|java)$/;
const LOGIC_FOLDERS = 300;

/** The scripts of one build: its settings, its modules' and those of its own plugins. */
export class GradleScripts {
  readonly settings: readonly Statement[];
  private readonly parsed = new Map<string, Statement[]>();
  private readonly readings = new Map<string, Reading>();
  private catalog?: Map<string, string>;
  private logic?: string[];

  constructor(readonly top: string) {
    this.settings = GRADLE_SETTINGS.flatMap((name) => this.read(join(top, name)));
  }

  /** In the order that Gradle runs them: those of the modules above first, and a plugin's where it is applied. */
  readingFor(module: string): Reading {
    const upwards = [...upwardsFrom(module)];
    const folders = upwards.includes(this.top) ? upwards.slice(0, upwards.indexOf(this.top) + 1) : [module, this.top];
    const fromScripts = folders.reverse().flatMap((folder) =>
      scriptsIn(folder).map((file) => {
        const { files, statements } = this.withApplied(file, folder);
        return { files, statements: statements.flatMap((each) => this.aimedAt(module, each, folder === module)) };
      }),
    );
    const fromSettings = GRADLE_SETTINGS.flatMap(
      (name) => this.withApplied(join(this.top, name), this.top).statements,
    ).flatMap((each) => this.aimedAt(module, each, false));
    // Which modules get a plugin that is written as a class, only running it would tell.
    const fromClasses = this.logicFiles()
      .filter((file) => !SCRIPT_ENDING.test(file))
      .flatMap((file) => this.withApplied(file, this.top).statements)
      .map((statement) => ({ ...statement, isSure: false }));
    return {
      files: [...new Set(fromScripts.toReversed().flatMap(({ files }) => files))],
      statements: [...fromSettings, ...fromScripts.flatMap(({ statements }) => statements), ...fromClasses],
    };
  }

  /** A path in a script, with the usual variables put in. */
  pathsIn(folder: string, strings: readonly string[]): string[] {
    const expanded = strings.map((text) =>
      text
        .replace(/^\$\{?(?:(?:project\.)?rootDir|rootProject\.(?:projectDir|rootDir)|settingsDir)\}?/, () => this.top)
        .replace(/^\$\{?(?:project\.)?projectDir\}?/, '.')
        .replace(/^\$\{?(?:project\.)?buildDir\}?/, 'build'),
    );
    return pathsIn(
      folder,
      expanded.filter((text) => !/[$*]/.test(text)),
    );
  }

  private aimedAt(module: string, statement: Applied, isOwn: boolean): Applied[] {
    const at = statement.blocks.findIndex((head) => FOR_SOME.test(head));
    const head = statement.blocks[at];
    if (head === undefined) {
      // Any module may call a function of a script above it.
      const reachesOut =
        statement.blocks.some((each) => FUNCTION.test(each)) ||
        (FOR_SOME.test(statement.text) && !statement.blocks.includes('dependencies'));
      return isOwn ? [statement] : reachesOut ? [{ ...statement, isSure: false }] : [];
    }
    if (isOwn && head.startsWith('subprojects')) return [];
    const name = FOR_ONE.exec(head)?.[1]?.replace(/^:/, '').replaceAll(':', '/');
    const isNamed = name === relativeWithSlashes(this.top, module);
    // Unless a folder has that name, the settings may have moved the project here.
    if (name !== undefined && !isNamed && existsSync(join(this.top, name))) return [];
    const isSure = statement.isSure && (isNamed || FOR_ALL_BELOW.test(head));
    return [{ ...statement, blocks: statement.blocks.toSpliced(at, 1), isSure }];
  }

  /** Each statement is followed by those of the scripts that it applies. */
  private withApplied(file: string, folder: string): Reading {
    const key = `${file}\n${this.logicFiles().includes(file) ? '' : folder}`;
    let reading = this.readings.get(key);
    if (reading) return reading;
    // A script that applies itself finds this.
    this.readings.set(key, { files: [], statements: [] });
    const files = new Set([file]);
    const statements = this.read(file).flatMap((statement) => {
      const applied = this.scriptsAppliedBy(statement, [folder, dirname(file), this.top]);
      if (!applied) return MAY_MATTER.test(inFull(statement)) ? { ...statement, isSure: true } : [];
      if (applied.files === undefined) return { ...statement, isSure: true, hidesScript: true };
      const around = statement.blocks.filter((head) => head !== 'plugins');
      const inner = applied.files.map((each) => this.withApplied(each, folder));
      for (const each of inner.flatMap((one) => one.files)) files.add(each);
      return inner
        .flatMap((one) => one.statements)
        .map((each) => ({ ...each, blocks: [...around, ...each.blocks], isSure: applied.isSure && each.isSure }));
    });
    // Plugins apply each other, so the same statement can come very many times.
    const distinct = new Map(statements.map((each) => [`${each.isSure} ${inFull(each)}`, each]));
    this.readings.set(
      key,
      (reading = {
        files: [...files],
        statements: statements.filter((each) => distinct.get(`${each.isSure} ${inFull(each)}`) === each),
      }),
    );
    return reading;
  }

  /** Undefined for a statement that applies nothing. Without `files`, its script cannot be found. */
  private scriptsAppliedBy(
    { text, blocks }: Statement,
    bases: string[],
  ): { files?: string[]; isSure: boolean } | undefined {
    const action = text.replace(/^(?:else\s+)?(?:if\s*\([^]*\)\s+)?(?=apply\b)/, '');
    if (APPLIES_SCRIPT.test(action)) {
      const named = bases.flatMap((base) => this.pathsIn(base, stringsIn(action))).find(isFile);
      return { files: named === undefined ? undefined : [named], isSure: action === text };
    }
    const applies = blocks.at(-1) === 'plugins' || APPLIES_PLUGIN.test(action);
    if (!applies || /\bapply\s*\(?false\b/.test(text)) return undefined;
    const id = stringsIn(action)[0] ?? this.pluginCalled(action) ?? /^`?([\w.-]+)`?$/.exec(action)?.[1];
    const conventions = this.logicFiles().filter((file) => SCRIPT_ENDING.test(file));
    if (id === undefined || id.includes('$')) return { files: conventions, isSure: false };
    // A script in a package has that package before its name.
    const isIt = (file: string): boolean => `.${id}`.endsWith(`.${basename(file).replace(SCRIPT_ENDING, '')}`);
    return { files: conventions.filter(isIt), isSure: action === text };
  }

  /** The id behind `alias(libs.plugins.name)`. */
  private pluginCalled(action: string): string | undefined {
    const entry = /\blibs\.(plugins\.[\w.]+)/.exec(action)?.[1];
    return entry === undefined ? undefined : (this.catalog ??= readCatalog(this.top)).get(entry);
  }

  /** The sources of the build's own plugins. */
  private logicFiles(): string[] {
    if (this.logic) return this.logic;
    const included = this.settings
      .filter(({ text }) => /^includeBuild\b/.test(text))
      .flatMap(({ text }) => this.pathsIn(this.top, stringsIn(text)));
    const makesPlugins = (folder: string): boolean =>
      scriptsIn(folder).some((file) => /kotlin-dsl|gradle-plugin/.test(textIfReadable(file) ?? ''));
    const buildSrc = join(this.top, 'buildSrc');
    const projects = [buildSrc, ...included].flatMap((folder) => [folder, ...subfoldersOf(folder)]);
    const folders = projects
      .filter((each) => each === buildSrc || makesPlugins(each))
      .map((each) => join(each, 'src', 'main'));
    for (const folder of folders)
      folders.push(...subfoldersOf(folder).slice(0, Math.max(0, LOGIC_FOLDERS - folders.length)));
    const files = folders.flatMap((folder) => entriesOf(folder).map(({ name }) => join(folder, name)));
    return (this.logic = files.filter((file) => LOGIC_SOURCE.test(file)));
  }

  read(file: string): Statement[] {
    let statements = this.parsed.get(file);
    if (!statements) this.parsed.set(file, (statements = statementsOf(textIfReadable(file) ?? '')));
    return statements;
  }
}

/** Large builds name each module's script after its folder. */
export function scriptsIn(folder: string): string[] {
  return [...GRADLE_BUILDS, `${basename(folder)}.gradle`, `${basename(folder)}.gradle.kts`]
    .map((name) => join(folder, name))
    .filter((path) => existsSync(path));
}
