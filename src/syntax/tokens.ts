import type { Span } from './ast.js';
import type { TokenColumns } from './columns.js';
import { EOF, IDENTIFIER, TOKEN_TYPES, type TokenType } from './vocabulary.js';

/** The tokens of one file, addressed by index. Offsets are into the original text. */
export class Tokens {
  readonly count: number;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly kinds: Uint8Array;
  private readonly partners: Int32Array;
  private readonly texts: string[];
  private commentSpans: Span[] | undefined;

  constructor(
    readonly source: string,
    columns: TokenColumns,
    /** The start and end of each comment, in turn. */
    private readonly commentOffsets: readonly number[],
  ) {
    this.count = columns.texts.length;
    this.starts = columns.starts;
    this.ends = columns.ends;
    this.kinds = columns.kinds;
    this.partners = columns.partners;
    this.texts = columns.texts;
  }

  /** With Unicode escapes decoded; '' out of range. `>>` is two tokens and `>>>` three. */
  text(index: number): string {
    return index >= 0 && index < this.count ? (this.texts[index] as string) : '';
  }

  /** The end of the text for an index out of range. */
  start(index: number): number {
    return this.starts[index] ?? this.source.length;
  }

  end(index: number): number {
    return this.ends[index] ?? this.source.length;
  }

  kind(index: number): number {
    return this.kinds[index] ?? EOF.kind;
  }

  type(index: number): TokenType {
    return TOKEN_TYPES[this.kind(index)] ?? EOF;
  }

  is(index: number, type: TokenType): boolean {
    return type.matches[this.kind(index)] === 1;
  }

  /** Contextual keywords and `_` count. */
  isIdentifier(index: number): boolean {
    return this.is(index, IDENTIFIER);
  }

  /** The first token with this text, of those `from` up to `to`, or -1. */
  indexOf(text: string, from: number, to: number): number {
    const { texts } = this;
    for (let index = from; index < to; index++) if (texts[index] === text) return index;
    return -1;
  }

  /** The first token that starts at or after the offset, or `count`. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.start(middle) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The bracket that matches a round, square or curly one. */
  partner(index: number): number {
    return this.partners[index] ?? -1;
  }

  get comments(): Span[] {
    const offsets = this.commentOffsets;
    return (this.commentSpans ??= Array.from({ length: offsets.length / 2 }, (_, index) => ({
      start: offsets[2 * index] as number,
      end: offsets[2 * index + 1] as number,
    })));
  }
}
