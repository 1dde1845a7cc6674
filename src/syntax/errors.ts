/** The text is not Java. */
export class JavaSyntaxError extends Error {
  override readonly name = 'JavaSyntaxError';

  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The text may be Java, but is past a limit. */
export class LimitError extends Error {
  override readonly name = 'LimitError';

  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Whether the text is the cause of an error from scanning or parsing it. */
export function isParseFailure(error: unknown): error is JavaSyntaxError | LimitError {
  return error instanceof JavaSyntaxError || error instanceof LimitError;
}
