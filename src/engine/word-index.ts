import { WORD_BYTES } from './byte-search.js';

/** Source has about one new word in 300 bytes, so most buckets hold one word or none. */
const BYTES_PER_BUCKET = 64;

/** Which texts may have an ASCII word. It goes by hashes, since making a string of every word costs several times as much. */
export class WordIndex {
  private readonly shift: number;
  /** For each bucket, its last entry. Entry 0 ends a list. */
  private readonly heads: Int32Array;
  /** Pairs of a text's number and the entry before. */
  private entries = new Int32Array(1 << 12);
  private used = 2;

  constructor(texts: readonly Uint8Array[]) {
    const bytes = texts.reduce((sum, { length }) => sum + length, 0);
    this.shift = Math.clz32(Math.ceil(bytes / BYTES_PER_BUCKET) + 1);
    this.heads = new Int32Array(2 ** (32 - this.shift));
    texts.forEach((text, number) => this.addText(text, number));
  }

  /** Their numbers, in order. */
  textsWith(word: string): number[] {
    const hash = Buffer.from(word).reduce(hashStep, 0);
    const numbers: number[] = [];
    for (let entry = this.heads[this.bucketOf(hash)]; entry; entry = this.entries[entry + 1]) {
      numbers.push(this.entries[entry] as number);
    }
    return numbers.reverse();
  }

  private addText(text: Uint8Array, number: number): void {
    const { length } = text;
    for (let at = 0; at < length; at++) {
      if (WORD_BYTES[text[at] as number] === 0) continue;
      let hash = 0;
      while (at < length && WORD_BYTES[text[at] as number] === 1) hash = hashStep(hash, text[at++] as number);
      this.add(this.bucketOf(hash), number);
    }
  }

  private add(bucket: number, number: number): void {
    const last = this.heads[bucket] as number;
    if (last !== 0 && this.entries[last] === number) return;
    if (this.used === this.entries.length) {
      const full = this.entries;
      this.entries = new Int32Array(2 * full.length);
      this.entries.set(full);
    }
    this.heads[bucket] = this.used;
    this.entries[this.used++] = number;
    this.entries[this.used++] = last;
  }

  private bucketOf(hash: number): number {
    return Math.imul(hash, 0x9e3779b1) >>> this.shift;
  }
}

function hashStep(hash: number, byte: number): number {
  return (Math.imul(hash, 31) + byte) | 0;
}
