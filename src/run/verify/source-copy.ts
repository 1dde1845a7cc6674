import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { ReadSource } from '../sources.js';
import type { CompileError } from './javac.js';
import { LOMBOK_CONFIG, lombokConfigFor } from './lombok.js';
import { MODULE_INFO, type Unit } from './units.js';

const JDK_MODULE = /^[^/*\r\n]*\bmodule\s+((?:java|jdk)\.[\w.]+)\s*\{/m;

/** Paths are relative to the copy's folder. */
export interface CopiedUnit {
  folder: string;
  files: string[];
  /** Set for a module of the JDK itself. */
  jdkModule?: string;
}

/** The sources as UTF-8, each unit in a numbered folder and each file in its package's. */
export class SourceCopy {
  private readonly units = new Map<Unit, CopiedUnit>();
  private readonly originals = new Map<string, string>();

  constructor(
    readonly folder: string,
    private readonly textOf: (source: ReadSource) => string,
  ) {
    mkdirSync(folder);
  }

  of(unit: Unit): CopiedUnit {
    let copied = this.units.get(unit);
    if (!copied) {
      this.units.set(unit, (copied = { folder: `root${this.units.size}`, files: [] }));
      for (const source of unit.sources) this.put(source, copied);
    }
    return copied;
  }

  addLombokConfig(unit: Unit): void {
    const folders = new Map(
      this.of(unit).files.map((file) => [dirname(file), dirname(this.originals.get(file) ?? '')]),
    );
    for (const [copy, original] of folders)
      writeFileSync(join(this.folder, copy, LOMBOK_CONFIG), lombokConfigFor(original));
  }

  inOriginal(error: CompileError): CompileError {
    const { place } = error;
    const path = place && this.originals.get(relative(this.folder, resolve(this.folder, place.path)));
    return { ...error, place: place && path !== undefined ? { ...place, path } : undefined };
  }

  private put(source: ReadSource, unit: CopiedUnit): void {
    const name = basename(source.path);
    const text = this.textOf(source).replace(/^\ufeff/, '');
    // Left out, a module's descriptor cannot ask for a module path. The JDK's own modules cannot do without.
    if (name === MODULE_INFO) {
      unit.jdkModule = JDK_MODULE.exec(text)?.[1];
      if (unit.jdkModule === undefined) return;
    }
    const usual = join(unit.folder, ...source.packageName.split('.'), name);
    // The disk is asked, since it may ignore case.
    const copy = existsSync(join(this.folder, usual)) ? join(unit.folder, `twin${unit.files.length}`, name) : usual;
    unit.files.push(copy);
    this.originals.set(copy, source.path);
    mkdirSync(join(this.folder, dirname(copy)), { recursive: true });
    writeFileSync(join(this.folder, copy), text);
  }
}
