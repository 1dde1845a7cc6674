// Work that the parser can spare itself. In an outline, rules pass over their code and leave a `Body` in its place.

import type { Body } from '../ast.js';
import { body } from '../lower/nodes.js';
import { IDENTIFIER, LITERAL } from '../vocabulary.js';
import { NOWHERE, type Lookahead } from './lookahead.js';
import type { Override, Parser } from './parser.js';

function leaveBody(parser: Parser, form: Body['form'], end: number): void {
  const { tokens } = parser;
  parser.children.push(body(form, tokens.start(parser.position), tokens.end(end - 1), undefined));
  parser.position = end;
}

function parseInFull(parser: Parser, original: () => void): void {
  const { mode } = parser;
  parser.mode = 'full';
  original();
  parser.mode = mode;
}

const skipBlock: Override = (parser, original) => {
  if (parser.mode === 'full' || parser.peek() !== '{') return original();
  leaveBody(parser, 'block', parser.ahead.skipToken(parser.position));
};

/** The `,` or `;` after a field's initializer. NOWHERE where it looks as if that is missing. */
function findInitializerEnd(ahead: Lookahead, start: number): number {
  const { tokens } = ahead;
  for (let at = start; ;) {
    const text = ahead.text(at);
    if (text === ',' || text === ';') return at > start ? at : NOWHERE;
    if (text === '}' || text === '') return NOWHERE;
    const isOperand = tokens.isIdentifier(at) || tokens.is(at, LITERAL) || ahead.isPrimitive(at);
    if (isOperand && tokens.isIdentifier(at + 1)) return NOWHERE;
    // In `a < b, c = d > e` the `=` shows that these are no type arguments.
    at = Math.max(ahead.skipToken(at), text === '<' ? ahead.skipTypeArguments(at) : NOWHERE);
  }
}

export const SHORTCUTS: Record<string, Override> = {
  block: skipBlock,
  constructorBody: skipBlock,

  variableInitializer(parser, original) {
    if (parser.mode === 'full') return original();
    const { position: start, children } = parser;
    let end = findInitializerEnd(parser.ahead, start);
    if (end === NOWHERE) {
      // Only the grammar can tell where it ends, or what is wrong with it.
      parseInFull(parser, original);
      children.size--;
      end = parser.position;
      parser.position = start;
    }
    leaveBody(parser, 'value', end);
  },

  enumConstant(parser, original) {
    if (parser.mode === 'full') return original();
    while (parser.peek() === '@') parser.invoke('enumConstantModifier');
    parser.consume(IDENTIFIER);
    const { ahead, position } = parser;
    let end = position;
    if (ahead.text(end) === '(') end = ahead.skipToken(end);
    if (ahead.text(end) === '{') end = ahead.skipToken(end);
    if (end > position) leaveBody(parser, 'enum-constant', end);
  },

  /** An annotation's values belong to the outline, whatever they hold. */
  elementValue: parseInFull,

  /** Nearly half of all expressions are a lone name or literal, which need not pass through the rules for operators. */
  conditionalExpression(parser, original) {
    const next = parser.peek(1);
    if (next !== ',' && next !== ')' && next !== ';' && next !== ']') return original();
    const { tokens, position } = parser;
    if (tokens.is(position, LITERAL)) parser.invoke('literal');
    else if (tokens.isIdentifier(position)) parser.invoke('primary');
    else original();
  },
};
