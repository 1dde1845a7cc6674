import { skipped } from '../hazards/obstacle.js';

/** The reasons that the engine gives for any transform. */
export const COMMON_REASONS = {
  suppressed: skipped('A comment or `@SuppressWarnings` asks to leave it.'),
  'unparsable-source': skipped('The answer depends on a file that does not parse.'),
};
