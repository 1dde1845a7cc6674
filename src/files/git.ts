import { spawnSync } from 'node:child_process';
import { causeOf } from './errors.js';
import { findProgram } from './programs.js';

export interface GitResult {
  ok: boolean;
  stdout: string;
  /** In English. Also says if git could not be started. */
  stderr: string;
}

/** Inside a hook, git's variables would point a program that we start at the wrong folder. */
export function environmentOutsideHook(): NodeJS.ProcessEnv {
  return { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
}

export function git(
  folder: string,
  args: readonly string[],
  input?: string | Buffer,
  variables?: Readonly<Record<string, string>>,
): GitResult {
  const program = findProgram('git');
  if (program === undefined) return { ok: false, stdout: '', stderr: 'There is no git on PATH.' };
  const env = { ...environmentOutsideHook(), LANGUAGE: 'en', ...variables };
  const options = { cwd: folder, env, input, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr, error } = spawnSync(program, ['-c', 'core.fsmonitor=false', ...args], options);
  return {
    ok: status === 0,
    stdout: stdout ?? '',
    stderr: stderr || (error ? `Cannot run git: ${causeOf(error)}.` : ''),
  };
}

export function isRefusalForOwner({ ok, stderr }: GitResult): boolean {
  return !ok && stderr.includes('safe.directory');
}
