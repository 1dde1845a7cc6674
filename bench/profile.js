import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FINALIST } from '../scripts/lib/finalist.js';
import { scratchFolder } from '../scripts/lib/folders.js';
import { run } from '../scripts/lib/process.js';

/** By the function that does it. A sample counts for the first of these that is on its stack. */
const WORK = {
  '(garbage collector)': 'Garbage collection',
  staticAccessesIn: 'Listing static methods and typing qualifiers, for static-access',
  gather: 'Other project-wide facts, found once for all threads',
  examine: 'The other transforms and their proofs',
  reviseOverNet: 'Parsing edited text again, and comparing what its names mean',
  mendLayout: 'Keeping the layout',
  openAll: 'Scanning and parsing the file in hand',
  '(root)': 'Start-up, reading, printing and the rest',
};
const WAITING = ['(idle)', 'atomicsWaitLoop'];

export const KINDS_OF_WORK = Object.values(WORK);

/** The share of each kind of work in the samples of a run with one thread for the analysis. */
export function profile(folder, args) {
  const profiles = scratchFolder('profile');
  const profiler = ['--cpu-prof', `--cpu-prof-dir=${profiles}`];
  run(process.execPath, [...profiler, ...FINALIST, '--dry-run', '-j', '1', ...args], { cwd: folder });
  const counts = new Map(Object.keys(WORK).map((name) => [name, 0]));
  for (const file of readdirSync(profiles))
    countSamples(JSON.parse(readFileSync(join(profiles, file), 'utf8')), counts);
  const unseen = [...counts].find(([, count]) => count === 0);
  if (unseen) throw new Error(`The profile has no sample in ${unseen[0]}. Was it renamed?`);
  const total = [...counts.values()].reduce((sum, count) => sum + count);
  return [...counts.values()].map((count) => count / total);
}

function countSamples({ nodes }, counts) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const ranked = [...counts.keys()];
  const queue = [{ node: nodes[0], rankAbove: ranked.length - 1 }];
  for (const { node, rankAbove } of queue) {
    const name = node.callFrame.functionName;
    const rank = ranked.includes(name) ? Math.min(rankAbove, ranked.indexOf(name)) : rankAbove;
    if (!WAITING.includes(name)) counts.set(ranked[rank], counts.get(ranked[rank]) + node.hitCount);
    for (const id of node.children ?? []) queue.push({ node: byId.get(id), rankAbove: rank });
  }
}
