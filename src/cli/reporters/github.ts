import type { Position } from '../../engine/model.js';
import { relativeWithSlashes } from '../../files/paths.js';
import type { Output } from '../output.js';
import { visible } from '../terminal.js';
import { describeFinding, type Reporter } from './reporter.js';

type Properties = Readonly<Record<string, string | number | undefined>>;

/**
 * Workflow commands, which GitHub Actions shows beside the lines. It reads paths from the top of the checkout.
 * Past the first ten of a level only the log has them, and the log shows nothing but the message.
 */
export function githubReporter(output: Output, checkout: string): Reporter {
  return {
    file({ path, findings, problem }) {
      const file = relativeWithSlashes(checkout, path);
      if (problem) {
        const properties = { file, line: problem.place?.line, col: problem.place?.column, title: 'finalist' };
        output.report(command('error', properties, `${placeIn(file, problem.place)}: ${problem.message}`));
      }
      for (const finding of findings) {
        const properties = { file, line: finding.line, col: finding.column, title: `finalist: ${finding.transform}` };
        const message = `${placeIn(file, finding)}: ${describeFinding(finding)}`;
        output.report(command(finding.applied ? 'warning' : 'notice', properties, message));
      }
    },
    end(error) {
      if (error !== undefined) output.report(command('error', { title: 'finalist' }, error));
    },
  };
}

function placeIn(file: string, position: Position | undefined): string {
  return position ? `${file}:${position.line}:${position.column}` : file;
}

function command(level: string, properties: Properties, message: string): string {
  const list = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::${level} ${list.join(',')}::${escaped(message, /[%\r\n]/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return visible(text.replace(special, encodeURIComponent));
}
