import { type Finding, SettingsError } from '../engine/model.js';
import { causeOf } from '../files/errors.js';
import { type FileAnalysis, startAnalysis, writeChange } from './analysis.js';
import { validateConfig } from './config.js';
import { chosenChange, withGroups, type Grouped } from './groups.js';
import type { RunOptions } from './options.js';
import { makePlan } from './plan.js';

export type { Problem } from './analysis.js';
export type { RunOptions } from './options.js';

export interface AnalysedFile extends FileAnalysis, Grouped {}

export interface RunResult {
  /** Each file that was examined, and each path that could not be. Paths are absolute. */
  files: AnalysedFile[];
}

/** Analyses files, folders and globs, and writes nothing. Rejects with a `SettingsError` if the options cannot work. */
export async function run(paths: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const { cwd, config, jobs, ...shared } = options;
  if (Object.keys(shared).length > 0) await validateConfig(shared, 'The options of run()');
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1)) {
    throw new SettingsError(`The options of run(): "jobs" must be a whole number from 1 up, not ${jobs}.`);
  }
  const analysis = await startAnalysis(await makePlan(paths, { ...shared, cwd, config, jobs }));
  try {
    const files: AnalysedFile[] = [];
    for await (const file of analysis.files()) files.push(await withGroups(file, analysis));
    return { files };
  } finally {
    await analysis.close();
  }
}

/**
 * Writes a file's change in one step, or only the edits of the given findings, which must make up whole groups.
 * Rejects, and leaves the file as it is, if it changed after `run` read it or cannot be written.
 */
export async function write(file: AnalysedFile, findings?: readonly Finding[]): Promise<void> {
  const change = chosenChange(file, findings);
  if (!change || change.after === change.before) return;
  try {
    writeChange(file.path, file.encoding, change);
  } catch (error) {
    throw new Error(`${file.path}: ${causeOf(error)}`, { cause: error });
  }
}
