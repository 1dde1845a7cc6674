import { cached, firstIndex, spanAt, type JavaFile } from '../../semantics/index.js';
import type { Span } from '../../syntax/ast.js';
import { Lines } from '../../syntax/lines.js';
import type { Edit } from '../edit.js';
import { skipBlanksBack } from '../layout.js';
import { hasOneColumnEach, Style } from '../style.js';

/** A token or a comment. Columns count from 0. */
export interface Item extends Span {
  row: Row;
  /** Up to the end of its first line. */
  text: string;
  /** The index of the token; for a comment, of the next one. */
  index: number;
  isComment: boolean;
  /** The blanks before it, which are all that may be changed. A line break in them wraps the row. */
  lead: string;
  column: number;
  /** That of the line which it is on, once its row is wrapped. */
  indentation: string;
  /** Where it stood in the file as it was read. Absent in new text. */
  was?: { column: number; indentation: number; lineWidth: number };
  /** The rows that are aligned with it. */
  aligned: Row[];
}

/** A line of the edited text. */
export interface Row {
  line: number;
  items: Item[];
  /** It starts inside a comment or a text block. */
  isInside: boolean;
  /** The indexes of the edits that changed it, or made it move. */
  causes: Set<number>;
  /** A comment that has left the row's end for a line above it. */
  lifted?: Item;
  /** The offsets of the breaks in the list where it was last wrapped. */
  lastFellows?: readonly number[];
  /** It has moved up to the end of the row above. */
  joinsPrevious?: boolean;
}

interface LineBefore {
  text: string;
  indentation: number;
  lineWidth: number;
  isPlain: boolean;
}

/** The rows of an edited file, read as they are asked for, with the place that each item had before. */
export class Sheet {
  readonly style: Style;
  private readonly rows = new Map<number, Row>();
  private readonly before: Lines;
  private readonly linesBefore = new Map<number, LineBefore>();
  /** Where each edit's text lies now. */
  private readonly placed: (Span & { edit: Edit })[];

  constructor(
    readonly file: JavaFile,
    before: string,
    edits: readonly Edit[],
  ) {
    this.style = new Style(file);
    this.before = new Lines(before);
    let growth = 0;
    this.placed = edits.map((edit) => {
      const start = edit.start + growth;
      growth += edit.text.length - (edit.end - edit.start);
      return { start, end: start + edit.text.length, edit };
    });
    this.placed.forEach(({ start, end, edit }, cause) => {
      const last = this.lineAt(/[\r\n]$/.test(edit.text) ? end - 1 : end);
      for (let line = this.lineAt(start); line <= last; line++) this.row(line).causes.add(cause);
    });
  }

  /** From the top down. */
  get changedRows(): Row[] {
    return [...this.rows.values()].filter(({ causes }) => causes.size > 0).sort((a, b) => a.line - b.line);
  }

  lineAt(offset: number): number {
    return this.file.lines.positionOf(offset).line;
  }

  row(line: number): Row {
    return cached(this.rows, line, () => this.read(line));
  }

  /** The token or comment that starts here. */
  itemAt(offset: number): Item | undefined {
    return this.row(this.lineAt(offset)).items.find(({ start }) => start === offset);
  }

  token(index: number): Item | undefined {
    return this.itemAt(this.file.tokens.start(index));
  }

  setLead(item: Item, lead: string): void {
    item.lead = lead;
    this.measure(item.row);
  }

  endOf(item: Item): number {
    return this.style.columnAfter(item.text, item.column);
  }

  /** A line that was too long before is not ours to mend. */
  wasTooLong({ items }: Row): boolean {
    return items.some(({ was }) => was && !this.style.fits(was.lineWidth));
  }

  /** The width that the line with this offset had in the file as it was read. */
  widthBefore(offset: number): number {
    const { line } = this.before.positionOf(this.originalOf(offset).offset);
    return this.style.columnAfter(this.before.textOf(line));
  }

