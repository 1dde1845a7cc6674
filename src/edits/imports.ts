import { spanAt, type JavaFile } from '../semantics/index.js';
import type { Import, Span } from '../syntax/ast.js';
import type { Edit } from './edit.js';
import {
  endsLine,
  indentationAt,
  insert,
  lineEndAt,
  ranked,
  separatorAt,
  skipBlanks,
  skipBlanksBack,
  startsLine,
  withLeadingComments,
} from './layout.js';

const AFTER_EVERY_NAME = '\uffff';

/** Adds an import in alphabetical order, beside the one whose name is most like it. `leaving` are removed at the same time. */
export function addImport(file: JavaFile, name: string, leaving: readonly Span[] = []): Edit[] {
  const { imports, packageDeclaration, types } = file.unit;
  const statement = `import ${name};`;
  const inOrder = (edit: Edit): Edit => ranked(name, edit);
  const ordinary = imports.filter(({ isStatic, isModule }) => !isStatic && !isModule);
  const likeness = Math.max(...ordinary.map((other) => sharedSegments(other, name)));
  const group = ordinary.filter((other) => sharedSegments(other, name) === likeness);
  const previous = group.findLast((other) => other.name < name);
  const [next] = group;
  const neighbour = previous ?? next;
  if (neighbour && leaving.includes(neighbour)) return [inOrder(inPlaceOf(file, neighbour, statement))];
  if (previous) return [inOrder(insert(endOfLine(file, previous), separatorAt(file, previous.start) + statement))];
  if (next) return [inOrder(insert(next.start, statement + separatorAt(file, next.start)))];

  const anchor = imports.findLast((other) => !leaving.includes(other)) ?? packageDeclaration;
  const lineEnd = lineEndAt(file, anchor?.start ?? 0);
  // The blank line is an edit of its own, so that several new imports share it.
  if (anchor) {
    const offset = endOfLine(file, anchor);
    return [insert(offset, lineEnd), inOrder(insert(offset, lineEnd + statement))];
  }
  const start = types[0]?.start ?? 0;
  const offset = startsLine(file.text, start) ? withLeadingComments(file, start) : start;
  return [inOrder(insert(offset, statement + lineEnd)), ranked(AFTER_EVERY_NAME, insert(offset, lineEnd))];
}

/** Just before the text that goes with the old import, which is its line if it stands alone. */
function inPlaceOf(file: JavaFile, { start, end }: Span, statement: string): Edit {
  const { text } = file;
  if (!endsLine(text, end)) return insert(start, `${statement} `);
  if (!startsLine(text, start)) return insert(start, statement);
  return insert(skipBlanksBack(text, start), indentationAt(file, start) + statement + lineEndAt(file, start));
}

function sharedSegments(other: Import, name: string): number {
  const theirs = other.name.split('.');
  const differing = name.split('.').findIndex((segment, i) => segment !== theirs[i]);
  return differing < 0 ? theirs.length : differing;
}

/** Past a comment that ends the line, which stays with its statement. */
function endOfLine(file: JavaFile, { end }: Span): number {
  const comment = spanAt(file.tokens.comments, skipBlanks(file.text, end));
  return comment && endsLine(file.text, comment.end) ? comment.end : end;
}
