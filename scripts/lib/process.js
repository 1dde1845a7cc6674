import { spawnSync } from 'node:child_process';

/** Runs a program to its end: `{ ok, status, stdout, stderr, output }`. Throws only if it cannot be run. */
export function attempt(program, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
    ...options,
  });
  if (error) throw new Error(`Cannot run ${program}: ${error.message}`, { cause: error });
  return { ok: status === 0, status, stdout, stderr, output: (stdout ?? '') + (stderr ?? '') };
}

/** Like `attempt`, for a step that has to succeed. */
export function run(program, args, options) {
  const result = attempt(program, args, options);
  if (!result.ok)
    throw new Error(
      `${program} exited with ${result.status}:\n${firstLines(result.stderr + result.stdout.slice(-4000))}`,
    );
  return result;
}

export function firstLines(text, count = 40) {
  return text.trim().split('\n').slice(0, count).join('\n');
}

/** The lines of a program's output, split at tabs. */
export function rowsOf(text) {
  return text
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
}
