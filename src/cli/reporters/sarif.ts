import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Edit } from '../../edits/edit.js';
import { BUILT_IN_TRANSFORMS } from '../../engine/catalog.js';
import type { Finding, Position } from '../../engine/model.js';
import { isInside, relativeWithSlashes } from '../../files/paths.js';
import type { FileAnalysis } from '../../run/analysis.js';
import { Lines } from '../../syntax/lines.js';
import type { Output } from '../output.js';
import { shortPath } from '../terminal.js';
import { version } from '../version.js';
import { describeFinding, inertJson, type Reporter } from './reporter.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const BASE_ID = 'SRCROOT';

/** SARIF 2.1.0. The results come first, since the rules and the errors are known only at the end. */
export function sarifReporter(output: Output, checkout: string): Reporter {
  const ruleIds = new Set<string>();
  const notifications: object[] = [];
  let separator = '';

  const artifactAt = (path: string): object =>
    isInside(checkout, path)
      ? { uri: relativeWithSlashes(checkout, path).split('/').map(encodeURIComponent).join('/'), uriBaseId: BASE_ID }
      : { uri: pathToFileURL(path).href };
  const locationAt = (path: string, place?: Pick<Position, 'line'> & Partial<Position>): object => ({
    physicalLocation: {
      artifactLocation: artifactAt(path),
      region: place && { startLine: place.line, startColumn: place.column },
    },
  });

  function resultFor(path: string, finding: Finding, places: Places): object {
    const { transform, applied, outcome, reason, edits, message, uses } = finding;
    const related =
      uses?.map((use) => ({ ...use, message: `Read in module ${shortPath(use.module)}.` })) ?? (reason && [reason]);
    const replacements = edits.map((edit) => ({
      deletedRegion: places.regionOf(edit),
      insertedContent: { text: edit.text },
    }));
    const fix = {
      description: plain(message),
      artifactChanges: [{ artifactLocation: artifactAt(path), replacements }],
    };
    return {
      ruleId: transform,
      level: applied ? 'warning' : 'note',
      message: plain(describeFinding(finding)),
      locations: [locationAt(path, places.withoutMark(finding))],
      relatedLocations: related?.map((each) => ({ ...locationAt(each.path, each), message: plain(each.message) })),
      fixes: edits.length > 0 ? [fix] : undefined,
      properties: { outcome, reason: reason?.code },
    };
  }

  output.report(`{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"results":[`);
  return {
    file({ path, findings, problem, change }: FileAnalysis) {
      if (problem) {
        // An error would say that the whole run failed (3.20.21), and GitHub then rejects the results.
        notifications.push({
          level: 'warning',
          message: plain(problem.message),
          locations: [locationAt(path, problem.place)],
        });
      }
      const places = new Places(change?.before ?? '');
      for (const finding of findings) {
        ruleIds.add(finding.transform);
        output.report(`${separator}\n${inertJson(resultFor(path, finding, places))}`);
        separator = ',';
      }
    },
    end(error) {
      if (error !== undefined) notifications.push({ level: 'error', message: plain(error) });
      const rules = [...ruleIds].sort().map(ruleFor);
      const rest = {
        tool: { driver: { name: 'finalist', version: version(), rules } },
        columnKind: 'utf16CodeUnits',
        newlineSequences: ['\r\n', '\n', '\r'],
        originalUriBaseIds: { [BASE_ID]: { uri: pathToFileURL(checkout + sep).href } },
        invocations: [{ executionSuccessful: error === undefined, toolExecutionNotifications: notifications }],
      };
      output.report(`\n],${inertJson(rest).slice(1)}]}\n`);
    },
  };
}

function ruleFor(id: string): object {
  const info = BUILT_IN_TRANSFORMS.find(({ name }) => name === id);
  const summary = info?.summary ?? `An edit that the project's own transform ${id} proposes.`;
  const promise = info?.isReport
    ? 'This is a report, and edits nothing.'
    : 'A warning is an edit that finalist would make; a note is one that it left alone, with the reason.';
  const command = `finalist --write${info ? ` -t ${id}` : ''}`;
  const apply = info?.isReport ? '' : ` Run \`${command}\` to apply the edits.`;
  return {
    id,
    shortDescription: plain(summary),
    fullDescription: plain(`${summary} ${promise}`),
    help: plain(`${summary}${apply} To silence a finding, put \`// finalist-ignore ${id}\` on the line above it.`),
  };
}

/** In a SARIF message, `[text](target)` is a link and `{0}` a placeholder (3.11.5, 3.11.6). */
function plain(text: string): { text: string } {
  return { text: text.replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](').replace(/[{}]/g, '$&$&') };
}

/** Places in one file's text. SARIF does not count a byte-order mark as a column. */
class Places {
  private readonly lines: Lines;

  constructor(private readonly text: string) {
    this.lines = new Lines(text);
  }

  withoutMark({ line, column }: Position): Position {
    return { line, column: line === 1 && this.text.startsWith('\ufeff') ? Math.max(1, column - 1) : column };
  }

  regionOf({ start, end }: Edit): object {
    const [from, to] = [this.withoutMark(this.lines.positionOf(start)), this.withoutMark(this.lines.positionOf(end))];
    return { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
  }
}
