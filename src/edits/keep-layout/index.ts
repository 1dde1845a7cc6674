import type { JavaFile } from '../../semantics/index.js';
import type { Edit } from '../edit.js';
import { insert, lineEndAt, replace, skipBlanksBack } from '../layout.js';
import { keepColumns } from './columns.js';
import { anchorOf, follow, type Anchor } from './continuations.js';
import { Sheet, type Item, type Row } from './sheet.js';
import { statementAt } from './statements.js';
import { refill, wrap, wrapComment } from './wrap.js';

type Owned<Owner> = Edit & { owners: Owner[] };

/**
 * Mends what edits did to a file's layout: columns and continuation lines that were aligned, and lines that were within the limit.
 * `edits` turned `before` into the file's present text, and the result refers to that. It changes only blanks and the places of comments.
 */
export function keepLayout<Owner>(file: JavaFile, before: string, edits: readonly Owned<Owner>[]): Owned<Owner>[] {
  const sheet = new Sheet(file, before, edits);
  keepColumns(sheet);

  const anchors = new Map<Row, Anchor | undefined>();
  const { changedRows } = sheet;
  for (const row of changedRows) findAnchorsBelow(sheet, row, anchors);
  for (const row of [...new Set([...changedRows, ...anchors.keys()])].sort((a, b) => a.line - b.line)) {
    const anchor = anchors.get(row);
    if (anchor) follow(sheet, row, anchor);
    if (row.causes.size > 0) wrap(sheet, row);
  }

  for (const row of sheet.changedRows) if (row.lastFellows) refill(sheet, row);

  return sheet.changedRows.flatMap((row) => {
    const owners = [...new Set([...row.causes].flatMap((index) => edits[index]?.owners ?? []))];
    return [...editsOf(file, row), ...wrapComment(sheet, row)].map((edit) => ({ ...edit, owners: [...owners] }));
  });
}

/** For the rows that continue the statement which a row ends in. */
function findAnchorsBelow(sheet: Sheet, row: Row, anchors: Map<Row, Anchor | undefined>): void {
  const last = row.items.findLast(({ isComment }) => !isComment);
  const statement = last && mayMoveRowsBelow(sheet, row, last) ? statementAt(sheet.file, last) : undefined;
  if (!statement) return;
  const lastLine = sheet.lineAt(statement.end - 1);
  for (let line = row.line + 1; line <= lastLine; line++) {
    const below = sheet.row(line);
    if (anchors.has(below)) continue;
    const anchor = anchorOf(sheet, below, statement);
    anchors.set(below, anchor);
    if (anchor?.isAligned) anchor.item.aligned.push(below);
  }
}

/** Nothing is aligned with a row that ends a statement or opens a block, so only its indentation can pass down. */
function mayMoveRowsBelow(sheet: Sheet, { items }: Row, last: Item): boolean {
  if (last.text !== ';' && last.text !== '{') return true;
  const hasMoved = items.some(
    ({ was, indentation }) => was && was.indentation !== sheet.style.columnAfter(indentation),
  );
  return hasMoved || !sheet.style.fits(sheet.endOf(items.at(-1) ?? last));
}

function editsOf(file: JavaFile, { items, lifted, joinsPrevious }: Row): Edit[] {
  const { text, tokens } = file;
  const edits = items.flatMap(({ start, lead, index }, position) => {
    if (joinsPrevious && position === 0) return replace({ start: tokens.end(index - 1), end: start }, ' ');
    const blanks = { start: skipBlanksBack(text, start), end: start };
    return file.textOf(blanks) === lead ? [] : replace(blanks, lead);
  });
  const [first] = items;
  if (!lifted || !first) return edits;
  return [
    ...edits,
    insert(first.start, lifted.text.trimEnd() + lineEndAt(file, lifted.start) + first.lead),
    replace({ start: skipBlanksBack(text, lifted.start), end: lifted.end }, ''),
  ];
}
