import { applyEdits } from '../../edits/edit.js';
import type { Change, Finding } from '../../engine/model.js';
import { scan } from '../../syntax/scanner.js';
import { Placed } from './placed.js';

/** The change's result, with a suppression comment for each of the findings. */
export function withSuppressions(change: Change, findings: readonly Finding[]): string {
  const text = change.after;
  const placed = new Placed(change);
  const tokens = scan(text);
  const ending = /\r\n?|\n/.exec(text)?.[0] ?? '\n';

  const byLine = new Map<number, { offset: number; names: Set<string> }>();
  for (const finding of findings) {
    const line = placed.lineOf(finding);
    const marker = byLine.get(line) ?? { offset: placed.offsetOf(finding), names: new Set() };
    byLine.set(line, marker);
    marker.names.add(finding.transform);
  }
  const edits = [...byLine].map(([line, { offset, names }]) => {
    const marker = `finalist-ignore ${[...names].join(', ')}`;
    const lineStart = placed.lines.startOf(line);
    const first = tokens.start(tokens.indexAt(lineStart));
    const indent = text.slice(lineStart, first).replace(/^\ufeff/, '');
    // A line that starts inside a comment or a text block can have no line of code put above it.
    return /^\s*$/.test(indent)
      ? { start: first, end: first, text: `// ${marker}${ending}${indent}` }
      : { start: offset, end: offset, text: `/* ${marker} */ ` };
  });
  return applyEdits(text, edits);
}
