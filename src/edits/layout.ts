import { spanAt, type JavaFile } from '../semantics/index.js';
import type { Span } from '../syntax/ast.js';
import type { Edit } from './edit.js';

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Closes what another edit opened. Where several end at one place, each counts, and the one that came last is first. */
export interface Closer extends Edit {
  isCloser: true;
}

export function close(offset: number, text: string): Closer {
  return { ...insert(offset, text), isCloser: true };
}

/** Where several of these are inserted at one place, they stand in the order of their ranks. */
export interface Ranked extends Edit {
  rank: string;
}

export function ranked(rank: string, edit: Edit): Ranked {
  return { ...edit, rank };
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

function isLineBreak(character: string | undefined): boolean {
  return character === '\n' || character === '\r';
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

export function skipBlanks(text: string, offset: number): number {
  let end = offset;
  while (isBlank(text[end])) end++;
  return end;
}

export function skipBlanksBack(text: string, offset: number): number {
  let start = offset;
  while (isBlank(text[start - 1])) start--;
  return start;
}

export function startsLine(text: string, offset: number): boolean {
  const start = skipBlanksBack(text, offset);
  return start === 0 || isLineBreak(text[start - 1]) || (start === 1 && text[0] === '\ufeff');
}

export function endsLine(text: string, offset: number): boolean {
  return isLineBreak(text[skipBlanks(text, offset)]);
}

export function indentationAt(file: JavaFile, offset: number): string {
  const start = file.lines.startOf(file.lines.positionOf(offset).line);
  return file.text.slice(start, skipBlanks(file.text, start));
}

/** The ending of the line at this offset, or of the line before the last. */
export function lineEndAt({ text }: JavaFile, offset: number): string {
  const pattern = /\r\n?|\n/g;
  pattern.lastIndex = offset;
  return (pattern.exec(text) ?? /\r\n?|\n/.exec(text))?.[0] ?? '\n';
}

/** What goes between two statements at this place: a line break where the first one starts its line, else a space. */
export function separatorAt(file: JavaFile, offset: number): string {
  return startsLine(file.text, offset) ? lineEndAt(file, offset) + indentationAt(file, offset) : ' ';
}

/** The start of the comments that stand on the lines just above, and so belong to what follows. */
export function withLeadingComments(file: JavaFile, offset: number): number {
  const { text } = file;
  let start = offset;
  while (startsLine(text, start)) {
    const lineStart = skipBlanksBack(text, start);
    const previousEnd = skipBlanksBack(text, lineStart - (text.endsWith('\r\n', lineStart) ? 2 : 1));
    const comment = spanAt(file.tokens.comments, previousEnd - 1);
    if (!comment || !startsLine(text, comment.start)) break;
    start = comment.start;
  }
  return start;
}

/** Puts a statement before another one in a block, above that one's comments. */
export function insertStatement(file: JavaFile, before: Span, statement: string): Edit {
  const { text } = file;
  if (!startsLine(text, before.start)) return insert(before.start, `${statement} `);
  const lineStart = skipBlanksBack(text, withLeadingComments(file, before.start));
  return insert(lineStart, indentationAt(file, before.start) + statement + lineEndAt(file, before.start));
}

/** The comments in a span, ready to stand before the code that replaces it. */
export function commentsIn(file: JavaFile, span: Span): string {
  if (!file.textOf(span).includes('/')) return '';
  return file.tokens.comments
    .filter(({ start, end }) => start >= span.start && end <= span.end)
    .map((comment) => file.textOf(comment))
    .map((text) =>
      text.endsWith('*/') && !text.startsWith('//')
        ? `${text} `
        : text + lineEndAt(file, span.start) + indentationAt(file, span.start),
    )
    .join('');
}
