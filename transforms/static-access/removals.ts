import { endsLine, replace, skipBlanks, skipBlanksBack, startsLine, type Edit } from '../../src/edits/index.js';
import type { JavaFile } from '../../src/semantics/index.js';
import type { Span } from '../../src/syntax/index.js';

/**
 * The edit that takes each statement or import out. A paragraph that goes whole takes the blank line below it along,
 * unless one of `additions` takes its place.
 */
export function removalsOf(file: JavaFile, nodes: readonly Span[], additions: readonly Edit[]): Map<Span, Edit> {
  const { text } = file;
  const removals = new Map<Span, Edit>();
  const run = { start: -1, end: -1 };
  for (const node of nodes.toSorted((a, b) => a.start - b.start)) {
    const { start, end } = extentOf(text, node);
    if (start !== run.end) run.start = start;
    run.end = end;
    const isParagraph = opensParagraph(text, run.start) && startsLine(text, end) && endsLine(text, end);
    const isReplaced = additions.some((each) => run.start <= each.start && each.start < end);
    removals.set(node, replace({ start, end: isParagraph && !isReplaced ? nextLine(text, end) : end }, ''));
  }
  return removals;
}

/** With its line, if it stands alone. */
function extentOf(text: string, { start, end }: Span): Span {
  if (!endsLine(text, end)) return { start, end: skipBlanks(text, end) };
  return startsLine(text, start) ? { start: skipBlanksBack(text, start), end: nextLine(text, end) } : { start, end };
}

/** For an offset that ends its line. */
function nextLine(text: string, offset: number): number {
  const end = skipBlanks(text, offset);
  return end + (text.startsWith('\r\n', end) ? 2 : 1);
}

/** Whether a line starts here with a blank one, or none, above it. */
function opensParagraph(text: string, offset: number): boolean {
  const endAbove = Math.max(0, offset - (text.endsWith('\r\n', offset) ? 2 : 1));
  return startsLine(text, offset) && startsLine(text, endAbove);
}
