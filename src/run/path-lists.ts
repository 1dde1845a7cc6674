import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { SettingsError } from '../engine/model.js';
import { plainTextOf } from '../files/encoding.js';
import { causeOf } from '../files/errors.js';
import { entriesOf, isFolder, resolveUserPath } from '../files/paths.js';

const ARCHIVE = /\.(jar|zip|jmod)$/i;

function splitList(list: string): string[] {
  return list
    .split(/\r\n?|\n/)
    .flatMap((line) => line.split(delimiter))
    .map((entry) => entry.trim().replace(/^"(.*)"$/, '$1'))
    .filter(Boolean);
}

/** Absolute paths of the jars and class folders that the values stand for. */
export function expandClasspath(values: readonly string[], base: string): string[] {
  return values.flatMap((value) => {
    if (value.startsWith('@')) return expandListFile(resolveUserPath(base, value.slice(1)));
    return splitList(value).flatMap((entry) =>
      entry.startsWith('@') ? expandClasspath([entry], base) : expandEntry(entry, base),
    );
  });
}

function expandListFile(path: string): string[] {
  let text: string;
  try {
    text = plainTextOf(readFileSync(path));
  } catch (error) {
    throw new SettingsError(`Cannot read the class path file ${path}: ${causeOf(error)}.`);
  }
  const base = dirname(path);
  // Builds list their output folders whether or not those exist, and some list poms.
  const isUsed = (entry: string): boolean =>
    !/\.pom$/i.test(entry) && (ARCHIVE.test(entry) || entry.endsWith('*') || existsSync(resolveUserPath(base, entry)));
  return splitList(text)
    .filter(isUsed)
    .flatMap((entry) => expandEntry(entry, base));
}

function expandEntry(entry: string, base: string): string[] {
  const wildcard = /^(|.*[\\/])\*(?:\.jar)?$/.exec(entry);
  const path = resolveUserPath(base, wildcard?.[1] ?? entry);
  if (!(wildcard ? isFolder(path) : existsSync(path))) {
    throw new SettingsError(`The class path entry ${path} does not exist.`);
  }
  if (!wildcard) return [path];
  const jars = entriesOf(path).filter(({ name }) => /\.jar$/i.test(name));
  return jars.map(({ name }) => join(path, name)).sort();
}

export function expandSourcePath(values: readonly string[], base: string): string[] {
  return values.flatMap(splitList).map((entry) => {
    const path = resolveUserPath(base, entry);
    if (!isFolder(path)) throw new SettingsError(`The source path entry ${path} is not a folder.`);
    return path;
  });
}
