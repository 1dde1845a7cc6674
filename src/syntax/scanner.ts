import { ColumnWriter } from './columns.js';
import { JavaSyntaxError } from './errors.js';
import { DecodedText } from './escapes.js';
import { MAX_NESTING, nestedTooDeeply } from './limits.js';
import { matchEnd } from './match-end.js';
import { kindInSlot, LONGEST_RECENT_WORD, slotOfWord, textInSlot } from './recent-words.js';
import { Tokens } from './tokens.js';
import {
  CHAR_LITERAL,
  FLOAT_LITERAL,
  INTEGER_LITERAL,
  NON_SEALED,
  STRING_LITERAL,
  SYMBOLS,
  TEXT_BLOCK,
  type TokenType,
} from './vocabulary.js';
import { unicodeWord, wordOf, type Word } from './words.js';

/** Splits a file into tokens (JLS 3) and pairs its brackets. */
export function scan(source: string): Tokens {
  return new Scanner(source).scan();
}

const code = (character: string): number => character.charCodeAt(0);
const [SPACE, LF, CR, CTRL_Z, DELETE] = [0x20, 0x0a, 0x0d, 0x1a, 0x7f];
const BOM = '\ufeff';
const [SLASH, STAR, DOT, MINUS, QUOTE, APOSTROPHE, BACKSLASH] = [...'/*.-"\'\\'].map(code);

function asciiSet(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, character) => Number(pattern.test(String.fromCharCode(character))));
}

const WORD_PARTS = asciiSet(/[\w$]/);
const WORD_STARTS = asciiSet(/[a-zA-Z_$]/);
const WHITESPACE = asciiSet(/[ \t\f\r\n]/);
const isDigit = (character: number): boolean => character >= 0x30 && character <= 0x39;

/** Indexed by first character, longest first. */
const SYMBOLS_BY_START = Array.from({ length: 128 }, (_, character) =>
  SYMBOLS.filter(({ text }) => code(text) === character).sort((a, b) => b.text.length - a.text.length),
);

/** By character: the symbols that begin no other token, the brackets among them. */
const LONE_SYMBOLS = Array.from({ length: 256 }, (_, character) => {
  const [symbol, other] = SYMBOLS_BY_START[character] ?? [];
  return other ? undefined : symbol;
});

