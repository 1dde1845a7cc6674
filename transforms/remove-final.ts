import { removeModifier } from '../src/edits/modifiers.js';
import { builtIn, type Candidate } from '../src/edits/transform.js';
import { CONSTANT_REASONS, hazardsOfLosingConstant } from '../src/semantics/hazards/constant-uses.js';
import { obstacle, skipped, type Obstacles } from '../src/semantics/hazards/obstacle.js';
import type { JavaFile } from '../src/semantics/java-file.js';
import type { Local } from '../src/semantics/names/local-scopes.js';
import { usesOfLocal } from '../src/semantics/names/references.js';
import { allowsRelease } from '../src/semantics/release.js';
import { withToken } from '../src/semantics/screens.js';
import { ancestor, has } from '../src/semantics/tree.js';

const reasons = {
  captured: skipped('An inner class uses it, which needs `final` before Java 8.'),
  ...CONSTANT_REASONS,
};

export const removeFinal = builtIn({
  name: 'remove-final',
  summary: 'Remove `final` from locals and parameters.',
  reasons,
  suppressedBy: ['UnnecessaryFinal', 'UnnecessaryFinalOnLocalVariableOrParameter'],

  *find(file): Generator<Candidate<keyof typeof reasons>> {
    for (const node of file.nodes(['LocalDeclaration', 'Parameter'], withToken('final'))) {
      const locals: readonly Local[] = node.kind === 'Parameter' ? [node] : node.variables;
      const [first] = locals;
      if (!first || !has(node, 'final')) continue;
      const subject = locals.map(({ name }) => name).join(', ');
      yield {
        node: first,
        subject,
        message: `Remove \`final\` from \`${subject}\``,
        obstacles: obstaclesTo(file, locals),
        edits: () => removeModifier(file, node.modifiers, 'final'),
      };
    }
  },
});

function* obstaclesTo(file: JavaFile, locals: readonly Local[]): Obstacles<typeof reasons> {
  for (const local of locals) {
    const home = ancestor(local, 'ClassDeclaration');
    const uses = allowsRelease(file, 8) ? [] : usesOfLocal(file, local);
    for (const use of uses) if (ancestor(use, 'ClassDeclaration') !== home) yield obstacle('captured', file, use);
    if (local.kind === 'Variable') yield* hazardsOfLosingConstant(file, local);
  }
}
