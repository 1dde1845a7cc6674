import type { Edit } from '../edits/edit.js';
import { Lines, type LineEndings } from '../syntax/lines.js';

const CONTEXT_LINES = 3;

/** Lines keep their endings. */
export interface Block {
  /** The unchanged lines before the changed ones. */
  context: string[];
  removed: string[];
  added: string[];
}

export interface Hunk {
  /** Such as `@@ -1,4 +1,5 @@`. */
  header: string;
  /** In the old text, from 1. */
  firstLine: number;
  /** The last has only context. */
  blocks: Block[];
}

/** By index. Most lines of a file are never shown, so only these become strings. */
function linesBetween(lines: Lines, from = 0, to = lines.count): string[] {
  const length = Math.min(to, lines.count) - from;
  return Array.from({ length }, (_, i) => lines.source.slice(lines.startOf(from + i + 1), lines.startOf(from + i + 2)));
}

interface Replacement {
  /** The index of the first old line. */
  at: number;
  removed: string[];
  added: string[];
}

/** The edits say where the texts differ, so nothing is searched for and the work is linear. They are in text order. */
export function hunksOf(before: string, edits: readonly Edit[], endings: LineEndings): Hunk[] {
  const lines = new Lines(before, endings);
  const groups: Replacement[][] = [];
  let previousEnd = -Infinity;
  for (const replacement of replacementsOf(lines, edits)) {
    if (replacement.at - previousEnd > 2 * CONTEXT_LINES) groups.push([]);
    groups.at(-1)?.push(replacement);
    previousEnd = replacement.at + replacement.removed.length;
  }

  let shift = 0;
  return groups.map((group) => {
    const first = Math.max(0, (group[0]?.at ?? 0) - CONTEXT_LINES);
    const blocks: Block[] = [];
    let next = first;
    let growth = 0;
    for (const { at, removed, added } of group) {
      blocks.push({ context: linesBetween(lines, next, at), removed, added });
      next = at + removed.length;
      growth += added.length - removed.length;
    }
    const context = linesBetween(lines, next, next + CONTEXT_LINES);
    blocks.push({ context, removed: [], added: [] });
    const length = next + context.length - first;
    const header = `@@ -${range(first, length)} +${range(first + shift, length + growth)} @@`;
    shift += growth;
    return { header, firstLine: first + 1, blocks };
  });
}

function range(index: number, length: number): string {
  return `${length === 0 ? index : index + 1},${length}`;
}

function* replacementsOf(lines: Lines, edits: readonly Edit[]): Generator<Replacement> {
  const before = lines.source;
  let line = 0;
  const lineEnd = (): number => lines.startOf(line + 2);
  const isLastLine = (): boolean => line >= lines.count - 1;
  const moveTo = (offset: number): void => {
    while (offset >= lineEnd() && !isLastLine()) line++;
  };

  let index = 0;
  for (let edit = edits[0]; edit;) {
    moveTo(edit.start);
    const at = line;
    let text = '';
    let copied = lines.startOf(line + 1);
    while (edit && (edit.start < lineEnd() || isLastLine())) {
      text += before.slice(copied, edit.start) + edit.text;
      copied = edit.end;
      moveTo(copied);
      edit = edits[++index];
    }
    text += before.slice(copied, lineEnd());
    const added = linesBetween(new Lines(text, lines.endings));
    const replacement = trimmed({ at, removed: linesBetween(lines, at, line + 1), added });
    if (replacement.removed.length + replacement.added.length > 0) yield replacement;
  }
}

/** Without the lines that both sides start or end with. */
function trimmed({ at, removed, added }: Replacement): Replacement {
  const shorter = Math.min(removed.length, added.length);
  let head = 0;
  while (head < shorter && removed[head] === added[head]) head++;
  let tail = 0;
  while (head + tail < shorter && removed.at(-1 - tail) === added.at(-1 - tail)) tail++;
  return {
    at: at + head,
    removed: removed.slice(head, removed.length - tail),
    added: added.slice(head, added.length - tail),
  };
}
