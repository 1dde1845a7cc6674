import { basename, dirname, join } from 'node:path';
import { decodeLeniently } from './encoding.js';
import { FileError } from './errors.js';
import { packageOf } from './head.js';
import { entriesOf } from './paths.js';
import { readSource } from './read.js';

/** `src/main/java`, `src/test/java`, `src/main/java11` and so on. */
const CONVENTIONAL_ROOT = /^(.*)[\\/]src[\\/][^\\/]+[\\/]java\d*(?=[\\/]|$)/;
const PACKAGE_SEGMENT = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const FOLDERS_TO_PROBE = 40;

export function isJavaFile(name: string): boolean {
  return name.endsWith('.java');
}

/** The folder that the package's folders start in, as far as the file's place matches its package. */
export function sourceRootOf(folder: string, packageName: string): string {
  let root = folder;
  const unmatched = packageName === '' ? [] : packageName.split('.');
  while (unmatched.length > 0 && unmatched.at(-1)?.normalize() === basename(root).normalize()) {
    unmatched.pop();
    root = dirname(root);
  }
  if (unmatched.length === 0 && packageName !== '') return root;
  return CONVENTIONAL_ROOT.exec(folder)?.[0] ?? root;
}

/** The module that a root such as `src/main/java` belongs to. */
export function conventionalModuleOf(root: string): string | undefined {
  const match = CONVENTIONAL_ROOT.exec(root);
  return match?.[0] === root ? match[1] : undefined;
}

/** Whether the folder is part of a package's path, judged by the first source beneath it. */
export function isPackageFolder(folder: string): boolean {
  const sample = firstSourceIn(folder);
  if (sample === undefined) return false;
  try {
    const packageName = packageOf(decodeLeniently(readSource(sample)).utf8);
    return sourceRootOf(dirname(sample), packageName).length < folder.length;
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

function firstSourceIn(start: string): string | undefined {
  const pending = [start];
  for (let probed = 0; probed < FOLDERS_TO_PROBE; probed++) {
    const folder = pending.pop();
    if (folder === undefined) break;
    if (!PACKAGE_SEGMENT.test(basename(folder))) continue;
    for (const entry of entriesOf(folder)) {
      if (entry.isFile() && isJavaFile(entry.name)) return join(folder, entry.name);
      if (entry.isDirectory()) pending.push(join(folder, entry.name));
    }
  }
  return undefined;
}
