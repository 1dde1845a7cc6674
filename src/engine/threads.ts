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
  // scripts/bundle.js makes it of worker.ts.
  const filename = new URL('../../bundle/worker.js', import.meta.url).href;
  const limits = { minThreads: 1, maxThreads, idleTimeout: 2 ** 30, resourceLimits: RESOURCE_LIMITS };
  return new Tinypool({ filename, ...limits, ...withoutInputType() });
}

const INPUT_TYPE = /--input-type[= ]\S+/;
const LOADER_FLAG = /^(-r|--require|--import|--(experimental-)?loader)(=|$)/;

/** A thread inherits its host's flags, and with `--input-type` refuses to load a file. It keeps the host's loaders. */
function withoutInputType(): { execArgv?: string[]; env?: Record<string, string> } {
  const { execArgv, env } = process;
  const { NODE_OPTIONS = '' } = env;
  if (!INPUT_TYPE.test(`${execArgv.join(' ')} ${NODE_OPTIONS}`)) return {};
  const loaders = execArgv.flatMap((flag, index) =>
    LOADER_FLAG.test(flag) ? execArgv.slice(index, index + (flag.includes('=') ? 1 : 2)) : [],
  );
  return { execArgv: loaders, env: { ...env, NODE_OPTIONS: NODE_OPTIONS.replace(INPUT_TYPE, '') } };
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
