import { addModifier } from '../src/edits/modifiers.js';
import { builtIn, type Candidate } from '../src/edits/transform.js';
import { ANNOTATION_REASONS, proxyAnnotations } from '../src/semantics/hazards/annotations.js';
import { MOCKED_REASONS, mocksOf } from '../src/semantics/hazards/framework-uses.js';
import { obstacle, skipped, type Obstacles } from '../src/semantics/hazards/obstacle.js';
import { SERIAL_REASONS, serialVersionChange } from '../src/semantics/hazards/serialization.js';
import type { JavaFile } from '../src/semantics/java-file.js';
import type { ClassSymbol } from '../src/semantics/model/class-symbol.js';
import type { MethodSymbol } from '../src/semantics/model/member-symbols.js';
import { declaresClass } from '../src/semantics/screens.js';
import { overriderOf } from '../src/semantics/subclasses.js';
import { ancestor, descendants, isPlainThis } from '../src/semantics/tree.js';
import { resolveCall } from '../src/semantics/typing/overloads.js';
import type { Method } from '../src/syntax/ast.js';
import { Flag } from '../src/syntax/flags.js';

const reasons = {
  'open-world': skipped('Code outside the given paths may override it; `--closed-world` rules that out.'),
  overridden: skipped('Another method overrides it.'),
  ...ANNOTATION_REASONS,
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
    for (const type of file.nodes(['ClassDeclaration'], declaresClass)) {
      const symbol = file.classOf(type);
      if (symbol.flags & Flag.final) continue;
      for (const method of calledByConstructors(file, symbol)) {
        const node = method.declaration;
        if (!node || method.owner !== symbol || method.flags & NOT_OVERRIDABLE) continue;
        yield {
          node,
          subject: node.name,
          message: `Add \`final\` to method \`${node.name}\`, which a constructor calls`,
          obstacles: obstaclesTo(file, method, node),
          edits: () => [addModifier(file, node.modifiers, 'final')],
        };
      }
    }
  },
});

function calledByConstructors(file: JavaFile, { declaration }: ClassSymbol): Set<MethodSymbol> {
  const blocks = (declaration?.members ?? []).flatMap((member) =>
    member.kind === 'Method' && member.role !== 'method' ? (file.blockOf(member) ?? []) : [],
  );
  const calls = blocks
    .flatMap((block) => descendants(block, 'Call'))
    .filter(
      (call) =>
        (!call.qualifier || isPlainThis(call.qualifier)) &&
        ancestor(call, 'Lambda', 'ClassDeclaration') === declaration,
    );
  const resolved = calls.map((call) => resolveCall(file, call).candidates).filter(({ length }) => length === 1);
  return new Set(resolved.flat().map(({ method }) => method));
}

function* obstaclesTo(file: JavaFile, method: MethodSymbol, node: Method): Obstacles<typeof reasons> {
  if (!file.project.options.closedWorld) yield obstacle('open-world', file, node);
  const overrider = overriderOf(method);
  if (overrider) yield { code: 'overridden', place: overrider };
  yield* proxyAnnotations(method.owner);
  yield* mocksOf(method.owner);
  yield* serialVersionChange(method.owner);
}
