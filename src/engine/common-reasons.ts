import { skipped } from '../hazards/obstacle.js';

/** The reasons that the engine gives for any transform. */
export const COMMON_REASONS = {
  suppressed: skipped('A comment or `@SuppressWarnings` asks to leave it.'),
  'changes-meaning': skipped(
    'A check of the edited code found that {}. This is a fault in finalist; please report it.',
  ),
  'unparsable-source': skipped('The answer depends on a file that does not parse.'),
};
