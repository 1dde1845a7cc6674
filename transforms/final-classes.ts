import { addModifier, builtIn, type Candidate } from '../src/edits/index.js';
import {
  ANNOTATION_REASONS,
  castThatNeedsSubclass,
  MOCKED_REASONS,
  mocksOf,
  MODIFIER_REASONS,
  modifierReads,
  proxyAnnotations,
  SERIAL_REASONS,
  serialVersionChange,
  skipped,
  type Obstacles,
} from '../src/hazards/index.js';
import { declaresClass, hasOnlyPrivateConstructors, subclassOf, type ClassSymbol } from '../src/semantics/index.js';
import { Flag } from '../src/syntax/index.js';

const reasons = {
  'has-subclass': skipped('Another class extends it.'),
  'cast-needs-subclass': skipped(
    'A cast or comparison with an interface may only compile while it can have subclasses.',
  ),
  ...ANNOTATION_REASONS,
  ...MOCKED_REASONS,
  ...MODIFIER_REASONS,
  ...SERIAL_REASONS,
};

const EXCLUDES_FINAL = Flag.final | Flag.abstract | Flag.sealed | Flag['non-sealed'];

export const finalClasses = builtIn({
  name: 'final-classes',
  summary: 'Add `final` to classes that have only private constructors and no subclass.',
  reasons,
  suppressedBy: [
    'PMD.ClassWithOnlyPrivateConstructorsShouldBeFinal',
    'FinalClass',
    'checkstyle:FinalClass',
    'java:S2974',
  ],

  *find(file): Generator<Candidate<keyof typeof reasons>> {
    for (const node of file.nodes(['ClassDeclaration'], declaresClass)) {
      if (node.classKind !== 'class' || node.name === '' || node.modifiers.flags & EXCLUDES_FINAL) continue;
      const symbol = file.classOf(node);
      if (!file.project.options.closedWorld && !hasOnlyPrivateConstructors(symbol)) continue;
      yield {
        node,
        subject: node.name,
        message: `Add \`final\` to class \`${node.name}\``,
        obstacles: obstaclesTo(symbol),
        edits: () => [addModifier(file, node.modifiers, 'final')],
      };
    }
  },
});

function* obstaclesTo(symbol: ClassSymbol): Obstacles<typeof reasons> {
  const subclass = subclassOf(symbol);
  if (subclass) yield { code: 'has-subclass', place: subclass };
  const cast = castThatNeedsSubclass(symbol);
  if (cast) yield { code: 'cast-needs-subclass', ...cast };
  yield* proxyAnnotations(symbol);
  yield* mocksOf(symbol);
  yield* modifierReads(symbol);
  yield* serialVersionChange(symbol);
}
