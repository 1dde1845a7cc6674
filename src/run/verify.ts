import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join, relative, resolve } from 'node:path';
import { decodeLeniently } from '../files/encoding.js';
import { readSource } from '../files/read.js';
import { compile, type CompileError, javacLevel } from './javac.js';
import type { Plan } from './plan.js';
import type { ReadSource } from './sources.js';

export interface Rewrite {
  before: string;
  after: string;
}

export type CompileResult =
  /** `uncheckedRoots` have no edits, and do not compile with or without those in the others. */
  | { outcome: 'compiles'; uncheckedRoots: string[] }
  | { outcome: 'broken-before' | 'broken-by-edits'; errors: CompileError[] };

const MODULE_INFO = 'module-info.java';
const JDK_MODULE = /^[^/*\r\n]*\bmodule\s+((?:java|jdk)\.[\w.]+)\s*\{/m;
const OLDEST_RELEASE = 8;

/** Compiles copies of the sources in a temporary folder. `rewrites` are by path. */
export async function verify(
  javac: string,
  plan: Plan,
  sources: readonly ReadSource[],
  rewrites: ReadonlyMap<string, Rewrite>,
): Promise<CompileResult> {
  const folder = mkdtempSync(join(tmpdir(), 'finalist-verify-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.on('exit', remove);
  try {
    const copy = new SourceCopy(folder, javac, await javacLevel(javac, folder), plan, sources);
    const changed = sources.filter(({ path }) => rewrites.has(path));
    const use = (side: keyof Rewrite): void =>
      changed.forEach((source) => copy.put(source, rewrites.get(source.path)?.[side]));
    for (const source of sources) copy.put(source, rewrites.get(source.path)?.after);

    const changedRoots = new Set(changed.map(({ root }) => root));
    const changedModules = new Set(changed.map(({ module }) => module));
    const users = sources.filter(({ editable, module }) => editable || changedModules.has(module));
    const uncheckedRoots: string[] = [];
    // One root at a time, since two can declare the same class.
    for (const root of new Set([...changedRoots, ...users.map((source) => source.root)])) {
      const errors = await copy.compileRoot(root);
      if (errors.length === 0) continue;
      // Only now does it matter whether the edits are to blame.
      use('before');
      const earlier = await copy.compileRoot(root);
      if (earlier.length === 0) return { outcome: 'broken-by-edits', errors };
      if (changedRoots.has(root)) return { outcome: 'broken-before', errors: earlier };
      uncheckedRoots.push(root);
      use('after');
    }
    return { outcome: 'compiles', uncheckedRoots };
  } finally {
    process.off('exit', remove);
    remove();
  }
}

/** The sources as UTF-8, each root in a numbered folder and each file in its package's. */
class SourceCopy {
  private readonly roots = new Map<string, { folder: string; module: string; jdkModule?: string }>();
  private readonly copies = new Map<string, string>();
  private readonly originals = new Map<string, string>();

  constructor(
    private readonly folder: string,
    private readonly javac: string,
    private readonly javacLevel: number,
    private readonly plan: Plan,
    private readonly sources: readonly ReadSource[],
  ) {}

  /** Without `text`, the file is copied as it is on disk. */
  put({ path, root, module, packageName }: ReadSource, text?: string): void {
    const entry = this.roots.get(root) ?? { folder: `root${this.roots.size}`, module };
    this.roots.set(root, entry);
    const content = (text ?? decodeLeniently(readSource(path), this.plan.encoding).utf8.toString()).replace(
      /^\ufeff/,
      '',
    );
    // Left out, a module's descriptor cannot ask for a module path. The JDK's own modules cannot do without.
    if (basename(path) === MODULE_INFO) {
      entry.jdkModule = JDK_MODULE.exec(content)?.[1];
      if (entry.jdkModule === undefined) return;
    }
    let copy = this.copies.get(path) ?? join(entry.folder, ...packageName.split('.'), basename(path));
    if ((this.originals.get(copy) ?? path) !== path)
      copy = join(entry.folder, `twin${this.copies.size}`, basename(path));
    this.copies.set(path, copy);
    this.originals.set(copy, path);
    mkdirSync(join(this.folder, dirname(copy)), { recursive: true });
    writeFileSync(join(this.folder, copy), content);
  }

  async compileRoot(root: string): Promise<CompileError[]> {
    const classes = mkdtempSync(join(this.folder, 'classes'));
    const errors = await compile(this.javac, this.argumentsFor(root, classes), this.folder);
    return errors.map((error) => this.inOriginal(error));
  }

  private inOriginal(error: CompileError): CompileError {
    const { place } = error;
    const path = place && this.originals.get(relative(this.folder, resolve(this.folder, place.path)));
    return { ...error, place: place && path !== undefined ? { ...place, path } : undefined };
  }

  private argumentsFor(root: string, classes: string): string[] {
    const own = this.roots.get(root);
    const members = this.sources.filter((source) => source.root === root);
    const { classpath } = this.plan.settings;
    const lombok = classpath.filter((entry) => /^lombok(-[\d.]+)?\.jar$/.test(basename(entry)));
    const nearestFirst = [...this.roots.values()]
      .filter((other) => other !== own && other.jdkModule === undefined)
      .sort((a, b) => Number(b.module === own?.module) - Number(a.module === own?.module));
    const sourcePath = [own, ...nearestFirst].map((entry) => entry?.folder).join(delimiter);
    // Lombok does not process files that javac finds by itself.
    const compiled =
      lombok.length > 0 ? this.sources.filter((source) => isSeenFrom(source, root, own?.module)) : members;
    return [
      ...['-d', classes, '-encoding', 'UTF-8', '-nowarn', '-g:none', '-Xprefer:source'],
      ...['-classpath', [classes, ...classpath].join(delimiter)],
      ...(lombok.length > 0 ? ['-processorpath', lombok.join(delimiter)] : ['-proc:none']),
      ...(own?.jdkModule === undefined
        ? ['-sourcepath', sourcePath, ...this.releaseArguments(members[0]?.release)]
        : ['--patch-module', `${own.jdkModule}=${own.folder}`]),
      ...compiled.flatMap(({ path }) => this.copies.get(path) ?? []),
    ];
  }

  /** Not `--release`, which hides `sun.misc` from projects that use it. */
  private releaseArguments(release: number | undefined): string[] {
    if (release === undefined || release >= this.javacLevel) return [];
    return ['-source', String(Math.max(release, OLDEST_RELEASE))];
  }
}

function isSeenFrom(source: ReadSource, root: string, module: string | undefined): boolean {
  return source.root === root || (source.module === module && !/[\\/]test[\\/]java$/.test(source.root));
}
