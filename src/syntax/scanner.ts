import { JavaSyntaxError } from './errors.js';
import { DecodedText } from './escapes.js';
import { MAX_NESTING, nestedTooDeeply } from './limits.js';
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
import { asciiWord, unicodeWord } from './words.js';

/** Splits a file into tokens (JLS 3) and pairs its brackets. */
export function scan(source: string): Tokens {
  return new Scanner(source).scan();
}

const code = (character: string): number => character.charCodeAt(0);
const [SPACE, TAB, LF, CR, FORM_FEED, CTRL_Z, DELETE] = [0x20, 0x09, 0x0a, 0x0d, 0x0c, 0x1a, 0x7f];
const BOM = '\ufeff';
const [SLASH, STAR, DOT, QUOTE, APOSTROPHE, BACKSLASH] = [...'/*."\'\\'].map(code);

function asciiSet(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, character) => Number(pattern.test(String.fromCharCode(character))));
}

const WORD_PARTS = asciiSet(/[\w$]/);
const isWordPart = (character: number): boolean => WORD_PARTS[character] === 1;
const isDigit = (character: number): boolean => character >= 0x30 && character <= 0x39;
const isWhitespace = (character: number): boolean =>
  character === SPACE || character === LF || character === TAB || character === CR || character === FORM_FEED;

/** Indexed by first character, longest first. */
const SYMBOLS_BY_START = Array.from({ length: 128 }, (_, character) =>
  SYMBOLS.filter(({ text }) => code(text) === character).sort((a, b) => b.text.length - a.text.length),
);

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

/**
 * One byte for each UTF-16 unit, since V8 reads bytes much faster than strings; beyond ASCII the scanner turns to the
 * text. Line feeds follow, to end whatever is being read.
 */
function bytesOf(text: string): Uint8Array {
  const bytes = Buffer.allocUnsafe(text.length + 4);
  bytes.write(text.replace(/[\u0100-\uffff]/g, '\xff'), 'latin1');
  return bytes.fill(LF, text.length);
}

function doubled(column: Int32Array): Int32Array {
  const larger = new Int32Array(column.length * 2);
  larger.set(column);
  return larger;
}

/** Each `scan…` method takes the offset where its token starts, and returns the offset after it. */
class Scanner {
  private readonly decoded: DecodedText;
  private readonly text: string;
  private readonly bytes: Uint8Array;
  private kinds: Int32Array;
  private starts: Int32Array;
  private ends: Int32Array;
  private partners: Int32Array;
  /** Cut from a list of strings, since V8 pushes faster to an array whose layout need not change. */
  private readonly texts: string[] = [''].slice(1);
  private readonly comments: number[] = [];
  private readonly openBrackets: number[] = [];

  constructor(private readonly source: string) {
    this.decoded = new DecodedText(source);
    this.text = this.decoded.text;
    this.bytes = bytesOf(this.text);
    const capacity = 16 + (this.text.length >>> 4);
    this.kinds = new Int32Array(capacity);
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.partners = new Int32Array(capacity);
  }

  scan(): Tokens {
    this.scanAll();
    const { decoded, texts } = this;
    const unclosed = this.openBrackets.pop();
    if (unclosed !== undefined) this.fail(`this '${texts[unclosed]}' is never closed`, this.starts[unclosed] as number);
    const columns = {
      kinds: new Uint8Array(this.kinds.subarray(0, texts.length)),
      starts: decoded.restore(this.starts.subarray(0, texts.length)),
      ends: decoded.restore(this.ends.subarray(0, texts.length)),
      partners: this.partners.subarray(0, texts.length),
      texts,
    };
    return new Tokens(this.source, columns, decoded.restore(new Int32Array(this.comments)));
  }

