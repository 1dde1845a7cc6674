import { JavaSyntaxError } from './errors.js';

const ESCAPE = /\\u+([0-9a-fA-F]{4})?/y;

/** A file's text after its Unicode escapes are translated (JLS 3.3), and the way back to the original offsets. */
export class DecodedText {
  readonly text: string;
  /** Where each escape's character lies in `text`. */
  private readonly positions: number[] = [];
  /** How much longer the original is, up to and including each escape. */
  private readonly shifts: number[] = [];

  constructor(source: string) {
    this.text = source.includes('\\u') ? this.decode(source) : source;
  }

  /** Rewrites ascending offsets into `text` as offsets into the original. */
  restore(offsets: Int32Array): Int32Array {
    const { positions, shifts } = this;
    if (positions.length === 0) return offsets;
    let passed = 0;
    let shift = 0;
    for (let index = 0; index < offsets.length; index++) {
      const offset = offsets[index] as number;
      while (passed < positions.length && (positions[passed] as number) < offset) shift = shifts[passed++] as number;
      offsets[index] = offset + shift;
    }
    return offsets;
  }

  originalOffset(offset: number): number {
    return this.restore(Int32Array.of(offset))[0] as number;
  }

  private decode(source: string): string {
    const parts: string[] = [];
    let copied = 0;
    let shift = 0;
    // The end of the last backslash, written or escaped, if it was an odd one in its run.
    let oddBackslashEnd = -1;
    for (let at = source.indexOf('\\'); at >= 0; at = source.indexOf('\\', at + 1)) {
      const isPaired = at === oddBackslashEnd;
      const isEligible = !isPaired || at === copied;
      ESCAPE.lastIndex = at;
      const escape = isEligible ? ESCAPE.exec(source) : null;
      if (!escape) {
        if (!isPaired) oddBackslashEnd = at + 1;
        continue;
      }
      if (!escape[1]) throw new JavaSyntaxError('a Unicode escape needs four hexadecimal digits', at);
      const character = String.fromCharCode(parseInt(escape[1], 16));
      parts.push(source.slice(copied, at), character);
      copied = at + escape[0].length;
      this.positions.push(at - shift);
      shift += escape[0].length - 1;
      this.shifts.push(shift);
      if (character === '\\' && !isPaired) oddBackslashEnd = copied;
    }
    parts.push(source.slice(copied));
    return parts.join('');
  }
}
