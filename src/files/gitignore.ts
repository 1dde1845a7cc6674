import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Ignore } from 'ignore';
import { git, isRefusalForOwner } from './git.js';
import { isInside, relativeWithSlashes, repositoryOf, textIfReadable, upwardsFrom } from './paths.js';

/**
 * Those of the files beneath `start` that git ignores. Git is asked where it can be, since only it knows which files
 * are tracked in spite of a rule. A `start` that is ignored itself was named on purpose, so nothing in it counts.
 */
export async function ignoredAmong(
  start: string,
  files: readonly string[],
  warnings: Set<string>,
): Promise<Set<string>> {
  const ignored = new Set<string>();
  for (const [top, members] of byRepository(start, files)) {
    const found = askGit(top, top === start, warnings) ?? (await applyRules(top, members));
    for (const path of found) ignored.add(path);
  }
  return ignored;
}

/** Submodules and other nested repositories have rules of their own. */
function byRepository(start: string, files: readonly string[]): Map<string, string[]> {
  const tops = new Map([[start, start]]);
  const topOf = (folder: string): string => {
    const top = tops.get(folder) ?? (existsSync(join(folder, '.git')) ? folder : topOf(dirname(folder)));
    tops.set(folder, top);
    return top;
  };
  const groups = new Map<string, string[]>();
  for (const file of files.filter((path) => isInside(start, path))) {
    const top = topOf(dirname(file));
    if (!groups.has(top)) groups.set(top, []);
    groups.get(top)?.push(file);
  }
  return groups;
}

function askGit(folder: string, wasNamed: boolean, warnings: Set<string>): string[] | undefined {
  const repository = repositoryOf(folder);
  if (repository === undefined) return undefined;
  const listing = git(folder, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--', '*.java']);
  if (isRefusalForOwner(listing)) {
    warnings.add(
      `git refuses ${repository}, which belongs to another user, so a tracked file that .gitignore covers is passed over. ` +
        "If you trust the repository, add it to git's safe.directory setting.",
    );
  }
  if (!listing.ok) return undefined;
  const names = listing.stdout.split('\0').filter(Boolean);
  const mayBeIgnoredItself = names.length > 0 && wasNamed && repository !== folder;
  if (mayBeIgnoredItself && git(folder, ['check-ignore', '--quiet', '.']).ok) return [];
  return names.map((name) => join(folder, name));
}

/** For a machine without git, and for sources outside a repository. */
async function applyRules(start: string, files: readonly string[]): Promise<string[]> {
  const top = repositoryOf(start) ?? (isInside(process.cwd(), start) ? process.cwd() : start);
  const folders = new Set(files.map((file) => dirname(file)));
  const rules = new Map<string, Ignore>();
  for (const folder of folders) {
    if (folder !== top) folders.add(dirname(folder));
    const text = textIfReadable(join(folder, '.gitignore'));
    if (text === undefined) continue;
    const { default: ignore } = await import('ignore');
    rules.set(folder, ignore({ ignorecase: false, allowRelativePaths: true }).add(text));
  }
  if (rules.size === 0) return [];

  // The nearest file with a matching rule decides, and nothing comes back out of an ignored folder.
  const matches = (path: string, suffix: string): boolean => {
    for (const folder of upwardsFrom(dirname(path))) {
      const verdict = rules.get(folder)?.test(relativeWithSlashes(folder, path) + suffix);
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  };
  const isIgnoredFolder = (folder: string): boolean =>
    folder !== top && (matches(folder, '/') || isIgnoredFolder(dirname(folder)));
  if (isIgnoredFolder(start)) return [];
  const ignoredFolders = new Set([...folders].filter(isIgnoredFolder));
  return files.filter((file) => ignoredFolders.has(dirname(file)) || matches(file, ''));
}
