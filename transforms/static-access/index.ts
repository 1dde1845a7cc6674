import { builtIn, type Candidate } from '../../src/edits/index.js';
import {
  CONSTANT_REASONS,
  hazardsOfConstantExpression,
  obstacle,
  skipped,
  type Obstacles,
} from '../../src/hazards/index.js';
import {
  evaluateVariable,
  firstOf,
  linkedGroups,
  missingSupertypeAt,
  TypeNamer,
  type ClassSymbol,
  type JavaFile,
  type Unknown,
} from '../../src/semantics/index.js';
import { QUALIFIER_REASONS, Requalification, type Access } from '../shared/qualifiers.js';
import { staticAccessesIn } from './accesses.js';
import { type StaticBinding } from './binding.js';
import { leftoversOf, type Leftover } from './leftovers.js';
import { removalsOf } from './removals.js';

const reasons = {
  'ambiguous-overload': skipped('The argument types do not show whether a static or an instance method is called.'),
  'unresolved-type': skipped('{} could not be resolved, so the member may or may not be static.'),
  ...QUALIFIER_REASONS,
  ...CONSTANT_REASONS,
};

type Found = Candidate<keyof typeof reasons>;

export const staticAccess = builtIn({
  name: 'static-access',
  summary: 'Reach static members through their class, not through an instance.',
  reasons,
  suppressedBy: [
    'static-access',
    'static',
    'AccessStaticViaInstance',
    'StaticQualifiedUsingExpression',
    'java:S2209',
    'StaticAccessedFromInstance',
  ],

  *find(file, context): Generator<Found> {
    const namer = new TypeNamer(file);
    const applied: Requalification[] = [];
    const found = new Map<Requalification, Omit<Found, 'edits'>>();
    for (const [access, binding] of staticAccessesIn(file)) {
      if (binding.kind === 'ambiguous') yield leave(access, [obstacle('ambiguous-overload', file, access)]);
      if (binding.kind === 'unknown') yield leave(access, unresolved(file, access, binding));
      if (binding.kind !== 'static') continue;
      const name = firstOf(binding.classes, (symbol) => namer.nameAt(symbol, access));
      const message = `Reach static \`${access.name}\` through ${name ? `\`${name.text}\`` : 'its class'}`;
      if (!name) {
        yield { ...leave(access, [obstacle('unnameable-type', file, access)]), message };
        continue;
      }
      const rewrite = new Requalification(file, access, binding.members, name);
      const { isApplied, obstacles } = context.decide(access, obstaclesTo(file, rewrite, binding));
      if (isApplied) applied.push(rewrite);
      found.set(rewrite, { node: access, subject: access.name, message, obstacles });
    }
    const leftovers = leftoversOf(file, applied, (node) => context.decide(node, []).isApplied);
    yield* withLeftovers(file, found, applied, leftovers);
  },
});

function* obstaclesTo(
  file: JavaFile,
  rewrite: Requalification,
  { members, classes }: StaticBinding,
): Obstacles<typeof reasons> {
  const { access } = rewrite;
  yield* shadowingDoubt(file, access, classes[0]);
  yield* rewrite.obstacles();
  const [member] = members;
  if (member?.kind === 'field' && evaluateVariable(file, member, 'at-most'))
    yield* hazardsOfConstantExpression(file, access);
}

/** The rewrites that leave a local or an import unused remove it together, and are approved together. */
function* withLeftovers(
  file: JavaFile,
  found: ReadonlyMap<Requalification, Omit<Found, 'edits'>>,
  applied: readonly Requalification[],
  leftovers: readonly Leftover[],
): Generator<Found> {
  const groups = linkedGroups(leftovers.map(({ causes }) => causes));
  const leaving = leftovers.map(({ node }) => node);
  const additions = leaving.length > 0 ? applied.flatMap((rewrite) => rewrite.importEdits(leaving)) : [];
  const removals = removalsOf(file, leaving, additions);
  for (const [rewrite, candidate] of found) {
    const own = leftovers.flatMap(({ node, causes }) => (causes.includes(rewrite) ? (removals.get(node) ?? []) : []));
    yield { ...candidate, edits: () => [...rewrite.edits(leaving), ...own], group: groups.get(rewrite) };
  }
}

function unresolved(file: JavaFile, access: Access, { missing }: Unknown): Obstacles<typeof reasons> {
  return [
    { ...obstacle('unresolved-type', file, access, missing ? `\`${missing}\`` : "The qualifier's type"), missing },
  ];
}

function leave(access: Access, obstacles: Obstacles<typeof reasons>): Found {
  const message = `Reach \`${access.name}\` through its class, if it is static`;
  return { node: access, subject: access.name, message, obstacles, edits: () => [] };
}

/** An unresolved supertype may have a member type that takes the name which the qualifier's declaration uses. */
function* shadowingDoubt(file: JavaFile, access: Access, symbol: ClassSymbol | undefined): Obstacles<typeof reasons> {
  const gap = missingSupertypeAt(file, access);
  const top = symbol?.topLevel;
  if (!gap || !top || top.file === file || top.packageName === 'java.lang' || file.imports.importsByName(top.name))
    return;
  if (file.tokensNamed(top.name).length > 0) yield* unresolved(file, access, gap);
}
