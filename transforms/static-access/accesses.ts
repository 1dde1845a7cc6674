import { spanAt, staticCallScreen, type JavaFile } from '../../src/semantics/index.js';
import type { Node } from '../../src/syntax/index.js';
import { isThroughValue, type Access } from '../shared/qualifiers.js';
import { bindingOf, membersAfterClassNames } from './binding.js';

type Binding = NonNullable<ReturnType<typeof bindingOf>>;

/**
 * The trees of the bodies in which an earlier turn found nothing, with the number of times that their file said `static`.
 * An edit gives its body a new tree, and the net keeps all other names bound as they were, so only a new `static` can add work there.
 */
const clean = new WeakMap<Node, number>();

/** The members that are reached through an instance and are static, or may be. */
export function staticAccessesIn(file: JavaFile): Map<Access, Binding> {
  const { tokens, bodies } = file;
  let statics = 0;
  for (let at = -1; (at = tokens.indexOf('static', at + 1, tokens.count)) >= 0;) statics++;
  const isClean = (tree: Node | undefined): boolean => tree !== undefined && clean.get(tree) === statics;
  const [mayBeStatic, likelyStatic] = [staticCallScreen(file), membersAfterClassNames(file)];
  const found = new Map<Access, Binding>();
  for (const node of file.nodes(
    ['Call', 'FieldAccess'],
    (_, from) => !isClean(spanAt(bodies, tokens.start(from))?.content),
  )) {
    if (node.kind === 'Call' && !(node.qualifier && (likelyStatic.has(node.name) || mayBeStatic(node)))) continue;
    if (!isThroughValue(file, node)) continue;
    const binding = bindingOf(file, node);
    if (binding) found.set(node, binding);
  }
  const withWork = new Set([...found.keys()].map(({ start }) => spanAt(bodies, start)));
  for (const body of bodies) if (body.content && !withWork.has(body)) clean.set(body.content, statics);
  return found;
}
