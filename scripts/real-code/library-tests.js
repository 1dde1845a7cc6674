import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../lib/folders.js';
import { javaProgram } from '../lib/java.js';
import { toolOf } from '../lib/jdks.js';
import { rowsOf, run } from '../lib/process.js';

const TIME_LIMIT_MS = 20 * 60 * 1000;
const RETRIES = 2;

/** Runs a build's tests. Returns a map from each test's identifier to `{ outcome, testClass }`. */
export function runTests({ library, project, resources, classes, jars, home }, pattern = library.tests) {
  const results = join(scratchFolder('tests'), 'results.tsv');
  const program = javaProgram('RunTests', { jars: [...jars, classes, ...resources] });
  // Another project's tests may leave files in the temporary folder, or empty it.
  const temporary = `-Djava.io.tmpdir=${scratchFolder('temporary')}`;
  const args = [
    ...(library.jvmOptions ?? []),
    temporary,
    '-ea',
    ...program,
    classes,
    pattern,
    library.leftOut,
    results,
  ];
  run(toolOf(home, 'java'), args, { cwd: project, timeout: TIME_LIMIT_MS });
  const rows = rowsOf(readFileSync(results, 'utf8'));
  return new Map(rows.map(([outcome, testClass, id]) => [id, { outcome, testClass }]));
}

/**
 * The tests whose outcome differs between two builds, each `{ build, results }`. Tests on clocks and random numbers
 * differ by chance, so a test counts as changed only if the builds never share an outcome in further runs.
 */
export function changedTests(before, after) {
  const sides = [before, after].map(({ build, results }) => ({ build, runs: [results] }));
  const outcomesOf = ({ runs }, id) => runs.map((results) => results.get(id)?.outcome ?? 'not run');
  const differs = ([id]) => !outcomesOf(sides[0], id).some((outcome) => outcomesOf(sides[1], id).includes(outcome));

  let changed = [...new Map([...before.results, ...after.results])].filter(differs);
  const atFirst = changed.length;
  for (let retry = 0; retry < RETRIES && changed.length > 0; retry++) {
    const classes = new Set(changed.map(([, { testClass }]) => `\\Q${testClass}\\E`));
    for (const { build, runs } of sides) runs.push(runTests(build, [...classes].join('|')));
    changed = changed.filter(differs);
  }
  return {
    changed: changed.map(([id]) => `${id}: ${outcomesOf(sides[0], id)[0]} became ${outcomesOf(sides[1], id)[0]}`),
    unstable: atFirst - changed.length,
  };
}
