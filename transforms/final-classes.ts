import { addModifier, builtIn, type Candidate } from '../src/edits/index.js';
import {
  castThatNeedsSubclass,
  hasLombokConstructor,
  INTENT_REASONS,
  MODIFIER_REASONS,
  modifierReads,
  OTHER_SUBCLASS_REASONS,
  proxies,
  PROXY_REASONS,
  SERIAL_REASONS,
  serialVersionChange,
  skipped,
  statedIntent,
  subclassesInOtherCode,
  type Obstacles,
} from '../src/hazards/index.js';
import {
  declaresClass,
  hasOnlyPrivateConstructors,
  JavaFile,
  subclassOf,
  type ClassSymbol,
} from '../src/semantics/index.js';
import { Flag, type ClassDeclaration } from '../src/syntax/index.js';

const reasons = {
  'has-subclass': skipped('Another class extends it.'),
  'cast-needs-subclass': skipped(
    'A cast or comparison with an interface may only compile while it can have subclasses.',
  ),
  ...OTHER_SUBCLASS_REASONS,
  ...PROXY_REASONS,
  ...MODIFIER_REASONS,
  ...SERIAL_REASONS,
  ...INTENT_REASONS,
};

const EXCLUDES_FINAL = Flag.final | Flag.abstract | Flag.sealed | Flag['non-sealed'];

export const finalClasses = builtIn({
  name: 'final-classes',
  summary: 'Add `final` to classes that have only private constructors and no subclass.',
  reasons,
  suppressedBy: [
    'PMD.ClassWithOnlyPrivateConstructorsShouldBeFinal',
    'FinalClass',
    'java:S2974',
    'ClassWithOnlyPrivateConstructors',
    'CanBeFinal',
  ],

  *find(file): Generator<Candidate<keyof typeof reasons>> {
    for (const node of file.nodes(['ClassDeclaration'], declaresClass)) {
      if (node.classKind !== 'class' || node.name === '' || node.modifiers.flags & EXCLUDES_FINAL) continue;
      const symbol = file.classOf(node);
      const isClosed = hasOnlyPrivateConstructors(symbol) && !hasLombokConstructor(node);
      if (!isClosed && !file.project.options.closedWorld) continue;
      yield {
        node,
        subject: node.name,
        message: `Add \`final\` to class \`${node.name}\``,
        obstacles: obstaclesTo(file, symbol, node),
        edits: () => [addModifier(file, node.modifiers, 'final')],
      };
    }
  },
});

function* obstaclesTo(file: JavaFile, symbol: ClassSymbol, node: ClassDeclaration): Obstacles<typeof reasons> {
  const subclass = subclassOf(symbol);
  if (subclass) yield { code: 'has-subclass', place: subclass };
  yield* subclassesInOtherCode(symbol);
  const cast = castThatNeedsSubclass(symbol);
  if (cast) yield { code: 'cast-needs-subclass', ...cast };
  yield* proxies(symbol);
  yield* modifierReads(symbol);
  yield* serialVersionChange(symbol);
  yield* statedIntent(file, node, 'final');
}
