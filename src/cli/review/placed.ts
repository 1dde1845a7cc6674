import type { Change, Finding } from '../../engine/model.js';
import { Lines } from '../../syntax/lines.js';

/** Finds findings again in the text that a change gives. */
export class Placed {
  readonly lines: Lines;
  private readonly oldLines: Lines;

  constructor(private readonly change: Change) {
    this.lines = new Lines(change.after);
    this.oldLines = new Lines(change.before);
  }

  /** A place inside a replaced part goes to the start of the new text. */
  offsetOf({ line, column }: Finding): number {
    const offset = this.oldLines.startOf(line) + column - 1;
    let growth = 0;
    for (const { start, end, text } of this.change.edits) {
      if (end > offset) return Math.min(start, offset) + growth;
      growth += text.length - (end - start);
    }
    return offset + growth;
  }

  lineOf(finding: Finding): number {
    return this.lines.positionOf(this.offsetOf(finding)).line;
  }
}