  /** Blanks that lead from one column to another, with tabs where the ones that they replace have them. */
  blanks(from: number, to: number, like: string): string {
    const { tabWidth } = this.style;
    const stops = Math.floor(to / tabWidth) - Math.floor(from / tabWidth);
    const tabs = like.endsWith('\t') ? stops : Math.min(stops, like.split('\t').length - 1);
    const lead = '\t'.repeat(tabs);
    return lead + ' '.repeat(to - this.style.columnAfter(lead, from));
  }

  private measure({ items }: Row): void {
    let column = 0;
    let indentation = items[0]?.lead ?? '';
    for (const item of items) {
      const wrapped = item.lead === '' ? undefined : /[\r\n]([ \t]*)$/.exec(item.lead)?.[1];
      item.column = this.style.columnAfter(wrapped ?? item.lead, wrapped === undefined ? column : 0);
      item.indentation = indentation = wrapped ?? indentation;
      column = this.endOf(item);
    }
  }

  private read(line: number): Row {
    const { tokens, lines, text } = this.file;
    const { comments } = tokens;
    const from = lines.startOf(line);
    const to = from + lines.textOf(line).length;
    const [first, last] = [tokens.indexAt(from), tokens.indexAt(to)];
    const commentAfter = (offset: number): number => firstIndex(comments, ({ start }) => start >= offset);
    const isInside = (first > 0 && tokens.end(first - 1) > from) || (spanAt(comments, from)?.start ?? from) < from;
    const row: Row = { line, items: [], isInside, causes: new Set() };
    const add = ({ start, end }: Span, index: number, isComment: boolean): void => {
      row.items.push({
        start,
        end,
        row,
        text: text.slice(start, Math.min(end, to)),
        index,
        isComment,
        lead: text.slice(skipBlanksBack(text, start), start),
        column: 0,
        indentation: '',
        was: this.placeBefore(start),
        aligned: [],
      });
    };
    for (let index = first; index < last; index++)
      add({ start: tokens.start(index), end: tokens.end(index) }, index, false);
    for (const comment of comments.slice(commentAfter(from), commentAfter(to)))
      add(comment, tokens.indexAt(comment.start), true);
    row.items.sort((a, b) => a.start - b.start);
    this.measure(row);
    // What is left at the start of a line stands for the words that were removed there.
    const [head] = row.items;
    if (head?.was && head.was.indentation === head.column) head.was.column = head.column;
    return row;
  }

  /** The first item of a replacement stands for what it replaces. */
  private originalOf(offset: number): { offset: number; isNew: boolean } {
    const around = this.placed[firstIndex(this.placed, ({ start }) => start > offset) - 1];
    if (!around) return { offset, isNew: false };
    const { start, end, edit } = around;
    if (offset >= end) return { offset: edit.end + offset - end, isNew: false };
    return { offset: edit.start, isNew: offset > start || edit.start === edit.end };
  }

  private placeBefore(start: number): Item['was'] {
    const { offset, isNew } = this.originalOf(start);
    if (isNew) return undefined;
    const { line, column } = this.before.positionOf(offset);
    const { text, indentation, lineWidth, isPlain } = cached(this.linesBefore, line, () => this.readBefore(line));
    return { column: isPlain ? column - 1 : this.style.columnAfter(text.slice(0, column - 1)), indentation, lineWidth };
  }

  private readBefore(line: number): LineBefore {
    const text = this.before.textOf(line);
    const { style } = this;
    const indentation = style.columnAfter(/^[ \t]*/.exec(text)?.[0] ?? '');
    return { text, indentation, lineWidth: style.columnAfter(text), isPlain: hasOneColumnEach(text) };
  }
}

/** Makes what changes one row answer for the change of another. */
export function blame(row: Row, cause: Row): void {
  for (const index of cause.causes) row.causes.add(index);
}
