import { isAscii } from 'node:buffer';

const [QUOTE, APOSTROPHE, SLASH, STAR, BACKSLASH, LETTER_U, ZERO, LF, CR] = Buffer.from('"\'/*\\u0\n\r');
const BYTE_ORDER_MARK = Buffer.from('\ufeff');
/** The characters that can end a string, and those that can end any literal or comment. */
const STRING_DELIMITERS = new Set([QUOTE, BACKSLASH, LF, CR]);
const DELIMITERS = new Set([...STRING_DELIMITERS, APOSTROPHE, STAR, SLASH]);

export function isPlainAscii(utf8: Buffer): boolean {
  return isAscii(utf8) && !utf8.includes('\\u');
}

/**
 * Whether a name may be written in another way than javac reads it: with an escape or an ignorable character
 * (JLS 3.3, 3.8). Nearly all such characters are in comments and literals, and this is far cheaper than a scan.
 */
export function mayDisguiseNames(utf8: Buffer): boolean {
  if (isPlainAscii(utf8)) return false;
  /** The quote of the literal in hand, `SLASH` in a line comment, or `STAR` in a block comment. */
  let inside: number | undefined;
  for (let at = utf8.subarray(0, 3).equals(BYTE_ORDER_MARK) ? 3 : 0; at < utf8.length; at++) {
    const byte = utf8[at] as number;
    if (inside === undefined) {
      const next = utf8[at + 1];
      // A text block could hold any number of quotes.
      if (byte > 0x7f || byte === BACKSLASH || (byte === QUOTE && next === QUOTE && utf8[at + 2] === QUOTE))
        return true;
      if (byte === QUOTE || byte === APOSTROPHE) inside = byte;
      else if (byte === SLASH && (next === SLASH || next === STAR)) inside = utf8[++at];
    } else if (byte === BACKSLASH) {
      if ((inside === QUOTE ? STRING_DELIMITERS : DELIMITERS).has(escapedByte(utf8, at + 1))) return true;
      if (inside === QUOTE || inside === APOSTROPHE) at++;
    } else if (inside === STAR) {
      if (byte !== STAR || utf8[at + 1] !== SLASH) continue;
      inside = undefined;
      at++;
    } else if (inside === SLASH ? byte === LF || byte === CR : byte === inside) inside = undefined;
  }
  return false;
}

/** The character of the Unicode escape whose `u` is here, if it is below U+0100. */
function escapedByte(utf8: Buffer, start: number): number | undefined {
  let digits = start;
  while (utf8[digits] === LETTER_U) digits++;
  if (digits === start || utf8[digits] !== ZERO || utf8[digits + 1] !== ZERO) return undefined;
  return hexDigit(utf8[digits + 2]) * 16 + hexDigit(utf8[digits + 3]);
}

function hexDigit(byte = 0): number {
  return (byte & 0xf) + (byte > 0x39 ? 9 : 0);
}
