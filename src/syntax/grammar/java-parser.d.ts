// scripts/grammar makes this module in dist/, from the production files of the java-parser package.

import type { TokenType } from '../vocabulary.js';
import type { Adaptations } from './adaptations.js';
import type { Parser } from './parser.js';

/** The rules by name. Each moves the parser past what it matches. */
export function defineRules(
  parser: Parser,
  tokenTypes: Record<string, TokenType>,
  adaptations: Adaptations,
): Record<string, () => void>;
