import { inTextOrder, type Edit } from '../edits/edit.js';
import { firstIndex } from '../semantics/util.js';
import type { OwnedEdit } from './ledger.js';

/** The edits that one pass of one transform makes together. */
export class Round<Owner> {
  /** In text order. */
  readonly edits: OwnedEdit<Owner>[] = [];

  /** Takes all of the edits or, if one overlaps another, none. An edit that is there already is shared. */
  add(owner: Owner, edits: readonly Edit[]): boolean {
    const fresh = edits.filter((edit) => !this.twinOf(edit));
    const sorted = inTextOrder(fresh);
    const overlapsItself = sorted.some((edit, i) => edit.start < (sorted[i - 1]?.end ?? 0));
    if (overlapsItself || fresh.some((edit) => this.overlaps(edit))) return false;
    for (const edit of edits) this.twinOf(edit)?.owners.push(owner);
    for (const edit of fresh) {
      const { start, end, text } = edit;
      const index =
        'isCloser' in edit ? firstIndex(this.edits, (other) => other.start >= start) : this.indexAfter(edit);
      this.edits.splice(index, 0, { start, end, text, owners: [owner] });
    }
    return true;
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
