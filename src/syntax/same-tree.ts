import type { Node } from './ast.js';
import { literalValue } from './literals.js';
import { parseBody, parseOutline } from './parse.js';
import { scan } from './scanner.js';
import { forEachChild } from './walk.js';

const POSITIONS = new Set(['start', 'end', 'nameStart', 'nameEnd']);

/** Whether two texts differ only in layout, parentheses, stray semicolons and the order of imports and modifiers. */
export function haveSameTree(one: string, other: string): boolean {
  return describeText(one) === describeText(other);
}

function describeText(text: string): string {
  const tokens = scan(text);
  const unit = parseOutline(tokens);
  const lines: string[] = [];
  const describe = (node: Node): void => {
    if (node.kind === 'Parenthesized') return describe(node.expression);
    if (node.kind === 'Import' || (node.kind === 'Empty' && node.parent?.kind === 'Block')) return;
    if (node.kind === 'Body') parseBody(tokens, node);
    lines.push(`(${factsOf(node)}`);
    forEachChild(node, describe);
    lines.push(')');
  };
  describe(unit);
  // Annotations on types and a module's directives have no nodes, so the names are compared as well.
  const names: string[] = [];
  const first = tokens.indexAt(unit.imports.at(-1)?.end ?? 0);
  for (let index = first; index < tokens.count; index++) if (tokens.isIdentifier(index)) names.push(tokens.text(index));
  return [...lines, ...new Set(unit.imports.map(factsOf).sort()), ...names.sort()].join('\n');
}

/** What a node says apart from its children, and which of those it has. */
function factsOf(node: Node): string {
  if (node.kind === 'Literal') return `${node.type} ${JSON.stringify(String(literalValue(node)))}`;
  const isShown = ([key, value]: [string, unknown]): boolean => !POSITIONS.has(key) && !Array.isArray(value);
  return Object.entries(node)
    .filter(isShown)
    .map(([key, value]) => (typeof value === 'object' ? key : `${key}=${String(value)}`))
    .concat(node.kind === 'NewArray' ? `${node.lengths.length}` : node.kind === 'For' ? `${node.updates.length}` : [])
    .join(' ');
}
