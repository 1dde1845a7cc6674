import type { Obstacle, ReasonText } from '../hazards/index.js';
import type { JavaFile, Place } from '../semantics/index.js';
import type { Node } from '../syntax/ast.js';
import type { Edit } from './edit.js';

/** Something that a transform could change. With no obstacle, that is safe. */
export interface Candidate<Code extends string = string> {
  node: Node;
  subject: string;
  message: string;
  /** Asked for one by one, until one says 'skipped'. */
  obstacles?: Iterable<Obstacle<Code>>;
  /** Asked for only if they will be applied. Equal edits of two candidates are made once. */
  edits: () => readonly Edit[];
  note?: string;
  /** Candidates with one group are approved together. */
  group?: object;
  /** Other nodes at which a comment suppresses this one. */
  related?: readonly Node[];
  /**
   * The names that are meant to bind to something else afterwards, though their text stays: a use, or a declaration
   * for all its uses. The engine drops the edits if any other name changes its meaning.
   */
  rebinds?: readonly Node[];
  /** The name of the variable that the edit declares, if `Context.wishedName` can change it. */
  newName?: string;
  /** For a report: where other files use it. */
  uses?: readonly Place[];
}

export interface Decision<Code extends string = string> {
  isApplied: boolean;
  /** The one that decides, if any, to be passed on in the candidate. */
  obstacles: readonly Obstacle<Code>[];
}

export interface Context<Code extends string, Options> {
  options: Options;
  /** What will become of a candidate, for a transform whose edits depend on each other. */
  decide(node: Node, obstacles: Iterable<Obstacle<Code>>): Decision<Code>;
  /** The name that a reviewer wants for the variable that the candidate at this node declares. */
  wishedName(node: Node): string | undefined;
}

/** A pure function from an analysed file to candidates, with the words that describe it. */
export interface Transform<Code extends string = string, Options = Readonly<Record<string, unknown>>> {
  name: string;
  summary: string;
  reasons: Readonly<Record<Code, ReasonText>>;
  options?: Options;
  /** A report only lists what it finds, and edits nothing. */
  isReport?: boolean;
  /** The keys under which other tools' `@SuppressWarnings` silence the same check. */
  suppressedBy?: readonly string[];
  find(file: JavaFile, context: Context<NoInfer<Code>, Options>): Iterable<Candidate<NoInfer<Code>>>;
}

/** Checks that a built-in transform declares each reason that it gives. */
export function builtIn<Code extends string, Options extends Readonly<Record<string, unknown>> = Record<string, never>>(
  transform: Transform<Code, Options>,
): Transform {
  return transform;
}
