import { addModifier, builtIn, type Candidate } from '../src/edits/index.js';
import {
  ANNOTATION_REASONS,
  generatedOverrides,
  LOMBOK_REASONS,
  MOCKED_REASONS,
  mocksOf,
  obstacle,
  proxyAnnotations,
  SERIAL_REASONS,
  serialVersionChange,
  skipped,
  unsafe,
  type Obstacles,
} from '../src/hazards/index.js';
import {
  declaresClass,
  directSubclasses,
  isCalledInConstruction,
  overridersOf,
  type ClassSymbol,
  type JavaFile,
  type MethodSymbol,
} from '../src/semantics/index.js';
import { Flag, type Method } from '../src/syntax/index.js';

const reasons = {
  'open-world': skipped('Code outside the sources may override it; `--closed-world` rules that out.'),
  overridden: skipped('Another method overrides it.'),
  'loses-bridge': unsafe('A public subclass would lose the bridge through which reflection reaches this method.'),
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
  if (method.flags & Flag.public && !(method.owner.flags & Flag.public)) yield* publicSubclasses(method.owner);
  yield* generatedOverrides(method);
  yield* proxyAnnotations(method.owner);
  yield* mocksOf(method.owner);
  yield* serialVersionChange(method.owner);
}

/** javac gives each of these a bridge to every public method of a hidden superclass, unless the method is final. */
function* publicSubclasses(symbol: ClassSymbol): Obstacles<typeof reasons> {
  const family = new Set([symbol]);
  for (const each of family) {
    for (const { heir, place } of directSubclasses(each)) {
      if (heir.flags & Flag.public) yield { code: 'loses-bridge', place };
      else if (heir.name !== '') family.add(heir);
    }
  }
}
