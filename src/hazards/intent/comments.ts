// Which comments are about a declaration.

import { firstIndex, type JavaFile } from '../../semantics/index.js';
import type {
  ClassDeclaration,
  FieldDeclaration,
  LocalDeclaration,
  Method,
  Parameter,
  Span,
} from '../../syntax/ast.js';

export type Declaration = ClassDeclaration | FieldDeclaration | LocalDeclaration | Method | Parameter;

const LINE_BREAK = /[\r\n]/;
const BLANK_LINE = /(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/;
const OF_SEVERAL = /\b(?:these|those|they|them|both|following|below|fields|variables|flags|settings|are|aren't)\b/i;
const OF_ONE = /\b(?:this|it|its|is|isn't)\b/i;

/** Those above it, among its modifiers and at the end of its lines. */
export function commentsOn(file: JavaFile, declaration: Declaration): Span[] {
  const { text, tokens } = file;
  const names = 'variables' in declaration ? declaration.variables : [declaration];
  const inside = names.flatMap((each, index) => {
    const valueStart = each.kind === 'Variable' ? each.initializer?.start : undefined;
    return commentsBetween(file, names[index - 1]?.end ?? declaration.start, valueStart ?? each.nameEnd);
  });
  const endOfLine = (offset: number): Span[] => {
    const lineEnd = file.lines.startOf(file.lines.positionOf(offset).line + 1);
    const codeEnd = tokens.end(tokens.indexAt(lineEnd) - 1);
    // After `int a; int b;` it is about `b`.
    const isLast = !/\w/.test(text.slice(declaration.end, codeEnd)) || declaration.kind === 'Parameter';
    return isLast ? commentsBetween(file, codeEnd, lineEnd) : [];
  };
  const ends = [names[0]?.nameStart ?? declaration.start, declaration.end];
  const beforeSeparator = commentsBetween(file, names.at(-1)?.end ?? 0, separatorAfter(file, declaration));
  return [...commentsAbove(file, declaration), ...inside, ...beforeSeparator, ...ends.flatMap(endOfLine)];
}

/** A parameter's comma is no part of it, as a variable's semicolon is. */
function separatorAfter({ tokens }: JavaFile, { kind, end }: Declaration): number {
  return kind === 'Parameter' ? tokens.start(tokens.indexAt(end)) : end;
}

/** The comments above earlier fields that head a run of fields with this one in it. */
export function headingsOver(file: JavaFile, field: FieldDeclaration): readonly Span[] {
  const type = field.parent;
  if (type?.kind !== 'ClassDeclaration') return [];
  return file.memo(headingsOver, type, () => headingsIn(file, type)).get(field) ?? [];
}

/**
 * A run ends at a blank line or a comment. A heading that is set apart from the first field, and speaks of several,
 * reaches past blank lines and Javadoc to the next plain comment.
 */
function headingsIn(file: JavaFile, { members }: ClassDeclaration): Map<FieldDeclaration, Span[]> {
  const headings = new Map<FieldDeclaration, Span[]>();
  const isJavadoc = ({ start }: Span): boolean => file.text.startsWith('/**', start);
  const hasBlankLine = (start: number, end: number): boolean => BLANK_LINE.test(file.text.slice(start, end));
  let run: Span[] = [];
  let section: Span[] = [];
  for (const [index, member] of members.entries()) {
    if (member.kind !== 'FieldDeclaration') {
      [run, section] = [[], []];
      continue;
    }
    const above = commentsAbove(file, member).filter(({ end }) => LINE_BREAK.test(file.text.slice(end, member.start)));
    if (above.length > 0 || hasBlankLine(members[index - 1]?.end ?? member.start, member.start)) run = [];
    if (!above.every(isJavadoc)) section = [];
    headings.set(member, [...run, ...section]);
    for (const comment of above) {
      const text = file.textOf(comment);
      const isApart = comment !== above.at(-1) || hasBlankLine(comment.end, member.start);
      const isOfFirstAlone =
        isJavadoc(comment) || OF_ONE.test(text) || text.split(/\W+/).includes(member.variables[0]?.name ?? '');
      if (OF_SEVERAL.test(text)) (isApart ? section : run).push(comment);
      else if (isApart || !isOfFirstAlone) run.push(comment);
    }
  }
  return headings;
}

/** A comment that ends the line before belongs to the code on that line. */
export function commentsAbove(file: JavaFile, { start }: Span): Span[] {
  const { text, tokens } = file;
  const index = tokens.indexAt(start);
  const previousEnd = index > 0 ? tokens.end(index - 1) : 0;
  const lineBreak = index > 0 ? text.slice(previousEnd, start).search(LINE_BREAK) : -1;
  return commentsBetween(file, previousEnd + Math.max(0, lineBreak), start);
}

/** Those that start in the range. Line comments that follow each other are one. */
function commentsBetween({ text, tokens: { comments } }: JavaFile, from: number, to: number): Span[] {
  const joined: Span[] = [];
  const indexAt = (offset: number): number => firstIndex(comments, ({ start }) => start >= offset);
  for (const { start, end } of comments.slice(indexAt(from), indexAt(to))) {
    const last = joined.at(-1);
    const isRunOn = last && [last.start, start].every((each) => text.startsWith('//', each));
    if (isRunOn && !BLANK_LINE.test(text.slice(last.end, start))) last.end = end;
    else joined.push({ start, end });
  }
  return joined;
}
