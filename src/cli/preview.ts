import { diffWordsWithSpace } from 'diff';
import type { Change, Finding } from '../engine/model.js';
import { type Block, hunksOf } from './hunks.js';
import { type Colors, shortPath, visible } from './terminal.js';

/** Comparing words takes quadratic time, and helps nobody in a rewritten passage. */
const MAX_CHANGED_WORDS = 100;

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

/** A diff for people: decoded, coloured, with the changed words marked and control characters made visible. */
export function preview(change: Change, colors: Colors): string {
  return hunksOf(change.before, change.edits, 'java')
    .flatMap(({ header, blocks }) => [colors.cyan(header), ...blocks.flatMap((block) => blockLines(block, colors))])
    .map((line) => `${line}\n`)
    .join('');
}

function withoutEnding(line: string): string {
  return line.replace(/^\ufeff|[\r\n]+$/g, '');
}

function blockLines(block: Block, colors: Colors): string[] {
  const [removed, added] = [block.removed.map(withoutEnding), block.added.map(withoutEnding)];
  const words =
    colors.isColorSupported && removed.length > 0 && added.length > 0
      ? diffWordsWithSpace(removed.join('\n'), added.join('\n'), { maxEditLength: MAX_CHANGED_WORDS })
      : undefined;
  const mark = (piece: string): string => piece.replace(/\S(?:.*\S)?/, (word) => colors.inverse(word));
  const side = (lines: string[], own: 'added' | 'removed'): string[] =>
    words
      ?.filter((part) => part[own] || !(part.added || part.removed))
      .map((part) => part.value.split('\n').map((piece) => (part[own] ? mark(visible(piece)) : visible(piece))))
      .map((pieces) => pieces.join('\n'))
      .join('')
      .split('\n') ?? lines.map(visible);
  return [
    ...block.context.map((line) => ` ${visible(withoutEnding(line))}`),
    ...side(removed, 'removed').map((line) => colors.red(`-${line}`)),
    ...side(added, 'added').map((line) => colors.green(`+${line}`)),
  ];
}
