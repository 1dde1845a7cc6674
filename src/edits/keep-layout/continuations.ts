import type { Span } from '../../syntax/ast.js';
import { blame, type Item, type Row, type Sheet } from './sheet.js';

/** What a row's indentation depends on: the column of an item, or the indentation of that item's line. */
export interface Anchor {
  item: Item;
  isAligned: boolean;
}

const OPENERS = ['(', '[', '{'];
const CLOSERS = [')', ']', '}'];
/** People align a line with what follows one of these. */
const BEFORE_ANCHOR = new Set([...OPENERS, '=', '+=', 'return', 'throws', 'implements', '->', '?', ':']);

/** Finds the anchor of a row that continues a statement. */
export function anchorOf(sheet: Sheet, row: Row, statement: Span): Anchor | undefined {
  const { tokens } = sheet.file;
  const [first] = row.items;
  if (!first?.was || row.isInside) return undefined;
  const from = tokens.indexAt(statement.start);
  if (CLOSERS.includes(first.text)) {
    const opener = sheet.token(tokens.partner(first.index));
    return opener?.was && { item: opener, isAligned: opener.was.column === first.was.column };
  }
  let opener: Item | undefined;
  let isInSameStatement = true;
  for (let index = first.index - 1; index >= from && (isInSameStatement || !opener); index--) {
    const item = sheet.token(index);
    if (!item) break;
    const isAligned = isInSameStatement && alignsWith(sheet, row, item);
    if (isAligned) return { item, isAligned };
    if (CLOSERS.includes(item.text)) index = tokens.partner(index);
    else if (OPENERS.includes(item.text)) opener ??= item;
    if (item.text === '{' || (item.text === ';' && !opener)) isInSameStatement = false;
  }
  for (let index = from; !opener?.was && index < first.index; index++) opener = sheet.token(index);
  return opener?.was && { item: opener, isAligned: false };
}

function alignsWith(sheet: Sheet, { items: [first, second] }: Row, item: Item): boolean {
  const { tokens } = sheet.file;
  if (!first?.was || !item.was) return false;
  const isOperator = /^[-+*/%&|^?:.,]+$/.test(first.text);
  const isUnder = item.was.column === first.was.column;
  if (item.was.column === item.was.indentation) return isUnder && item === item.row.items[0];
  const previous = tokens.text(item.index - 1);
  const isAligned = isUnder
    ? BEFORE_ANCHOR.has(previous) ||
      (isOperator && (item.text === first.text || (first.text !== '.' && ['=', '?'].includes(item.text)))) ||
      (tokens.text(first.index - 1) === ',' && ['=', ','].includes(tokens.text(item.index + 1)))
    : isOperator && item.was.column === second?.was?.column && BEFORE_ANCHOR.has(previous);
  // A line that is indented as usual may stand under a token by chance.
  const { style } = sheet;
  const depth = first.was.column - item.was.indentation;
  return isAligned && depth !== style.columnAfter(style.continuation) && depth !== style.columnAfter(style.indent);
}

/** Moves a row as far as its anchor has moved. */
export function follow(sheet: Sheet, row: Row, { item, isAligned }: Anchor): void {
  const [first] = row.items;
  if (!first?.was || !item.was) return;
  const shift = isAligned
    ? item.column - item.was.column
    : sheet.style.columnAfter(item.indentation) - item.was.indentation;
  if (shift === 0) return;
  blame(row, item.row);
  sheet.setLead(first, sheet.blanks(0, Math.max(0, first.column + shift), first.lead));
}
