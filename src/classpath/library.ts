import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CompiledType, TypeLibrary } from '../syntax/summary.js';
import { ClassFolder } from './class-folder.js';
import type { ClassSource } from './class-source.js';
import { blaming, ClasspathError, FormatError } from './errors.js';
import { Jar } from './jar.js';
import { JdkIndex } from './jdk-index.js';
import { splitBinaryName } from './names.js';

export { ClasspathError };

/**
 * The JDK's types, then those of each jar and class folder in order.
 * Throws `ClasspathError` for an entry that is missing or no jar; look-ups throw it for damaged content.
 */
export function openLibrary(classpath: readonly string[]): TypeLibrary {
  return new Library(classpath.map(openSource));
}

class Library implements TypeLibrary {
  private readonly jdk = new JdkIndex();
  private readonly found = new Map<string, CompiledType>();
  private readonly sourcesByPackage = new Map<string, readonly ClassSource[]>();
  private allSources?: readonly ClassSource[];

  constructor(private readonly givenSources: readonly ClassSource[]) {}

  find(binaryName: string): CompiledType | undefined {
    const known = this.found.get(binaryName);
    if (known) return known;
    const type = this.jdk.find(binaryName) ?? this.findOnClasspath(binaryName);
    if (type) this.found.set(binaryName, type);
    return type;
  }

  hasPackage(packageName: string): boolean {
    return this.jdk.hasPackage(packageName) || this.sourcesOf(packageName).length > 0;
  }

  /** Only the JDK has modules: all of a class path is the unnamed module. */
  packagesOfModule(moduleName: string): readonly string[] | undefined {
    return this.jdk.packagesOfModule(moduleName);
  }

  private findOnClasspath(binaryName: string): CompiledType | undefined {
    const [packageName] = splitBinaryName(binaryName);
    for (const source of this.sourcesOf(packageName)) {
      const type = source.find(binaryName);
      if (type) return type;
    }
    return undefined;
  }

  /** Most look-ups miss. This keeps a miss from visiting every jar. */
  private sourcesOf(packageName: string): readonly ClassSource[] {
    let sources = this.sourcesByPackage.get(packageName);
    if (!sources) {
      this.allSources ??= withLinkedSources(this.givenSources);
      sources = this.allSources.filter((source) => source.hasPackage(packageName));
      this.sourcesByPackage.set(packageName, sources);
    }
    return sources;
  }
}

function openSource(entry: string): ClassSource {
  const path = resolve(entry);
  return blaming(path, () => {
    const status = statSync(path);
    if (status.isDirectory()) return new ClassFolder(path);
    // Opening a named pipe would wait for ever.
    if (!status.isFile()) throw new FormatError('neither a jar nor a folder');
    return new Jar(path);
  });
}

function withLinkedSources(given: readonly ClassSource[]): ClassSource[] {
  const sources = new Map<string, ClassSource>();
  const add = (source: ClassSource): void => {
    if (sources.has(source.path)) return;
    sources.set(source.path, source);
    for (const path of source.linkedPaths()) {
      const linked = sources.has(path) ? undefined : openLinkedSource(path);
      if (linked) add(linked);
    }
  };
  given.forEach(add);
  return [...sources.values()];
}

/** Manifests often name jars that were never shipped. The user did not ask for them, and the JVM ignores them too. */
function openLinkedSource(path: string): ClassSource | undefined {
  try {
    return existsSync(path) ? openSource(path) : undefined;
  } catch (error) {
    if (error instanceof ClasspathError) return undefined;
    throw error;
  }
}
