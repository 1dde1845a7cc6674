import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jdkTool, temporaryFolder } from './jdk.js';

const RUNNER = fileURLToPath(new URL('RunPrograms.java', import.meta.url));

/** What a program that compiles and ends normally never prints. */
export const FAILURE = /^(DOES NOT COMPILE|THROWS)/m;

/** Compiles and runs each program, an object from relative path to text with a class `Main`. Returns what each printed. */
export const runPrograms = (programs) => examinePrograms(programs).map(({ printed }) => printed);

/** The same, with the kind of each warning that `-Xlint:all` gives. */
export function examinePrograms(programs) {
  const root = temporaryFolder();
  const folders = programs.map((files, index) => {
    const folder = join(root, String(index));
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return folder;
  });
  execFileSync(jdkTool('java'), ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', RUNNER, ...folders], {
    timeout: 300_000,
  });
  const read = (folder, name) => readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n');
  return folders.map((folder) => ({
    printed: read(folder, 'result.txt'),
    warnings: [...read(folder, 'warnings.txt').matchAll(/: warning: (\[[\w-]+]|.*)/g)].map(([, kind]) => kind),
  }));
}
