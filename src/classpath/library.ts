import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CompiledType, TypeLibrary } from '../syntax/summary.js';
import { ClassFolder } from './class-folder.js';
import type { ClassSource } from './class-source.js';
import { blaming, ClasspathError, FormatError } from './errors.js';
import { Jar } from './jar.js';
import { JdkIndex } from './jdk-index.js';
import { splitBinaryName } from './names.js';

export { ClasspathError };

/** javac reports a damaged file with one of these names, and passes over any other that is no archive. */
const ARCHIVE_NAME = /\.(jar|zip|jmod)$/i;

/**
 * The JDK's types, then those of each jar and class folder in order, then those on which the build's class paths agree.
 * Throws `ClasspathError` for an entry of `classpath` that is missing or a damaged jar; look-ups throw it for damaged
 * content.
 */
export function openLibrary(
  classpath: readonly string[],
  buildClasspaths: readonly (readonly string[])[] = [],
): TypeLibrary {
  const given = classpath.flatMap((entry) => (ARCHIVE_NAME.test(entry) ? openSource(entry) : openOtherEntry(entry)));
  // Modules share most of their jars.
  const opened = new Map<string, ClassSource[]>();
  const openOnce = (path: string): ClassSource[] => {
    if (!opened.has(path)) opened.set(path, openIfUsable(path));
    return opened.get(path) ?? [];
  };
  return new Library(
    new SearchPath(() => given, openOnce),
    buildClasspaths.map((entries) => new SearchPath(() => entries.flatMap(openOnce), openOnce)),
    classpath.length + buildClasspaths.flat().length === 0,
  );
}

class Library implements TypeLibrary {
  private readonly jdk = new JdkIndex();
  private readonly found = new Map<string, CompiledType>();
  private readonly disputed = new Set<string>();
  private readonly buildPathsByPackage = new Map<string, readonly SearchPath[]>();

  constructor(
    private readonly given: SearchPath,
    private readonly buildPaths: readonly SearchPath[],
    readonly isOnlyJdk: boolean,
  ) {}

  find(binaryName: string): CompiledType | undefined {
    const known = this.found.get(binaryName);
    if (known) return known;
    const type = this.jdk.find(binaryName) ?? this.given.find(binaryName) ?? this.findInBuild(binaryName);
    if (type) this.found.set(binaryName, type);
    return type;
  }

  hasPackage(packageName: string): boolean {
    return (
      this.jdk.hasPackage(packageName) ||
      this.given.sourcesOf(packageName).length > 0 ||
      this.buildPathsWith(packageName).length > 0
    );
  }

  isJdkPackage(packageName: string): boolean {
    return this.jdk.isJdkPackage(packageName);
  }

  isJdkStaticMethod(shape: string): boolean {
    return this.jdk.isJdkStaticMethod(shape);
  }

  /** Only the JDK has modules: all of a class path is the unnamed module. */
  packagesOfModule(moduleName: string): readonly string[] | undefined {
    return this.jdk.packagesOfModule(moduleName);
  }

  /** One index serves all modules, so a class of which they have different versions must stay unknown. */
  private findInBuild(binaryName: string): CompiledType | undefined {
    const [packageName] = splitBinaryName(binaryName);
    const paths = this.buildPathsWith(packageName);
    if (paths.length === 0 || this.disputed.has(binaryName)) return undefined;
    const read = new Map<ClassSource, CompiledType | undefined>();
    const readOnce = (source: ClassSource): CompiledType | undefined =>
      read.has(source) ? read.get(source) : read.set(source, source.find(binaryName)).get(source);
    const [first, ...others] = new Set(paths.flatMap((path) => path.find(binaryName, readOnce) ?? []));
    if (others.every((other) => isDeepStrictEqual(other, first))) return first;
    this.disputed.add(binaryName);
    return undefined;
  }

  private buildPathsWith(packageName: string): readonly SearchPath[] {
    let paths = this.buildPathsByPackage.get(packageName);
    if (!paths) {
      paths = this.buildPaths.filter((path) => path.sourcesOf(packageName).length > 0);
      this.buildPathsByPackage.set(packageName, paths);
    }
    return paths;
  }
}

/** One class path, with the jars that its manifests add. The first entry that has a class wins. */
class SearchPath {
  private readonly sourcesByPackage = new Map<string, readonly ClassSource[]>();
  private allSources?: readonly ClassSource[];

  constructor(
    private readonly openEntries: () => readonly ClassSource[],
    private readonly openLinked: (path: string) => readonly ClassSource[],
  ) {}

  find(binaryName: string, read = (source: ClassSource) => source.find(binaryName)): CompiledType | undefined {
    const [packageName] = splitBinaryName(binaryName);
    for (const source of this.sourcesOf(packageName)) {
      const type = read(source);
      if (type) return type;
    }
    return undefined;
  }

  /** Most look-ups miss. This keeps a miss from visiting every jar. */
  sourcesOf(packageName: string): readonly ClassSource[] {
    let sources = this.sourcesByPackage.get(packageName);
    if (!sources) {
      this.allSources ??= this.withLinkedSources();
      sources = this.allSources.filter((source) => source.hasPackage(packageName));
      this.sourcesByPackage.set(packageName, sources);
    }
    return sources;
  }

  private withLinkedSources(): ClassSource[] {
    const sources = new Map<string, ClassSource>();
    const add = (source: ClassSource): void => {
      if (sources.has(source.path)) return;
      sources.set(source.path, source);
      for (const path of source.linkedPaths()) this.openLinked(path).forEach(add);
    };
    this.openEntries().forEach(add);
    return [...sources.values()];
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

/** A folder, an archive under another name, or a file such as a native library. */
function openOtherEntry(entry: string): ClassSource[] {
  try {
    return [openSource(entry)];
  } catch (error) {
    if (error instanceof ClasspathError && error.cause instanceof FormatError) return [];
    throw error;
  }
}

/**
 * Manifests name jars that were never shipped, and a checkout can hold a Git LFS pointer in a jar's place. The user did
 * not ask for these, so their types just stay unknown.
 */
function openIfUsable(path: string): ClassSource[] {
  try {
    if (!existsSync(path)) return [];
    const source = openSource(path);
    // Reads the archive's directory, which may be damaged too.
    source.linkedPaths();
    return [source];
  } catch (error) {
    if (error instanceof ClasspathError) return [];
    throw error;
  }
}
