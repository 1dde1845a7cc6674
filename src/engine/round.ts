import { inTextOrder, type Edit } from '../edits/edit.js';
import type { Ranked } from '../edits/layout.js';
import { firstIndex } from '../semantics/util.js';
import type { OwnedEdit } from './ledger.js';

/** The edits that one pass of one transform makes together. */
export class Round<Owner> {
  /** In text order. */
  readonly edits: (OwnedEdit<Owner> & Partial<Ranked>)[] = [];

  /** Takes all of the edits or, if one overlaps another, none. An edit that is there already is shared. */
  add(owner: Owner, edits: readonly Edit[]): boolean {
    const fresh = edits.filter((edit) => !this.twinOf(edit));
    const sorted = inTextOrder(fresh);
    const overlapsItself = sorted.some((edit, i) => edit.start < (sorted[i - 1]?.end ?? 0));
    if (overlapsItself || fresh.some((edit) => this.overlaps(edit))) return false;
    for (const edit of edits) this.twinOf(edit)?.owners.push(owner);
    for (const edit of fresh) {
      const { start, end, text, rank }: Edit & Partial<Ranked> = edit;
      this.edits.splice(this.indexFor(edit), 0, { start, end, text, rank, owners: [owner] });
    }
    return true;
  }

  private indexFor(edit: Edit & Partial<Ranked>): number {
    const { start, rank } = edit;
    if ('isCloser' in edit) return firstIndex(this.edits, (other) => other.start >= start);
    let index = this.indexAfter(edit);
    while (rank !== undefined && this.edits[index - 1]?.start === start && (this.edits[index - 1]?.rank ?? '') > rank)
      index--;
    return index;
  }

  private indexAfter({ start, end }: Edit): number {
    return firstIndex(this.edits, (other) => other.start > start || (other.start === start && other.end > end));
  }

  private twinOf(edit: Edit): OwnedEdit<Owner> | undefined {
    if ('isCloser' in edit) return undefined;
    for (let i = this.indexAfter(edit) - 1; ; i--) {
      const other = this.edits[i];
      if (other?.start !== edit.start || other.end !== edit.end) return undefined;
      if (other.text === edit.text) return other;
    }
  }

  private overlaps(edit: Edit): boolean {
    const index = this.indexAfter(edit);
    return edit.start < (this.edits[index - 1]?.end ?? 0) || edit.end > (this.edits[index]?.start ?? Infinity);
  }
}
