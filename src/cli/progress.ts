import { number } from './terminal.js';

const QUIET_MS = 1000;
const REDRAW_MS = 200;
const BAR_WIDTH = 24;
const ERASE_LINE = '\r\x1b[K';

/** One line on standard error, in a terminal only, once the user has been kept waiting. */
export class Progress {
  private timer: NodeJS.Timeout | undefined;
  private isDrawn = false;
  private waitingSince = 0;
  private label = '';
  private done = 0;
  private total = 0;
  /** When the first file was done. The time before that goes into indexing, and says nothing about the rest. */
  private firstDoneAt = 0;

  /** Without a total there is only the label. */
  start(label: string, total = 0): void {
    this.label = label;
    this.total = total;
    this.done = 0;
    this.resume();
  }

  advance(): void {
    if (this.done++ === 0) this.firstDoneAt = performance.now();
  }

  /** Makes room for other output. The line comes back by itself. */
  erase(): void {
    if (this.isDrawn) process.stderr.write(ERASE_LINE);
    this.isDrawn = false;
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.erase();
  }

  resume(): void {
    if (this.timer || !process.stderr.isTTY || process.env['TERM'] === 'dumb') return;
    this.waitingSince = performance.now();
    this.timer = setInterval(() => this.draw(), REDRAW_MS).unref();
  }

  private draw(): void {
    if (performance.now() - this.waitingSince < QUIET_MS) return;
    const line = this.total === 0 ? `${this.label}...` : `${this.label} ${this.bar()}${this.timeLeft()}`;
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.isDrawn = true;
  }

  private bar(): string {
    const filled = '='.repeat(Math.floor((BAR_WIDTH * this.done) / this.total));
    return `[${filled.padEnd(BAR_WIDTH)}] ${number(this.done)}/${number(this.total)} files`;
  }

  private timeLeft(): string {
    if (this.done < 2) return '';
    const msPerFile = (performance.now() - this.firstDoneAt) / (this.done - 1);
    const seconds = Math.ceil((msPerFile * (this.total - this.done)) / 1000);
    return seconds < 100 ? `, ${seconds} s left` : `, ${Math.round(seconds / 60)} min left`;
  }
}
