import { basename, dirname } from 'node:path';
import type { Compilation } from '../../build/model.js';
import type { BuildProject } from '../../build/project.js';
import type { ReadSource } from '../sources.js';

/** The sources of one run of javac. */
export interface Unit {
  /** Of its first file. */
  root: string;
  module: string;
  sources: ReadSource[];
  /** Absent if no build is known to compile them. */
  compilation?: Compilation;
  isTest: boolean;
  /** The build is known not to compile them, so nobody can expect that they do. */
  isLeftOut: boolean;
}

export const MODULE_INFO = 'module-info.java';
const TEST_ROOT = /[\\/]src[\\/]\w*[tT]est(?:[\\/]\w+)?$|[\\/]generated-test-sources[\\/]/;

/** Groups the files as a plain build on this JDK does, and the rest by root, since two can declare the same class. */
export function unitsOf(sources: Iterable<ReadSource>, project: BuildProject, jdk: number): Unit[] {
  const units = new Map<Compilation | string, Unit>();
  const wasAsked = project.answered.length > 0;
  for (const source of sources) {
    const { path, root, module } = source;
    const isOwn = (each: Compilation): boolean => each.module === module;
    const running = project
      .compilationsOf(path)
      .filter((each) => isOwn(each) && (each.runsOn?.(jdk) ?? true) && wasAsked === (each.answer !== undefined));
    // A file that is compiled twice must hold at the lower level.
    const [compilation] = running.sort((a, b) => (a.level ?? jdk) - (b.level ?? jdk));
    const isLeftOut =
      !compilation && (wasAsked || project.statedOver(dirname(path)).some((each) => isOwn(each) && each.takes));
    const key = compilation ?? `${isLeftOut} ${root}`;
    const unit = units.get(key) ?? {
      root,
      module,
      sources: [],
      compilation,
      isTest: compilation?.isTest ?? TEST_ROOT.test(root),
      isLeftOut,
    };
    unit.sources.push(source);
    units.set(key, unit);
  }
  // A module's descriptor is left out, and many builds compile it alone.
  return [...units.values()].filter((unit) => unit.sources.some(({ path }) => basename(path) !== MODULE_INFO));
}
