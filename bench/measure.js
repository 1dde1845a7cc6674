import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../scripts/lib/folders.js';
import { attempt, firstLines } from '../scripts/lib/process.js';

/**
 * Times each tool `runs` times, in turns, so that a slow spell of the machine falls on all of them.
 * A tool is `{ name, program, args, cwd, count }`, where `count` gets the output and returns the number of findings.
 * Returns the medians, `{ name, seconds, megabytes, findings, filesFailed }`, or `{ name, failure }`.
 */
export function measureAll(tools, runs) {
  const samples = tools.map(() => []);
  for (let round = 1; round <= runs; round++) {
    tools.forEach((tool, index) => {
      if (samples[index].at(-1)?.failure) return;
      console.error(`Run ${round} of ${runs}: ${tool.name}`);
      samples[index].push(measure(tool));
    });
  }
  return tools.map(({ name, count }, index) => {
    const { failure, result } = samples[index].at(-1);
    if (failure) return { name, failure };
    return {
      name,
      seconds: median(samples[index].map(({ seconds }) => seconds)),
      megabytes: median(samples[index].map(({ megabytes }) => megabytes)),
      findings: count?.(result),
      filesFailed: result.stderr.match(/^not analysed: /gm)?.length ?? 0,
    };
  });
}

function measure({ name, program, args, cwd }) {
  // Node cannot ask for a child's peak memory; GNU time can.
  const report = join(scratchFolder('time'), 'kilobytes.txt');
  const time = process.platform === 'darwin' ? 'gtime' : 'time';
  const start = performance.now();
  const result = attempt(time, ['--format=%M', `--output=${report}`, program, ...args], { cwd });
  const seconds = (performance.now() - start) / 1000;
  if (result.ok) return { seconds, megabytes: Number(readFileSync(report, 'utf8')) / 1024, result };
  console.error(`FAILED ${name}:\n${firstLines(result.stderr)}`);
  process.exitCode = 1;
  return { failure: `exited with ${result.status}: ${firstLines(result.stderr, 1)}` };
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
