import type { Finding } from '../../engine/model.js';
import type { Output } from '../output.js';
import { shortPath } from '../terminal.js';
import { inertJson, type Reporter } from './reporter.js';

/** Keys may be added under one version. None is removed or changes its meaning. */
const FORMAT_VERSION = 1;

export function jsonReporter(output: Output): Reporter {
  let separator = '';
  const addFile = (entry: object): void => {
    output.report(`${separator}\n${inertJson(entry)}`);
    separator = ',';
  };
  output.report(`{"version":${FORMAT_VERSION},"files":[`);
  return {
    file({ path, findings, problem }) {
      if (findings.length === 0 && !problem) return;
      addFile({
        path: shortPath(path),
        findings: findings.map(findingEntry),
        problem: problem && {
          kind: problem.kind,
          message: problem.message,
          line: problem.place?.line,
          column: problem.place?.column,
        },
      });
    },
    passedOver: (path, reason) => addFile({ path: shortPath(path), findings: [], passedOver: reason }),
    end: (error) => output.report(`\n]${error === undefined ? '' : `,"error":${inertJson(error)}`}}\n`),
  };
}

/** Names each key, so that a change inside finalist cannot leak into the format. */
function findingEntry(finding: Finding): object {
  const { transform, line, column, subject, message, outcome, applied, reason, note, uses, edits } = finding;
  return {
    transform,
    line,
    column,
    subject,
    message,
    outcome,
    applied,
    reason: reason && { code: reason.code, message: reason.message, path: shortPath(reason.path), line: reason.line },
    note,
    uses: uses?.map((use) => ({ path: shortPath(use.path), line: use.line, module: shortPath(use.module) })),
    edits: edits.map(({ start, end, text }) => ({ start, end, text })),
  };
}
