import { fileURLToPath, pathToFileURL } from 'node:url';
import type { CompiledType } from '../syntax/summary.js';
import { dotted } from './class-file.js';
import type { ClassSource } from './class-source.js';
import { readClass } from './compiled-type.js';
import { blaming } from './errors.js';
import { ZipFile, type ZipEntry } from './zip.js';

interface Contents {
  entries: Map<string, ZipEntry>;
  /** The main section, by lower-case name. */
  manifest: Map<string, string>;
  /** The folders that class names start in, in the order to search them. */
  roots: string[];
  packages: Set<string>;
}

const MANIFEST = 'META-INF/MANIFEST.MF';
const VERSIONED_FOLDER = /^META-INF\/versions\/(\d+)(?:\/|$)/;

/** A jar. Opening it only checks that it is one; its directory is read on first use. */
export class Jar implements ClassSource {
  private readonly zip: ZipFile;
  private listed?: Contents;

  constructor(readonly path: string) {
    this.zip = blaming(path, () => new ZipFile(path));
  }

  hasPackage(packageName: string): boolean {
    return this.contents.packages.has(packageName);
  }

  find(binaryName: string): CompiledType | undefined {
    const { entries, roots } = this.contents;
    for (const root of roots) {
      const name = `${root}${binaryName.replaceAll('.', '/')}.class`;
      const entry = entries.get(name);
      if (entry) return blaming(`${name} in ${this.path}`, () => readClass(this.zip.read(entry), binaryName));
    }
    return undefined;
  }

  /** Class-Path holds URLs, relative to the jar. Those that name no local file are passed over. */
  linkedPaths(): string[] {
    const urls = this.contents.manifest.get('class-path')?.match(/\S+/g) ?? [];
    return urls.flatMap((text) => {
      try {
        const url = new URL(text, pathToFileURL(this.path));
        return url.host === pathToFileURL(this.path).host ? [fileURLToPath(url)] : [];
      } catch {
        return [];
      }
    });
  }

  private get contents(): Contents {
    return (this.listed ??= blaming(this.path, () => listContents(this.zip)));
  }
}

function listContents(zip: ZipFile): Contents {
  const entries = zip.entries();
  const manifestEntry = entries.get(MANIFEST);
  const manifest = parseManifest(manifestEntry ? zip.read(manifestEntry) : Buffer.alloc(0));
  const isMultiRelease = manifest.get('multi-release')?.toLowerCase() === 'true';
  const releases = new Set<number>();
  const packages = new Set<string>();
  for (const folder of foldersWithClasses(entries.keys())) {
    const [root = '', release] = (isMultiRelease && VERSIONED_FOLDER.exec(folder)) || [];
    if (release !== undefined) releases.add(Number(release));
    packages.add(dotted(folder.slice(root.length)));
  }
  // All versions of a class must have the same API, so the newest serves every release.
  const versionedRoots = [...releases].sort((a, b) => b - a).map((release) => `META-INF/versions/${release}/`);
  return { entries, manifest, roots: [...versionedRoots, ''], packages };
}

function foldersWithClasses(names: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const name of names) {
    if (name.endsWith('.class')) folders.add(name.slice(0, Math.max(name.lastIndexOf('/'), 0)));
  }
  return folders;
}

function parseManifest(bytes: Buffer): Map<string, string> {
  // Lines wrap at 72 bytes, even inside a character, so join them before decoding.
  const joined = bytes.toString('latin1').replace(/\r\n?/g, '\n').replaceAll('\n ', '');
  const attributes = new Map<string, string>();
  for (const line of Buffer.from(joined, 'latin1').toString().split('\n')) {
    if (line === '') break;
    const colon = line.indexOf(':');
    if (colon > 0) attributes.set(line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim());
  }
  return attributes;
}
