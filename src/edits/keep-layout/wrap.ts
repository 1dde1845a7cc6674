import { spanAt } from '../../semantics/index.js';
import type { Edit } from '../edit.js';
import { lineEndAt, replace } from '../layout.js';
import { breaksIn, type Break } from './breaks.js';
import { blame, type Item, type Row, type Sheet } from './sheet.js';
import { nodesAcross, standsAlone } from './statements.js';

/** A comment that a tool reads, and applies to the line that it is on. */
const DIRECTIVE = /\$NON-NLS|\bNO[A-Z]{3,}|\bCHECKSTYLE|\bSUPPRESS|noinspection|lgtm|@formatter|[a-z]:(?:on|off)\b/;
/** What a break costs more if the rest of the line is still too long. */
const STILL_TOO_LONG = 3;

/** Brings a row within the limit that it kept before. */
export function wrap(sheet: Sheet, row: Row): void {
  const { items, line } = row;
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last || row.isInside || !firstTooLong(sheet, items) || sheet.wasTooLong(row)) return;
  // Our own suppression covers one line, and all of it must stay covered.
  const { lines } = sheet.file;
  if (`${lines.textOf(Math.max(1, line - 1))}${lines.textOf(line)}`.includes('finalist-ignore')) return;
  if (squeeze(sheet, row)) return;
  if (canLift(sheet, row, last)) row.lifted = items.pop();

  // Eclipse's markers count the strings on their line.
  const firstString = last.text.includes('$NON-NLS') ? items.find(({ text }) => text.startsWith('"')) : undefined;
  const breaks = breaksIn(sheet.file, sheet.style, { start: first.start, end: last.end }).filter(
    ({ offset }) => offset <= (firstString ?? last).start,
  );
  for (let rest = items; firstTooLong(sheet, rest);) {
    const next = breakOnce(sheet, rest, breaks);
    if (!next) return;
    rest = rest.slice(rest.indexOf(next));
  }
}

/** The columns that an item needs, with the rows that are aligned with it. */
function reachOf(sheet: Sheet, item: Item): number {
  const reaches = item.aligned
    .filter((row) => !sheet.wasTooLong(row))
    .flatMap(({ items }) => items.map((each) => each.column - (items[0]?.column ?? 0) + reachOf(sheet, each)));
  return Math.max(sheet.endOf(item) - item.column, ...reaches);
}

function firstTooLong(sheet: Sheet, items: readonly Item[], shift = 0): Item | undefined {
  return items.find((item) => !sheet.style.fits(item.column + shift + reachOf(sheet, item)));
}

/** Gives up padding, from the right, if that is enough. */
function squeeze(sheet: Sheet, { items }: Row): boolean {
  const padded = items.slice(1).flatMap((item) => (/\t| {2}/.test(item.lead) ? { item, lead: item.lead } : []));
  for (const { item } of padded.toReversed()) {
    sheet.setLead(item, ' ');
    if (!firstTooLong(sheet, items)) return true;
  }
  for (const { item, lead } of padded) if (item.isComment) sheet.setLead(item, lead);
  return false;
}

/** Whether the row ends in a comment about all of one statement, which can as well stand above it. */
function canLift(sheet: Sheet, { items, line }: Row, comment: Item): boolean {
  const [first] = items;
  if (!first || first.isComment || !comment.isComment || DIRECTIVE.test(comment.text)) return false;
  if (comment.text.startsWith('/**') || comment.text.length < comment.end - comment.start) return false;
  const [below] = sheet.row(line + 1).items;
  const goesOn = below?.isComment && below.column > first.column;
  const fits = sheet.style.fits(sheet.style.columnAfter(comment.text, first.column));
  const isWhole = nodesAcross(sheet.file, first).some((node) => node.start === first.start && standsAlone(node));
  return !goesOn && fits && isWhole;
}

