import { basename, dirname, join } from 'node:path';
import { decodeLeniently } from './encoding.js';
import { FileError } from './errors.js';
import { packageOf } from './head.js';
import { entriesOf } from './paths.js';
import { readSource } from './read.js';

/** `src/main/java`, `src/test/java`, `src/main/java11` and so on. */
const CONVENTIONAL_ROOT = /^(.*)[\\/]src[\\/][^\\/]+[\\/]java\d*(?=[\\/]|$)/;
const PACKAGE_SEGMENT = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const FOLDERS_TO_PROBE = 500;
const SAMPLES_PER_FOLDER = 5;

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

/** Whether the folder is part of a package's path, judged by some of the sources nearest beneath it. */
export function isPackageFolder(folder: string): boolean {
  for (const sample of samplesIn(folder)) {
    try {
      const packageName = packageOf(decodeLeniently(readSource(sample)).utf8);
      if (sourceRootOf(dirname(sample), packageName).length < folder.length) return true;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
  }
  return false;
}

function* samplesIn(start: string): Generator<string> {
  const folders = PACKAGE_SEGMENT.test(basename(start)) ? [start] : [];
  for (const folder of folders) {
    const entries = entriesOf(folder);
    const sources = entries.filter((entry) => entry.isFile() && isJavaFile(entry.name));
    for (const { name } of sources.slice(0, SAMPLES_PER_FOLDER)) yield join(folder, name);
    const inner = entries.filter((entry) => entry.isDirectory() && PACKAGE_SEGMENT.test(entry.name));
    for (const { name } of inner.slice(0, FOLDERS_TO_PROBE - folders.length)) folders.push(join(folder, name));
  }
}
