import type { Change, Finding, Turn } from '../engine/model.js';
import { encode } from '../files/encoding.js';
import { FileError } from '../files/errors.js';
import { failed, type FileAnalysis, writeChange } from '../run/analysis.js';
import type { Output } from './output.js';
import { shortPath } from './terminal.js';

/** A file with the change that would be written: its own, or that one formatted. */
export interface Proposal {
  file: FileAnalysis;
  change?: Change;
}

/** Takes a change to the disk: through the formatter, where one was asked for. */
export class Editor {
  /** The files that now differ from what was read. */
  readonly written = new Set<string>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly output: Output,
    private readonly formats: boolean,
  ) {}

  async propose(file: FileAnalysis): Promise<Proposal> {
    try {
      return { file, change: file.change && (await this.format(file, file.change)) };
    } catch (error) {
      return { file: failedWith(file, error) };
    }
  }

  async format({ path, encoding }: FileAnalysis, change: Change): Promise<Change> {
    if (!this.formats) return change;
    const { formatChange } = await import('../run/prettier.js');
    const { warning, ...formatted } = await formatChange(path, change);
    if (warning !== undefined && !this.warned.has(path)) {
      this.warned.add(path);
      this.output.warning(warning, shortPath(path));
    }
    encode(formatted.after, encoding);
    return formatted;
  }

  /**
   * The turns that lead to `after`, which the findings' edits give. The engine is only asked if there are several.
   * Each is formatted, so that the first commit takes all that the formatter changes elsewhere in the file.
   */
  async turnsTo(
    file: FileAnalysis,
    { before, after }: Pick<Change, 'before' | 'after'>,
    findings: readonly Finding[],
    askEngine: () => Promise<{ turns: Turn[] }>,
  ): Promise<Turn[]> {
    const transforms = [...new Set(findings.map(({ transform }) => transform))];
    const turns =
      transforms.length > 1 ? (await askEngine()).turns : transforms.map((transform) => ({ transform, text: after }));
    const result: Turn[] = [];
    for (const [index, { transform, text }] of turns.entries()) {
      const change = { before, after: text, edits: [] };
      result.push({ transform, text: index === turns.length - 1 ? after : (await this.format(file, change)).after });
    }
    return result;
  }

  write({ path, encoding }: FileAnalysis, change: Pick<Change, 'before' | 'after'>): void {
    writeChange(path, encoding, change);
    this.written.add(path);
  }

  revert({ path, encoding }: FileAnalysis, { before, after }: Pick<Change, 'before' | 'after'>): void {
    writeChange(path, encoding, { before: after, after: before });
    this.written.delete(path);
  }
}

/** The file as one that failed, if the error is about it alone. Any other error is thrown on. */
export function failedWith(file: FileAnalysis, error: unknown): FileAnalysis {
  if (!(error instanceof FileError)) throw error;
  return failed(file, error.message);
}
