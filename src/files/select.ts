import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { causeOf } from './errors.js';
import { ignoredAmong } from './gitignore.js';
import { type Exclusion, exclusionMatcher, matcherFor, startOf } from './globs.js';
import { isFolder } from './paths.js';

import { isJavaFile } from './source-root.js';
import { type FoundFile, walk, type Walk } from './walk.js';

export type PassOverReason = 'excluded' | 'ignored' | 'generated' | 'unchanged';

export interface SelectedFile {
  /** With every symbolic link resolved. */
  path: string;
  /** Given by its own name, not through a folder or a glob. */
  isNamed: boolean;
  /** Set for a file that is read but not edited. */
  passedOver?: PassOverReason;
}

export interface Selection {
  /** Sorted by path, each once. */
  files: SelectedFile[];
  unreadable: Walk['unreadable'];
  /** Folders whose Java files are all in `files`. */
  walked: Set<string>;
  warnings: Set<string>;
}

/** Finds the files that the arguments stand for: files, folders and globs. */
export async function selectFiles(
  args: readonly string[],
  options: {
    cwd: string;
    exclude: readonly Exclusion[];
    includeGenerated: boolean;
    isInScope?: (path: string) => boolean;
  },
): Promise<Selection> {
  const exclusions = await Promise.all(options.exclude.map((exclusion) => exclusionMatcher(exclusion)));
  const isExcluded = (path: string): boolean => exclusions.some((matches) => matches(path));
  const files = new Map<string, SelectedFile>();
  const selection: Selection = { files: [], unreadable: [], walked: new Set(), warnings: new Set() };

  function add(file: SelectedFile): void {
    const known = files.get(file.path);
    if (!known || file.isNamed) files.set(file.path, file);
  }

  async function addFolder(start: string, glob: string | undefined): Promise<void> {
    const visited = new Set<string>();
    const { files: all, unreadable } = walk(start, visited);
    const matches = glob === undefined ? undefined : await matcherFor(start, glob);
    const found = all.filter((file) => matches?.(file.foundAt) ?? true);
    if (!matches) visited.forEach((folder) => selection.walked.add(folder));
    selection.unreadable.push(...unreadable.filter(({ path }) => !isExcluded(path) && (matches?.(path) ?? true)));
    if (found.length === 0) {
      const message = matches ? 'No Java file matches this glob.' : 'The folder holds no Java files.';
      selection.unreadable.push({ path: resolve(start, glob ?? ''), message });
    }

    const ignored = await ignoredAmong(
      start,
      found.map((file) => file.path),
      selection.warnings,
    );
    const reasonFor = ({ path, foundAt, isBuildOutput }: FoundFile): PassOverReason | undefined => {
      if (isExcluded(foundAt) || isExcluded(path)) return 'excluded';
      if (ignored.has(path)) return 'ignored';
      return isBuildOutput && !options.includeGenerated ? 'generated' : undefined;
    };
    for (const file of found) {
      const passedOver = reasonFor(file);
      // A folder that another argument passes over may be named for that very reason.
      if (!passedOver && files.get(file.path)?.passedOver && !files.get(file.path)?.isNamed) files.delete(file.path);
      add({ path: file.path, isNamed: false, passedOver });
    }
  }

  for (const argument of new Set(args)) {
    const { start, glob } = startOf(options.cwd, argument);
    let path: string;
    try {
      path = realpathSync.native(start);
    } catch (error) {
      selection.unreadable.push({ path: resolve(start, glob ?? ''), message: `Cannot read it: ${causeOf(error)}.` });
      continue;
    }
    if (isFolder(path)) await addFolder(path, glob);
    else if (glob === undefined && isJavaFile(start) && statSync(path).isFile()) {
      add({ path, isNamed: true, passedOver: isExcluded(path) ? 'excluded' : undefined });
    } else selection.unreadable.push({ path: start, message: 'This is not a .java file.' });
  }
  for (const file of files.values()) {
    if (!file.passedOver && options.isInScope?.(file.path) === false) file.passedOver = 'unchanged';
  }
  selection.files = [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  return selection;
}
