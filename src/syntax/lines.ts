export type LineEndings = 'java' | 'git';

/** Converts between offsets and lines, which end at LF, CRLF or CR (JLS 3.4). Lines and columns count from 1. */
export class Lines {
  private readonly starts: number[] = [0];

  /** Git ends a line at a line feed alone. */
  constructor(
    readonly source: string,
    readonly endings: LineEndings = 'java',
  ) {
    if (endings === 'java' && source.includes('\r')) {
      const terminator = /\r\n?|\n/g;
      while (terminator.test(source)) this.starts.push(terminator.lastIndex);
    } else {
      for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) this.starts.push(at + 1);
    }
  }

  /** Nothing after the last terminator is no line. */
  get count(): number {
    return this.starts.length - Number(this.starts.at(-1) === this.source.length);
  }

  positionOf(offset: number): { line: number; column: number } {
    let line = 1;
    let last = this.starts.length;
    while (line < last) {
      const middle = (line + last + 1) >>> 1;
      if (this.startOf(middle) <= offset) line = middle;
      else last = middle - 1;
    }
    return { line, column: offset - this.startOf(line) + 1 };
  }

  /** The end of the text for a line after the last. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? this.source.length;
  }

  /** Without its terminator. */
  textOf(line: number): string {
    return this.source.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r?\n$|\r$/, '');
  }
}
