import type { Change, Finding } from '../engine/model.js';
import { buildToolIn } from '../files/build-files.js';
import { encode } from '../files/encoding.js';
import { FileError } from '../files/errors.js';
import { type FileAnalysis, type Analysis, failed, startAnalysis, writeChange } from '../run/analysis.js';
import { makePlan, type Plan } from '../run/plan.js';
import { EXIT, exitOnSignals, statusFor } from './exit.js';
import type { Flags } from './flags.js';
import { type Mode, modeOf } from './mode.js';
import { Output } from './output.js';
import { type PatchBase, patchBaseFor } from './patch.js';
import { chooseReporter } from './reporters/choose.js';
import type { Review } from './review.js';
import { Summary } from './summary.js';
import { count, inert, number } from './terminal.js';
import type { Verification } from './verification.js';

/** A file with the change that would be written: its own, or that one formatted. */
interface Proposal {
  file: FileAnalysis;
  change?: Change;
}

export async function execute(paths: readonly string[], flags: Flags): Promise<number> {
  const mode = modeOf(flags);
  const output = new Output(flags.output);
  const plan = await makePlan(paths, flags);
  const verifier = flags.verify ? await import('./verification.js') : undefined;
  const verify = verifier?.prepareVerification(plan);
  output.progress.start('Reading the sources');
  try {
    const analysis = await startAnalysis(plan);
    try {
      return await new Execution(flags, mode, plan, analysis, output).run(verify);
    } finally {
      await analysis.close();
    }
  } finally {
    output.progress.pause();
  }
}

/** Takes each analysed file through formatting, review, writing and the report. */
class Execution {
  private readonly summary = new Summary();
  private review: Review | undefined;

  constructor(
    private readonly flags: Flags,
    private readonly mode: Mode,
    private readonly plan: Plan,
    private readonly analysis: Analysis,
    private readonly output: Output,
  ) {}

  async run(verify?: Verification): Promise<number> {
    const { flags, mode, analysis, output, summary } = this;
    exitOnSignals(() => this.printInterruption());
    const editable = [...analysis.sources.records.values()].filter((record) => record.editable);
    const patchBase = patchBaseFor(
      this.plan.cwd,
      editable.map((record) => record.path),
    );
    const reporter = await chooseReporter(flags.reporter ?? 'text', mode, output, patchBase);

    output.progress.start('Analysing', analysis.total);
    let proposals: AsyncIterable<Proposal> | Proposal[] = this.proposals();
    if (verify) {
      const all: Proposal[] = [];
      for await (const proposal of proposals) all.push(proposal);
      const error = await verify(all, analysis.sources, output);
      if (error !== undefined) {
        reporter.end?.(error);
        output.endReport();
        return EXIT.error;
      }
      proposals = all;
    }

    for (const { path, reason } of analysis.sources.passedOver) {
      summary.addPassedOver(reason);
      if (flags.explain) reporter.passedOver?.(path, reason);
    }
    let index = 0;
    for await (const proposal of proposals) {
      const { file, taken } = await this.settle(proposal, this.position(++index));
      if (file.problem) output.problem(file.path, file.problem);
      summary.addFile(file, taken);
      reporter.file(flags.explain ? file : { ...file, findings: file.findings.filter(({ applied }) => applied) });
      if (this.review?.isOver) break;
      await output.breathe();
    }
    reporter.end?.();
    output.endReport();

    output.progress.pause();
    this.printSummary(patchBase);
    if (this.review?.isOver) output.message(`Stopped at ${this.position(index)}.\n`);
    if (this.review?.state === 'interrupted') return statusFor('SIGINT');
    if (summary.failedFiles > 0) return EXIT.error;
    return flags.check && summary.changedFiles > 0 ? EXIT.wouldChange : EXIT.done;
  }

  private async *proposals(): AsyncGenerator<Proposal> {
    for await (const file of this.analysis.files()) {
      this.output.progress.advance();
      try {
        yield { file, change: file.change && this.plan.prettier ? await format(file, file.change) : file.change };
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        yield { file: failed(file, error.message) };
      }
    }
  }

  /** Asks and writes as the mode demands. `taken` are the findings whose edits were written, or would be. */
  private async settle(
    { file, change }: Proposal,
    position: string,
  ): Promise<{ file: FileAnalysis; taken: Finding[] }> {
    if (!change) return { file, taken: [] };
    const all = { change, findings: file.findings.filter(({ applied }) => applied) };
    try {
      const approved = this.mode === 'review' ? await (await this.startReview()).decide(file, all, position) : all;
      if (approved && this.writes) writeChange(file.path, file.encoding, approved.change);
      return { file: { ...file, change }, taken: approved?.findings ?? [] };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { file: failed(file, error.message), taken: [] };
    }
  }

  private async startReview(): Promise<Review> {
    const { Review } = await import('./review.js');
    const { output, analysis, plan } = this;
    return (this.review ??= new Review({ output, split: analysis.split, format: plan.prettier ? format : undefined }));
  }

  private position(index: number): string {
    return `file ${number(index)} of ${number(this.analysis.total)}`;
  }

  private get writes(): boolean {
    return this.mode === 'write' || this.mode === 'review';
  }

  private printSummary(patchBase: PatchBase): void {
    const { flags, mode, output, summary } = this;
    const modules = new Set([...this.analysis.sources.records.values()].map((record) => record.module));
    const buildTool = [...modules].map(buildToolIn).find(Boolean);
    if (this.review) output.message('\n');
    output.message(
      summary.format({ writes: this.writes, explains: Boolean(flags.explain), buildTool }, output.messageColors),
    );
    if (this.writes || summary.changedFiles === 0) return;

    const printedPatch = mode === 'dry-run' && (flags.reporter ?? 'text') === 'text' && !output.isTerminal;
    const where = patchBase.appliesHere ? '' : ` in ${inert(patchBase.folder)}`;
    const other = printedPatch ? `give the patch to git apply${where}` : '--interactive to review them';
    output.message(`Nothing was written. Use --write to apply the edits, or ${other}.\n`);
  }

  private printInterruption(): void {
    this.output.progress.pause();
    const outcome = this.writes ? `${count(this.summary.changedFiles, 'file')} changed` : 'nothing written';
    this.output.message(`\nInterrupted, with ${outcome}.\n`);
  }
}

async function format({ path, encoding }: FileAnalysis, change: Change): Promise<Change> {
  const { formatChange } = await import('../run/prettier.js');
  const formatted = await formatChange(path, change);
  encode(formatted.after, encoding);
  return formatted;
}
