import type { Finding } from '../engine/model.js';
import type { PassOverReason } from '../files/select.js';
import type { FileAnalysis } from '../run/analysis.js';
import { isListed, type Step, type Steps } from './steps.js';
import { type Colors, count, inert, number } from './terminal.js';

/** With these limits the summary fits on a screen of 24 lines. */
const STEPS_SHOWN_OF_A_KIND = 3;
const CAUSES_WIDTH = 60;

const STEP_ORDER: readonly Step['kind'][] = ['types', 'annotation', 'named', 'unsafe'];

class Counter extends Map<string, number> {
  add(key: string): void {
    this.set(key, (this.get(key) ?? 0) + 1);
  }

  get total(): number {
    return [...this.values()].reduce((sum, value) => sum + value, 0);
  }

  mostFirst(): [string, number][] {
    return [...this].sort(([keyA, a], [keyB, b]) => b - a || (keyA < keyB ? -1 : 1));
  }
}

/** What became of a file. */
export interface Settled {
  file: FileAnalysis;
  /** The findings whose edits were written, or would be. */
  taken: readonly Finding[];
  /** In a review: how many edits were declined, declined for good, and not asked about as they were declined before. */
  declined?: number;
  silenced?: number;
  remembered?: number;
}

export interface SummaryOptions {
  writes: boolean;
  explains: boolean;
  /** Whether every transform is a report. */
  onlyLists: boolean;
}

type Row = [label: string, value: number, detail?: string];

/** Counts what a run did, and keeps nothing else of it. */
export class Summary {
  changedFiles = 0;
  failedFiles = 0;
  private examinedFiles = 0;
  private hadEdits = false;
  private declined = 0;
  private silenced = 0;
  private remembered = 0;
  private readonly formatCommands = new Set<string>();
  /** Those that `--unsafe` would apply, but that have a safer step. */
  private alsoUnsafe = 0;
  private readonly edits = new Counter();
  private readonly listed = new Counter();
  /** For each step, the missing types or the reason codes behind it. */
  private readonly gains = new Map<string, { step: Step; causes: Counter }>();
  private readonly passedOver = new Counter();

  constructor(private readonly steps: Steps) {}

  /** `formatCommand` runs the formatter of the file's build. */
  addFile({ file, taken, declined = 0, silenced = 0, remembered = 0 }: Settled, formatCommand?: string): void {
    if (file.problem) {
      this.failedFiles++;
      return;
    }
    this.examinedFiles++;
    this.hadEdits ||= file.change !== undefined || remembered > 0;
    if (taken.length > 0) this.changedFiles++;
    for (const { transform } of taken) this.edits.add(transform);
    if (taken.length > 0 && formatCommand !== undefined) this.formatCommands.add(formatCommand);
    this.declined += declined;
    this.silenced += silenced;
    this.remembered += remembered;
    for (const finding of file.findings) {
      if (isListed(finding)) this.listed.add(finding.transform);
      const step = this.steps.for(finding);
      if (!step) continue;
      const gain = this.gains.get(step.action) ?? { step, causes: new Counter() };
      this.gains.set(step.action, gain);
      gain.causes.add(finding.reason?.missingType ?? finding.reason?.code ?? '');
      if (finding.outcome === 'unsafe' && step.kind !== 'unsafe') this.alsoUnsafe++;
    }
  }

  addPassedOver(reason: PassOverReason): void {
    this.passedOver.add(reason);
  }

  format(options: SummaryOptions, colors: Colors): string {
    const lines = [
      ...(options.onlyLists ? [] : this.changeLines(options, colors)),
      ...this.listedLines(options, colors),
      ...this.reviewLines(),
      ...this.gainLines(options, colors),
      ...this.passedOverLines(),
      ...[...this.formatCommands].map(
        (command) => `The build has a formatter. After the edits, run: ${inert(command)}`,
      ),
    ];
    if (this.failedFiles > 0)
      lines.push(colors.red(`${count(this.failedFiles, 'path')} could not be handled; see above.`));
    return lines.map((line) => `${line}\n`).join('');
  }

