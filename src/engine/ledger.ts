import { applyEdits, inTextOrder, type Edit } from '../edits/edit.js';
import { firstIndex } from '../semantics/util.js';

/** An edit, and the findings that it carries out. */
export interface OwnedEdit<Owner> extends Edit {
  owners: Owner[];
}

/** An edit of the original text, and where its new text lies in the current one. */
interface Entry<Owner> extends OwnedEdit<Owner> {
  from: number;
  to: number;
}

/** Keeps rounds of edits, each made to the result of the one before, as edits of the original text. */
export class Ledger<Owner> {
  private constructor(
    readonly text: string,
    private readonly entries: readonly Entry<Owner>[],
    /** Owners whose edits ran together, and cannot be applied apart. */
    readonly entangled: readonly (readonly Owner[])[],
  ) {}

  static of<Owner>(text: string): Ledger<Owner> {
    return new Ledger(text, [], []);
  }

  get edits(): readonly OwnedEdit<Owner>[] {
    return this.entries;
  }

  /** An offset inside new text maps to the start of its edit. */
  toOriginal(offset: number): number {
    const entry = this.entries[firstIndex(this.entries, ({ from }) => from > offset) - 1];
    if (!entry) return offset;
    return offset < entry.to ? entry.start : entry.end + offset - entry.to;
  }

  /** The edits refer to the current text and do not overlap. */
  with(round: readonly OwnedEdit<Owner>[]): Ledger<Owner> {
    const edits = inTextOrder(round);
    const merged: OwnedEdit<Owner>[] = [];
    const entangled = [...this.entangled];
    let growth = 0;
    for (let i = 0, j = 0; i < this.entries.length || j < edits.length;) {
      const [entry, edit] = [this.entries[i], edits[j]];
      const startsWithEdit = !entry || (edit !== undefined && (edit.start < entry.from || edit.end <= entry.from));
      const from = (startsWithEdit ? edit?.start : entry.from) ?? 0;
      let to = (startsWithEdit ? edit?.end : entry.to) ?? 0;
      const [firstEntry, firstEdit] = startsWithEdit ? [i, j++] : [i++, j];
      // Everything that reaches into the run joins it.
      for (;;) {
        if ((this.entries[i]?.from ?? to) < to) to = Math.max(to, this.entries[i++]?.to ?? to);
        else if ((edits[j]?.start ?? to) < to) to = Math.max(to, edits[j++]?.end ?? to);
        else break;
      }
      if (!startsWithEdit && i === firstEntry + 1 && j === firstEdit) {
        merged.push(entry);
        growth += entry.text.length - (entry.end - entry.start);
        continue;
      }
      const [old, added] = [this.entries.slice(firstEntry, i), edits.slice(firstEdit, j)];
      const start = from - growth;
      for (const each of old) growth += each.text.length - (each.end - each.start);
      const shifted = added.map((each) => ({ start: each.start - from, end: each.end - from, text: each.text }));
      const text = old.length === 0 ? (added[0]?.text ?? '') : applyEdits(this.text.slice(from, to), shifted);
      const owners = [...new Set([...old, ...added].flatMap((each) => each.owners))];
      if (old.length + added.length > 1) entangled.push(owners);
      merged.push({ start, end: to - growth, text, owners });
    }
    return new Ledger(applyEdits(this.text, edits), placed(merged), entangled);
  }
}

function placed<Owner>(edits: readonly OwnedEdit<Owner>[]): Entry<Owner>[] {
  let growth = 0;
  return edits.map(({ start, end, text, owners }) => {
    const from = start + growth;
    growth += text.length - (end - start);
    return { start, end, text, owners, from, to: from + text.length };
  });
}
