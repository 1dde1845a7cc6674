import { Console } from 'node:console';
import type { SourceRecord } from '../semantics/project/sources.js';
import type { Analyser } from './analyser.js';
import { analyserFor } from './in-process.js';
import { SettingsError, type Choices, type FileResult, type Rework, type Settings } from './model.js';
import { Board } from './shared-board.js';
import { FactPending, SharedFacts } from './shared-facts.js';
import type { Snapshot } from './snapshot.js';
import { SnapshotSources } from './snapshot-sources.js';

export interface Job {
  /** Indexes into the snapshot. */
  files: readonly number[];
  choices?: Choices;
  /** A file that needs a fact which another thread is finding gets no result, instead of waiting. */
  mayPostpone?: boolean;
}

/** A thread serves one session, so it keeps what its first task sets up. */
export interface Task extends Job {
  snapshot: Snapshot;
  settings: Settings;
  /** The memory of the `Board`, if there are other threads. */
  board: SharedArrayBuffer | undefined;
}

// Standard output carries the diff, so what a user's transform logs must go elsewhere.
globalThis.console = new Console(process.stderr);

let ready: Promise<Analyser> | undefined;
let facts: SharedFacts | undefined;

function setUp({ snapshot, settings, board }: Task): Promise<Analyser> {
  if (ready) return ready;
  const sources = new SnapshotSources(snapshot);
  facts = board && new SharedFacts(new Board(board), sources);
  return (ready = analyserFor(sources, settings, { exchange: facts }));
}

async function forEachFile<Result>(
  task: Task,
  work: (analyser: Analyser, record: SourceRecord) => Result,
): Promise<Result[]> {
  const { files, mayPostpone = false } = task;
  const analyser = await setUp(task);
  if (facts) facts.mayPostpone = mayPostpone;
  return files.flatMap((index) => analyser.sources.records[index] ?? []).map((record) => work(analyser, record));
}

/** What is wrong with the settings, if anything. */
export async function check(task: Task): Promise<string | undefined> {
  try {
    await setUp(task);
    return undefined;
  } catch (error) {
    if (error instanceof SettingsError) return error.message;
    throw error;
  }
}

export function analyse(task: Task): Promise<(FileResult | undefined)[]> {
  return forEachFile(task, (analyser, record) => {
    try {
      return analyser.analyse(record);
    } catch (error) {
      if (error instanceof FactPending) return undefined;
      throw error;
    }
  });
}

export async function rework(task: Task): Promise<Rework | undefined> {
  return (await forEachFile(task, (analyser, record) => analyser.rework(record, task.choices ?? {})))[0];
}

export async function split(task: Task): Promise<number[][]> {
  return (await forEachFile(task, (analyser, record) => analyser.split(record))).flat();
}
