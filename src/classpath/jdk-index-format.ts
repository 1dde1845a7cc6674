import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import type { Constant } from './constant-pool.js';
import { splitBinaryName } from './names.js';
import type { Outline } from './outline.js';

// Both directions of the format that docs/jdk-index.md describes.

/** A 'concealed' package is exported to no one, and the index holds only part of it. */
export type Visibility = 'exported' | 'qualified' | 'concealed';

export interface ModuleEntry {
  /** The packages exported to everyone. */
  exports: string[];
  requiresTransitive: string[];
}

export interface IndexContent {
  jdkVersion: string;
  modules: Record<string, ModuleEntry>;
  /** The call shapes of the classes' static methods, with spaces between them. */
  staticMethods: string;
  packages: { name: string; visibility: Visibility; outlines: Outline[] }[];
}

interface Directory extends Omit<IndexContent, 'packages'> {
  packages: [name: string, visibility: Visibility, blockLength: number][];
}

export interface PackageBlock {
  visibility: Visibility;
  compressed: Buffer;
}

export interface OpenIndex {
  modules: Map<string, ModuleEntry>;
  staticMethods: string;
  packages: Map<string, PackageBlock>;
}

const HEADER_LENGTH = 4;
const TAB = 0x09;
const NEWLINE = 0x0a;

export function encodeIndex({ jdkVersion, modules, staticMethods, packages }: IndexContent): Buffer {
  const blocks: Buffer[] = [];
  const directory: Directory = { jdkVersion, modules, staticMethods, packages: [] };
  for (const { name, visibility, outlines } of packages) {
    const block = brotliCompressSync(outlines.map(encodeLine).join(''));
    blocks.push(block);
    directory.packages.push([name, visibility, block.length]);
  }
  const compressedDirectory = brotliCompressSync(JSON.stringify(directory));
  const header = Buffer.alloc(HEADER_LENGTH);
  header.writeUInt32BE(compressedDirectory.length);
  return Buffer.concat([header, compressedDirectory, ...blocks]);
}

export function decodeDirectory(file: Buffer): OpenIndex {
  let offset = HEADER_LENGTH + file.readUInt32BE(0);
  const directory = JSON.parse(brotliDecompressSync(file.subarray(HEADER_LENGTH, offset)).toString()) as Directory;
  const packages = new Map<string, PackageBlock>();
  for (const [name, visibility, length] of directory.packages) {
    packages.set(name, { visibility, compressed: file.subarray(offset, offset + length) });
    offset += length;
  }
  return { modules: new Map(Object.entries(directory.modules)), staticMethods: directory.staticMethods, packages };
}

/** Each class's outline, still encoded, by its name within the package. */
export function decodeBlock({ compressed }: PackageBlock): Map<string, Buffer> {
  const lines = brotliDecompressSync(compressed);
  const outlines = new Map<string, Buffer>();
  for (let start = 0; start < lines.length;) {
    const tab = lines.indexOf(TAB, start);
    const end = lines.indexOf(NEWLINE, tab);
    outlines.set(lines.toString('utf8', start, tab), lines.subarray(tab + 1, end));
    start = end + 1;
  }
  return outlines;
}

export function decodeOutline(encoded: Buffer): Outline {
  const outline = JSON.parse(encoded.toString()) as Outline;
  for (const field of outline.fields) {
    if (typeof field[3] === 'string') field[3] = decodeConstant(field[3]);
  }
  return outline;
}

function encodeLine(outline: Outline): string {
  const fields = outline.fields.map(([name, flags, signature, constant]) =>
    constant === undefined ? [name, flags, signature] : [name, flags, signature, encodeConstant(constant)],
  );
  const [, className] = splitBinaryName(outline.binaryName);
  return `${className}\t${JSON.stringify({ ...outline, fields })}\n`;
}

/** JSON has no long, NaN, infinity or negative zero, so a constant is text behind a letter for its type. */
function encodeConstant(constant: Constant): string {
  if (typeof constant === 'string') return `s${constant}`;
  if (typeof constant === 'bigint') return `l${constant}`;
  return Object.is(constant, -0) ? 'n-0' : `n${constant}`;
}

function decodeConstant(encoded: string): Constant {
  const text = encoded.slice(1);
  if (encoded.startsWith('s')) return text;
  return encoded.startsWith('l') ? BigInt(text) : Number(text);
}