  private scanAll(): void {
    const { bytes } = this;
    const { length } = this.text;
    let at = this.text.startsWith(BOM) ? 1 : 0;
    while (at < length) {
      const character = bytes[at] as number;
      if (isWhitespace(character)) at++;
      else if (isDigit(character) || (character === DOT && isDigit(this.peek(at + 1)))) at = this.scanNumber(at);
      else if (isWordPart(character)) at = this.scanWord(at);
      else if (character === SLASH && this.peek(at + 1) === SLASH) at = this.scanLineComment(at);
      else if (character === SLASH && this.peek(at + 1) === STAR) at = this.scanBlockComment(at);
      else if (character === QUOTE) at = this.scanString(at);
      else if (character === APOSTROPHE) at = this.scanCharacter(at);
      else if (character >= DELETE) at = this.scanUnicodeWord(at);
      else if (character === CTRL_Z) return;
      else at = this.scanSymbol(at);
    }
  }

  private peek(offset: number): number {
    return this.bytes[offset] as number;
  }

  private scanWord(start: number): number {
    let end = start;
    let hash = 0;
    let next = this.peek(end);
    while (isWordPart(next)) {
      hash = (Math.imul(hash, 31) + next) | 0;
      next = this.peek(++end);
    }
    if (next >= DELETE || (next < SPACE && !isWhitespace(next))) return this.scanUnicodeWord(start);
    const word = asciiWord(this.text, this.bytes, start, end, hash);
    if (word.text === 'non' && this.matchEnd(NON_SEALED_REST, end) > 0) {
      return this.add(NON_SEALED.kind, NON_SEALED.text, start, NON_SEALED_REST.lastIndex);
    }
    return this.add(word.kind, word.text, start, end);
  }

  private scanUnicodeWord(start: number): number {
    const { word, end } = unicodeWord(this.text, start) ?? this.failAtCharacter(start);
    return this.add(word.kind, word.text, start, end);
  }

  private scanNumber(start: number): number {
    if (this.matchEnd(INTEGER, start) > 0) return this.addLiteral(INTEGER_LITERAL, start, INTEGER.lastIndex);
    if (this.matchEnd(FLOAT, start) > 0) return this.addLiteral(FLOAT_LITERAL, start, FLOAT.lastIndex);
    return this.fail('this number is malformed', start);
  }

  private scanCharacter(start: number): number {
    if (this.matchEnd(CHARACTER, start) > 0) return this.addLiteral(CHAR_LITERAL, start, CHARACTER.lastIndex);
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
    if (this.matchEnd(TEXT_BLOCK_OPENING, start) < 0) this.fail('a text block must begin with a line break', start);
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
      if (length < text.length) continue;
      const end = this.add(kind, text, start, start + length);
      if (text === '(' || text === '{' || text === '[') this.openBracket(start);
      else if (text === ')') this.closeBracket('(', start);
      else if (text === '}') this.closeBracket('{', start);
      else if (text === ']') this.closeBracket('[', start);
      return end;
    }
    return this.failAtCharacter(start);
  }

  private openBracket(offset: number): void {
    const depth = this.openBrackets.push(this.texts.length - 1);
    if (depth > MAX_NESTING) throw nestedTooDeeply(this.decoded.originalOffset(offset));
  }

  private closeBracket(opener: string, offset: number): void {
    const { texts } = this;
    const close = texts.length - 1;
    const open = this.openBrackets.pop() ?? this.fail(`this '${texts[close]}' closes nothing`, offset);
    if (texts[open] !== opener) {
      const expected = texts[open] === '(' ? ')' : texts[open] === '[' ? ']' : '}';
      this.fail(`expected '${expected}' but found '${texts[close]}'`, offset);
    }
    this.partners[open] = close;
    this.partners[close] = open;
  }

  /** Where a sticky pattern's match ends, or -1. */
  private matchEnd(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  private addLiteral(type: TokenType, start: number, end: number): number {
    return this.add(type.kind, this.text.slice(start, end), start, end);
  }

  private add(kind: number, text: string, start: number, end: number): number {
    const index = this.texts.push(text) - 1;
    if (index === this.kinds.length) {
      this.kinds = doubled(this.kinds);
      this.starts = doubled(this.starts);
      this.ends = doubled(this.ends);
      this.partners = doubled(this.partners);
    }
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    return end;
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
