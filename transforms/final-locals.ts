import { addModifier, builtIn, type Candidate, type Edit } from '../src/edits/index.js';
import {
  CONSTANT_REASONS,
  hazardsOfGainingConstant,
  INTENT_REASONS,
  isLombokVal,
  obstacle,
  skipped,
  statedIntent,
  type Obstacles,
} from '../src/hazards/index.js';
import { blankLocalFault, has, writesToLocal, type JavaFile, type Local } from '../src/semantics/index.js';
import type { Variable } from '../src/syntax/index.js';
import { asObstacle, ASSIGNMENT_REASONS } from './shared/assignment.js';
import { modifyDeclarators } from './shared/declarators.js';

const reasons = {
  'shared-loop-header': skipped(
    'Another variable in the same `for` header cannot be `final`, and a header cannot be split.',
  ),
  ...ASSIGNMENT_REASONS,
  ...CONSTANT_REASONS,
  ...INTENT_REASONS,
};

export const finalLocals = builtIn({
  name: 'final-locals',
  summary: 'Add `final` to locals and enhanced-`for` variables that are assigned once.',
  reasons,
  suppressedBy: ['PMD.LocalVariableCouldBeFinal', 'LocalCanBeFinal', 'FinalLocalVariable', 'Var'],

  *find(file, context): Generator<Candidate<keyof typeof reasons>> {
    for (const node of file.nodes(['LocalDeclaration', 'ForEach'])) {
      if (node.kind === 'ForEach') {
        const { variable } = node;
        if (has(variable, 'final') || isLombokVal(variable)) continue;
        const edits = (): Edit[] => [addModifier(file, variable.modifiers, 'final')];
        yield {
          node: variable,
          subject: variable.name,
          message: messageFor(variable),
          obstacles: obstaclesTo(file, variable),
          edits,
        };
      } else if (!has(node, 'final') && node.parent?.kind !== 'Try' && !isLombokVal(node)) {
        const blocker = (): Variable | undefined =>
          node.variables.find((each) => !context.decide(each, obstaclesTo(file, each)).isApplied);
        const held = node.parent?.kind === 'For' && node.variables.length > 1 ? blocker() : undefined;
        const declarators = node.variables.map((variable) => ({
          variable,
          message: messageFor(variable),
          obstacles: obstaclesTo(file, variable, held),
        }));
        yield* modifyDeclarators(file, context, node, 'final', declarators);
      }
    }
  },
});

function messageFor({ name }: Local): string {
  return `Add \`final\` to local \`${name}\``;
}

function* obstaclesTo(file: JavaFile, local: Local, heldSibling?: Variable): Obstacles<typeof reasons> {
  if (local.kind === 'Variable' && !local.initializer) yield* asObstacle(file, blankLocalFault(file, local));
  else for (const write of writesToLocal(file, local)) yield obstacle('reassigned', file, write);
  yield* hazardsOfGainingConstant(file, local);
  if (heldSibling) yield obstacle('shared-loop-header', file, heldSibling);
  yield* statedIntent(file, local, 'final');
}
