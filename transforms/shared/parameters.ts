import { addModifier } from '../../src/edits/modifiers.js';
import type { Candidate } from '../../src/edits/transform.js';
import { obstacle, skipped } from '../../src/semantics/hazards/obstacle.js';
import type { JavaFile } from '../../src/semantics/java-file.js';
import { writesToLocal } from '../../src/semantics/names/references.js';
import type { Parameter } from '../../src/syntax/ast.js';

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
