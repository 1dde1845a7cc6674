import { availableParallelism } from 'node:os';
import { Tinypool } from 'tinypool';

const RESOURCE_LIMITS = {
  // For the nesting limit.
  stackSizeMb: 128,
  // Most nodes die with their file, so a large young generation saves most of the copying.
  maxYoungGenerationSizeMb: 96,
  // With room for 2 GB or more, V8 lets garbage grow to three times the live heap.
  maxOldGenerationSizeMb: 1536,
};

/** More than any machine could use. The pool sets aside a slot for each. */
const MAX_THREADS = 1024;

let spare: Tinypool | undefined;

function newPool(jobs: number): Tinypool {
  const maxThreads = Math.min(jobs, MAX_THREADS);
  const filename = new URL('./worker.js', import.meta.url).href;
  return new Tinypool({ filename, minThreads: 1, maxThreads, idleTimeout: 2 ** 30, resourceLimits: RESOURCE_LIMITS });
}

/** A pool with one thread running. More start when there is work for them. */
export function takePool(jobs: number): Tinypool {
  const pool = spare?.options.maxThreads === Math.min(jobs, MAX_THREADS) ? spare : undefined;
  if (pool) spare = undefined;
  return pool ?? newPool(jobs);
}

/** Lets the first thread load the parser while `work` is still loading and planning. */
export async function withHeadStart<Result>(jobs: number | undefined, work: () => Promise<Result>): Promise<Result> {
  spare = newPool(jobs ?? availableParallelism());
  try {
    return await work();
  } finally {
    await spare?.destroy();
    spare = undefined;
  }
}
