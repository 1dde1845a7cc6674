import type { Compilation } from '../model.js';

/** One run of a build tool: how to start it, and what it says. */
export interface Inquiry {
  /** "Maven". */
  readonly title: string;
  readonly program: string;
  readonly wrapper: { unix: string; windows: string };
  readonly args: readonly string[];
  readonly variables: Readonly<Record<string, string>>;
  /** Takes a line of output. Gives the name of the step that it begins, if it does. */
  read(line: string): string | undefined;
  /** The build's own words on what went wrong. */
  errors(): string[];
  compilations(): Compilation[];
}
