import { groupBy, has, writesToLocal, type JavaFile, type StyleRules } from '../semantics/index.js';
import { applyEdits, type Edit } from './edit.js';

/** The limits that projects choose. */
const COMMON_LIMITS = [80, 100, 120, 140, 160] as const;
/** The share of lines that may pass a limit which a project keeps, for imports and long strings. */
const STRAY_LINES = 0.005;
/** Code keeps a limit on purpose only if this many lines end in its last columns. */
const LINES_NEAR_LIMIT = 10;
const LINE_END = /\r\n?|\n/;
const WIDE_OR_PAIRED = /[\t\ud800-\udbff]/;
const SAMPLE_FILES = 48;
/** With fewer examples of its own than this, a file takes a habit from its module. */
const ENOUGH_EXAMPLES = 3;

/** A habit is what code does where no rule speaks. Each of these gives the examples of one in a text. */
type Habit = (text: string) => string[];

function examples(pattern: RegExp): Habit {
  return (text) => [...text.matchAll(pattern)].map(({ groups = {} }) => groups.habit ?? '');
}

const INDENTS = examples(/^([ \t]*)(?:[^\s*/].*)?\{[ \t]*\r?\n\1(?<habit>[ \t]+)[^\s*]/gm);
const CONTINUATIONS = examples(
  /[;{}][ \t]*(?:\r?\n)+([ \t]*)[^\s*/].*(?:[=(]|(?=\r?\n\s+[.+?&|]))\r?\n\1(?<habit>\t{1,2}| {2,8})\S/g,
);
const LEADING_OPERATORS = examples(/^[ \t]+(?:&&|\|\||[+?])(?<habit> )| (?:&&|\|\||[+?])$/gm);
const LEADING_BRACES = examples(/\)(?:[ \t]*(?<habit>\r?\n)[ \t]*| ?)\{$/gm);
const FINAL_LOCALS = examples(/^[ \t]+(?<habit>final )?[\w.]+(?:<.*>)?(?:\[\])* \w+ = /gm);

/** How new text is written in a file: by the project's rules, else as the file does it, else as its module does. */
export class Style {
  readonly rules: StyleRules;
  readonly tabWidth: number;
  private limit?: number;

  constructor(private readonly file: JavaFile) {
    this.rules = file.record.style ?? {};
    this.tabWidth = this.rules.tabWidth ?? 4;
  }

  /** The column at which a text ends, counted from 0. */
  columnAfter(text: string, start = 0): number {
    if (hasOneColumnEach(text)) return start + text.length;
    let column = start;
    for (const character of text) column += character === '\t' ? this.tabWidth - (column % this.tabWidth) : 1;
    return column;
  }

  /** Infinite where the project keeps none. */
  get lineLimit(): number {
    const { project, record } = this.file;
    return (this.limit ??=
      this.rules.lineLimit ??
      project.fact(Style, record, () => this.limitKeptBy([project.sources.textOf(record)])) ??
      project.fact(
        COMMON_LIMITS,
        `${this.tabWidth} ${record.module}`,
        () => this.limitKeptBy(this.sample()) ?? Infinity,
      ));
  }

  /** For a short line, this reads no other file. */
  fits(width: number): boolean {
    return (width <= COMMON_LIMITS[0] && this.rules.lineLimit === undefined) || width <= this.lineLimit;
  }

  /** How many more lines would be too long after these edits. */
  excessOf(edits: readonly Edit[]): number {
    const { lines, text } = this.file;
    const from = lines.startOf(lines.positionOf(Math.min(...edits.map(({ start }) => start))).line);
    const to = lines.startOf(lines.positionOf(Math.max(...edits.map(({ end }) => end))).line + 1);
    const tooLongIn = (part: string): number =>
      part.split(LINE_END).filter((line) => !this.fits(this.columnAfter(line))).length;
    const shifted = edits.map((edit) => ({ start: edit.start - from, end: edit.end - from, text: edit.text }));
    return tooLongIn(applyEdits(text.slice(from, to), shifted)) - tooLongIn(text.slice(from, to));
  }

  /** One level of indentation. */
  get indent(): string {
    const usual = this.usual(INDENTS) ?? '    ';
    const { indentSize } = this.rules;
    return indentSize === undefined || usual.includes('\t') ? usual : ' '.repeat(indentSize);
  }

  /** What a wrapped line is indented by. */
  get continuation(): string {
    const { continuation, allowsDeeperContinuation } = this.rules;
    const usual = this.usual(CONTINUATIONS) ?? this.indent.repeat(2);
    const width = this.columnAfter(usual);
    if (continuation === undefined || width === continuation) return usual;
    if (allowsDeeperContinuation && width > continuation) return usual;
    return usual.includes('\t') ? '\t'.repeat(Math.ceil(continuation / this.tabWidth)) : ' '.repeat(continuation);
  }

  get operatorStartsLine(): boolean {
    return this.rules.operatorStartsLine ?? this.usual(LEADING_OPERATORS) !== '';
  }

  get braceStartsLine(): boolean {
    return this.rules.braceStartsLine ?? Boolean(this.usual(LEADING_BRACES));
  }

  /** Whether a local that is assigned once gets `final`. */
  get writesFinalLocals(): boolean {
    const { file } = this;
    if (this.rules.demandsFinalLocals) return true;
    return file.memo(FINAL_LOCALS, undefined, () => {
      const own = file.nodes(['LocalDeclaration']).flatMap((declaration) => {
        const [variable] = declaration.variables;
        if (declaration.parent?.kind !== 'Block' || !variable?.initializer) return [];
        return has(declaration, 'final') ? ['final '] : writesToLocal(file, variable).length > 0 ? [] : [''];
      });
      return Boolean(this.commonest(own, FINAL_LOCALS));
    });
  }

  private usual(habit: Habit): string | undefined {
    return this.file.memo(habit, this.file, () => this.commonest(habit(this.file.text), habit));
  }

  private commonest(own: readonly string[], habit: Habit): string | undefined {
    const { project, record } = this.file;
    if (own.length >= ENOUGH_EXAMPLES) return mode(own);
    return project.fact(habit, record.module, () => mode(this.sample().flatMap(habit)));
  }

  private limitKeptBy(texts: readonly string[]): number | undefined {
    const lines = texts.flatMap((text) => text.split(text.includes('\r') ? LINE_END : '\n'));
    const long = lines
      .filter((line) => line.length > COMMON_LIMITS[0] - 10 || line.includes('\t'))
      .map((line) => ({ line, width: this.columnAfter(line) }));
    const over = (limit: number): typeof long => long.filter(({ width }) => width > limit);
    const kept = COMMON_LIMITS.find((limit) => over(limit).length <= lines.length * STRAY_LINES);
    if (!kept) return undefined;
    // Comments often have a narrower limit of their own.
    const near = over(kept - 10).filter(({ line, width }) => width <= kept && !/^\s*[/*]/.test(line));
    return near.length >= LINES_NEAR_LIMIT ? kept : undefined;
  }

  /** Texts from all over the module, the same ones for each of its files. */
  private sample(): string[] {
    const { sources } = this.file.project;
    const records = sources.records
      .filter(({ module }) => module === this.file.record.module)
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    const step = Math.ceil(records.length / SAMPLE_FILES);
    return records.filter((_, index) => index % step === 0).map((record) => sources.textOf(record));
  }
}

export function hasOneColumnEach(text: string): boolean {
  return !WIDE_OR_PAIRED.test(text);
}

function mode(values: readonly string[]): string | undefined {
  return [...groupBy(values, (value) => value).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}
