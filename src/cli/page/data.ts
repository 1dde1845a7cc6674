// What the HTML reporter hands to the page's script.

/** `held` can be gained by a step, `fixed` cannot change, and `listed` comes from a report. */
export type Kind = 'edit' | 'held' | 'fixed' | 'listed';

/** The pieces of a line in turn: unchanged, changed, unchanged... */
export type Pieces = string[];

/** A sign, the line's number in the file as it was read (0 for a new line), and the text. */
export type DiffLine = [sign: ' ' | '-' | '+', line: number, pieces: Pieces];

export interface PageFinding {
  kind: Kind;
  transform: string;
  line: number;
  message: string;
  /** The lines that its edits touch. */
  edited?: number[];
  reason?: { code: string; message: string; cause?: string };
  step?: string;
  note?: string;
  uses?: string[];
}

export interface PageFile {
  path: string;
  module: string;
  package: string;
  findings: PageFinding[];
  hunks: DiffLine[][];
}

export interface PageRun {
  project: string;
  version: string;
  examined: number;
  isWritten: boolean;
  /** What could not be handled, each as a sentence. */
  problems: string[];
}
