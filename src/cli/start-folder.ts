import { realpathSync } from 'node:fs';
import { startOf } from '../files/globs.js';
import { commonFolder, isFolder, upwardsFrom } from '../files/paths.js';
import type { Plan } from '../run/plan.js';

/** The deepest folder that holds every path that was given. */
export function folderAround({ cwd, paths }: Plan): string {
  const [first = cwd, ...others] = paths.map((path) =>
    realpathSync.native([...upwardsFrom(startOf(cwd, path).start)].find(isFolder) ?? cwd),
  );
  return commonFolder(first, others);
}
