import { addModifier, type Candidate } from '../../src/edits/index.js';
import { obstacle, skipped } from '../../src/hazards/index.js';
import { writesToLocal, type JavaFile } from '../../src/semantics/index.js';
import type { Parameter } from '../../src/syntax/index.js';

export const PARAMETER_REASONS = {
  'parameter-assigned': skipped('The parameter is assigned; `param-locals` can change that.'),
};

export function finalParameter(file: JavaFile, parameter: Parameter): Candidate<keyof typeof PARAMETER_REASONS> {
  return {
    node: parameter,
    subject: parameter.name,
    message: `Add \`final\` to parameter \`${parameter.name}\``,
    obstacles: writesToLocal(file, parameter).map((write) => obstacle('parameter-assigned', file, write)),
    edits: () => [addModifier(file, parameter.modifiers, 'final')],
  };
}
