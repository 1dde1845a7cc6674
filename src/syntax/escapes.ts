import { JavaSyntaxError } from './errors.js';

/** The value of four hexadecimal digits, or -1. Some files hold little but escapes, so this avoids a pattern. */
function hexadecimalUnit(source: string, start: number): number {
  let unit = 0;
  for (let at = start; at < start + 4; at++) {
    const character = source.charCodeAt(at);
    const lowerCase = character | 0x20;
    if (character >= 0x30 && character <= 0x39) unit = unit * 16 + character - 0x30;
    else if (lowerCase >= 0x61 && lowerCase <= 0x66) unit = unit * 16 + lowerCase - 0x61 + 10;
    else return -1;
  }
  return unit;
}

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
  restore(offsets: Int32Array | number[]): void {
    const { positions, shifts } = this;
    if (positions.length === 0) return;
    let passed = 0;
    let shift = 0;
    for (let index = 0; index < offsets.length; index++) {
      const offset = offsets[index] as number;
      while (passed < positions.length && (positions[passed] as number) < offset) shift = shifts[passed++] as number;
      offsets[index] = offset + shift;
    }
  }

  originalOffset(offset: number): number {
    const offsets = [offset];
    this.restore(offsets);
    return offsets[0] as number;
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
      if (!isEligible || source[at + 1] !== 'u') {
        if (!isPaired) oddBackslashEnd = at + 1;
        continue;
      }
      let digits = at + 2;
      while (source[digits] === 'u') digits++;
      const unit = hexadecimalUnit(source, digits);
      if (unit < 0) throw new JavaSyntaxError('a Unicode escape needs four hexadecimal digits', at);
      const character = String.fromCharCode(unit);
      if (at > copied) parts.push(source.slice(copied, at));
      parts.push(character);
      copied = digits + 4;
      this.positions.push(at - shift);
      shift += copied - at - 1;
      this.shifts.push(shift);
      if (character === '\\' && !isPaired) oddBackslashEnd = copied;
    }
    parts.push(source.slice(copied));
    return parts.join('');
  }
}
