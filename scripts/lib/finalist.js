import { fileURLToPath } from 'node:url';
import { attempt, firstLines } from './process.js';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));

/** Node's arguments to run the built command. Generated files count too, as they do for the other tools. */
export const FINALIST = [fileURLToPath(new URL('../../bin/finalist.js', import.meta.url)), '--include-generated'];

export const DEFAULT_TRANSFORMS = ['final-fields', 'redundant-final', 'static-access', 'param-locals'];

/** Rewrites the folder in place. Returns the findings, each with its `path` in the folder. */
export function rewrite(folder, flags = []) {
  return findingsOf(folder, ['--write', ...flags]);
}

/** The same findings, with nothing written. */
export function preview(folder, flags = []) {
  return findingsOf(folder, ['--dry-run', ...flags]);
}

export function applied(findings) {
  return findings.filter((finding) => finding.applied);
}

function findingsOf(folder, flags) {
  const args = [...FINALIST, '--reporter', 'json', '--explain', ...flags];
  const { ok, status, stdout, stderr } = attempt(process.execPath, args, { cwd: folder });
  const complaint = `finalist exited with ${status} in ${folder}:\n${firstLines(stderr)}`;
  if (!stdout.trimEnd().endsWith('}')) throw new Error(complaint);
  // One file that finalist cannot handle fails the run, but the others are still worth checking.
  if (!ok) {
    console.error(`FAILED ${complaint}`);
    process.exitCode = 1;
  }
  return JSON.parse(stdout).files.flatMap(({ path, findings }) => findings.map((finding) => ({ ...finding, path })));
}
