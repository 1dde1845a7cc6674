import type { Finding } from '../../engine/model.js';
import type { PassOverReason } from '../../files/select.js';
import type { FileAnalysis } from '../../run/analysis.js';
import type { Output } from '../output.js';
import { inert, shortPath } from '../terminal.js';
import type { Reporter } from './reporter.js';

const PASS_OVER_SENTENCES: Readonly<Record<PassOverReason | 'unchanged', string>> = {
  unchanged: 'It has not changed since the merge base.',
  excluded: 'An exclude glob or the source path covers it.',
  ignored: 'Git ignores it. Name the file to edit it.',
  generated: 'A generator wrote it. Name the file, or use --include-generated, to edit it.',
};

export interface TextOptions {
  /** Gives a file's diff, where one is to be printed. */
  diff?: (file: FileAnalysis) => string | Buffer;
  /** Whether each edit gets a line of its own. */
  listsEdits: boolean;
}

export function textReporter(output: Output, { diff, listsEdits }: TextOptions): Reporter {
  // A patch must be alone on standard output.
  const print = (text: string): void => (diff ? output.message(text) : output.report(text));
  return {
    file(file) {
      if (diff && file.change) output.report(diff(file));
      const listed = file.findings.filter(({ applied }) => listsEdits || !applied);
      print(listed.map((finding) => `${inert(findingLine(file.path, finding))}\n`).join(''));
    },
    passedOver(path, reason) {
      print(`${inert(shortPath(path))}: passed over: ${PASS_OVER_SENTENCES[reason]} [${reason}]\n`);
    },
  };
}

function findingLine(path: string, { line, column, message, transform, outcome, reason }: Finding): string {
  const where = `${shortPath(path)}:${line}:${column}`;
  if (!reason) return `${where}: ${message} [${transform}]`;
  const cause = reason.path === path ? `line ${reason.line}` : `${shortPath(reason.path)}:${reason.line}`;
  const see = reason.path === path && reason.line === line ? '' : ` See ${cause}.`;
  return `${where}: ${outcome}: ${message.replace(/\.?$/, '.')} ${reason.message}${see} [${transform}: ${reason.code}]`;
}
