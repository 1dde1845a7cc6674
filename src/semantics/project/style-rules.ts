export type Visibility = 'public' | 'protected' | 'package' | 'private';

/** A pattern, in Java's syntax, that is found in every name of some kind. */
export interface NameRule {
  pattern: string;
  /** The declarations that it leaves out. */
  except?: readonly Visibility[];
}

/** What the project's own checks demand of a file's text. It is plain data, which threads share. */
export interface StyleRules {
  /** The longest line that is allowed. */
  lineLimit?: number;
  /** The columns from one tab stop to the next. */
  tabWidth?: number;
  /** The columns of one level of indentation. */
  indentSize?: number;
  /** The columns by which a wrapped line is indented. */
  continuation?: number;
  /** Whether it may be indented further than that. */
  allowsDeeperContinuation?: boolean;
  /** Whether a line is broken before an operator, and not after it. */
  operatorStartsLine?: boolean;
  /** Whether an opening brace has a line of its own. */
  braceStartsLine?: boolean;
  /** A local that is assigned once must be `final`. */
  demandsFinalLocals?: boolean;
  bansConditional?: boolean;
  bansUnusedLocals?: boolean;
  constantNames?: readonly NameRule[];
  localNames?: readonly NameRule[];
  finalLocalNames?: readonly NameRule[];
  parameterNames?: readonly NameRule[];
  /** Runs the formatter that the build names. */
  formatCommand?: string;
}
