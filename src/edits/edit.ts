import MagicString from 'magic-string';

/** Replaces the text from `start` up to `end`, both UTF-16 offsets. An insertion has `start === end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** At one offset, insertions come before a replacement. The sort is stable, so insertions keep their order. */
export function inTextOrder<T extends Edit>(edits: readonly T[]): T[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const result = new MagicString(text);
  for (const edit of inTextOrder(edits)) {
    if (edit.start === edit.end) result.appendLeft(edit.start, edit.text);
    else result.update(edit.start, edit.end, edit.text);
  }
  return result.toString();
}
