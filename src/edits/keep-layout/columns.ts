import { siblingsOf } from '../../semantics/index.js';
import type { Node, NodeOfKind } from '../../syntax/ast.js';
import { blame, type Item, type Row, type Sheet } from './sheet.js';
import { nodesAcross } from './statements.js';

type Entry = NodeOfKind<'FieldDeclaration' | 'LocalDeclaration' | 'Parameter' | 'ExpressionStatement'>;

/** Where the parts that people line up start, or the token before them ends: the type, the name and the `=`. */
function partsOf(entry: Entry): (number | undefined)[] {
  if (entry.kind === 'Parameter') return [entry.type?.start, entry.nameStart];
  if (entry.kind === 'ExpressionStatement') {
    return [undefined, undefined, entry.expression.kind === 'Assignment' ? entry.expression.target.end : undefined];
  }
  const [variable] = entry.variables;
  return [entry.type?.start, variable?.start, variable?.initializer && variable.nameEnd];
}

function isEntry(node: Node | undefined): node is Entry {
  return ['FieldDeclaration', 'LocalDeclaration', 'Parameter', 'ExpressionStatement'].includes(node?.kind ?? '');
}

function neighboursOf(entry: Entry): readonly Node[] {
  const { parent } = entry;
  if (parent?.kind === 'Method') return parent.parameters;
  return parent?.kind === 'ClassDeclaration' ? parent.members : (siblingsOf(entry) ?? []);
}

/** Lines up again the types, names, `=` signs and comments that stood in a column with those of the changed rows. */
export function keepColumns(sheet: Sheet): void {
  const done = new Set<Item>();
  /** `cellAt` counts from the cell itself. It gives 'none' for a neighbour that has no such part, and is passed over. */
  const restore = (cellAt: (distance: number) => Item | 'none' | undefined): void => {
    const cell = cellAt(0);
    if (typeof cell !== 'object' || !cell.was || cell.column === cell.was.column || done.has(cell)) return;
    const column = [cell];
    for (const step of [-1, 1]) {
      for (let distance = step; ; distance += step) {
        const other = cellAt(distance);
        if (other === 'none') continue;
        if (other?.was?.column !== cell.was.column) break;
        column.push(other);
      }
    }
    for (const each of column) done.add(each);
    if (column.length > 1 && column.some(({ lead }) => /\t| {2}/.test(lead))) lineUp(sheet, column, cell.was.column);
  };

  const entries = sheet.changedRows.flatMap((row) => entryOn(sheet, row) ?? []);
  for (const part of [0, 1, 2]) {
    for (const entry of entries) {
      const neighbours = neighboursOf(entry);
      const position = neighbours.indexOf(entry);
      restore((distance) => {
        const node = position < 0 ? undefined : neighbours[position + distance];
        if (!isEntry(node)) return undefined;
        const offset = partsOf(node)[part];
        if (offset === undefined) return node.kind === 'ExpressionStatement' ? undefined : 'none';
        const item = sheet.token(sheet.file.tokens.indexAt(offset));
        return item === item?.row.items[0] ? undefined : item;
      });
    }
  }
  for (const { line } of sheet.changedRows) {
    restore((distance) => {
      const last = line + distance < 1 ? undefined : sheet.row(line + distance).items.at(-1);
      return last?.isComment ? last : undefined;
    });
  }
}

function entryOn(sheet: Sheet, { items }: Row): Entry | undefined {
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last) return undefined;
  return nodesAcross(sheet.file, { start: first.start, end: last.end })
    .filter(isEntry)
    .find((entry) => (entry.kind === 'ExpressionStatement' ? entry.start : entry.modifiers.end) >= first.start);
}

/** Keeps the old column if the padding has room, and else widens it, unless that makes a line too long. */
function lineUp(sheet: Sheet, cells: readonly Item[], oldColumn: number): void {
  if (cells.every(({ column }) => column === cells[0]?.column)) return;
  const { style } = sheet;
  const startOfLead = (cell: Item): number => {
    const previous = cell.row.items[cell.row.items.indexOf(cell) - 1];
    return previous ? sheet.endOf(previous) : 0;
  };
  const step = cells.some(({ lead }) => lead.endsWith('\t')) ? style.tabWidth : 1;
  const least = (cell: Item): number => Math.max(oldColumn, Math.ceil((startOfLead(cell) + 1) / step) * step);
  const widest = Math.max(...cells.map(least));
  const hasRoom = cells.every(({ row, column }) => {
    const last = row.items.at(-1);
    return !last || sheet.wasTooLong(row) || style.fits(sheet.endOf(last) + widest - column);
  });
  const moved = cells.filter(({ column }) => column !== oldColumn);
  for (const cell of cells) {
    const target = hasRoom ? widest : least(cell);
    if (target === cell.column) continue;
    if (cell.row.causes.size === 0) for (const { row } of moved) blame(cell.row, row);
    sheet.setLead(cell, sheet.blanks(startOfLead(cell), target, cell.lead));
  }
}
