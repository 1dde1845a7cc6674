import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, printTable, tally } from '../lib/command.js';
import { applied, DEFAULT_TRANSFORMS, preview, rewrite } from '../lib/finalist.js';
import { differingFiles, scratchCopy } from '../lib/folders.js';
import { asJdkModule, compile, jdkSources } from '../lib/java.js';
import { firstLines } from '../lib/process.js';
import { candidatesIn, findingLookup, NOT_REPORTED, percentage, reasonOf } from './candidates.js';

const MODES = { default: [], unsafe: ['--unsafe'] };

/** Rewrites a copy of one JDK module in each mode, and prints its tables. */
export function checkModule(module) {
  const original = jdkSources(module);
  const candidates = candidatesIn(original, module);
  const results = Object.entries(MODES).map(([mode, flags]) => checkMode(module, mode, flags, original, candidates));
  const rowsOf = (table) => results.flatMap((result) => result[table]);
  printTable(
    `${module}: checks`,
    [
      'Mode',
      'Files changed',
      'Compiles',
      'Compiles with every other file declined',
      'Second run is idle',
      'All left have a reason',
    ],
    rowsOf('checks'),
  );
  printTable(
    `${module}: edits, and javac's candidates before and after`,
    ['Mode', 'Transform', 'Edits', 'Held', 'Candidates', 'Left', 'Rewritten'],
    rowsOf('counts'),
  );
  printTable(
    `${module}: what was held, and how much of it javac would accept`,
    ['Mode', 'Transform', 'Reason', 'Findings', 'Candidates left'],
    rowsOf('reasons'),
  );
}

function checkMode(module, mode, flags, original, candidates) {
  const label = `${module}, ${mode}`;
  console.error(`Rewriting ${label}`);
  const rewritten = scratchCopy(original, `${module}-${mode}`);
  const findings = rewrite(rewritten, flags);
  const changed = differingFiles(original, rewritten, '.java');
  const whole = compile([rewritten], asJdkModule(module, rewritten));

  const halfRewritten = scratchCopy(original, `${module}-${mode}-half`);
  for (const path of changed.filter((_, index) => index % 2 === 0)) {
    copyFileSync(join(rewritten, path), join(halfRewritten, path));
  }
  const half = compile([halfRewritten], asJdkModule(module, halfRewritten));

  // The second run's lines are those of the rewritten text, as javac's now are.
  const secondRun = preview(rewritten, flags);
  const findingFor = findingLookup(secondRun);
  const left = (whole.ok ? candidatesIn(rewritten, module) : [])
    .filter(({ kind }) => DEFAULT_TRANSFORMS.includes(kind))
    .map((candidate) => ({ ...candidate, reason: reasonOf(findingFor(candidate)) }));
  const unexplained = left.filter(({ reason }) => reason === NOT_REPORTED);
  const repeated = applied(secondRun);

  const checks = [
    mode,
    changed.length,
    check(whole.ok, `${label} does not compile:\n${firstLines(whole.output)}`),
    check(half.ok, `${label} does not compile with every other file declined:\n${firstLines(half.output)}`),
    check(repeated.length === 0, `${label}, a second run edits:\n${listed(repeated, (f) => `${f.line} ${f.message}`)}`),
    whole.ok
      ? check(
          unexplained.length === 0,
          `${label}, no reason for:\n${listed(unexplained, (c) => `${c.lastLine} ${c.kind} ${c.name}`)}`,
        )
      : '',
  ];
  const counts = DEFAULT_TRANSFORMS.map((transform) => {
    const own = findings.filter((finding) => finding.transform === transform);
    const edits = applied(own).length;
    const [before, after] = [candidates, left].map((all) => all.filter(({ kind }) => kind === transform).length);
    return [
      mode,
      transform,
      edits,
      own.length - edits,
      before,
      ...(whole.ok ? [after, percentage(before - after, before)] : []),
    ];
  });
  const reasons = DEFAULT_TRANSFORMS.flatMap((transform) => {
    const held = findings.filter((finding) => finding.transform === transform && !finding.applied);
    const ofFindings = new Map(tally(held.map(reasonOf)));
    const ofLeft = new Map(tally(left.filter(({ kind }) => kind === transform).map(({ reason }) => reason)));
    const codes = new Set([...ofLeft.keys(), ...ofFindings.keys()]);
    return [...codes].map((code) => [mode, transform, code, ofFindings.get(code) ?? 0, ofLeft.get(code) ?? 0]);
  });
  return { checks: [checks], counts, reasons };
}

function listed(items, describe) {
  return firstLines(items.map((item) => `${item.path}:${describe(item)}`).join('\n'));
}