/** Makes the best break in the last line of a row, and returns the item that starts the new line. */
function breakOnce(sheet: Sheet, items: readonly Item[], breaks: readonly Break[]): Item | undefined {
  const { style } = sheet;
  const [first] = items;
  const end = firstTooLong(sheet, items)?.start ?? 0;
  let best: { item: Item; indentation: string; cost: number; made: Break } | undefined;
  for (const [position, item] of items.entries()) {
    if (!first || position === 0 || item.start > end) continue;
    for (const each of breaks.filter(({ offset }) => offset === item.start)) {
      const indentation = indentationFor(sheet, each, first, item);
      const shift = style.columnAfter(indentation) - item.column;
      const brought = items.findIndex(
        ({ start }) => start > item.start && each.bringsFellows && each.fellows.includes(start),
      );
      const isLeftTooLong = firstTooLong(sheet, items.slice(position, brought < 0 ? undefined : brought), shift);
      const cost = each.cost + (isLeftTooLong ? STILL_TOO_LONG * (each.before === 'value' ? 2 : 1) : 0);
      if (shift < 0 && cost <= (best?.cost ?? Infinity)) best = { item, indentation, cost, made: each };
    }
  }
  if (!best) return undefined;
  const { item, indentation, made } = best;
  const isBrought = ({ start }: Item): boolean =>
    start > item.start && breaks.some(({ offset }) => offset === start) && made.fellows.includes(start);
  const starts = [item, ...(made.bringsFellows ? items.filter(isBrought) : [])];
  for (const each of starts) sheet.setLead(each, lineEndAt(sheet.file, item.start) + indentation);
  item.row.lastFellows = made.bringsFellows ? [] : made.fellows;
  return starts.at(-1);
}

/** Where wrapping left a few items of a list on a line, the list's next line joins them if there is room. */
export function refill(sheet: Sheet, row: Row): void {
  const next = sheet.row(row.line + 1);
  const [last, first, end] = [row.items.at(-1), next.items[0], next.items.at(-1)];
  if (!last || !first || !end || last.isComment || !row.lastFellows?.includes(first.start)) return;
  const isPlain = next.items.every(
    ({ isComment, aligned, indentation }) => !isComment && aligned.length === 0 && indentation === last.indentation,
  );
  // A list with one item on each line stays that way.
  const isFilled = row.items.filter(({ start }) => row.lastFellows?.includes(start)).length > 1;
  if (!isPlain || !isFilled || first.text === '.' || row.lifted || next.lifted) return;
  if (!sheet.style.fits(sheet.endOf(last) + 1 + sheet.endOf(end) - first.column)) return;
  blame(next, row);
  next.joinsPrevious = true;
}

/** That of a fellow break which starts a line, and else deeper than the line that is broken. */
function indentationFor(sheet: Sheet, { fellows, before }: Break, first: Item, item: Item): string {
  const { style } = sheet;
  if (before === 'statement') return first.indentation + style.indent;
  const fellow = fellows
    .map((offset) => sheet.itemAt(offset))
    .find((item) => item && item.column === style.columnAfter(item.indentation));
  if (!fellow) return first.indentation + style.continuation;
  // A row below is yet to follow the item that it is aligned with.
  const anchor = item.row.items.find(({ aligned }) => aligned.includes(fellow.row));
  if (anchor === item) return first.indentation + style.continuation;
  return anchor ? sheet.blanks(0, anchor.column, fellow.indentation) : fellow.indentation;
}

/** Moves the last words of a line of Javadoc that has grown too long to a line of their own. */
export function wrapComment(sheet: Sheet, { line }: Row): Edit[] {
  const { file, style } = sheet;
  const [start, text] = [file.lines.startOf(line), file.lines.textOf(line)];
  const margin = /^([ \t]*)(\/\*)?\* /.exec(text);
  if (!margin || style.fits(style.columnAfter(text)) || !style.fits(sheet.widthBefore(start))) return [];
  const comment = spanAt(file.tokens.comments, start + margin[0].length);
  const gap = [...text.matchAll(/(?<=[^\s*]) +(?=[^\s@*])/g)].findLast(
    ({ index }) => start + index < (comment?.end ?? 0) && style.fits(style.columnAfter(text.slice(0, index))),
  );
  if (!gap) return [];
  const lead = `${lineEndAt(file, start)}${margin[1]}${margin[2] ? ' ' : ''}*${/^[\s/*]*@/.test(text) ? '     ' : ' '}`;
  return [replace({ start: start + gap.index, end: start + gap.index + gap[0].length }, lead)];
}
