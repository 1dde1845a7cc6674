// java-parser's rules are written against Chevrotain. This is as much of its interface as they use.

import type { TokenType } from '../vocabulary.js';

export { EOF } from '../vocabulary.js';

export function tokenMatcher(token: TokenType, type: TokenType): boolean {
  return type.matches[token.kind] === 1;
}

export type Action = () => void;
export type Gate = () => boolean;

export interface Alternative {
  GATE?: Gate;
  ALT: Action;
}

/** The argument of `OR`. */
export type Alternatives = Alternative[] | { DEF: Alternative[] };

/** The argument of `OPTION` and `MANY`. */
export type Optional = Action | { GATE?: Gate; DEF: Action };

/** Chevrotain tells the uses of a method within a rule apart by a suffix: `OR`, `OR1`, `OR2`. */
export const SUFFIXES = ['', '1', '2', '3', '4'];
