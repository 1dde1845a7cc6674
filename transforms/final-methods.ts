import { addModifier } from '../src/edits/modifiers.js';
import { builtIn, type Candidate } from '../src/edits/transform.js';
import { isCalledInConstruction } from '../src/semantics/constructor-calls.js';
import {
  ANNOTATION_REASONS,
  generatedOverrides,
  LOMBOK_REASONS,
  proxyAnnotations,
} from '../src/semantics/hazards/annotations.js';
import { MOCKED_REASONS, mocksOf } from '../src/semantics/hazards/framework-uses.js';
import { obstacle, skipped, type Obstacles } from '../src/semantics/hazards/obstacle.js';
import { SERIAL_REASONS, serialVersionChange } from '../src/semantics/hazards/serialization.js';
import type { JavaFile } from '../src/semantics/java-file.js';
import type { MethodSymbol } from '../src/semantics/model/member-symbols.js';
import { declaresClass } from '../src/semantics/screens.js';
import { overridersOf } from '../src/semantics/subclasses.js';
import type { Method } from '../src/syntax/ast.js';
import { Flag } from '../src/syntax/flags.js';

const reasons = {
  'open-world': skipped('Code outside the sources may override it; `--closed-world` rules that out.'),
  overridden: skipped('Another method overrides it.'),
  ...ANNOTATION_REASONS,
  ...LOMBOK_REASONS,
  ...MOCKED_REASONS,
  ...SERIAL_REASONS,
};

const NOT_OVERRIDABLE = Flag.private | Flag.static | Flag.final | Flag.abstract;

export const finalMethods = builtIn({
  name: 'final-methods',
  summary: 'With `--closed-world`, add `final` to overridable methods that a constructor calls.',
  reasons,
  suppressedBy: [
    'PMD.ConstructorCallsOverridableMethod',
    'OverridableMethodCallDuringObjectConstruction',
    'java:S1699',
  ],

  *find(file): Generator<Candidate<keyof typeof reasons>> {
    for (const node of file.nodes(['Method'], declaresClass)) {
      const method =
        node.role === 'method' && !(node.modifiers.flags & NOT_OVERRIDABLE) ? file.methodOf(node) : undefined;
      const isOpen =
        method && !method.owner.isInterface && method.owner.name !== '' && !(method.owner.flags & Flag.final);
      if (!isOpen || !isCalledInConstruction(file, method)) continue;
      yield {
        node,
        subject: node.name,
        message: `Add \`final\` to method \`${node.name}\`, which a constructor calls`,
        obstacles: obstaclesTo(file, method, node),
        edits: () => [addModifier(file, node.modifiers, 'final')],
      };
    }
  },
});

function* obstaclesTo(file: JavaFile, method: MethodSymbol, node: Method): Obstacles<typeof reasons> {
  if (!file.project.options.closedWorld) yield obstacle('open-world', file, node);
  for (const { owner, declaration } of overridersOf(method)) {
    if (owner.file && declaration) yield obstacle('overridden', owner.file, declaration);
  }
  yield* generatedOverrides(method);
  yield* proxyAnnotations(method.owner);
  yield* mocksOf(method.owner);
  yield* serialVersionChange(method.owner);
}
