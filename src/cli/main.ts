import { setFlagsFromString } from 'node:v8';
import { CommanderError } from 'commander';
import { BuildError } from '../build/errors.js';
import { SettingsError } from '../engine/model.js';
import { EXIT, exitOnLostOutput } from './exit.js';
import { parseFlags } from './flags.js';
import { GitError } from './git/errors.js';
import { colorsFor, inert, inertLines } from './terminal.js';

/**
 * With a thread on every core, V8's helpers take their time from the analysis, and a run is too short to repay deep
 * inlining, or the optimizing of code that is only warm. The flags hold for the whole process, so the library does not set them.
 */
const V8_FLAGS = [
  '--max-inlined-bytecode-size=100',
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-parallel-scavenge',
  // Outlines last and bodies do not, but the same code makes the nodes of both.
  '--no-allocation-site-pretenuring',
  '--no-turbo-loop-peeling',
  // Each thread would otherwise let its heap double before it collects.
  '--heap-growing-percent=40',
  // V8 complains of a flag that it does not know, and this one went with Node 20.
  ...(process.versions.v8.startsWith('11.3.') ? ['--interrupt-budget=800000'] : []),
];

/** Runs the command and gives its exit status. Everything costly is imported only once it is needed. */
export async function main(args: readonly string[]): Promise<number> {
  exitOnLostOutput();
  try {
    const { paths, flags } = parseFlags(args);
    if (flags.list) return await listTransforms();
    for (const flag of V8_FLAGS) setFlagsFromString(flag);
    const { withHeadStart } = await import('../engine/threads.js');
    return await withHeadStart(flags.jobs, async () => (await import('./execute.js')).execute(paths, flags));
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.error;
    process.stderr.write(`${colorsFor(process.stderr).red('error:')} ${describe(error)}\n`);
    return EXIT.error;
  }
}

function describe(error: unknown): string {
  if (error instanceof SettingsError) return inert(error.message);
  // These pass on the lines of another program.
  if (error instanceof BuildError || error instanceof GitError) return inertLines(error.message);
  return inertLines(`This is a bug in finalist. ${error instanceof Error ? error.stack : String(error)}`);
}

async function listTransforms(): Promise<number> {
  const { BUILT_IN_TRANSFORMS: transforms } = await import('../engine/catalog.js');
  const width = Math.max(...transforms.map(({ name }) => name.length));
  const lines = transforms
    .toSorted((a, b) => Number(b.isDefault) - Number(a.isDefault))
    .map(({ name, summary, isDefault }) => `${name.padEnd(width)}  ${summary}${isDefault ? ' (default)' : ''}\n`);
  process.stdout.write(lines.join(''));
  return EXIT.done;
}
