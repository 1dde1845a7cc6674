import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { CompiledType } from '../syntax/summary.js';
import type { ClassSource } from './class-source.js';
import { readClass } from './compiled-type.js';
import { blaming } from './errors.js';
import { splitBinaryName } from './names.js';

/**
 * A folder of class files. Names are matched against folder listings, never by opening a path: a miss then costs no
 * system call, and a file system that ignores case cannot pass `List.class` off as `list`.
 */
export class ClassFolder implements ClassSource {
  private readonly listings = new Map<string, ReadonlySet<string>>();

  constructor(readonly path: string) {}

  hasPackage(packageName: string): boolean {
    return [...this.listing(packageName)].some((name) => name.endsWith('.class'));
  }

  find(binaryName: string): CompiledType | undefined {
    const [packageName, className] = splitBinaryName(binaryName);
    if (!this.listing(packageName).has(`${className}.class`)) return undefined;
    const file = join(this.folderOf(packageName), `${className}.class`);
    return blaming(file, () => readClass(readFileSync(file), binaryName));
  }

  linkedPaths(): string[] {
    return [];
  }

  private listing(packageName: string): ReadonlySet<string> {
    let names = this.listings.get(packageName);
    if (!names) this.listings.set(packageName, (names = new Set(this.list(packageName))));
    return names;
  }

  private list(packageName: string): string[] {
    const [parent, name] = splitBinaryName(packageName);
    if (packageName !== '' && !this.listing(parent).has(name)) return [];
    const folder = this.folderOf(packageName);
    return blaming(folder, () =>
      statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [],
    );
  }

  private folderOf(packageName: string): string {
    return join(this.path, ...packageName.split('.'));
  }
}
