import { startsLine } from '../../edits/layout.js';
import type { JavaFile } from '../../semantics/project/java-file.js';
import type { Span } from '../../syntax/ast.js';
import type { Silences } from './keys.js';

export type Scope =
  /** The code on these lines. */
  | { kind: 'lines'; first: number; last: number }
  /** The code on this line, and the statement or declaration whose heading is on it. */
  | { kind: 'heading'; line: number }
  /** All of the statement or declaration that begins with the token at this offset. */
  | { kind: 'construct'; start: number };

/** A comment that suppresses something. */
export interface Directive {
  offset: number;
  scope: Scope;
  silences: Silences;
}

export const WHOLE_FILE: Scope = { kind: 'lines', first: 1, last: Infinity };

export function lineAt(file: JavaFile, offset: number): number {
  return file.lines.positionOf(offset).line;
}

export function codeAfter({ tokens }: JavaFile, { end }: Span): number {
  return tokens.start(tokens.indexAt(end));
}

/** A comment on a line of its own is about the next line of code. */
export function lineAbout(file: JavaFile, comment: Span): number {
  return lineAt(file, startsLine(file.text, comment.start) ? codeAfter(file, comment) : comment.start);
}
