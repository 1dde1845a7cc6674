import { endsLine, replace, skipBlanks, skipBlanksBack, startsLine, type Edit } from '../../src/edits/index.js';
import { hasNoEffect } from '../../src/hazards/index.js';
import {
  descendants,
  encloses,
  lastSegment,
  siblingsOf,
  usesOfLocal,
  variableOf,
  type JavaFile,
} from '../../src/semantics/index.js';
import type { Name, Node, Span } from '../../src/syntax/index.js';
import type { Requalification } from '../shared/qualifiers.js';

/** Code that goes away once these rewrites are all made. */
export interface Removal {
  node: Node;
  causes: readonly Requalification[];
}

/** The locals and imports that only the dropped qualifiers use. */
export function leftoversOf(file: JavaFile, rewrites: readonly Requalification[]): Removal[] {
  // A rewrite inside another one's qualifier waits for a later turn.
  const isNested = ({ access }: Requalification): boolean =>
    rewrites.some((other) => encloses(other.access.qualifier, access));
  const gone: Removal[] = rewrites
    .filter((rewrite) => !rewrite.keptBefore && !isNested(rewrite))
    .map((rewrite) => ({ node: rewrite.access.qualifier, causes: [rewrite] }));
  const qualifiers = gone.length;
  const removeIfUnused = (node: Node, uses: readonly Span[]): void => {
    const holders = uses.map((use) => gone.find((each) => encloses(each.node, use)));
    if (uses.length === 0 || holders.includes(undefined) || gone.some((each) => each.node === node)) return;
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
  const isAlone =
    declaration.variables.length === 1 && siblingsOf(declaration) && !hasComment(file, declaration);
  return isAlone && initializer && hasNoEffect(file, initializer)
    ? { declaration, uses: usesOfLocal(file, local) }
    : undefined;
}

/** Inside it or at the end of its line. */
function hasComment({ tokens, text }: JavaFile, { start, end }: Span): boolean {
  return tokens.comments.some((comment) => start < comment.start && comment.start <= skipBlanks(text, end));
}

/** Where the code below the imports has this name, or a doc comment, whose links need the import too. */
function placesOf(file: JavaFile, name: string): Span[] {
  const { tokens, unit } = file;
  const inCode = file.tokensNamed(name).map((index) => ({ start: tokens.start(index), end: tokens.end(index) }));
  const inDocs = tokens.comments.filter(
    (comment) => file.text.startsWith('/**', comment.start) && file.textOf(comment).includes(name),
  );
  return [...inCode.filter(({ start }) => start >= (unit.imports.at(-1)?.end ?? 0)), ...inDocs];
}

/** Takes the statement or import out, with its line if it stood alone. */
export function removalOf({ text }: JavaFile, { start, end }: Span): Edit {
  const after = skipBlanks(text, end);
  if (!endsLine(text, end)) return replace({ start, end: after }, '');
  if (!startsLine(text, start)) return replace({ start, end }, '');
  return replace({ start: skipBlanksBack(text, start), end: after + (text.startsWith('\r\n', after) ? 2 : 1) }, '');
}
