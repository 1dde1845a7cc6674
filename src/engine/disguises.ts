import { isAscii } from 'node:buffer';

const [QUOTE, APOSTROPHE, SLASH, STAR, BACKSLASH, LETTER_U, ZERO, LF, CR] = Buffer.from('"\'/*\\u0\n\r');
const BYTE_ORDER_MARK = Buffer.from('\ufeff');
/** The characters that can end a string, and those that can end any literal or comment. */
const STRING_DELIMITERS = new Set([QUOTE, BACKSLASH, LF, CR]);
const DELIMITERS = new Set([...STRING_DELIMITERS, APOSTROPHE, STAR, SLASH]);
/** In place of an offset: from here on, only a scan can tell code from literals and comments. */
const UNSURE = -1;

export function isPlainAscii(utf8: Buffer): boolean {
  return isAscii(utf8) && !utf8.includes('\\u');
}

/**
 * Whether a name may be written in another way than javac reads it: with an escape or an ignorable character
 * (JLS 3.3, 3.8). Nearly all such characters are in comments and literals, and this is far cheaper than a scan.
 */
export function mayDisguiseNames(utf8: Buffer): boolean {
  if (isPlainAscii(utf8)) return false;
  for (let at = utf8.subarray(0, 3).equals(BYTE_ORDER_MARK) ? 3 : 0; at < utf8.length;) {
    at = stepOver(utf8, at);
    if (at === UNSURE) return true;
  }
  return false;
}

/** The offset after the literal, the comment or the byte of code that starts here. */
function stepOver(utf8: Buffer, at: number): number {
  const byte = utf8[at] as number;
  const next = utf8[at + 1];
  // A text block could hold any number of quotes.
  const opensTextBlock = byte === QUOTE && next === QUOTE && utf8[at + 2] === QUOTE;
  if (byte > 0x7f || byte === BACKSLASH || opensTextBlock) return UNSURE;
  if (byte === QUOTE || byte === APOSTROPHE) return endOfLiteral(utf8, at + 1, byte);
  if (byte === SLASH && next === SLASH) return endOfLineComment(utf8, at + 2);
  return byte === SLASH && next === STAR ? endOfBlockComment(utf8, at + 2) : at + 1;
}

function endOfLiteral(utf8: Buffer, start: number, quote: number): number {
  const delimiters = quote === QUOTE ? STRING_DELIMITERS : DELIMITERS;
  let at = start;
  for (; at < utf8.length && utf8[at] !== quote; at += utf8[at] === BACKSLASH ? 2 : 1) {
    if (hidesOneOf(delimiters, utf8, at)) return UNSURE;
  }
  return at + 1;
}

function endOfLineComment(utf8: Buffer, start: number): number {
  let at = start;
  for (; at < utf8.length && utf8[at] !== LF && utf8[at] !== CR; at++) {
    if (hidesOneOf(DELIMITERS, utf8, at)) return UNSURE;
  }
  return at + 1;
}

function endOfBlockComment(utf8: Buffer, start: number): number {
  let at = start;
  for (; at < utf8.length && (utf8[at] !== STAR || utf8[at + 1] !== SLASH); at++) {
    if (hidesOneOf(DELIMITERS, utf8, at)) return UNSURE;
  }
  return at + 2;
}

/** Whether a Unicode escape for one of these characters starts here. */
function hidesOneOf(characters: ReadonlySet<number | undefined>, utf8: Buffer, at: number): boolean {
  const escaped = utf8[at] === BACKSLASH ? escapedByte(utf8, at + 1) : undefined;
  return escaped !== undefined && characters.has(escaped);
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
