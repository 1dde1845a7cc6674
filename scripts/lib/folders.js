import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'finalist-dev');

/** A folder that `fill` prepares once and later runs share. Treat it as read-only. */
export function cachedFolder(name, fill) {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  // Filled under another name, so that an interrupted run leaves nothing that looks complete.
  const draft = mkdtempSync(join(CACHE, 'draft-'));
  try {
    fill(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

let scratchRoot;
let isKept = false;

/** Leaves this run's scratch folders in place, to look into a failure. */
export function keepScratchFolders() {
  isKept = true;
}

/** An empty folder that goes when the script ends. */
export function scratchFolder(label) {
  if (!scratchRoot) {
    scratchRoot = mkdtempSync(join(tmpdir(), 'finalist-run-'));
    process.on('exit', () => {
      if (isKept) console.error(`The working files are in ${scratchRoot}`);
      else rmSync(scratchRoot, { recursive: true, force: true });
    });
  }
  return mkdtempSync(join(scratchRoot, `${label}-`));
}

export function scratchCopy(folder, label) {
  const copy = scratchFolder(label);
  cpSync(folder, copy, { recursive: true });
  return copy;
}

/** Relative paths, sorted. */
export function filesIn(folder, extension) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(extension))
    .sort();
}

/** The relative paths that only one folder has, or whose bytes differ. */
export function differingFiles(left, right, extension) {
  const paths = new Set([...filesIn(left, extension), ...filesIn(right, extension)]);
  return [...paths].sort().filter((path) => {
    const [a, b] = [join(left, path), join(right, path)];
    return !existsSync(a) || !existsSync(b) || !readFileSync(a).equals(readFileSync(b));
  });
}
