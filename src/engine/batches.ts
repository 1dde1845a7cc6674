import type { StoredSource } from './snapshot.js';

const BATCH_BYTES = 250_000;
const BATCH_FILES = 50;
/** How far analysis may run ahead of a reader that is slow, such as a person. */
const BATCHES_AHEAD = 16;

export interface Crew<Result> {
  threads: number;
  /** One result for each file, and none for a file that was put off. It never rejects. */
  analyse(files: readonly number[], mayPostpone: boolean): Promise<(Result | undefined)[]>;
  /** Whether some thread is finding a fact that the files which were put off may need. */
  isFindingFact(): boolean;
}

/** Neighbours stay together, as they need the same types. The first batches are small, so that review starts at once. */
export function batchesOf(stored: readonly StoredSource[]): number[][] {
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

/** Keeps the threads busy, and gives the results in the order of the files. */
export async function* inOrder<Result>(batches: readonly number[][], crew: Crew<Result>): AsyncGenerator<Result> {
  const started: Promise<Result[]>[] = [];
  const postponed: (() => void)[] = [];
  let [next, running, isOver] = [0, 0, false];

  const occupyThread: Crew<Result>['analyse'] = (files, mayPostpone) => {
    running++;
    return crew.analyse(files, mayPostpone);
  };
  const releaseThread = (): void => {
    running--;
    fill();
  };
  const finish = async (files: readonly number[]): Promise<Result[]> => {
    const results = await occupyThread(files, true);
    const rest = files.filter((_, index) => results[index] === undefined);
    const retry = new Promise<(Result | undefined)[]>((resolve) => {
      if (rest.length === 0) resolve([]);
      else postponed.push(() => resolve(occupyThread(rest, false).finally(releaseThread)));
    });
    releaseThread();
    const late = await retry;
    return results.flatMap((result) => result ?? late.shift() ?? []);
  };
  const fill = (): void => {
    while (running < crew.threads && !isOver) {
      const hasRoom = started.length < BATCHES_AHEAD * crew.threads && next < batches.length;
      if (postponed.length > 0 && !(hasRoom && crew.isFindingFact())) postponed.shift()?.();
      else if (hasRoom) started.push(finish(batches[next++] ?? []));
      else return;
    }
  };
  try {
    for (fill(); started.length > 0; fill()) yield* (await started.shift()) ?? [];
  } finally {
    isOver = true;
  }
}
