import { isAbsolute } from 'node:path';
import { batchesOf, inOrder, type Crew } from './batches.js';
import { SettingsError, type FileResult, type Session, type Settings, type SourceInput } from './model.js';
import { Board } from './shared-board.js';
import { takeSnapshot, type StoredSource } from './snapshot.js';
import { takePool } from './threads.js';
import type { Job, Task } from './worker.js';

/** Less source than this is done before another thread would have warmed up. */
const BYTES_PER_THREAD = 1_500_000;

/** Takes a snapshot of the sources, and analyses the editable ones on worker threads. */
export async function openSession(sources: Iterable<SourceInput>, settings: Settings): Promise<Session> {
  const pool = takePool(settings.jobs);
  try {
    const { snapshot, stored } = takeSnapshot(sources);
    const bytes = stored.reduce((sum, { editable, start, end }) => sum + (editable ? end - start : 0), 0);
    const threads = Math.min(settings.jobs, Math.ceil(bytes / BYTES_PER_THREAD) || 1);
    const board = threads > 1 ? new Board() : undefined;
    const call = <Result>(name: string, job: Job): Promise<Result> =>
      pool
        .run({ snapshot, settings, board: board?.memory, ...job } satisfies Task, { name })
        .catch((error: unknown) => {
          board?.giveUpPending();
          throw error;
        });
    const fault = await call<string | undefined>('check', { files: [] });
    if (fault !== undefined) throw new SettingsError(fault);

    // A user's transform could catch what puts its file off.
    const isAllBuiltIn = !settings.transforms.some(isAbsolute);
    const crew: Crew<FileResult> = {
      threads,
      analyse: (files, mayPostpone) =>
        call<(FileResult | undefined)[]>('analyse', { files, mayPostpone: mayPostpone && isAllBuiltIn }).catch(
          (error: unknown) => files.map((index) => lost(stored[index], error)),
        ),
      isFindingFact: () => board?.hasPending() ?? false,
    };
    const indexOf = (path: string): number => stored.findIndex((source) => source.path === path);
    return {
      results: () => inOrder(batchesOf(stored), crew),
      split: (path) => call('split', { files: [indexOf(path)] }),
      rework: (path, choices) => call('rework', { files: [indexOf(path)], choices }),
      close: () => pool.destroy(),
    };
  } catch (error) {
    await pool.destroy();
    throw error;
  }
}

/** The thread died, most likely for want of memory. */
function lost(source: StoredSource | undefined, error: unknown): FileResult {
  const message = `The analysis stopped: ${error instanceof Error ? error.message : String(error)}`;
  return { path: source?.path ?? '', findings: [], problem: { kind: 'internal', message }, missingTypes: [] };
}
