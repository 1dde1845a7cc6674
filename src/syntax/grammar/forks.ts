// What the rules use to choose their way by the next token.

import { KIND_LIMIT, type TokenType } from '../vocabulary.js';
import type { Choice } from './decisions.js';

export function tokenMatcher(token: TokenType, type: TokenType): boolean {
  return type.matches[token.kind] === 1;
}

/** A place where a rule has alternatives. */
export class Fork {
  /** Indexed by token kind: a bit for each alternative that can begin with it. */
  readonly candidates = new Uint16Array(KIND_LIMIT);

  constructor(
    readonly rule: string,
    private readonly names: readonly string[],
    beginnings: readonly Uint8Array[],
    /** The alternative that can be empty, or -1. */
    readonly fallback: number,
    readonly choice: Choice | undefined,
  ) {
    beginnings.forEach((kinds, index) => {
      for (let kind = kinds.indexOf(1); kind >= 0; kind = kinds.indexOf(1, kind + 1)) {
        (this.candidates[kind] as number) |= 1 << index;
      }
    });
  }

  /** Unlike an array's `indexOf`, this compares interned strings by address. */
  indexOf(name: string): number {
    let index = this.names.length - 1;
    while (index >= 0 && this.names[index] !== name) index--;
    return index;
  }
}
