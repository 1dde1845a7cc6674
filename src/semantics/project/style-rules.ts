/** What the project's own checks demand of a file's text. It is plain data, which threads share. */
export interface StyleRules {
  /** The longest line that is allowed. */
  lineLimit?: number;
}
