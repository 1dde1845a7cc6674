import { join } from 'node:path';
import { decodeLeniently } from '../../files/encoding.js';
import { isFile } from '../../files/paths.js';
import { readSource } from '../../files/read.js';
import { ScratchFolder } from '../../files/temporary.js';
import type { Plan } from '../plan.js';
import type { ReadSource, SourceReader } from '../sources.js';
import { Compiler, type Conditions } from './compiler.js';
import { Dependencies } from './dependencies.js';
import { type CompileError, javacLevel } from './javac.js';
import { SourceCopy } from './source-copy.js';
import { type Unit, unitsOf } from './units.js';

export interface Rewrite {
  before: string;
  after: string;
}

export interface Request {
  javac: string;
  plan: Plan;
  sources: SourceReader;
  /** By path. */
  rewrites: ReadonlyMap<string, Rewrite>;
  onProgress(root: string): void;
}

/** Files that do not compile with or without the edits. They have none, or the build leaves them out. */
interface Unchecked {
  root: string;
  files: number;
  hasEdits: boolean;
}

export type CompileResult =
  | { outcome: 'compiles'; compilers: string[]; unchecked: Unchecked[] }
  | { outcome: 'broken-before' | 'broken-by-edits'; javac: string; errors: CompileError[] };

/** Compiles copies of the sources in a temporary folder: those with edits, and all that use them. */
export async function verify(request: Request): Promise<CompileResult> {
  const scratch = new ScratchFolder('verify');
  try {
    return await verifyIn(scratch.path, request);
  } finally {
    scratch.remove();
  }
}

async function verifyIn(
  folder: string,
  { javac, plan, sources, rewrites, onProgress }: Request,
): Promise<CompileResult> {
  const { project, records } = sources;
  const levels = new Map<string, number>();
  const levelOf = async (path: string): Promise<number> =>
    levels.get(path) ?? levels.set(path, await javacLevel(path, folder)).get(path) ?? 0;
  const textOn = (side: keyof Rewrite) => (source: ReadSource) =>
    rewrites.get(source.path)?.[side] ?? decodeLeniently(readSource(source.path), source.encoding).utf8.toString();

  const units = unitsOf(records.values(), project, await levelOf(javac));
  const edited = new Set(units.filter((unit) => unit.sources.some(({ path }) => rewrites.has(path))));
  const dependencies = new Dependencies(units, textOn('after'));
  const conditions: Conditions = {
    plan,
    project,
    dependencies,
    onProgress,
    roots: new Set([...records.values()].map(({ root }) => root)),
    isAffected: (unit) => edited.has(unit) || [...dependencies.of(unit)].some((used) => edited.has(used)),
    async javacFor({ compilation }) {
      const path =
        [compilation?.answer?.javac, `${compilation?.answer?.javac}.exe`].find((each) => each && isFile(each)) ?? javac;
      return { path, level: await levelOf(path) };
    },
  };
  const compilerFor = (side: keyof Rewrite): Compiler =>
    new Compiler(new SourceCopy(join(folder, side), textOn(side)), conditions);
  const [before, after] = [compilerFor('before'), compilerFor('after')];

  const compilers = new Set<string>();
  const unchecked: Unchecked[] = [];
  let leftOut: CompileResult | undefined;
  // What a unit uses comes before it, so that an error is reported where it lies.
  const order = (unit: Unit): number => dependencies.of(unit).size;
  for (const unit of units.filter(conditions.isAffected).sort((a, b) => order(a) - order(b))) {
    const { path } = await conditions.javacFor(unit);
    const now = await after.compile(unit);
    // Only after a failure does it matter whether the edits are to blame.
    const earlier = now.failures.length > 0 ? await before.compile(unit) : now;
    const errors = now.failures[earlier.failures.length];
    if (errors) return { outcome: 'broken-by-edits', javac: path, errors };
    if (now.classes !== undefined) {
      compilers.add(path);
      continue;
    }
    const broken: CompileResult = { outcome: 'broken-before', javac: path, errors: earlier.failures.at(-1) ?? [] };
    if (edited.has(unit) && !unit.isLeftOut) return broken;
    leftOut ??= broken;
    unchecked.push({ root: unit.root, files: unit.sources.length, hasEdits: edited.has(unit) });
  }
  return leftOut && compilers.size === 0 ? leftOut : { outcome: 'compiles', compilers: [...compilers], unchecked };
}
