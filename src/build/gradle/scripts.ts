import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { GRADLE_BUILDS, GRADLE_SETTINGS } from '../../files/build-files.js';
import { entriesOf, relativeWithSlashes, subfoldersOf, textIfReadable, upwardsFrom } from '../../files/paths.js';
import { pathsIn } from '../reader.js';
import { type Statement, statementsOf, stringsIn } from './script.js';

/** A statement that bears on a module. */
export interface Applied extends Statement {
  file: string;
  /** False if it may be meant for other modules. */
  isSure: boolean;
}

const FOR_ALL_BELOW = /^(?:(?:sub|all)projects|gradle\.(?:lifecycle\.)?beforeProject)(?:\.each|\.forEach)?$/;
const FOR_ONE = /^project\s*\(\s*["']([^"'$]+)["']\s*\)$/;
const FOR_SOME = /\b(?:(?:sub|all)[pP]rojects|project\s*\(|(?:before|after)Project)|^configure\s*\(/;
const APPLIES_SCRIPT = /^apply\s*\(?\s*from\b/;
const APPLIES_PLUGIN = /^apply\s*\(?\s*plugin\b|\b(?:plugins|pluginManager)\.apply\b/;
const LOGIC_SOURCE = /\.(gradle|kts|kt|groovy|java)$/;
const LOGIC_FOLDERS = 300;

/** The scripts of one build: its settings, its modules' and those of its own plugins. */
export class GradleScripts {
  readonly settings: readonly Statement[];
  private readonly parsed = new Map<string, Statement[]>();
  private logic?: string[];

  constructor(readonly top: string) {
    this.settings = GRADLE_SETTINGS.flatMap((name) => this.read(join(top, name)));
  }

  /** In the order that Gradle runs them: those of the modules above first, and a plugin's where it is applied. */
  statementsFor(module: string): Applied[] {
    const upwards = [...upwardsFrom(module)];
    const folders = upwards.includes(this.top) ? upwards.slice(0, upwards.indexOf(this.top) + 1) : [module, this.top];
    const fromScripts = folders.reverse().flatMap((folder) => {
      const statements = scriptsIn(folder).flatMap((file) => this.withApplied(file, folder, []));
      return statements.flatMap((statement) => this.aimedAt(module, statement, folder === module));
    });
    // Which modules get a plugin that is written as a class, only running it would tell.
    const fromClasses = this.logicFiles()
      .filter((file) => !/\.gradle(\.kts)?$/.test(file))
      .flatMap((file) => this.read(file).map((statement) => ({ ...statement, file, isSure: false })));
    return [...fromScripts, ...fromClasses];
  }

  /** Every statement that could define a variable for the module. */
  definitionsFor(module: string): Statement[] {
    const above = scriptsIn(this.top).flatMap((file) => this.withApplied(file, this.top, []));
    return [...this.statementsFor(module), ...above];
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
      const reachesOut = FOR_SOME.test(statement.text) && !statement.blocks.includes('dependencies');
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

  /** The script's statements, each followed by those of the scripts that it applies. */
  private withApplied(file: string, folder: string, open: readonly string[]): Applied[] {
    if (open.includes(file)) return [];
    return this.read(file).flatMap((statement) => {
      const { files, isSure } = this.scriptsAppliedBy(statement, [folder, dirname(file), this.top]);
      const around = statement.blocks.filter((head) => head !== 'plugins');
      const inner = files.flatMap((applied) => this.withApplied(applied, folder, [...open, file]));
      return [
        { ...statement, file, isSure: true },
        ...inner.map((each) => ({ ...each, blocks: [...around, ...each.blocks], isSure: isSure && each.isSure })),
      ];
    });
  }

  private scriptsAppliedBy({ text, blocks }: Statement, bases: string[]): { files: string[]; isSure: boolean } {
    const action = text.replace(/^(?:else\s+)?(?:if\s*\([^]*\)\s+)?(?=apply\b)/, '');
    if (APPLIES_SCRIPT.test(action)) {
      const named = bases.flatMap((base) => this.pathsIn(base, stringsIn(action))).find((path) => existsSync(path));
      return { files: named === undefined ? [] : [named], isSure: action === text };
    }
    const applies = blocks.at(-1) === 'plugins' || APPLIES_PLUGIN.test(action);
    if (!applies || /\bapply\s*\(?false\b/.test(text)) return { files: [], isSure: true };
    const id = stringsIn(action)[0] ?? /^`?([\w.-]+)`?$/.exec(action)?.[1];
    const conventions = this.logicFiles().filter((file) => /\.gradle(\.kts)?$/.test(file));
    // A script in a package has that package before its name.
    const isIt = (file: string): boolean => `.${id}`.endsWith(`.${basename(file).replace(/\.gradle(\.kts)?$/, '')}`);
    if (id === undefined || id.includes('$')) return { files: conventions, isSure: false };
    return { files: conventions.filter(isIt), isSure: action === text };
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

  private read(file: string): Statement[] {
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
