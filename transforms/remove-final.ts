import { builtIn, removeModifier, type Candidate } from '../src/edits/index.js';
import {
  allowsRelease,
  CONSTANT_REASONS,
  hazardsOfLosingConstant,
  obstacle,
  skipped,
  type Obstacles,
} from '../src/hazards/index.js';
import { ancestor, has, usesOfLocal, withToken, type JavaFile, type Local } from '../src/semantics/index.js';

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
