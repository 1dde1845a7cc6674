import type { Body, Node } from '../../syntax/ast.js';
import { walk } from '../../syntax/walk.js';

interface Version {
  text: string;
  bodies: readonly Body[];
}

/** Moves the trees of unchanged bodies to the new version, and returns the bodies that changed. */
export function carryOverBodies(before: Version, after: Version): Body[] {
  return after.bodies.filter((body, index) => {
    const old = before.bodies[index];
    const isSame =
      old?.form === body.form && before.text.slice(old.start, old.end) === after.text.slice(body.start, body.end);
    if (isSame && old.content) {
      body.content = old.content;
      body.content.parent = body;
      old.content = undefined;
      if (body.start !== old.start) shift(body.content, body.start - old.start);
    }
    return !isSame;
  });
}

function shift(root: Node, distance: number): void {
  walk(root, (node) => {
    node.start += distance;
    node.end += distance;
    if ('nameStart' in node) {
      node.nameStart += distance;
      node.nameEnd += distance;
    }
    if (node.kind !== 'Modifiers') return;
    for (const keyword of node.keywords) {
      keyword.start += distance;
      keyword.end += distance;
    }
  });
}
