import { addModifier, builtIn, type Candidate } from '../src/edits/index.js';
import {
  generatedOverrides,
  INTENT_REASONS,
  LOMBOK_REASONS,
  obstacle,
  OTHER_SUBCLASS_REASONS,
  overridesInOtherCode,
  proxies,
  PROXY_REASONS,
  SERIAL_REASONS,
  serialVersionChange,
  skipped,
  statedIntent,
  unsafe,
  type Obstacles,
} from '../src/hazards/index.js';
import {
  declaresClass,
  directSubclasses,
  isCalledInConstruction,
  memberAround,
  overridersOf,
  type ClassSymbol,
  type JavaFile,
  type MethodSymbol,
} from '../src/semantics/index.js';
import { Flag, type Method, type Node } from '../src/syntax/index.js';

const reasons = {
  'open-world': skipped('Code outside the sources may override it; `--closed-world` rules that out.'),
  overridden: skipped('Another method overrides it.'),
  'loses-bridge': unsafe('A public subclass would lose the bridge through which reflection reaches this method.'),
  ...OTHER_SUBCLASS_REASONS,
  ...LOMBOK_REASONS,
  ...PROXY_REASONS,
  ...SERIAL_REASONS,
  ...INTENT_REASONS,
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
    'CanBeFinal',
    'DesignForExtension',
    'MC_OVERRIDABLE_METHOD_CALL_IN_CONSTRUCTOR',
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
        related: callsInConstructors(file, node),
        subject: node.name,
        message: `Add \`final\` to method \`${node.name}\`, which a constructor calls`,
        obstacles: obstaclesTo(file, method, node),
        edits: () => [addModifier(file, node.modifiers, 'final')],
      };
    }
  },
});

/** Other tools warn at the call, so that is where their suppressions are. */
function callsInConstructors(file: JavaFile, { name, parent }: Method): Node[] {
  return [...file.mentions(name)].filter((node) => {
    const member = node.kind === 'Call' ? memberAround(node) : undefined;
    return member?.parent === parent && (member?.kind !== 'Method' || member.role !== 'method');
  });
}

function* obstaclesTo(file: JavaFile, method: MethodSymbol, node: Method): Obstacles<typeof reasons> {
  if (!file.project.options.closedWorld) yield obstacle('open-world', file, node);
  for (const { owner, declaration } of overridersOf(method)) {
    if (owner.file && declaration) yield obstacle('overridden', owner.file, declaration);
  }
  if (method.flags & Flag.public && !(method.owner.flags & Flag.public)) yield* publicSubclasses(method.owner);
  yield* generatedOverrides(method);
  yield* overridesInOtherCode(method);
  yield* proxies(method.owner);
  yield* serialVersionChange(method.owner);
  yield* statedIntent(file, node, 'final');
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
