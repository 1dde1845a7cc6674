import type { Edit } from '../edits/edit.js';
import { spanAt } from '../semantics/tree.js';
import { firstIndex } from '../semantics/util.js';
import type { Span } from '../syntax/ast.js';

/** Relates the offsets before and after some edits, which are in text order. */
export class Shift {
  /** Where each edit's text lies afterwards. */
  private readonly written: Span[];

  constructor(private readonly edits: readonly Edit[]) {
    let growth = 0;
    this.written = edits.map(({ start, end, text }) => {
      const from = start + growth;
      growth += text.length - (end - start);
      return { start: from, end: from + text.length };
    });
  }

  isReplaced(offset: number): boolean {
    return spanAt(this.edits, offset) !== undefined;
  }

  /** Undefined in new text. */
  back(offset: number): number | undefined {
    const next = firstIndex(this.written, ({ end }) => end > offset);
    return (this.written[next]?.start ?? Infinity) <= offset ? undefined : offset - this.growthBefore(next);
  }

  /** With the edits at its edges. */
  forward({ start, end }: Span): Span {
    const first = firstIndex(this.edits, (edit) => edit.end >= start);
    const past = firstIndex(this.edits, (edit) => edit.start > end);
    return { start: start + this.growthBefore(first), end: end + this.growthBefore(past) };
  }

  private growthBefore(index: number): number {
    return (this.written[index - 1]?.end ?? 0) - (this.edits[index - 1]?.end ?? 0);
  }
}
