import { siblingsOf, type JavaFile } from '../semantics/index.js';
import type { Statement } from '../syntax/ast.js';
import type { Edit } from './edit.js';
import {
  close,
  commentsIn,
  endsLine,
  indentationAt,
  insert,
  insertStatement,
  lineEndAt,
  replace,
  startsLine,
} from './layout.js';
import { Style } from './style.js';

/** Puts a statement before another, with braces around both where that one stood alone, as after `if`. */
export function precede(file: JavaFile, statement: Statement, text: string): Edit[] {
  if (statement.parent?.kind === 'Labeled') return precede(file, statement.parent, text);
  if (siblingsOf(statement)) return [insertStatement(file, statement, text)];
  const { tokens } = file;
  const headerEnd = tokens.end(tokens.indexAt(statement.start) - 1);
  const isOnOwnLine = startsLine(file.text, statement.start);
  const gap = { start: headerEnd, end: statement.start };
  if (!isOnOwnLine && (!endsLineOfParent(file, statement) || commentsIn(file, gap))) {
    return [insert(statement.start, `{ ${text} `), close(statement.end, ' }')];
  }
  const style = new Style(file);
  const outer = lineEndAt(file, statement.end) + indentationAt(file, statement.parent?.start ?? headerEnd);
  const brace = `${style.braceStartsLine ? outer : ' '}{`;
  const inner = outer + style.indent;
  const opening = isOnOwnLine
    ? [insert(headerEnd, brace), insertStatement(file, statement, text)]
    : [replace(gap, brace + inner + text + inner)];
  return [...opening, close(statement.end, `${outer}}`)];
}

/** Whether the statement is the rest of a line that the one around it starts. */
function endsLineOfParent(file: JavaFile, statement: Statement): boolean {
  const { parent, end } = statement;
  if (!parent || !siblingsOf(parent) || /[\r\n]/.test(file.textOf(statement))) return false;
  return startsLine(file.text, parent.start) && endsLine(file.text, end);
}
