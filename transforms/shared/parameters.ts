import { addModifier, type Candidate } from '../../src/edits/index.js';
import { INTENT_REASONS, obstacle, skipped, statedIntent, type Obstacles } from '../../src/hazards/index.js';
import { writesToLocal, type JavaFile } from '../../src/semantics/index.js';
import type { Parameter } from '../../src/syntax/index.js';

export const PARAMETER_REASONS = {
  'parameter-assigned': skipped('The parameter is assigned; `param-locals` can change that.'),
  ...INTENT_REASONS,
};

export function finalParameter(file: JavaFile, parameter: Parameter): Candidate<keyof typeof PARAMETER_REASONS> {
  return {
    node: parameter,
    subject: parameter.name,
    message: `Add \`final\` to parameter \`${parameter.name}\``,
    obstacles: obstaclesTo(file, parameter),
    edits: () => [addModifier(file, parameter.modifiers, 'final')],
  };
}

function* obstaclesTo(file: JavaFile, parameter: Parameter): Obstacles<typeof PARAMETER_REASONS> {
  for (const write of writesToLocal(file, parameter)) yield obstacle('parameter-assigned', file, write);
  yield* statedIntent(file, parameter, 'final');
}
