import type { Change, Finding } from '../engine/model.js';
import type { FileAnalysis } from '../run/analysis.js';
import { changeFor } from '../run/changes.js';
import type { Output } from './output.js';
import { heading, preview } from './preview.js';
import { ask, type Key } from './prompt.js';

const FILE_KEYS: readonly Key[] = [
  ['y', 'apply the edits to this file'],
  ['n', 'skip this file'],
  ['s', 'split this file into single edits'],
  ['a', 'apply this file and all remaining files'],
  ['q', 'quit; files already applied stay applied'],
];
const EDIT_KEYS: readonly Key[] = [
  ['y', 'apply this edit'],
  ['n', 'skip this edit'],
  ['a', 'apply this edit, the rest of this file and all remaining files'],
  ['q', 'quit; edits already approved are applied'],
];
const RESULT_KEYS: readonly Key[] = [
  ['y', 'write the file as shown'],
  ['n', 'skip this file'],
];

export interface Approval {
  findings: Finding[];
  change: Change;
}

export interface ReviewTools {
  output: Output;
  split(path: string): Promise<number[][]>;
  /** Set under `--prettier`. */
  format?: (file: FileAnalysis, change: Change) => Promise<Change>;
}

/** Shows changes and asks which to apply. It writes nothing itself. */
export class Review {
  state: 'asking' | 'applying-all' | 'quit' | 'interrupted' = 'asking';

  constructor(private readonly tools: ReviewTools) {}

  get isOver(): boolean {
    return this.state === 'quit' || this.state === 'interrupted';
  }

  /** `all` is everything that could be applied to the file; `position` is such as "file 3 of 41". */
  async decide(file: FileAnalysis, all: Approval, position: string): Promise<Approval | undefined> {
    if (this.state === 'applying-all') return all;
    const { progress } = this.tools.output;
    progress.pause();
    try {
      this.show(file.path, all);
      for (;;) {
        const answer = await this.ask(`Apply ${position}?`, FILE_KEYS);
        if (answer !== 's') return answer === 'y' || answer === 'a' ? all : undefined;
        const groups = await this.tools.split(file.path);
        if (groups.length > 1) return await this.decideEach(file, groups, position);
        const why = all.findings.length > 1 ? 'These edits depend on each other' : 'This file has only one edit';
        this.tools.output.report(`${why}, so there is nothing to split.\n`);
      }
    } finally {
      progress.resume();
    }
  }

  private async decideEach(file: FileAnalysis, groups: number[][], position: string): Promise<Approval | undefined> {
    const whole = file.change;
    if (!whole) return undefined;
    const findings: Finding[] = [];
    for (const [index, group] of groups.entries()) {
      const members = group.flatMap((member) => file.findings[member] ?? []);
      if (this.state === 'asking') {
        this.show(file.path, { findings: members, change: changeFor(whole, members) });
        const answer = await this.ask(`Apply edit ${index + 1} of ${groups.length} in ${position}?`, EDIT_KEYS);
        if (this.isOver) break;
        if (answer === 'n') continue;
      }
      findings.push(...members);
    }
    if (findings.length === 0) return undefined;
    const change = changeFor(whole, findings);
    if (!this.tools.format) return { findings, change };

    // Formatting reaches beyond the approved lines, so its result needs approval too.
    if (this.state === 'interrupted') return undefined;
    const formatted = { findings, change: await this.tools.format(file, change) };
    if (formatted.change.after === change.after || this.state === 'applying-all') return formatted;
    this.show(file.path, formatted);
    return (await this.ask(`Write ${position} as formatted?`, RESULT_KEYS)) === 'y' ? formatted : undefined;
  }

  private show(path: string, { findings, change }: Approval): void {
    const { output } = this.tools;
    output.report(`\n${heading(path, findings, output.reportColors)}${preview(change, output.reportColors)}`);
  }

  private async ask(question: string, keys: readonly Key[]): Promise<string | undefined> {
    const answer = await ask(question, keys, this.tools.output);
    if (answer === undefined) this.state = 'interrupted';
    else if (answer === 'q') this.state = 'quit';
    else if (answer === 'a') this.state = 'applying-all';
    return answer;
  }
}
