import fc from 'fast-check';
import { openLibrary } from '../../dist/src/classpath/library.js';
import { runOnTexts } from '../../dist/src/run/text.js';
import { isStaticMember } from '../../dist/src/semantics/index.js';
import { parseOutline } from '../../dist/src/syntax/parse.js';
import { scan } from '../../dist/src/syntax/scanner.js';
import { caughtByNet, FIXTURES } from '../support/fixtures.js';

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.SAMPLES ?? 150);

const JDK = openLibrary([]);

/** A static member class that is only named by its simple name could as well be a top-level one. */
function separable(type, program) {
  const members = type.members.filter(
    (member) => member.kind === 'ClassDeclaration' && isStaticMember(member) && !program.includes(`.${member.name}`),
  );
  return [type, ...members.flatMap((member) => separable(member, program))];
}

/** `Main` stands for the program. Without a `Thread` of its own, the code means the JDK's, and is another program. */
const canBeHidden = ({ name }) => name !== 'Main' && name !== '' && !JDK.find(`java.lang.${name}`);

/** Hiding a class would make `--closed-world` a lie, so that is off. */
const PROGRAMS = FIXTURES.filter(({ compiles }) => compiles)
  .map(({ name, input, hidden, options }) => {
    const files = { ...input, ...hidden };
    const classes = Object.entries(files).flatMap(([path, text]) =>
      parseOutline(scan(text))
        .types.flatMap((type) => separable(type, Object.values(files).join()))
        .filter(canBeHidden)
        .map(({ name, start, end }) => ({ path, name, start, end })),
    );
    return { name, files, classes, options: { ...options, closedWorld: false, unsafe: false } };
  })
  .filter(({ classes }) => classes.length > 0);

/** Blanks the classes out, so that all other code keeps its place. */
function hide(files, classes) {
  const blanked = { ...files };
  for (const { path, start, end } of classes) {
    const text = blanked[path];
    blanked[path] = text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ') + text.slice(end);
  }
  return blanked;
}

async function findingsIn(files, options) {
  const results = await runOnTexts(files, options);
  expect(caughtByNet(results)).toEqual([]);
  expect(results.flatMap(({ problem }) => problem ?? [])).toEqual([]);
  const keyed = ({ path, findings }) =>
    findings.map((each) => [`${path}:${each.line}:${each.column} ${each.transform} ${each.subject}`, each]);
  return new Map(results.flatMap(keyed));
}

const REFLECTION = new Set(['reflection', 'handed-to-framework']);
const sighted = new Map();

/** The edits that are only made when these classes are hidden. */
async function guesses({ name, files, options }, classes) {
  if (!sighted.has(name)) sighted.set(name, await findingsIn(files, options));
  const blind = hide(files, classes);
  const lineOf = (texts, { path, line }) => texts[path].split(/\r\n?|\n/)[line - 1];
  // What a hidden class itself does to the code, by extending it or by reflection, is beyond any analysis.
  const wasHeldByHiddenCode = (reason) =>
    reason !== undefined && (REFLECTION.has(reason.code) || lineOf(files, reason) !== lineOf(blind, reason));
  return [...(await findingsIn(blind, options))]
    .filter(([key, { applied }]) => applied && !sighted.get(name).get(key)?.applied)
    .filter(([key]) => !wasHeldByHiddenCode(sighted.get(name).get(key)?.reason))
    .map(([key]) => `${name} without ${classes.map((each) => each.name)}: ${key}`);
}

test('knowing less never allows more: with some classes hidden, no new edit is made', async () => {
  const hidings = fc
    .constantFrom(...PROGRAMS)
    .chain((program) => fc.subarray(program.classes, { minLength: 1 }).map((classes) => ({ program, classes })));
  const found = new Set();
  const singly = PROGRAMS.flatMap((program) => program.classes.map((each) => ({ program, classes: [each] })));
  for (const { program, classes } of [...singly, ...fc.sample(hidings, { seed, numRuns })]) {
    for (const guess of await guesses(program, classes)) found.add(guess);
  }
  expect([...found]).toEqual([]);
}, 300_000);
