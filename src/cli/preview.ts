import type { Change, Finding } from '../engine/model.js';
import { markedDiff } from './marked-diff.js';
import type { DiffLine } from './page/data.js';
import { type Colors, shortPath, visible } from './terminal.js';

/** The file's name, and what changes in it and why. */
export function heading(path: string, findings: readonly Finding[], colors: Colors): string {
  const width = String(findings.reduce((last, { line }) => Math.max(last, line), 0)).length;
  const indent = ' '.repeat(width + 4);
  const lines = [colors.bold(visible(shortPath(path)))];
  const notes = new Set<string>();
  for (const { line, message, transform, reason, note } of findings) {
    lines.push(
      `  ${colors.dim(String(line).padStart(width))}  ${visible(message)} ${colors.dim(visible(`[${transform}]`))}`,
    );
    if (reason) lines.push(indent + colors.yellow(`unsafe: ${visible(reason.message)}`));
    if (note !== undefined && !notes.has(note)) {
      notes.add(note);
      lines.push(indent + colors.dim(visible(note)));
    }
  }
  return `${lines.join('\n')}\n`;
}

/** The diff in colour, with the changed words marked. */
export function preview(change: Change, colors: Colors): string {
  const paint = { ' ': String, '-': colors.red, '+': colors.green };
  const lineOf = ([sign, , pieces]: DiffLine): string =>
    paint[sign](sign + pieces.map((piece, index) => (index % 2 === 1 ? colors.inverse(piece) : piece)).join(''));
  return markedDiff(change)
    .flatMap(({ header, lines }) => [colors.cyan(header), ...lines.map(lineOf)])
    .map((line) => `${line}\n`)
    .join('');
}
