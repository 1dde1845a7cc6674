import {
  SettingsError,
  type Choices,
  type FileResult,
  type Session,
  type Settings,
  type SourceInput,
} from './model.js';
import { Board } from './shared-board.js';
import { takeSnapshot, type StoredSource } from './snapshot.js';
import { takePool } from './threads.js';
import type { Task } from './worker.js';

/** Less source than this is done before another thread would have warmed up. */
const BYTES_PER_THREAD = 1_500_000;
const BATCH_BYTES = 250_000;
const BATCH_FILES = 50;
/** How far analysis may run ahead of a reader that is slow, such as a person. */
const BATCHES_AHEAD = 16;

/** Takes a snapshot of the sources, and analyses the editable ones on worker threads. */
export async function openSession(sources: Iterable<SourceInput>, settings: Settings): Promise<Session> {
  const pool = takePool(settings.jobs);
  try {
    const { snapshot, stored } = takeSnapshot(sources);
    const bytes = stored.reduce((sum, { editable, start, end }) => sum + (editable ? end - start : 0), 0);
    const threads = Math.min(settings.jobs, Math.ceil(bytes / BYTES_PER_THREAD) || 1);
    const board = threads > 1 ? new Board() : undefined;
    const call = <Result>(name: string, files: readonly number[], choices?: Choices): Promise<Result> =>
      pool
        .run({ snapshot, settings, board: board?.memory, files, choices } satisfies Task, { name })
        .catch((error: unknown) => {
          board?.giveUpPending();
          throw error;
        });
    const fault = await call<string | undefined>('check', []);
    if (fault !== undefined) throw new SettingsError(fault);

    const analyse = (files: readonly number[]): Promise<FileResult[]> =>
      call<FileResult[]>('analyse', files).catch((error: unknown) => files.map((index) => lost(stored[index], error)));
    const indexOf = (path: string): number => stored.findIndex((source) => source.path === path);
    return {
      results: () => inOrder(batchesOf(stored), threads, analyse),
      split: (path) => call('split', [indexOf(path)]),
      rework: (path, choices) => call('rework', [indexOf(path)], choices),
      close: () => pool.destroy(),
    };
  } catch (error) {
    await pool.destroy();
    throw error;
  }
}

/** Neighbours stay together, as they need the same types. The first batches are small, so that review starts at once. */
function batchesOf(stored: readonly StoredSource[]): number[][] {
  const batches: number[][] = [];
  let room = 0;
  stored.forEach(({ editable, start, end }, index) => {
    if (!editable) return;
    const last = batches.at(-1);
    if (last && room > 0 && last.length < Math.min(BATCH_FILES, 2 ** (batches.length - 1))) last.push(index);
    else {
      batches.push([index]);
      room = BATCH_BYTES;
    }
    room -= end - start;
  });
  return batches;
}

async function* inOrder(
  batches: readonly number[][],
  threads: number,
  analyse: (files: readonly number[]) => Promise<FileResult[]>,
): AsyncGenerator<FileResult> {
  const started: Promise<FileResult[]>[] = [];
  let [next, running] = [0, 0];
  const fill = (): void => {
    while (running < threads && started.length < BATCHES_AHEAD * threads && next < batches.length) {
      running++;
      const batch = analyse(batches[next++] ?? []).finally(() => {
        running--;
        fill();
      });
      started.push(batch);
    }
  };
  try {
    for (fill(); started.length > 0; fill()) yield* (await started.shift()) ?? [];
  } finally {
    next = batches.length;
  }
}

/** The thread died, most likely for want of memory. */
function lost(source: StoredSource | undefined, error: unknown): FileResult {
  const message = `The analysis stopped: ${error instanceof Error ? error.message : String(error)}`;
  return { path: source?.path ?? '', findings: [], problem: { kind: 'internal', message }, missingTypes: [] };
}
