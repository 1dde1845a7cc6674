import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, isAbsolute, join } from 'node:path';
import { createInterface } from 'node:readline';
import { isFile } from './paths.js';

const ENDINGS = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];

export interface Command {
  program: string;
  args: readonly string[];
}

/** Left to itself, Windows would first look in the working folder, and run a project's own `git.exe`. */
export function findProgram(name: string, firstFolders: readonly string[] = []): string | undefined {
  const onPath = (process.env['PATH'] ?? '').split(delimiter).map((folder) => folder.replace(/^"(.*)"$/, '$1'));
  return [...firstFolders, ...onPath.filter((folder) => isAbsolute(folder))]
    .flatMap((folder) => ENDINGS.map((ending) => join(folder, name + ending)))
    .find(isFile);
}

/** Windows runs a batch file only through `cmd`, which takes one line. Within quotes, `&` and spaces are plain text. */
export function forBatchFile({ program, args }: Command): Command {
  const line = [program, ...args].map((word) => (/^[\w.:=/-]+$/.test(word) ? word : `"${word}"`)).join(' ');
  return { program: process.env['ComSpec'] ?? 'cmd.exe', args: ['/d', '/s', '/c', `"${line}"`] };
}

/** Gives each line of both outputs to `onLine`, and tells whether the program succeeded. It does not outlive us. */
export async function runProgram(
  command: Command,
  options: { cwd: string; env: NodeJS.ProcessEnv },
  onLine: (line: string) => void,
): Promise<boolean> {
  const isBatch = process.platform === 'win32' && /\.(cmd|bat)$/i.test(command.program);
  const { program, args } = isBatch ? forBatchFile(command) : command;
  const child = spawn(program, args, {
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsVerbatimArguments: isBatch,
  });
  for (const input of [child.stdout, child.stderr]) createInterface({ input, crlfDelay: Infinity }).on('line', onLine);
  const stop = (): unknown =>
    isBatch ? spawnSync(findProgram('taskkill') ?? '', ['/pid', String(child.pid), '/t', '/f']) : child.kill('SIGKILL');
  process.prependListener('exit', stop);
  try {
    const [status] = (await once(child, 'close')) as [number | null];
    return status === 0;
  } finally {
    process.off('exit', stop);
  }
}
