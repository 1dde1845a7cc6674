import { applyEdits } from '../edits/edit.js';
import type { Change, Finding } from '../engine/model.js';

/** The part of a change that the given findings make. */
export function changeFor({ before, edits: all }: Change, findings: readonly Finding[]): Change {
  const chosen = new Set(findings.flatMap((finding) => finding.edits));
  const edits = all.filter((edit) => chosen.has(edit));
  return { before, after: applyEdits(before, edits), edits };
}
