// scripts/bundle-grammar.js makes this module in dist/, from the production files of the java-parser package.

import type { TokenType } from '../vocabulary.js';

/** Each declares one chapter's rules through Chevrotain's parser interface, which it gets as `this` and `parser`. */
export const chapters: ((this: object, parser: object, tokenTypes: Record<string, TokenType>) => void)[];
