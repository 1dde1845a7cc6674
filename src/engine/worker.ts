import { Console } from 'node:console';
import { ClasspathError } from '../classpath/library.js';
import { Analyser } from './analyser.js';
import { SettingsError, type FileResult, type Settings } from './model.js';
import { planFor } from './plan.js';
import { SnapshotSources } from './snapshot-sources.js';
import type { Snapshot } from './snapshot.js';

/** A thread serves one session, so it keeps what its first task sets up. */
export interface Task {
  snapshot: Snapshot;
  settings: Settings;
  /** Indexes into the snapshot. */
  files: readonly number[];
}

// Standard output carries the diff, so what a user's transform logs must go elsewhere.
globalThis.console = new Console(process.stderr);

let ready: { sources: SnapshotSources; analyser: Analyser } | undefined;

async function setUp({ snapshot, settings }: Task): Promise<NonNullable<typeof ready>> {
  if (ready) return ready;
  const sources = new SnapshotSources(snapshot);
  return (ready = { sources, analyser: new Analyser(sources, await planFor(settings), settings) });
}

/** What is wrong with the settings, if anything. */
export async function check(task: Task): Promise<string | undefined> {
  try {
    await setUp(task);
    return undefined;
  } catch (error) {
    if (error instanceof SettingsError || error instanceof ClasspathError) return error.message;
    throw error;
  }
}

export async function analyse(task: Task): Promise<FileResult[]> {
  const { sources, analyser } = await setUp(task);
  return task.files.flatMap((index) => sources.records[index] ?? []).map((record) => analyser.analyse(record));
}

export async function split(task: Task): Promise<number[][]> {
  const { sources, analyser } = await setUp(task);
  const record = sources.records[task.files[0] ?? -1];
  return record ? analyser.split(record) : [];
}
