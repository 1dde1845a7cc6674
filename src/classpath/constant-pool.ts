import type { ByteReader } from './byte-reader.js';
import { FormatError } from './errors.js';

export type Constant = number | bigint | string;

const Tag = { utf8: 1, integer: 3, float: 4, long: 5, double: 6, class: 7, string: 8, module: 19, package: 20 };

/** The size of each kind of entry but Utf8, by tag (JVMS table 4.4-B). */
// prettier-ignore
const ENTRY_SIZES: Readonly<Record<number, number>> = {
  3: 4, 4: 4, 5: 8, 6: 8, 7: 2, 8: 2, 9: 4, 10: 4, 11: 4, 12: 4, 15: 3, 16: 2, 17: 4, 18: 4, 19: 2, 20: 2,
};

/** JVMS 4.4. Entries are decoded on request, since most serve only the bytecode. */
export class ConstantPool {
  private readonly tags: Uint8Array;
  private readonly offsets: Uint32Array;

  /** Moves `reader`, which reads `file`, past the pool. */
  constructor(
    private readonly file: Buffer,
    reader: ByteReader,
  ) {
    const count = reader.u2();
    this.tags = new Uint8Array(count);
    this.offsets = new Uint32Array(count);
    for (let index = 1; index < count; index++) {
      const tag = reader.u1();
      const size = tag === Tag.utf8 ? reader.u2() : ENTRY_SIZES[tag];
      if (size === undefined) throw new FormatError(`constant ${index} has the unknown tag ${tag}`);
      this.tags[index] = tag;
      this.offsets[index] = reader.advance(size);
      // These take two slots (JVMS 4.4.5).
      if (tag === Tag.long || tag === Tag.double) index++;
    }
  }

  text(index: number): string {
    const start = this.offsetOf(index, Tag.utf8);
    return decodeModifiedUtf8(this.file, start, start + this.file.readUInt16BE(start - 2));
  }

  /** In internal form: `java/util/Map$Entry`. */
  className(index: number): string {
    return this.referencedText(index, Tag.class);
  }

  moduleName(index: number): string {
    return this.referencedText(index, Tag.module);
  }

  /** In internal form: `java/util`. */
  packageName(index: number): string {
    return this.referencedText(index, Tag.package);
  }

  constant(index: number): Constant {
    switch (this.tags[index]) {
      case Tag.integer:
        return this.file.readInt32BE(this.offsetOf(index, Tag.integer));
      case Tag.float:
        return this.file.readFloatBE(this.offsetOf(index, Tag.float));
      case Tag.long:
        return this.file.readBigInt64BE(this.offsetOf(index, Tag.long));
      case Tag.double:
        return this.file.readDoubleBE(this.offsetOf(index, Tag.double));
      default:
        return this.referencedText(index, Tag.string);
    }
  }

  private referencedText(index: number, tag: number): string {
    return this.text(this.file.readUInt16BE(this.offsetOf(index, tag)));
  }

  private offsetOf(index: number, tag: number): number {
    const offset = this.offsets[index];
    if (offset === undefined || this.tags[index] !== tag) {
      throw new FormatError(`constant ${index} is missing or of the wrong kind`);
    }
    return offset;
  }
}

/** JVMS 4.4.7: UTF-16 units encoded one by one, NUL in two bytes. A UTF-8 decoder would replace those. */
function decodeModifiedUtf8(file: Buffer, start: number, end: number): string {
  return file.toString('latin1', start, end).replace(/[\xc0-\xdf][^]|[\xe0-\xef][^]{2}|[\x80-\xff]/g, (bytes) => {
    const low = (index: number): number => bytes.charCodeAt(index) & 0x3f;
    if (bytes.length === 1) throw new FormatError('a text constant is not modified UTF-8');
    const unit = bytes.length === 2 ? (low(0) << 6) | low(1) : ((low(0) & 0xf) << 12) | (low(1) << 6) | low(2);
    return String.fromCharCode(unit);
  });
}
