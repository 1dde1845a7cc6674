import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Finding } from '../../engine/model.js';
import { relativeWithSlashes } from '../../files/paths.js';
import type { FileAnalysis } from '../../run/analysis.js';
import { Lines } from '../../syntax/lines.js';
import { markedDiff } from '../marked-diff.js';
import type { PageFile, PageFinding, PageRun } from '../page/data.js';
import { isListed } from '../steps.js';
import { visible } from '../terminal.js';
import { version } from '../version.js';
import { causeOutside, describeUse, inertJson, type Reporter, type ReporterContext } from './reporter.js';

/** One page with everything in it. Users' text is only ever in its JSON, which the script puts into text nodes. */
export function htmlReporter({ output, mode, steps, sources, folder }: ReporterContext): Reporter {
  const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');
  const [style, script] = [read('../../../../data/page/style.css'), read('../page/script.js')];
  const policy = `default-src 'none'; style-src '${hashOf(style)}'; script-src '${hashOf(script)}'; img-src data:`;
  const [head = '', tail = ''] = read('../../../../data/page/page.html')
    .replace('POLICY', () => policy)
    .replace('<style></style>', () => `<style>${style}</style>`)
    .split('<!-- data and script -->');
  const name = (path: string): string => visible(relativeWithSlashes(folder, path) || basename(folder));
  const run: PageRun = {
    project: name(folder),
    version: version(),
    examined: 0,
    isWritten: mode === 'write',
    problems: [],
  };

  function entryFor({ path, change, findings }: FileAnalysis): PageFile {
    const hunks = change ? markedDiff(change).map(({ lines }) => lines) : [];
    const lines = new Lines(change?.before ?? '');
    const editedBy = ({ edits }: Finding): number[] =>
      edits.flatMap(({ start, end }) => {
        const [first, last] = [lines.positionOf(start).line, lines.positionOf(end).line];
        return Array.from({ length: last - first + 1 }, (_, index) => first + index);
      });
    const describe = (finding: Finding): PageFinding => {
      const { applied, transform, line, message, reason, note, uses } = finding;
      const step = steps.for(finding);
      const cause = uses ? undefined : causeOutside(path, finding, name);
      return {
        kind: applied ? 'edit' : isListed(finding) ? 'listed' : step ? 'held' : 'fixed',
        transform,
        line,
        message: visible(message),
        edited: applied ? editedBy(finding) : undefined,
        reason: reason && { code: reason.code, message: visible(reason.message), cause },
        step: step && visible(step.action),
        note: applied && note !== undefined ? visible(note) : undefined,
        uses: uses?.map((use) => describeUse(use, name)),
      };
    };
    const { module = folder, packageName = '' } = sources.records.get(path) ?? {};
    return {
      path: name(path),
      module: name(module),
      package: visible(packageName),
      findings: findings.map(describe),
      hunks,
    };
  }

  let separator = '';
  output.report(`${head}<script type="application/json" id="data">{"files":[`);
  return {
    wantsEverything: true,
    file(file) {
      const { path, problem, findings } = file;
      if (problem)
        run.problems.push(`${name(path)}${problem.place ? `:${problem.place.line}` : ''}: ${visible(problem.message)}`);
      else run.examined++;
      if (findings.length === 0) return;
      output.report(`${separator}\n${inScript(entryFor(file))}`);
      separator = ',';
    },
    end(error) {
      if (error !== undefined) run.problems.push(visible(error));
      output.report(`\n],"run":${inScript(run)}}</script>\n<script type="module">${script}</script>${tail}`);
    },
  };
}

/** Without `<`, nothing in it can end the script element. */
function inScript(value: object): string {
  return inertJson(value).replaceAll('<', '\\u003c');
}

function hashOf(text: string): string {
  // A browser hashes the text after it has turned every line end into a line feed.
  return `sha256-${createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('base64')}`;
}
