import { basename, dirname, join, resolve } from 'node:path';
import { textIfReadable, upwardsFrom } from '../../files/paths.js';

export const LOMBOK_CONFIG = 'lombok.config';
const STOPS_BUBBLING = /^\s*config\.stopBubbling\s*=\s*true\b/im;
const IMPORT = /^\s*import\s+(.*\S)/;
const IN_ARCHIVE = /\.(jar|zip)(!|$)/;

export function isLombokJar(path: string): boolean {
  return /^lombok(-\d[\w.-]*|-edge[\w.-]*)?\.jar$/.test(basename(path));
}

/**
 * One file that says all that Lombok would read for a source in this folder: the config files from the outermost in,
 * with their imports. It can stand beside a copy of the source, anywhere.
 */
export function lombokConfigFor(folder: string): string {
  const lines: string[] = [];
  for (const each of upwardsFrom(folder)) {
    const own = linesOf(join(each, LOMBOK_CONFIG), []);
    lines.unshift(...own);
    if (STOPS_BUBBLING.test(own.join('\n'))) break;
  }
  // Imports must come first.
  const [imports, settings] = [true, false].map((wanted) => lines.filter((line) => IMPORT.test(line) === wanted));
  return [imports, settings, 'config.stopBubbling = true\n'].flat().join('\n');
}

function linesOf(path: string, open: readonly string[]): string[] {
  const lines = open.includes(path) ? [] : (textIfReadable(path)?.split(/\r\n?|\n/) ?? []);
  return lines.flatMap((line) => {
    const name = IMPORT.exec(line)?.[1];
    // Lombok itself puts in `~` and `<VARIABLE>`.
    if (name === undefined || /^[~<]/.test(name)) return line;
    const imported = resolve(dirname(path), name);
    return IN_ARCHIVE.test(name) ? `import ${imported}` : linesOf(imported, [...open, path]);
  });
}
