import { skipBlanks, skipBlanksBack, withLeadingComments } from '../../src/edits/index.js';
import { hasNoEffect } from '../../src/hazards/index.js';
import {
  descendants,
  encloses,
  lastSegment,
  siblingsOf,
  typeOf,
  usesOfLocal,
  variableOf,
  type JavaFile,
} from '../../src/semantics/index.js';
import type { Name, Node, Span } from '../../src/syntax/index.js';
import { hazardsOfDropping, type Requalification } from '../shared/qualifiers.js';

/** Code that goes away once these rewrites are all made. */
export interface Leftover {
  node: Node;
  causes: readonly Requalification[];
}

/** The locals and imports that only the dropped qualifiers use. */
export function leftoversOf(
  file: JavaFile,
  rewrites: readonly Requalification[],
  mayEdit: (node: Node) => boolean,
): Leftover[] {
  // A rewrite inside another one's qualifier waits for a later turn.
  const isNested = ({ access }: Requalification): boolean =>
    rewrites.some((other) => encloses(other.access.qualifier, access));
  const gone: Leftover[] = rewrites
    .filter((rewrite) => !rewrite.keptBefore && !isNested(rewrite))
    .map((rewrite) => ({ node: rewrite.access.qualifier, causes: [rewrite] }));
  const qualifiers = gone.length;
  const removeIfUnused = (node: Node, uses: readonly Span[]): void => {
    const holders = uses.map((use) => gone.find((each) => encloses(each.node, use)));
    if (uses.length === 0 || holders.includes(undefined) || gone.some((each) => each.node === node)) return;
    if (hasComment(file, node) || !mayEdit(node)) return;
    gone.push({ node, causes: [...new Set(holders.flatMap((each) => each?.causes ?? []))] });
  };
  // A local that goes can take the last use of another with it, so the list grows.
  for (const { node } of gone) {
    for (const name of descendants(node, 'Name')) {
      const local = idleLocal(file, name);
      const isEdited = local && rewrites.some(({ access }) => encloses(local.declaration, access));
      if (local && !isEdited) removeIfUnused(local.declaration, local.uses);
    }
  }
  const written = new Set(rewrites.flatMap(({ name }) => name?.text.split('.') ?? []));
  for (const each of gone.length > 0 ? file.unit.imports : []) {
    const name = lastSegment(each.name);
    if (!each.isOnDemand && !each.isModule && !written.has(name)) removeIfUnused(each, placesOf(file, name));
  }
  return gone.slice(qualifiers);
}

/** The declaration of the local, if it is a statement that does nothing else. */
function idleLocal(file: JavaFile, name: Name): { declaration: Node; uses: readonly Name[] } | undefined {
  const local = variableOf(file, name);
  if (local?.kind !== 'Variable' || local.parent?.kind !== 'LocalDeclaration') return undefined;
  const { parent: declaration } = local;
  const initializer = file.initializerOf(local);
  // An annotation may generate code, as Lombok's `@Cleanup` does.
  const isPlain = declaration.variables.length === 1 && declaration.modifiers.annotations.length === 0;
  if (!isPlain || !siblingsOf(declaration) || !initializer || !hasNoEffect(file, initializer)) return undefined;
  // Unboxing may throw.
  if (typeOf(file, name).kind === 'primitive' && typeOf(file, initializer).kind !== 'primitive') return undefined;
  const [hazard] = hazardsOfDropping(file, initializer);
  return hazard ? undefined : { declaration, uses: usesOfLocal(file, local) };
}

/** Inside it, beside it or on the line above. */
function hasComment(file: JavaFile, { start, end }: Span): boolean {
  const [from, to] = [skipBlanksBack(file.text, withLeadingComments(file, start)), skipBlanks(file.text, end)];
  return file.tokens.comments.some((comment) => from <= comment.end && comment.start <= to);
}

const DOC_OPENERS = ['/**', '///'];

/** Where the code below the imports has this name, or a doc comment, whose links need the import too. */
function placesOf(file: JavaFile, name: string): Span[] {
  const { tokens, unit } = file;
  const inCode = file.tokensNamed(name).map((index) => ({ start: tokens.start(index), end: tokens.end(index) }));
  const inDocs = tokens.comments.filter(
    (comment) =>
      DOC_OPENERS.some((opener) => file.text.startsWith(opener, comment.start)) && file.textOf(comment).includes(name),
  );
  return [...inCode.filter(({ start }) => start >= (unit.imports.at(-1)?.end ?? 0)), ...inDocs];
}
