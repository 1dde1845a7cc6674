import type { Block, Body, CompilationUnit, EnumConstant, Expression, Node } from './ast.js';
import { Parser } from './grammar/parser.js';
import { MAX_NESTING, nestedTooDeeply } from './limits.js';
import type { Tokens } from './tokens.js';
import { forEachChild } from './walk.js';

const parser = new Parser();

/** The declarations of a file. Its code is left in `Body` nodes with no content. */
export function parseOutline(tokens: Tokens): CompilationUnit {
  const unit = parser.parse('compilationUnit', tokens, 0, tokens.count, 'outline') as CompilationUnit;
  linkParents(unit);
  return unit;
}

/** Fills in a body of an outline, from the tokens of the same text. A body that has its content keeps it. */
export function parseBody(tokens: Tokens, body: Body): Block | Expression {
  if (body.content) return body.content;
  const content = parseContent(tokens, body);
  linkParents(content);
  content.parent = body;
  return (body.content = content);
}

function parseContent(tokens: Tokens, body: Body): Block | Expression {
  const first = tokens.indexAt(body.start);
  const end = tokens.indexAt(body.end);
  switch (body.form) {
    case 'block':
      return parser.parse('block', tokens, first, end, 'full') as Block;
    case 'value':
      return parser.parse('variableInitializer', tokens, first, end, 'full') as Expression;
    case 'enum-constant': {
      // The grammar has no rule for what follows the name, so the name is parsed again.
      const constant = parser.parse('enumConstant', tokens, first - 1, end, 'full') as EnumConstant;
      return constant.body?.content as Expression;
    }
  }
}

/** Goes level by level, so that it needs no stack to find that a tree is too deep. */
function linkParents(root: Node): void {
  const queue = [root];
  let parent = root;
  const adopt = (child: Node): void => {
    child.parent = parent;
    queue.push(child);
  };
  for (let next = 0, depth = 1; next < queue.length; depth++) {
    if (depth > MAX_NESTING) throw nestedTooDeeply(parent.start);
    for (const levelEnd = queue.length; next < levelEnd; next++) {
      parent = queue[next] as Node;
      forEachChild(parent, adopt);
    }
  }
}
