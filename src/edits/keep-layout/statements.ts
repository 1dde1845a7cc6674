import { firstIndex, siblingsOf, type JavaFile } from '../../semantics/index.js';
import type { Node, Span } from '../../syntax/ast.js';
import { forEachChild } from '../../syntax/walk.js';

/** The nodes that reach into a span, from the outside in. */
export function nodesAcross(file: JavaFile, { start, end }: Span): Node[] {
  const found: Node[] = [];
  const enter = (node: Node): void => {
    if (node.end <= start || node.start >= end) return;
    if (node.kind === 'Body') file.open(node);
    found.push(node);
    // Among the many children of a block or a class, a search finds the few that matter.
    const list = node.kind === 'Block' ? node.statements : node.kind === 'ClassDeclaration' ? node.members : [];
    if (start < (list[0]?.start ?? Infinity)) return forEachChild(node, enter);
    const from = firstIndex<Node>(list, (child) => child.end > start);
    list
      .slice(
        from,
        firstIndex<Node>(list, (child) => child.start >= end),
      )
      .forEach(enter);
  };
  enter(file.unit);
  return found;
}

/** Whether the node is a statement or a member, and so would start a line of its own. */
export function standsAlone(node: Node): boolean {
  const { parent } = node;
  if (!parent || node.kind === 'Block' || node.kind === 'Body') return false;
  if (parent.kind === 'ClassDeclaration') return parent.members.some((member) => member === node);
  if (parent.kind === 'CompilationUnit' || (parent.kind === 'Case' && parent.statements[0] === node)) return true;
  return (siblingsOf(node) ?? bodiesOf(parent)).some((statement) => statement === node);
}

/** What follows the header of a statement or a declaration. */
export function bodiesOf(node: Node): readonly Node[] {
  if (node.kind === 'If') return node.alternative ? [node.consequent, node.alternative] : [node.consequent];
  if (node.kind === 'Switch') return node.cases;
  if (node.kind === 'ClassDeclaration') return node.members;
  const isValue = node.kind === 'EnumConstant' || node.kind === 'New' || node.kind === 'Lambda';
  return !isValue && 'body' in node && node.body ? [node.body] : [];
}

/** The innermost statement or member with this token, or its header where it has a body. */
export function statementAt(file: JavaFile, token: Span): Span | undefined {
  const node = nodesAcross(file, token).findLast(standsAlone);
  if (!node) return undefined;
  const [body] = bodiesOf(node);
  if (!body) return node;
  const { tokens } = file;
  return { start: node.start, end: tokens.end(tokens.indexAt(body.start) - 1) };
}
