import type { Finding } from '../../engine/model.js';
import type { PassOverReason } from '../../files/select.js';
import type { FileAnalysis } from '../../run/analysis.js';
import { isListed, type Step } from '../steps.js';
import { inert, shortPath } from '../terminal.js';
import { causeOutside, describeUse, type Reporter, type ReporterContext, sentence } from './reporter.js';

const PASS_OVER_SENTENCES: Readonly<Record<PassOverReason, string>> = {
  excluded: 'An exclude glob or the source path covers it.',
  ignored: 'Git ignores it. Name the file to edit it.',
  generated: 'A generator wrote it. Name the file, or use --include-generated, to edit it.',
  unchanged: 'It has not changed since the merge base.',
};

/** `diff` gives a file's diff, where one is to be printed. */
export function textReporter(
  { output, flags, mode, steps }: ReporterContext,
  diff?: (file: FileAnalysis) => string | Buffer,
): Reporter {
  // A patch must be alone on standard output.
  const print = (lines: readonly string[]): void => {
    const text = lines.map((line) => `${inert(line)}\n`).join('');
    if (diff) output.message(text);
    else output.report(text);
  };
  const linesFor = (path: string, finding: Finding): string[] => {
    if (isListed(finding))
      return [entryLine(path, finding), ...(finding.uses ?? []).map((use) => `    ${describeUse(use)}`)];
    const step = steps.for(finding);
    const isShown = finding.applied ? mode === 'check' : step || flags.explainAll;
    return isShown ? [findingLine(path, finding, step)] : [];
  };
  return {
    file(file) {
      if (diff && file.change) output.report(diff(file));
      print(file.findings.flatMap((finding) => linesFor(file.path, finding)));
    },
    passedOver(path, reason) {
      if (reason === 'unchanged' && !flags.explainAll) return;
      print([`${shortPath(path)}: passed over: ${PASS_OVER_SENTENCES[reason]} [${reason}]`]);
    },
  };
}

function entryLine(path: string, { line, column, message, transform, reason }: Finding): string {
  return `${shortPath(path)}:${line}:${column}: ${sentence(message)} ${reason?.message} [${transform}: ${reason?.code}]`;
}

function findingLine(path: string, finding: Finding, step: Step | undefined): string {
  const { line, column, message, transform, outcome, reason } = finding;
  const where = `${shortPath(path)}:${line}:${column}`;
  if (!reason) return `${where}: ${message} [${transform}]`;
  const cause = causeOutside(path, finding);
  const advice = (cause ? ` See ${cause}.` : '') + (step ? ` To gain it, ${step.action}.` : '');
  return `${where}: ${outcome}: ${sentence(message)} ${reason.message}${advice} [${transform}: ${reason.code}]`;
}
