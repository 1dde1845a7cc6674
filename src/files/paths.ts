import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import nativePaths, { basename, dirname, join, relative, sep } from 'node:path';

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The folder itself, then each one above it. */
export function* upwardsFrom(folder: string): Generator<string> {
  for (let current = folder; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current) return;
  }
}

/** The folder and those above it, as far as they can belong to one project. */
export function* projectFoldersFrom(start: string): Generator<string> {
  for (let folder: string | undefined = start; folder !== undefined; folder = projectFolderAbove(folder)) yield folder;
}

export function projectFolderAbove(folder: string): string | undefined {
  return existsSync(join(folder, '.git')) || isCatchAll(dirname(folder)) ? undefined : dirname(folder);
}

export function findUpwards(folder: string, name: string): string | undefined {
  for (const current of upwardsFrom(folder)) {
    if (existsSync(join(current, name))) return join(current, name);
  }
  return undefined;
}

export function repositoryOf(folder: string): string | undefined {
  const marker = findUpwards(folder, '.git');
  return marker && dirname(marker);
}

/** The deepest folder that holds all the given ones. */
export function commonFolder(first: string, others: readonly string[]): string {
  return [...upwardsFrom(first)].find((folder) => others.every((other) => isInside(folder, other))) ?? first;
}

export function relativeWithSlashes(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

/** Windows separators work everywhere, unless a file really has a backslash in its name. */
export function resolveUserPath(base: string, path: string, { resolve } = nativePaths): string {
  const literal = resolve(base, path);
  return path.includes('\\') && !existsSync(literal) ? resolve(base, path.replaceAll('\\', '/')) : literal;
}

/** With links resolved and in the disk's own case, or as it is if it does not exist. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** On macOS the temporary folder is reached through a link, and on Windows often by a short name. */
export function temporaryFolder(): string {
  return realPathOf(tmpdir());
}

let sharedFolders: readonly string[] | undefined;

/** A folder in which unrelated things lie side by side. */
export function isCatchAll(folder: string): boolean {
  sharedFolders ??= [realPathOf(homedir()), temporaryFolder()];
  return (
    [...sharedFolders, dirname(folder)].includes(folder) ||
    (['tmp', 'Desktop', 'Downloads'].includes(basename(folder)) && !existsSync(join(folder, '.git')))
  );
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** For looking around: a folder that cannot be read counts as empty. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

export function subfoldersOf(folder: string): string[] {
  return entriesOf(folder)
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .map((entry) => join(folder, entry.name));
}

/** For files that only give hints. */
export function textIfReadable(path: string): string | undefined {
  try {
    return new TextDecoder().decode(readFileSync(path));
  } catch {
    return undefined;
  }
}
