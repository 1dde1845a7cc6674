import { dirname } from 'node:path';
import { diffLines } from 'diff';
import { format, getFileInfo, type Options, resolveConfig } from 'prettier';
import java from 'prettier-plugin-java';
import type { Edit } from '../edits/edit.js';
import type { Change } from '../engine/model.js';
import { causeOf, FileError } from '../files/errors.js';
import { findUpwards } from '../files/paths.js';

/** Comparing takes quadratic time, so past this many changed lines the whole file counts as replaced. */
const MAX_COMPARED_LINES = 3000;

/** The change with its result formatted, unless the project's `.prettierignore` lists the file. */
export async function formatChange(path: string, change: Change): Promise<Change> {
  let after: string;
  try {
    const ignorePath = findUpwards(dirname(path), '.prettierignore');
    if (ignorePath && (await getFileInfo(path, { ignorePath, resolveConfig: false })).ignored) return change;
    const config = await resolveConfig(path, { editorconfig: true });
    // The project need not have the plugin installed, even if its config names it.
    const options: Options = { endOfLine: 'auto', ...config, filepath: path, parser: 'java', plugins: [java] };
    after = await format(change.after, options);
  } catch (error) {
    throw new FileError(`Prettier failed: ${causeOf(error).split('\n', 1).join('')}`);
  }
  return { before: change.before, after, edits: editsBetween(change.before, after) };
}

function editsBetween(before: string, after: string): Edit[] {
  const parts = diffLines(before, after, { maxEditLength: MAX_COMPARED_LINES });
  if (!parts) return [{ start: 0, end: before.length, text: after }];
  const edits: Edit[] = [];
  let offset = 0;
  for (const { added, removed, value } of parts) {
    const end = added ? offset : offset + value.length;
    if (added || removed) edits.push({ start: offset, end, text: added ? value : '' });
    offset = end;
  }
  return edits;
}
