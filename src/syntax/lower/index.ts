import type { Lowering } from './children.js';
import { CLASSES } from './classes.js';
import { EXPRESSIONS } from './expressions.js';
import { ANNOTATIONS } from './modifiers.js';
import { OPERATORS } from './operators.js';
import { STATEMENTS } from './statements.js';
import { TYPES } from './types.js';
import { UNIT } from './unit.js';
import { VARIABLES } from './variables.js';

/** By the name of java-parser's rule. */
export const LOWERINGS: Record<string, Lowering> = {
  ...UNIT,
  ...CLASSES,
  ...ANNOTATIONS,
  ...VARIABLES,
  ...TYPES,
  ...STATEMENTS,
  ...OPERATORS,
  ...EXPRESSIONS,
};