// JLS 3.10.1 and 3.10.2.
const DIGITS = String.raw`\d(?:[\d_]*\d)?`;
const HEX_DIGITS = String.raw`[\da-f](?:[\da-f_]*[\da-f])?`;
const EXPONENT = `e[+-]?${DIGITS}`;
const INTEGER = new RegExp(
  String.raw`(?:0x${HEX_DIGITS}|0b[01](?:[01_]*[01])?|0(?:[0-7_]*[0-7])?|(?!0)${DIGITS})(?:l|(?!\.))(?!\w)`,
  'iy',
);
const FLOAT = new RegExp(
  String.raw`(?:0x(?:${HEX_DIGITS}(?:\.(?:${HEX_DIGITS})?)?|\.${HEX_DIGITS})p[+-]?${DIGITS}` +
    String.raw`|(?:${DIGITS}\.(?:${DIGITS})?|\.${DIGITS})(?:${EXPONENT})?|${DIGITS}(?:${EXPONENT}|(?=[fd])))[fd]?(?!\w)`,
  'iy',
);
const CHARACTER = /'(?:[^'\\\r\n]|\\(?:[bstnfr"'\\]|[0-3]?[0-7]{1,2}))'/y;
const TEXT_BLOCK_OPENING = /"""[ \t\f]*[\r\n]/y;
const ESCAPABLE = asciiSet(/[bstnfr"'\\0-7\r\n]/);
/** Before anything but a word or an annotation, these three tokens are a subtraction. */
const NON_SEALED_REST = /-sealed(?![\w$])(?=(?:\s|\/\/[^\r\n]*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*[a-z@])/y;

const columns = new ColumnWriter();
let sharedBytes = Buffer.allocUnsafeSlow(1 << 16);

/**
 * One byte for each UTF-16 unit, since V8 reads bytes much faster than strings; beyond ASCII the scanner turns to the
 * text. Line feeds follow, to end whatever is being read.
 */
function bytesOf(text: string): Uint8Array {
  const size = text.length + 4;
  if (sharedBytes.length < size) sharedBytes = Buffer.allocUnsafeSlow(size);
  sharedBytes.write(text.replace(/[\u0100-\uffff]/g, '\xff'), 'latin1');
  return sharedBytes.fill(LF, text.length, size);
}

/** Each `scan…` method takes the offset where its token starts, and returns the offset after it. */
class Scanner {
  private readonly decoded: DecodedText;
  private readonly text: string;
  private readonly bytes: Uint8Array;
  private readonly comments: number[] = [];
  private readonly openBrackets: number[] = [];

  constructor(private readonly source: string) {
    this.decoded = new DecodedText(source);
    this.text = this.decoded.text;
    this.bytes = bytesOf(this.text);
  }

  scan(): Tokens {
    columns.count = 0;
    this.scanAll();
    const unclosed = this.openBrackets.pop();
    if (unclosed !== undefined) {
      this.fail(`this '${columns.texts[unclosed]}' is never closed`, columns.starts[unclosed] as number);
    }
    const scanned = columns.copy();
    this.decoded.restore(scanned.starts);
    this.decoded.restore(scanned.ends);
    this.decoded.restore(this.comments);
    return new Tokens(this.source, scanned, this.comments);
  }

  private scanAll(): void {
    const { bytes } = this;
    const { length } = this.text;
    let at = this.text.startsWith(BOM) ? 1 : 0;
    while (at < length) {
      const character = bytes[at] as number;
      if (WHITESPACE[character] === 1) at++;
      else if (WORD_STARTS[character] === 1) at = this.scanWord(at);
      else if (LONE_SYMBOLS[character] !== undefined) at = this.scanLoneSymbol(LONE_SYMBOLS[character], at);
      else at = this.scanOther(character, at);
    }
  }

  private scanOther(character: number, at: number): number {
    const next = this.peek(at + 1);
    if (isDigit(character) || (character === DOT && isDigit(next))) return this.scanNumber(at);
    if (character === SLASH && next === SLASH) return this.scanLineComment(at);
    if (character === SLASH && next === STAR) return this.scanBlockComment(at);
    if (character === QUOTE) return this.scanString(at);
    if (character === APOSTROPHE) return this.scanCharacter(at);
    if (character >= DELETE) return this.scanUnicodeWord(at);
    return character === CTRL_Z ? this.text.length : this.scanSymbol(at);
  }

  private peek(offset: number): number {
    return this.bytes[offset] as number;
  }

  private scanWord(start: number): number {
    const { bytes } = this;
    let end = start;
    let hash = 0;
    let next = bytes[end] as number;
    while (WORD_PARTS[next] === 1) {
      hash = (Math.imul(hash, 31) + next) | 0;
      next = bytes[++end] as number;
    }
    if (next >= DELETE || (next < SPACE && WHITESPACE[next] !== 1)) return this.scanUnicodeWord(start);
    if (end - start > LONGEST_RECENT_WORD) return this.addWord(wordOf(this.text.slice(start, end)), start, end);
    const slot = slotOfWord(this.text, bytes, start, end, hash);
    const text = textInSlot(slot);
    if (next === MINUS && text === 'non' && matchEnd(NON_SEALED_REST, this.text, end) > 0) {
      return this.addWord(NON_SEALED, start, NON_SEALED_REST.lastIndex);
    }
    return columns.add(kindInSlot(slot), text, start, end);
  }

  private scanUnicodeWord(start: number): number {
    const { word, end } = unicodeWord(this.text, start) ?? this.failAtCharacter(start);
    return this.addWord(word, start, end);
  }

  private scanNumber(start: number): number {
    if (matchEnd(INTEGER, this.text, start) > 0) return this.addLiteral(INTEGER_LITERAL, start, INTEGER.lastIndex);
    if (matchEnd(FLOAT, this.text, start) > 0) return this.addLiteral(FLOAT_LITERAL, start, FLOAT.lastIndex);
    return this.fail('this number is malformed', start);
  }

  private scanCharacter(start: number): number {
    if (matchEnd(CHARACTER, this.text, start) > 0) return this.addLiteral(CHAR_LITERAL, start, CHARACTER.lastIndex);
    return this.fail('this character literal is malformed or never closed', start);
  }

  private scanString(start: number): number {
    if (this.peek(start + 1) === QUOTE && this.peek(start + 2) === QUOTE) return this.scanTextBlock(start);
    for (let at = start + 1; ; at++) {
      let character = this.peek(at);
      if (character === QUOTE) return this.addLiteral(STRING_LITERAL, start, at + 1);
      if (character === BACKSLASH) character = this.escapedCharacter(at++);
      if (character === LF || character === CR) this.fail('this string is never closed', start);
    }
  }

  private scanTextBlock(start: number): number {
    const { text } = this;
    if (matchEnd(TEXT_BLOCK_OPENING, this.text, start) < 0)
      this.fail('a text block must begin with a line break', start);
    for (let at = TEXT_BLOCK_OPENING.lastIndex; at < text.length; at++) {
      const character = text.charCodeAt(at);
      if (character === BACKSLASH) this.escapedCharacter(at++);
      else if (character === QUOTE && text.startsWith('"""', at)) return this.addLiteral(TEXT_BLOCK, start, at + 3);
    }
    return this.fail('this text block is never closed', start);
  }

  private escapedCharacter(backslash: number): number {
    const character = this.peek(backslash + 1);
    if (ESCAPABLE[character] !== 1) this.fail('this escape sequence is not valid', backslash);
    return character;
  }

  private scanLineComment(start: number): number {
    let end = start + 2;
    for (let next = this.peek(end); next !== LF && next !== CR;) next = this.peek(++end);
    this.comments.push(start, end);
    return end;
  }

  private scanBlockComment(start: number): number {
    const close = this.text.indexOf('*/', start + 2);
    if (close < 0) this.fail('this comment is never closed', start);
    this.comments.push(start, close + 2);
    return close + 2;
  }

  private scanSymbol(start: number): number {
    for (const { kind, text } of SYMBOLS_BY_START[this.peek(start)] ?? []) {
      let length = 1;
      while (length < text.length && this.peek(start + length) === text.charCodeAt(length)) length++;
      if (length === text.length) return columns.add(kind, text, start, start + length);
    }
    return this.failAtCharacter(start);
  }

  private scanLoneSymbol({ kind, text }: TokenType, start: number): number {
    const end = columns.add(kind, text, start, start + 1);
    if (text === '(' || text === '{' || text === '[') this.openBracket(start);
    else if (text === ')') this.closeBracket('(', start);
    else if (text === '}') this.closeBracket('{', start);
    else if (text === ']') this.closeBracket('[', start);
    return end;
  }

  private openBracket(offset: number): void {
    const depth = this.openBrackets.push(columns.count - 1);
    if (depth > MAX_NESTING) throw nestedTooDeeply(this.decoded.originalOffset(offset));
  }

  private closeBracket(opener: string, offset: number): void {
    const { texts, partners } = columns;
    const close = columns.count - 1;
    const open = this.openBrackets.pop() ?? this.fail(`this '${texts[close]}' closes nothing`, offset);
    if (texts[open] !== opener) {
      const expected = texts[open] === '(' ? ')' : texts[open] === '[' ? ']' : '}';
      this.fail(`expected '${expected}' but found '${texts[close]}'`, offset);
    }
    partners[open] = close;
    partners[close] = open;
  }

  private addLiteral(type: TokenType, start: number, end: number): number {
    return columns.add(type.kind, this.text.slice(start, end), start, end);
  }

  private addWord({ kind, text }: Word, start: number, end: number): number {
    return columns.add(kind, text, start, end);
  }

  private failAtCharacter(offset: number): never {
    const codePoint = this.text.codePointAt(offset) ?? 0;
    const isVisible = codePoint > SPACE && codePoint < DELETE;
    const name = isVisible ? `'${this.text[offset]}'` : `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
    return this.fail(`the character ${name} is not allowed here`, offset);
  }

  private fail(message: string, offset: number): never {
    throw new JavaSyntaxError(message, this.decoded.originalOffset(offset));
  }
}
