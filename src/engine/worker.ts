import { Console } from 'node:console';
import type { SourceRecord } from '../semantics/project/sources.js';
import type { Analyser } from './analyser.js';
import { analyserFor } from './in-process.js';
import { SettingsError, type Choices, type FileResult, type Rework, type Settings } from './model.js';
import type { Snapshot } from './snapshot.js';

/** A thread serves one session, so it keeps what its first task sets up. */
export interface Task {
  snapshot: Snapshot;
  settings: Settings;
  /** The memory of the `Board`, if there are other threads. */
  board: SharedArrayBuffer | undefined;
  /** Indexes into the snapshot. */
  files: readonly number[];
  choices?: Choices;
}

// Standard output carries the diff, so what a user's transform logs must go elsewhere.
globalThis.console = new Console(process.stderr);

let ready: Promise<Analyser> | undefined;

async function forEachFile<Result>(
  { snapshot, settings, board, files }: Task,
  work: (analyser: Analyser, record: SourceRecord) => Result,
): Promise<Result[]> {
  const analyser = await (ready ??= analyserFor(snapshot, settings, { board }));
  return files.flatMap((index) => analyser.sources.records[index] ?? []).map((record) => work(analyser, record));
}

/** What is wrong with the settings, if anything. */
export async function check({ snapshot, settings, board }: Task): Promise<string | undefined> {
  try {
    await (ready ??= analyserFor(snapshot, settings, { board }));
    return undefined;
  } catch (error) {
    if (error instanceof SettingsError) return error.message;
    throw error;
  }
}

export function analyse(task: Task): Promise<FileResult[]> {
  return forEachFile(task, (analyser, record) => analyser.analyse(record));
}

export async function rework(task: Task): Promise<Rework | undefined> {
  return (await forEachFile(task, (analyser, record) => analyser.rework(record, task.choices ?? {})))[0];
}

export async function split(task: Task): Promise<number[][]> {
  return (await forEachFile(task, (analyser, record) => analyser.split(record))).flat();
}
