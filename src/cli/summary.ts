import type { Finding } from '../engine/model.js';
import type { BuildTool } from '../files/build-files.js';
import type { PassOverReason } from '../files/select.js';
import type { FileAnalysis } from '../run/analysis.js';
import { type Colors, count, inert, number } from './terminal.js';

const REASONS_SHOWN = 8;
const TYPES_SHOWN = 3;

const CLASSPATH_RECIPES: Readonly<Record<BuildTool, string>> = {
  maven: 'mvn -q dependency:build-classpath -Dmdep.outputFile=classpath.txt',
  gradle: 'gradle -q printClasspath > classpath.txt',
};
const GRADLE_TASK =
  'tasks.register("printClasspath") { doLast { println(configurations.getByName("testCompileClasspath").asPath) } }';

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

export interface SummaryOptions {
  writes: boolean;
  explains: boolean;
  buildTool?: BuildTool;
}

/** Counts what a run did, and keeps nothing else of it. */
export class Summary {
  changedFiles = 0;
  failedFiles = 0;
  private examinedFiles = 0;
  private declined = 0;
  private unsafeLeft = 0;
  private readonly edits = new Counter();
  private readonly leftAlone = new Counter();
  private readonly missingTypes = new Counter();
  private readonly passedOver = new Counter();

  /** `taken` are the findings whose edits were written, or would be. */
  addFile(file: FileAnalysis, taken: readonly Finding[]): void {
    if (file.problem) {
      this.failedFiles++;
      return;
    }
    this.examinedFiles++;
    if (taken.length > 0) this.changedFiles++;
    for (const { transform } of taken) this.edits.add(transform);
    this.declined += file.findings.filter(({ applied }) => applied).length - taken.length;
    for (const { applied, outcome, transform, reason } of file.findings) {
      if (applied) continue;
      this.leftAlone.add(`${transform}: ${reason?.code} (${outcome})`);
      if (outcome === 'unsafe') this.unsafeLeft++;
    }
    for (const name of file.missingTypes) this.missingTypes.add(name);
  }

  addPassedOver(reason: PassOverReason): void {
    this.passedOver.add(reason);
  }

  format(options: SummaryOptions, colors: Colors): string {
    const lines = [
      ...this.changeLines(options, colors),
      ...this.leftAloneLines(options),
      ...this.passedOverLines(),
      ...this.missingTypeLines(options),
    ];
    if (this.failedFiles > 0)
      lines.push(colors.red(`${count(this.failedFiles, 'path')} could not be handled; see above.`));
    return lines.map((line) => `${line}\n`).join('');
  }

  private changeLines({ writes }: SummaryOptions, colors: Colors): string[] {
    const files = count(this.examinedFiles, 'file');
    const declined = this.declined > 0 ? [`Did not apply ${count(this.declined, 'edit')} that you were shown.`] : [];
    if (this.changedFiles === 0) {
      if (this.examinedFiles === 0 && this.failedFiles > 0) return [];
      return [colors.bold(this.declined > 0 ? 'Changed nothing.' : `Nothing to change in ${files}.`), ...declined];
    }
    const verb = writes ? 'Changed' : 'Would change';
    const title = `${verb} ${number(this.changedFiles)} of ${files}, with ${count(this.edits.total, 'edit')}:`;
    return [colors.bold(title), ...table(this.edits.mostFirst()), ...declined];
  }

  private leftAloneLines({ explains }: SummaryOptions): string[] {
    if (this.leftAlone.size === 0) return [];
    const rows = this.leftAlone.mostFirst();
    if (!explains && rows.length > REASONS_SHOWN) {
      const rest = rows.splice(REASONS_SHOWN - 1);
      rows.push([`for ${rest.length} other reasons`, rest.reduce((sum, [, value]) => sum + value, 0)]);
    }
    const tips = [
      ...(explains ? [] : ['--explain lists each']),
      ...(this.unsafeLeft > 0 ? [`--unsafe applies ${number(this.unsafeLeft)}`] : []),
    ];
    const advice = tips.length > 0 ? ` (${tips.join('; ')})` : '';
    return [`Left ${count(this.leftAlone.total, 'candidate')} alone${advice}:`, ...table(rows)];
  }

  private passedOverLines(): string[] {
    if (this.passedOver.size === 0) return [];
    const kinds = this.passedOver.mostFirst().map(([reason, value]) => `${number(value)} ${reason}`);
    const advice = this.passedOver.has('generated') ? ' --include-generated edits generated files too.' : '';
    return [`Passed over ${count(this.passedOver.total, 'file')}: ${kinds.join(', ')}.${advice}`];
  }

  private missingTypeLines({ buildTool, explains }: SummaryOptions): string[] {
    if (this.missingTypes.size === 0) return [];
    const names = this.missingTypes.mostFirst().map(([name]) => inert(name));
    const shown = explains ? names : names.slice(0, TYPES_SHOWN);
    const list = shown.join(', ') + (shown.length < names.length ? ', ...' : '');
    const lines = [`Could not find ${count(names.length, 'type')}, which may have held edits back: ${list}`];
    if (!buildTool) return [...lines, '  Name their jars with --classpath, or their sources with --source-path.'];
    return [
      ...lines,
      ...(buildTool === 'gradle' ? ["  Add this task to the module's build file:", `    ${GRADLE_TASK}`] : []),
      '  Save the class path, then run again with --classpath @classpath.txt:',
      `    ${CLASSPATH_RECIPES[buildTool]}`,
    ];
  }
}

function table(rows: readonly [string, number][]): string[] {
  const width = Math.max(...rows.map(([, value]) => number(value).length));
  return rows.map(([label, value]) => `  ${number(value).padStart(width)}  ${inert(label)}`);
}
