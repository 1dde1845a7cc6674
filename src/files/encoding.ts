import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { iconvNameOf } from './encoding-names.js';
import { FileError } from './errors.js';

export const UTF_8 = 'utf-8';
/** Assumed for a file that is not Unicode. It has every printable character of Latin-1 at the same byte. */
export const FALLBACK_ENCODING = 'windows-1252';

export interface Decoded {
  /** The text as UTF-8, with its byte-order mark if it has one. */
  utf8: Buffer;
  encoding: string;
}

const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  [UTF_8, [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** In Shift_JIS, GBK and Big5 a character can end in the byte of a backslash, which would move a string's end. */
const DOUBTFUL_ESCAPE = /(?:[\x81-\x9f]|[\x80-\xff]{2})\\["'\\]/;
const ADVICE = 'Name its encoding with --encoding.';

const require = createRequire(import.meta.url);

function iconv(): typeof Iconv {
  return require('iconv-lite') as typeof Iconv;
}

export function isUtf8Name(name: string): boolean {
  return /^utf-?8$/i.test(name);
}

export function isKnownEncoding(name: string): boolean {
  return isUtf8Name(name) || (!/^(base64|hex|utf-?7.*)$/i.test(name) && iconv().encodingExists(iconvNameOf(name)));
}

function detect(bytes: Buffer, declared: string | undefined): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  // Java source starts with ASCII, so unmarked UTF-16 shows in every other byte.
  if (bytes[0] && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1]) return 'utf-16be';
  if (declared !== undefined) return isUtf8Name(declared) ? UTF_8 : declared;
  return isUtf8(bytes) ? UTF_8 : FALLBACK_ENCODING;
}

const ASCII = Buffer.from(Array.from({ length: 128 }, (_, byte) => byte));
const keepsAscii = new Map<string, boolean>();

/** Most files of a project in Latin-1 or GBK are plain ASCII, and need no converting. */
function isUtf8Too(bytes: Buffer, encoding: string): boolean {
  if (encoding === UTF_8) return isUtf8(bytes);
  if (!keepsAscii.has(encoding)) keepsAscii.set(encoding, toText(ASCII, encoding) === ASCII.toString());
  return keepsAscii.get(encoding) === true && isAscii(bytes);
}

function toText(bytes: Buffer, encoding: string): string {
  return encoding === UTF_8 ? bytes.toString() : iconv().decode(bytes, iconvNameOf(encoding), { stripBOM: false });
}

/** Lossy for a character that the encoding lacks. */
export function toBytes(text: string, encoding: string): Buffer {
  return encoding === UTF_8 ? Buffer.from(text) : iconv().encode(text, iconvNameOf(encoding), { addBOM: false });
}

/** For a file that is never written: what cannot be decoded becomes U+FFFD. */
export function decodeLeniently(bytes: Buffer, declared?: string): Decoded {
  const encoding = detect(bytes, declared);
  return {
    encoding,
    utf8: encoding === UTF_8 || isUtf8Too(bytes, encoding) ? bytes : Buffer.from(toText(bytes, encoding)),
  };
}

/** The same as a string, without a byte-order mark. */
export function plainTextOf(bytes: Buffer): string {
  return new TextDecoder().decode(decodeLeniently(bytes).utf8);
}

export function survives(bytes: Buffer, encoding: string): boolean {
  if (isUtf8Too(bytes, encoding)) return true;
  const text = toText(bytes, encoding);
  return !text.includes('\ufffd') && toBytes(text, encoding).equals(bytes);
}

/** Refuses bytes that encoding the text would not give back. */
export function decode(bytes: Buffer, declared?: string): Decoded {
  const decoded = decodeLeniently(bytes, declared);
  const { encoding, utf8 } = decoded;
  if (isUtf8Too(bytes, encoding)) return decoded;

  const text = utf8.toString();
  const isGuess = declared === undefined && encoding === FALLBACK_ENCODING;
  const unmapped = isGuess ? text.indexOf('\ufffd') : -1;
  if (unmapped >= 0) {
    const asUtf8 = bytes.toString();
    const lines = [lineAt(asUtf8, asUtf8.indexOf('\ufffd')), lineAt(text, unmapped)];
    throw new FileError(`Line ${lines[0]} is not UTF-8, and line ${lines[1]} is not Windows-1252. ${ADVICE}`);
  }
  const doubt = isGuess ? bytes.toString('latin1').search(DOUBTFUL_ESCAPE) : -1;
  if (doubt >= 0) {
    throw new FileError(`The file is not UTF-8, and line ${lineAt(text, doubt)} depends on what it is. ${ADVICE}`);
  }
  const again = toBytes(text, encoding);
  if (!again.equals(bytes)) {
    const differsAt = bytes.findIndex((byte, index) => byte !== again[index]);
    const intact = toText(bytes.subarray(0, differsAt), encoding);
    throw new FileError(`Line ${lineAt(intact, intact.length)} would not survive being read as ${encoding}. ${ADVICE}`);
  }
  return decoded;
}

/** Refuses text with a character that the encoding lacks. */
export function encode(text: string, encoding: string): Buffer {
  const bytes = toBytes(text, encoding);
  if (toText(bytes, encoding) === text) return bytes;
  const lost = [...new Set(text)].find((character) => toText(toBytes(character, encoding), encoding) !== character);
  throw new FileError(`The new text needs the character "${lost}", which the file's encoding, ${encoding}, lacks.`);
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
