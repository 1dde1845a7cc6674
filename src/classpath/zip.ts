import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { FormatError } from './errors.js';

// Section numbers are those of PKWARE's APPNOTE.TXT. Type look-ups are synchronous over hundreds of jars, and the
// synchronous libraries load each archive whole. To list 300 jars (145 MB) this takes 0.2 s and 93 MB, fflate 0.8 takes
// 0.4 s and 225 MB, and adm-zip 0.6 takes 6.6 s and 1.1 GB, in each thread.

const END = { signature: 0x06054b50, length: 22 }; // 4.3.16
const ZIP64_LOCATOR = { signature: 0x07064b50, length: 20 }; // 4.3.15
const ZIP64_END = { signature: 0x06064b50, length: 56 }; // 4.3.14
const CENTRAL_HEADER = { signature: 0x02014b50, length: 46 }; // 4.3.12
const LOCAL_HEADER = { signature: 0x04034b50, length: 30 }; // 4.3.7
const MAX_COMMENT_LENGTH = 0xffff;
const IN_ZIP64_FIELD = 0xffffffff;
const ZIP64_FIELD_ID = 1;
const ENCRYPTED = 1;
const Method = { stored: 0, deflated: 8 };

/** Far above any class file or manifest. It stops a small archive from unpacking to gigabytes. */
const MAX_ENTRY_SIZE = 64 * 1024 * 1024;

export interface ZipEntry {
  method: number;
  isEncrypted: boolean;
  size: number;
  compressedSize: number;
  headerOffset: number;
}

interface DirectoryPlace {
  start: number;
  length: number;
  /** How many bytes precede the archive, as a launch script does. Stored offsets do not count them. */
  prefix: number;
}

/** Reads single entries of a zip archive. It keeps no file open, so there is nothing to close. */
export class ZipFile {
  private readonly directory: DirectoryPlace;

  constructor(private readonly path: string) {
    this.directory = withFile(path, locateDirectory);
  }

  /** Reads the central directory. */
  entries(): Map<string, ZipEntry> {
    const { start, length, prefix } = this.directory;
    const directory = withFile(this.path, (file) => file.read(start, length));
    const entries = new Map<string, ZipEntry>();
    for (let at = 0; at < length;) {
      const nameStart = at + CENTRAL_HEADER.length;
      if (nameStart > length || directory.readUInt32LE(at) !== CENTRAL_HEADER.signature) throw damaged();
      const extraStart = nameStart + directory.readUInt16LE(at + 28);
      const extraEnd = extraStart + directory.readUInt16LE(at + 30);
      const entry: ZipEntry = {
        isEncrypted: (directory.readUInt16LE(at + 8) & ENCRYPTED) !== 0,
        method: directory.readUInt16LE(at + 10),
        compressedSize: directory.readUInt32LE(at + 20),
        size: directory.readUInt32LE(at + 24),
        headerOffset: directory.readUInt32LE(at + 42),
      };
      if (extraEnd > extraStart) applyZip64Field(entry, directory.subarray(extraStart, extraEnd));
      entry.headerOffset += prefix;
      entries.set(directory.toString('utf8', nameStart, extraStart), entry);
      at = extraEnd + directory.readUInt16LE(at + 32);
    }
    return entries;
  }

  read({ method, isEncrypted, size, compressedSize, headerOffset }: ZipEntry): Buffer {
    if (isEncrypted) throw new FormatError('the entry is encrypted');
    if (method !== Method.stored && method !== Method.deflated) {
      throw new FormatError(`the entry uses compression method ${method}, which jars do not allow`);
    }
    if (Math.max(size, compressedSize) > MAX_ENTRY_SIZE) throw new FormatError('the entry is larger than 64 MB');
    const data = withFile(this.path, (file) => {
      const header = file.read(headerOffset, LOCAL_HEADER.length);
      if (header.readUInt32LE(0) !== LOCAL_HEADER.signature) throw damaged();
      const dataOffset = headerOffset + LOCAL_HEADER.length + header.readUInt16LE(26) + header.readUInt16LE(28);
      return file.read(dataOffset, compressedSize);
    });
    if (method === Method.stored) return data;
    try {
      return inflateRawSync(data, { maxOutputLength: Math.max(size, 1) });
    } catch {
      throw damaged();
    }
  }
}

function locateDirectory(file: OpenFile): DirectoryPlace {
  const tailStart = Math.max(0, file.size - END.length - MAX_COMMENT_LENGTH);
  const tail = file.read(tailStart, file.size - tailStart);
  // The comment may hold the signature too, so go on until a record leads to a directory.
  for (let at = tail.length - END.length; at >= 0; at--) {
    if (tail.readUInt32LE(at) !== END.signature) continue;
    const { end, length, offset } = readZip64End(file, tailStart + at) ?? {
      end: tailStart + at,
      length: tail.readUInt32LE(at + 12),
      offset: tail.readUInt32LE(at + 16),
    };
    const start = end - length;
    if (start < offset) continue;
    const isEmptyArchive = length === 0 && at + END.length + tail.readUInt16LE(at + 20) === tail.length;
    if (isEmptyArchive || file.read(start, 4).readUInt32LE(0) === CENTRAL_HEADER.signature) {
      return { start, length, prefix: start - offset };
    }
  }
  throw new FormatError('not a jar or zip file, or one that is cut short');
}

function readZip64End(file: OpenFile, endRecord: number): { end: number; length: number; offset: number } | undefined {
  const locatorStart = endRecord - ZIP64_LOCATOR.length;
  if (locatorStart < ZIP64_END.length) return undefined;
  const locator = file.read(locatorStart, ZIP64_LOCATOR.length);
  if (locator.readUInt32LE(0) !== ZIP64_LOCATOR.signature) return undefined;
  // The locator's offset is wrong behind a prefix; the record nearly always lies just before it.
  for (const end of [locatorStart - ZIP64_END.length, readUInt64(locator, 8)]) {
    if (end + ZIP64_END.length > locatorStart) continue;
    const record = file.read(end, ZIP64_END.length);
    if (record.readUInt32LE(0) === ZIP64_END.signature) {
      return { end, length: readUInt64(record, 40), offset: readUInt64(record, 48) };
    }
  }
  return undefined;
}

/** 4.5.3: the field holds, in this order, only those values that overflowed. */
function applyZip64Field(entry: ZipEntry, extra: Buffer): void {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== ZIP64_FIELD_ID) continue;
    let next = at + 4;
    for (const key of ['size', 'compressedSize', 'headerOffset'] as const) {
      if (entry[key] !== IN_ZIP64_FIELD) continue;
      if (next + 8 > extra.length) throw damaged();
      entry[key] = readUInt64(extra, next);
      next += 8;
    }
  }
}

interface OpenFile {
  size: number;
  read(position: number, length: number): Buffer;
}

function withFile<T>(path: string, use: (file: OpenFile) => T): T {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    return use({
      size,
      read(position, length) {
        if (position + length > size || length >= 2 ** 31) throw damaged();
        const buffer = Buffer.allocUnsafe(length);
        if (readSync(descriptor, buffer, 0, length, position) < length) throw damaged();
        return buffer;
      },
    });
  } finally {
    closeSync(descriptor);
  }
}

function readUInt64(buffer: Buffer, offset: number): number {
  return Number(buffer.readBigUInt64LE(offset));
}

function damaged(): FormatError {
  return new FormatError('the archive is damaged');
}
