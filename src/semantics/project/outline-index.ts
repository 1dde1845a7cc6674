import type { Body, CompilationUnit, Node } from '../../syntax/ast.js';
import { forEachChild } from '../../syntax/walk.js';

/** The nodes of an outline in source order. Every transform goes through them, and a list is faster than the tree. */
export class OutlineIndex {
  readonly nodes: Node[] = [];
  /** The kind of each node, which V8 is slow to read from objects of so many shapes. */
  readonly kinds: Node['kind'][] = [];
  readonly bodies: Body[] = [];

  constructor(unit: CompilationUnit) {
    const add = (node: Node): void => {
      const { kind } = node;
      this.nodes.push(node);
      this.kinds.push(kind);
      if (kind === 'Body') this.bodies.push(node);
      else forEachChild(node, add);
    };
    add(unit);
  }
}
