import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { Problem } from '../run/analysis.js';
import { Progress } from './progress.js';
import { ReportFile } from './report-file.js';
import { colorsFor, inert, inertLines, shortPath, visible } from './terminal.js';

const EXCERPT_REACH = 60;

/** Standard output, or the file named, for the diff or the report, standard error for everything else. */
export class Output {
  readonly progress = new Progress();
  readonly reportColors = colorsFor(process.stdout);
  readonly messageColors = colorsFor(process.stderr);
  private readonly file: ReportFile | undefined;

  constructor(path?: string) {
    this.file = path === undefined ? undefined : new ReportFile(path);
  }

  /** Whether a person sees the report as it is printed. */
  get isTerminal(): boolean {
    return !this.file && Boolean(process.stdout.isTTY);
  }

  report(content: string | Buffer): void {
    if (content.length === 0) return;
    if (this.isTerminal) this.progress.erase();
    (this.file ?? process.stdout).write(content);
  }

  endReport(): void {
    this.file?.finish();
  }

  message(text: string): void {
    if (text === '') return;
    this.progress.erase();
    process.stderr.write(text);
  }

  /** What a long step is doing: on the progress line, or as a line of a log. */
  status(label: string): void {
    if (process.stderr.isTTY) this.progress.start(inert(label));
    else this.message(`${inert(label)}\n`);
  }

  warning(text: string, where?: string): void {
    this.message(
      `${where === undefined ? '' : `${inert(where)}: `}${this.messageColors.yellow('warning:')} ${inertLines(text)}\n`,
    );
  }

  error(text: string): void {
    this.message(`${this.messageColors.red('error:')} ${inertLines(text)}\n`);
  }

  problem(path: string, { message, place }: Problem): void {
    const where = shortPath(path) + (place ? `:${place.line}:${place.column}` : '');
    const [first = '', ...rest] = message.split('\n');
    const lines = [`${inert(where)}: ${this.messageColors.red('error:')} ${inert(first)}`, ...rest.map(quotedLine)];
    if (place) lines.push(...excerpt(place.lineText, place.column));
    this.message(`${lines.join('\n')}\n`);
  }

  /** Waits for a slow reader, and lets signals and timers in. */
  async breathe(): Promise<void> {
    await (process.stdout.writableNeedDrain ? once(process.stdout, 'drain') : setImmediate());
  }
}

export function quotedLine(text: string): string {
  return `  | ${inert(text)}`;
}

function excerpt(lineText: string, column: number): string[] {
  const start = Math.max(0, column - 1 - EXCERPT_REACH);
  const end = column - 1 + EXCERPT_REACH;
  const lead = (start > 0 ? '...' : '') + lineText.slice(start, column - 1);
  const rest = lineText.slice(column - 1, end) + (end < lineText.length ? '...' : '');
  return [quotedLine(lead + rest), quotedLine(`${visible(lead).replace(/[^\t]/gu, ' ')}^`)];
}
