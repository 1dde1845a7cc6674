import { siblingsOf, type JavaFile } from '../semantics/index.js';
import type { Statement } from '../syntax/ast.js';
import type { Edit } from './edit.js';
import { close, indentationAt, insert, insertStatement, lineEndAt, startsLine } from './layout.js';

/** Puts a statement before another, with braces around both where that one stood alone, as after `if`. */
export function precede(file: JavaFile, statement: Statement, text: string): Edit[] {
  if (statement.parent?.kind === 'Labeled') return precede(file, statement.parent, text);
  if (siblingsOf(statement)) return [insertStatement(file, statement, text)];
  if (!startsLine(file.text, statement.start))
    return [insert(statement.start, `{ ${text} `), close(statement.end, ' }')];
  const { tokens } = file;
  const headerEnd = tokens.ends[tokens.indexAt(statement.start) - 1] ?? statement.start;
  const indentation = indentationAt(file, statement.parent?.start ?? headerEnd);
  return [
    insert(headerEnd, ' {'),
    insertStatement(file, statement, text),
    close(statement.end, `${lineEndAt(file, statement.end)}${indentation}}`),
  ];
}
