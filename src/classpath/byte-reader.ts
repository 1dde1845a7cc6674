import { FormatError } from './errors.js';

/** Reads a class file's big-endian items in order, and never past the end. */
export class ByteReader {
  private position = 0;

  constructor(private readonly buffer: Buffer) {}

  u1(): number {
    return this.buffer.readUInt8(this.advance(1));
  }

  u2(): number {
    return this.buffer.readUInt16BE(this.advance(2));
  }

  u4(): number {
    return this.buffer.readUInt32BE(this.advance(4));
  }

  bytes(length: number): Buffer {
    return this.buffer.subarray(this.advance(length), this.position);
  }

  /** A two-byte count, then that many items. */
  table<T>(readItem: () => T): T[] {
    const items: T[] = [];
    for (let left = this.u2(); left > 0; left--) items.push(readItem());
    return items;
  }

  /** Returns the position before the move. */
  advance(length: number): number {
    const start = this.position;
    if (start + length > this.buffer.length) throw new FormatError('the class file is cut short');
    this.position += length;
    return start;
  }
}
