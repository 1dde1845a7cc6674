import { type Change, type Finding, SettingsError } from '../engine/model.js';
import { causeOf, errorCode, FileError } from '../files/errors.js';
import type { FileAnalysis } from '../run/analysis.js';
import { type CompileError, findJavac } from '../run/verify/javac.js';
import type { Plan } from '../run/plan.js';
import type { SourceReader } from '../run/sources.js';
import { type CompileResult, verify } from '../run/verify/index.js';
import { Lines } from '../syntax/lines.js';
import { type Output, quotedLine } from './output.js';
import { count, inert, shortPath } from './terminal.js';

const ERRORS_SHOWN = 10;
const ADVICE =
  'If libraries are missing, get them from Maven or Gradle with --ask-build, or name them with --classpath. ';

interface Changed {
  file: FileAnalysis;
  change: Change;
}

/** Prints what javac says of the changes. Gives the reason if nothing may be written. */
export type Verification = (
  proposals: readonly { file: FileAnalysis; change?: Change }[],
  sources: SourceReader,
  output: Output,
) => Promise<string | undefined>;

/** Fails at once if there is no javac, before any time goes into analysis. */
export function prepareVerification(plan: Plan): Verification {
  const javac = findJavac();
  return async (proposals, sources, output) => {
    const changed = new Map(proposals.flatMap(({ file, change }) => (change ? [[file.path, { file, change }]] : [])));
    if (changed.size === 0) return undefined;
    const onProgress = (root: string): void => output.progress.start(`Compiling ${inert(shortPath(root))}`);
    const rewrites = new Map([...changed].map(([path, { change }]) => [path, change]));
    const verdict = await verify({ javac, plan, sources, rewrites, onProgress }).catch(explainFailure);
    output.progress.pause();
    if (verdict.outcome === 'compiles') {
      output.message(`Verified: the result compiles with ${inert(verdict.compilers.join(' and '))}.\n`);
      for (const { root, files, hasEdits } of verdict.unchecked) {
        const why = hasEdits ? 'which the build leaves out, and which' : 'which got no edits and';
        output.message(
          `Not checked: ${count(files, 'file')} in ${inert(shortPath(root))}, ${why} did not compile before.\n`,
        );
      }
      return undefined;
    }
    printErrors(verdict, changed, output);
    const conclusion =
      verdict.outcome === 'broken-by-edits'
        ? 'The edits do not compile, so nothing was written.'
        : 'The sources do not compile even without the edits, so nothing was verified or written. ' +
          `${plan.askBuild ? '' : ADVICE}The compiler was ${verdict.javac}.`;
    output.message(`${output.messageColors.red(inert(conclusion))}\n`);
    return conclusion;
  };
}

function explainFailure(error: unknown): never {
  if (!(error instanceof FileError) && errorCode(error) === undefined) throw error;
  throw new SettingsError(`--verify cannot copy the sources to a temporary folder: ${causeOf(error)}`);
}

function printErrors(
  { outcome, errors }: Exclude<CompileResult, { outcome: 'compiles' }>,
  changed: ReadonlyMap<string, Changed>,
  output: Output,
): void {
  for (const error of errors.slice(0, ERRORS_SHOWN)) {
    const { place, message, details } = error;
    const where = place ? `${shortPath(place.path)}:${place.line}` : 'javac';
    const lines = [inert(`${where}: error: ${message}`), ...details.map(quotedLine)];
    const culprit = outcome === 'broken-by-edits' ? likelyCause(error, changed) : undefined;
    if (culprit) {
      const { line, column, message: edit, transform } = culprit.finding;
      lines.push(inert(`  The likely cause is ${shortPath(culprit.path)}:${line}:${column}: ${edit} [${transform}]`));
    }
    output.message(`${lines.join('\n')}\n`);
  }
  if (errors.length > ERRORS_SHOWN) output.message(`... and ${count(errors.length - ERRORS_SHOWN, 'more error')}\n`);
}

/** An edit on the error's line, or else one whose subject the error names, or else the nearest in its file. */
function likelyCause(
  { place, message, details }: CompileError,
  changed: ReadonlyMap<string, Changed>,
): { path: string; finding: Finding } | undefined {
  const local = place && changed.get(place.path);
  const line = local ? lineBeforeEdits(local.change, place.line) : 0;
  const editsOf = ({ file }: Changed): { path: string; finding: Finding }[] =>
    file.findings.filter(({ applied }) => applied).map((finding) => ({ path: file.path, finding }));
  const nearby = (local ? editsOf(local) : []).sort(
    (a, b) => Math.abs(a.finding.line - line) - Math.abs(b.finding.line - line),
  );
  const all = [...nearby, ...[...changed.values()].flatMap(editsOf)];
  // From the end, since javac's own words come first: "cannot assign a value to final variable count".
  const words = [message, ...details].flatMap((text) => text.split(/[^\p{ID_Continue}$]+/u).reverse());
  const named = words.map((word) => all.find(({ finding }) => finding.subject === word)).find(Boolean);
  const onTheLine = nearby.filter(({ finding }) => finding.line === line);
  return named && onTheLine.includes(named) ? named : (onTheLine[0] ?? named ?? nearby[0]);
}

function lineBeforeEdits({ before, after, edits }: Change, line: number): number {
  const offset = new Lines(after).startOf(line);
  let growth = 0;
  for (const { start, end, text } of edits) {
    if (start + growth >= offset) break;
    growth += Math.min(text.length, offset - start - growth) - (end - start);
  }
  return new Lines(before).positionOf(offset - growth).line;
}
