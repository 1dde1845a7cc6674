import { statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

const ENDINGS = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];

/** Left to itself, Windows would first look in the working folder, and run a project's own `git.exe`. */
export function findProgram(name: string, firstFolders: readonly string[] = []): string | undefined {
  const onPath = (process.env['PATH'] ?? '').split(delimiter).map((folder) => folder.replace(/^"(.*)"$/, '$1'));
  return [...firstFolders, ...onPath.filter((folder) => isAbsolute(folder))]
    .flatMap((folder) => ENDINGS.map((ending) => join(folder, name + ending)))
    .find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
