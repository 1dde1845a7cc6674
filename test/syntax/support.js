import { readFileSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseBody, parseOutline } from '../../dist/src/syntax/parse.js';
import { scan } from '../../dist/src/syntax/scanner.js';
import { walk } from '../../dist/src/syntax/walk.js';

/** The tree of a file with every body filled in. */
export function parseAll(source, tokens = scan(source)) {
  const unit = parseOutline(tokens);
  walk(unit, (node) => {
    if (node.kind !== 'Body') return true;
    parseBody(tokens, node);
    return false;
  });
  return unit;
}

export function nodesOf(root, kind) {
  const nodes = [];
  walk(root, (node) => {
    if (kind === undefined || node.kind === kind) nodes.push(node);
  });
  return nodes;
}

export const inMethod = (statements) => `class A { void f() { ${statements} } }`;

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

/** Files of awkward syntax that javac's parser accepts. They are not meant to compile. */
export function readSamples() {
  return readdirSync(new URL('samples', import.meta.url)).map((name) => {
    const path = fileURLToPath(new URL(`samples/${name}`, import.meta.url));
    return { name, path, source: readFileSync(path, 'utf8') };
  });
}
