import { closeSync, mkdtempSync, openSync, readSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { BuildProject } from '../../build/project.js';
import type { Plan } from '../plan.js';
import type { Dependencies } from './dependencies.js';
import { compile, type CompileError } from './javac.js';
import { attemptsFor } from './language-options.js';
import { isLombokJar } from './lombok.js';
import type { SourceCopy } from './source-copy.js';
import type { Unit } from './units.js';

/** What is the same with and without the edits. */
export interface Conditions {
  plan: Plan;
  project: BuildProject;
  dependencies: Dependencies;
  /** Of all sources. */
  roots: ReadonlySet<string>;
  javacFor(unit: Unit): Promise<{ path: string; level: number }>;
  /** Whether the edits can make a difference to it. */
  isAffected(unit: Unit): boolean;
  onProgress(root: string): void;
}

export interface Compiled {
  /** The errors of each attempt that failed, in order. */
  failures: CompileError[][];
  /** The folder of its classes, if an attempt succeeded. */
  classes?: string;
}

/** Compiles one version of the sources: each unit once, after those that it uses. */
export class Compiler {
  private readonly results = new Map<Unit, Compiled>();

  constructor(
    private readonly copy: SourceCopy,
    private readonly conditions: Conditions,
  ) {}

  async compile(unit: Unit): Promise<Compiled> {
    let result = this.results.get(unit);
    if (!result) this.results.set(unit, (result = await this.tryEach(unit)));
    return result;
  }

  private async tryEach(unit: Unit): Promise<Compiled> {
    const { copy, conditions } = this;
    const javac = await conditions.javacFor(unit);
    const common = await this.inputsOf(unit);
    conditions.onProgress(unit.root);
    const failures: CompileError[][] = [];
    for (const language of this.attemptsFor(unit, javac.level)) {
      const classes = mkdtempSync(join(copy.folder, 'classes'));
      const errors = await compile(javac.path, ['-d', classes, ...language, ...common], copy.folder);
      if (errors.length === 0) return { failures, classes };
      failures.push(errors.map((error) => copy.inOriginal(error)));
    }
    return { failures };
  }

  private attemptsFor(unit: Unit, jdk: number): string[][] {
    const { jdkModule, folder } = this.copy.of(unit);
    if (jdkModule !== undefined) return [['--patch-module', `${jdkModule}=${folder}`]];
    const { compilation, module, sources } = unit;
    const { plan, project } = this.conditions;
    const options = compilation?.options ?? project.compilationsIn(module).flatMap((each) => each.options);
    return attemptsFor(
      {
        level: plan.release ?? (compilation ? compilation.level : sources[0]?.release),
        isRelease: compilation?.isRelease ?? false,
        isCertain: compilation?.answer !== undefined && plan.release === undefined,
        options,
      },
      jdk,
    );
  }

  private async inputsOf(unit: Unit): Promise<string[]> {
    const { copy, conditions } = this;
    const isInJdk = (each: Unit): boolean => copy.of(each).jdkModule !== undefined;
    const used = isInJdk(unit) ? [] : [...conditions.dependencies.of(unit)];
    // The classes that the build made of an untouched unit are on the class path already.
    const isBuilt = (each: Unit): boolean =>
      Boolean(each.compilation?.answer?.isComplete && unit.compilation?.answer) && !conditions.isAffected(each);
    const needed = used.filter((each) => !isBuilt(each) && !isInJdk(each));
    const inCycle = needed.filter((each) => conditions.dependencies.of(each).has(unit));
    const classes: string[] = [];
    // Of a unit that cannot be compiled first, javac takes the sources that it needs.
    const asSources = [...inCycle];
    for (const each of needed.filter((other) => !inCycle.includes(other))) {
      const folder = (await this.compile(each)).classes;
      if (folder === undefined) asSources.push(each);
      else classes.push(folder);
    }
    const libraries = [
      ...new Set([unit, ...(unit.compilation?.answer ? [] : used)].flatMap((each) => this.librariesOf(each))),
    ];
    const lombok = libraries.find(isLombokJar);
    // Lombok does not process files that javac finds by itself.
    const compiled = lombok === undefined ? [unit] : [unit, ...inCycle];
    if (lombok !== undefined) compiled.forEach((each) => copy.addLombokConfig(each));
    const files = compiled.flatMap((each) => copy.of(each).files);
    return [
      ...['-encoding', 'UTF-8', '-nowarn', '-g:none', '-Xprefer:source'],
      // With no entry at all, javac would take the working folder or CLASSPATH.
      ...['-classpath', [...classes, ...libraries, 'none'].join(delimiter)],
      ...(lombok === undefined ? ['-proc:none'] : ['-processorpath', lombok]),
      ...(isInJdk(unit)
        ? []
        : ['-sourcepath', [unit, ...asSources].map((each) => copy.of(each).folder).join(delimiter)]),
      ...files,
    ];
  }

  /** A build's own classes come last. They stand in for what other languages and annotation processors add. */
  private librariesOf({ compilation, module }: Unit): string[] {
    const { plan, project, roots } = this.conditions;
    const stated = compilation ? [compilation] : project.compilationsIn(module);
    return [
      ...plan.settings.classpath,
      ...stated.flatMap(({ classpath, answer }) => [...classpath, ...(answer ? [answer.classes] : [])]),
      ...project.looseJarsOf(module, roots).filter(isArchive),
    ];
  }
}

/** javac stops at a jar that is none, such as a Git LFS pointer, and the build may never have named it. */
function isArchive(path: string): boolean {
  const start = Buffer.alloc(2);
  try {
    const descriptor = openSync(path, 'r');
    readSync(descriptor, start);
    closeSync(descriptor);
  } catch {
    return false;
  }
  return start.toString() === 'PK';
}
