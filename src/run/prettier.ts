import { dirname } from 'node:path';
import { diffLines } from 'diff';
import { format, getFileInfo, type Options, resolveConfig } from 'prettier';
import java from 'prettier-plugin-java';
import type { Edit } from '../edits/edit.js';
import type { Change } from '../engine/model.js';
import { causeOf, FileError } from '../files/errors.js';
import { findUpwards } from '../files/paths.js';
import { isParseFailure } from '../syntax/errors.js';
import { isStackOverflow } from '../syntax/limits.js';
import { haveSameTree } from '../syntax/same-tree.js';

/** Comparing takes quadratic time, so past this many changed lines the whole file counts as replaced. */
const MAX_COMPARED_LINES = 3000;

const CHANGES_MEANING = 'Prettier would change what the code means, so the edits are left unformatted.';

/** The change with its result formatted, unless the project's `.prettierignore` lists the file or there is a warning. */
export async function formatChange(path: string, change: Change): Promise<Change & { warning?: string }> {
  let after: string;
  try {
    const ignorePath = findUpwards(dirname(path), '.prettierignore');
    if (ignorePath && (await getFileInfo(path, { ignorePath, resolveConfig: false })).ignored) return change;
    const config = await resolveConfig(path, { editorconfig: true });
    // The project need not have the plugin installed, even if its config names it.
    const options: Options = { endOfLine: 'auto', ...config, filepath: path, parser: 'java', plugins: [java] };
    after = await format(change.after, options);
  } catch (error) {
    // What follows is a code frame, or the plugin's whole tree.
    throw new FileError(
      `Prettier failed: ${causeOf(error)
        .split(/\n|: \(program /, 1)
        .join('')}`,
    );
  }
  if (!keepsMeaning(change.after, after)) return { ...change, warning: CHANGES_MEANING };
  return { before: change.before, after, edits: editsBetween(change.before, after) };
}

/** The plugin drops some parentheses that matter, as in `(new int[3])[0]`. */
function keepsMeaning(plain: string, formatted: string): boolean {
  try {
    return haveSameTree(plain, formatted);
  } catch (error) {
    if (isParseFailure(error) || isStackOverflow(error)) return false;
    throw error;
  }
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
