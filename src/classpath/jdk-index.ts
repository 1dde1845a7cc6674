import { readFileSync } from 'node:fs';
import type { CompiledType, TypeLibrary } from '../syntax/summary.js';
import { summarize } from './compiled-type.js';
import { decodeBlock, decodeDirectory, decodeOutline, type OpenIndex } from './jdk-index-format.js';
import { splitBinaryName } from './names.js';

/** Relative to the built file, dist/src/classpath/jdk-index.js. */
export const JDK_INDEX_FILE = new URL('../../../data/jdk-index.bin', import.meta.url);

/** The JDK's types, from the bundled index. A package is unpacked when it is first searched. */
export class JdkIndex implements TypeLibrary {
  readonly isOnlyJdk = true;
  private opened?: OpenIndex;
  private staticMethods?: ReadonlySet<string>;
  private readonly unpacked = new Map<string, Map<string, Buffer>>();

  find(binaryName: string): CompiledType | undefined {
    const [packageName, className] = splitBinaryName(binaryName);
    const block = this.index.packages.get(packageName);
    if (!block) return undefined;
    let outlines = this.unpacked.get(packageName);
    if (!outlines) this.unpacked.set(packageName, (outlines = decodeBlock(block)));
    const encoded = outlines.get(className);
    if (!encoded) return undefined;
    const outline = decodeOutline(encoded);
    return {
      summary: summarize(outline),
      enclosing: outline.enclosing,
      origin: 'jdk',
      isExported: block.visibility === 'exported',
    };
  }

  /** False for a package that is held only in part, where a miss proves nothing. */
  hasPackage(packageName: string): boolean {
    const block = this.index.packages.get(packageName);
    return block !== undefined && block.visibility !== 'concealed';
  }

  isJdkPackage(packageName: string): boolean {
    return /^(java|jdk|sun)\.|^com\.sun\..*\.internal\b/.test(packageName) || this.index.packages.has(packageName);
  }

  isJdkStaticMethod(shape: string): boolean {
    return (this.staticMethods ??= new Set(this.index.staticMethods.split(' '))).has(shape);
  }

  packagesOfModule(moduleName: string): readonly string[] | undefined {
    const { modules } = this.index;
    if (!modules.has(moduleName)) return undefined;
    const packages: string[] = [];
    const readModules = new Set([moduleName]);
    for (const name of readModules) {
      const module = modules.get(name);
      packages.push(...(module?.exports ?? []));
      for (const required of module?.requiresTransitive ?? []) readModules.add(required);
    }
    return packages;
  }

  private get index(): OpenIndex {
    return (this.opened ??= decodeDirectory(readFileSync(JDK_INDEX_FILE)));
  }
}
