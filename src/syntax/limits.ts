import { LimitError } from './errors.js';

/** How deep a body or an outline may be. Each link in a chain of operators, calls or `else if` is one level. */
export const MAX_NESTING = 10_000;

export function nestedTooDeeply(offset: number): LimitError {
  return new LimitError(`the code is nested or chained more than ${MAX_NESTING} levels deep`, offset);
}

/** By name, since V8 may throw it from another realm. */
export function isStackOverflow(error: unknown): boolean {
  const { name, message = '' } = (error ?? {}) as Partial<Error>;
  return name === 'RangeError' && message.includes('call stack');
}
