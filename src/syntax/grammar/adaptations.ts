import type { Lowering } from '../lower/children.js';
import { LOWERINGS } from '../lower/index.js';
import { BRIDGES, EXTRA_BEGINNINGS } from './bridges.js';
import { CHOICES, CONDITIONS, type Choice, type Condition } from './decisions.js';
import type { Override } from './parser.js';
import { SHORTCUTS } from './shortcuts.js';

/** Choices and conditions are keyed by rule and site, as in 'switchLabel.OR2', and replace any gate there. */
export interface Adaptations {
  choices: Record<string, Choice>;
  conditions: Record<string, Condition>;
  overrides: Record<string, Override>;
  extraBeginnings: Record<string, string>;
  lowerings: Record<string, Lowering>;
}

/** All that we add to java-parser's rules. The build fails on a key that names nothing in them. */
export const ADAPTATIONS: Adaptations = {
  choices: CHOICES,
  conditions: CONDITIONS,
  overrides: { ...BRIDGES, ...SHORTCUTS },
  extraBeginnings: EXTRA_BEGINNINGS,
  lowerings: LOWERINGS,
};