  private changeLines({ writes }: SummaryOptions, colors: Colors): string[] {
    const files = count(this.examinedFiles, 'file');
    if (this.changedFiles === 0) {
      if (this.examinedFiles === 0 && this.failedFiles > 0) return [];
      return [colors.bold(this.hadEdits ? 'Applied no edits.' : `Nothing to change in ${files}.`)];
    }
    const verb = writes ? 'Changed' : 'Would change';
    const title = `${verb} ${number(this.changedFiles)} of ${files}, with ${count(this.edits.total, 'edit')}:`;
    return [colors.bold(title), ...table(this.edits.mostFirst(), colors)];
  }

  private listedLines({ onlyLists }: SummaryOptions, colors: Colors): string[] {
    const files = count(this.examinedFiles, 'file');
    if (this.listed.size === 0) return onlyLists ? [colors.bold(`Nothing to list in ${files}.`)] : [];
    const title = `Listed ${count(this.listed.total, 'finding')} in ${files}:`;
    return [colors.bold(title), ...table(this.listed.mostFirst(), colors)];
  }

  private reviewLines(): string[] {
    const { declined, silenced, remembered } = this;
    return [
      ...(declined > 0 ? [`You declined ${count(declined, 'edit')}.`] : []),
      ...(silenced > 0 ? [`Marked ${count(silenced, 'edit')} with finalist-ignore.`] : []),
      ...(remembered > 0 ? [`Skipped ${count(remembered, 'edit')} that you declined before; --fresh asks again.`] : []),
    ];
  }

  private gainLines({ explains }: SummaryOptions, colors: Colors): string[] {
    if (this.gains.size === 0) return [];
    const title = `More edits that you may gain${explains ? '' : ' (--explain lists each)'}:`;
    const rows = STEP_ORDER.flatMap((kind) => this.gainRows(kind));
    return [title, ...table(rows, colors)];
  }

  private gainRows(kind: Step['kind']): Row[] {
    const rows = [...this.gains.values()]
      .filter(({ step }) => step.kind === kind)
      .map(({ step, causes }): Row => [step.action, causes.total, this.describeCauses(kind, causes)])
      .sort(([actionA, a], [actionB, b]) => b - a || (actionA < actionB ? -1 : 1));
    if (rows.length <= STEPS_SHOWN_OF_A_KIND + 1) return rows;
    const rest = rows.splice(STEPS_SHOWN_OF_A_KIND);
    const label = kind === 'annotation' ? `the same for ${rest.length} more annotations` : `${rest.length} more steps`;
    return [...rows, [label, rest.reduce((sum, [, value]) => sum + value, 0)]];
  }

  private describeCauses(kind: Step['kind'], causes: Counter): string | undefined {
    const names = causes.mostFirst().map(([name]) => name);
    if (kind === 'types') return `not found: ${firstFew(names)}`;
    if (kind !== 'unsafe') return undefined;
    return firstFew(names) + (this.alsoUnsafe > 0 ? `; it also applies ${number(this.alsoUnsafe)} from above` : '');
  }

  private passedOverLines(): string[] {
    if (this.passedOver.size === 0) return [];
    const kinds = this.passedOver.mostFirst().map(([reason, value]) => `${number(value)} ${reason}`);
    const advice = this.passedOver.has('generated') ? ' --include-generated edits generated files too.' : '';
    return [`Passed over ${count(this.passedOver.total, 'file')}: ${kinds.join(', ')}.${advice}`];
  }
}

function firstFew(names: readonly string[]): string {
  let shown = 1;
  while (shown < names.length && names.slice(0, shown + 1).join(', ').length <= CAUSES_WIDTH) shown++;
  return names.slice(0, shown).join(', ') + (shown < names.length ? ` and ${number(names.length - shown)} more` : '');
}

function table(rows: readonly Row[], colors: Colors): string[] {
  const width = Math.max(...rows.map(([, value]) => number(value).length));
  return rows.flatMap(([label, value, detail]) => [
    `  ${number(value).padStart(width)}  ${inert(label)}`,
    ...(detail === undefined ? [] : [' '.repeat(width + 6) + colors.dim(inert(detail))]),
  ]);
}
