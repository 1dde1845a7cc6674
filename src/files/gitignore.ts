import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Ignore } from 'ignore';
import { isInside, relativeWithSlashes, repositoryOf, textIfReadable, upwardsFrom } from './paths.js';

/**
 * Those of the files beneath `start` that git ignores. Git is asked where it can be, since only it knows which files
 * are tracked in spite of a rule. A `start` that is ignored itself was named on purpose, so nothing in it counts.
 */
export async function ignoredAmong(start: string, files: readonly string[]): Promise<Set<string>> {
  const ignored = new Set<string>();
  for (const [top, members] of byRepository(start, files)) {
    const found = askGit(top, top === start) ?? (await applyRules(top, members));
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

function git(folder: string, args: readonly string[]): string | undefined {
  // Inside a hook, these would point git at the wrong folder.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], options);
  return status === 0 ? stdout : undefined;
}

function askGit(folder: string, wasNamed: boolean): string[] | undefined {
  if (repositoryOf(folder) === undefined) return undefined;
  const listing = git(folder, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--', '*.java']);
  const names = listing?.split('\0').filter(Boolean);
  if (names?.length && wasNamed && repositoryOf(folder) !== folder) {
    if (git(folder, ['check-ignore', '--quiet', '.']) !== undefined) return [];
  }
  return names?.map((name) => join(folder, name));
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
