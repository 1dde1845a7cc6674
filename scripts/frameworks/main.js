import { delimiter } from 'node:path';
import { check, parseCommand, printTable } from '../lib/command.js';
import { rewrite } from '../lib/finalist.js';
import { fetchJars } from '../lib/maven.js';
import { PROGRAMS } from './programs.js';
import { compileAndRun, difference, hasFinal, marksIn, sourcesOf, withFinal, writeVariant } from './variants.js';

const USAGE = `npm run frameworks -- [program...] [--facts] [--keep]

Runs small programs against the real frameworks, before and after finalist rewrites them.

  program   ${Object.keys(PROGRAMS).join(', ')}; all by default
  --facts   leave finalist out: add final to each marked declaration in turn and print what happens
  --keep    keep the working files`;

const CLOSED_WORLD = ['--closed-world', '-t', 'final-fields,final-classes,final-methods'];

/** Each runs with the framework's jars on finalist's class path and without, as most users will. */
const REWRITES = [
  { label: 'default', flags: [], keepsBehaviour: true },
  { label: 'closed world', flags: CLOSED_WORLD, keepsBehaviour: true },
  { label: 'unsafe', flags: ['--unsafe'], keepsBehaviour: false },
];

/** Runs the program as written, and the variants beside it. */
function runBeside(sources, variants, jars) {
  const [original, ...results] = compileAndRun([writeVariant(sources, 'original'), ...variants], jars);
  if (original.errors !== undefined || original.output.includes(': throws ')) {
    throw new Error(`The program fails as written:\n${original.errors ?? original.output}`);
  }
  return results.map((result) => ({ compiles: !result.errors, change: difference(original.output, result) }));
}

function printFacts(name, sources, jars) {
  const marks = marksIn(sources);
  const variants = marks.map((mark) => writeVariant(withFinal(sources, mark), 'probe'));
  const results = runBeside(sources, variants, jars);
  const rows = marks.map(({ description }, index) => [description, results[index].change ?? 'no change']);
  printTable(`${name}: ${PROGRAMS[name].libraries.join(', ')}`, ['Declaration', 'With `final`'], rows);
}

function checkRewrites(name, sources, jars) {
  const marks = marksIn(sources);
  const runs = REWRITES.flatMap((run) => [
    run,
    { ...run, label: `${run.label}, class path`, flags: [...run.flags, '--classpath', jars.join(delimiter)] },
  ]);
  const variants = runs.map(({ flags }) => {
    const variant = writeVariant(sources, name);
    rewrite(variant, flags);
    return variant;
  });
  const results = runBeside(sources, variants, jars);
  return runs.map(({ label, keepsBehaviour }, index) => {
    const { compiles, change } = results[index];
    const rewritten = marks.filter((mark) => hasFinal(variants[index], mark));
    const missed = marks.filter((mark) => mark.isControl && !rewritten.includes(mark));
    const listOf = (some) => some.map(({ description }) => `\n  ${description}`).join('');
    return [
      name,
      label,
      `${rewritten.length} of ${marks.length}`,
      check(compiles, `${name}, ${label}: ${change}`),
      keepsBehaviour && compiles ? check(!change, `${name}, ${label}: ${change}. Made final:${listOf(rewritten)}`) : '',
      check(missed.length === 0, `${name}, ${label}: these controls did not gain final:${listOf(missed)}`),
    ];
  });
}

const { parts, options } = parseCommand(USAGE, Object.keys(PROGRAMS), { facts: { type: 'boolean' } });
const rows = [];
for (const name of parts) {
  const sources = sourcesOf(PROGRAMS[name]);
  const jars = fetchJars(PROGRAMS[name].libraries);
  if (options.facts) printFacts(name, sources, jars);
  else rows.push(...checkRewrites(name, sources, jars));
}
if (!options.facts) {
  printTable('Frameworks', ['Program', 'Rewrite', 'Made final', 'Compiles', 'Same output', 'Controls final'], rows);
}
