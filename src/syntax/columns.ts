/** One entry for each token. */
export interface TokenColumns {
  /** With two more entries, for the end of the file. */
  kinds: Uint8Array;
  starts: Int32Array;
  ends: Int32Array;
  partners: Int32Array;
  /** Decoded. Names, keywords and operators are interned. */
  texts: string[];
}

const FIRST_CAPACITY = 1 << 14;

function doubled(column: Int32Array): Int32Array {
  const larger = new Int32Array(column.length * 2);
  larger.set(column);
  return larger;
}

/** Collects tokens. One serves file after file, because typed arrays are costly to make. */
export class ColumnWriter {
  count = 0;
  kinds: Int32Array = new Int32Array(FIRST_CAPACITY);
  starts: Int32Array = new Int32Array(FIRST_CAPACITY);
  ends: Int32Array = new Int32Array(FIRST_CAPACITY);
  partners: Int32Array = new Int32Array(FIRST_CAPACITY);
  texts: string[] = new Array<string>(FIRST_CAPACITY).fill('');

  /** Returns `end`. */
  add(kind: number, text: string, start: number, end: number): number {
    const index = this.count++;
    if (index === this.kinds.length) this.grow();
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.partners[index] = 0;
    this.texts[index] = text;
    return end;
  }

  copy(): TokenColumns {
    const { count } = this;
    const buffer = new ArrayBuffer(13 * count + 2);
    const starts = new Int32Array(buffer, 0, count);
    const ends = new Int32Array(buffer, 4 * count, count);
    const partners = new Int32Array(buffer, 8 * count, count);
    const kinds = new Uint8Array(buffer, 12 * count);
    starts.set(this.starts.subarray(0, count));
    ends.set(this.ends.subarray(0, count));
    partners.set(this.partners.subarray(0, count));
    kinds.set(this.kinds.subarray(0, count));
    return { kinds, starts, ends, partners, texts: this.texts.slice(0, count) };
  }

  private grow(): void {
    this.kinds = doubled(this.kinds);
    this.starts = doubled(this.starts);
    this.ends = doubled(this.ends);
    this.partners = doubled(this.partners);
    this.texts = this.texts.concat(this.texts);
  }
}
