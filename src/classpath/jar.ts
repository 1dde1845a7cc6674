import { fileURLToPath, pathToFileURL } from 'node:url';
import type { CompiledType } from '../syntax/summary.js';
import { dotted } from './class-file.js';
import type { ClassSource } from './class-source.js';
import { readClass } from './compiled-type.js';
import { blaming } from './errors.js';
import { splitBinaryName } from './names.js';
import { ZipFile, type ZipEntry } from './zip.js';

interface ClassEntry {
  entry: ZipEntry;
  /** The N of META-INF/versions/N/, or 0. */
  release: number;
}

interface Contents {
  /** The main section, by lower-case name. */
  manifest: Map<string, string>;
  classes: Map<string, ClassEntry>;
  packages: Set<string>;
}

const MANIFEST = 'META-INF/MANIFEST.MF';
const CLASS_ENTRY = /^(?:META-INF\/versions\/(\d+)\/)?([^.]+)\.class$/;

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
    const found = this.contents.classes.get(binaryName);
    if (!found) return undefined;
    const folder = found.release === 0 ? '' : `META-INF/versions/${found.release}/`;
    const place = `${folder}${binaryName.replaceAll('.', '/')}.class in ${this.path}`;
    return blaming(place, () => readClass(this.zip.read(found.entry), binaryName));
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
  const classes = new Map<string, ClassEntry>();
  const packages = new Set<string>();
  for (const [name, entry] of entries) {
    const [, version, internalName] = CLASS_ENTRY.exec(name) ?? [];
    if (internalName === undefined || (version !== undefined && !isMultiRelease)) continue;
    const binaryName = dotted(internalName);
    const release = Number(version ?? 0);
    // All versions of a class must have the same API, so the newest serves every release.
    if (release >= (classes.get(binaryName)?.release ?? 0)) classes.set(binaryName, { entry, release });
    packages.add(splitBinaryName(binaryName)[0]);
  }
  return { manifest, classes, packages };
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
