import { readFileSync } from 'node:fs';
import type { Turn } from '../engine/model.js';
import { encode } from '../files/encoding.js';

/** Stands for a transform in the turn that writes suppression comments. No transform's name has a space. */
export const SUPPRESSIONS = 'suppression comments';

/** How finalist changed a file: what `--commit` needs to give each transform its own commit. */
export interface History {
  path: string;
  encoding: string;
  before: string;
  /** The last one's text is what was written. */
  turns: Turn[];
}

/** Whether the file still holds what was written. */
export function isCurrent({ path, encoding, before, turns }: History): boolean {
  try {
    return readFileSync(path).equals(encode(turns.at(-1)?.text ?? before, encoding));
  } catch {
    return false;
  }
}
