import { SettingsError } from '../engine/model.js';
import { buildToolIn } from '../files/build-files.js';
import { causeOf, errorCode } from '../files/errors.js';
import { type Analysis, startAnalysis } from '../run/analysis.js';
import { makePlan, type Plan } from '../run/plan.js';
import { Editor, failedWith, type Proposal } from './editor.js';
import { EXIT, exitOnSignals, statusFor } from './exit.js';
import type { Flags } from './flags.js';
import type { Committer } from './git/commit.js';
import { GitError } from './git/errors.js';
import type { History } from './history.js';
import { type Mode, modeOf } from './mode.js';
import { Output } from './output.js';
import { type PatchBase, patchBaseFor } from './patch.js';
import { chooseReporter } from './reporters/choose.js';
import type { Reporter } from './reporters/reporter.js';
import type { Review } from './review/review.js';
import { folderAround } from './start-folder.js';
import { isListed, isReport, Steps } from './steps.js';
import { type Settled, Summary } from './summary.js';
import { count, inert, shortPath } from './terminal.js';
import type { Verification } from './verification.js';

const LATER = 'The next review with --commit commits what you approved.';

type Stream<Item> = AsyncIterable<Item> | Item[];

/** What is settled before the first source is read, so that a mistake in it costs no time. */
interface Setup {
  flags: Flags;
  mode: Mode;
  plan: Plan;
  /** The deepest folder that holds every path that was given. */
  folder: string;
  output: Output;
  editor: Editor;
  verify?: Verification;
  committer?: Committer;
}

export async function execute(paths: readonly string[], flags: Flags): Promise<number> {
  const setup = await setUp(paths, flags);
  const { plan, output } = setup;
  let execution: Execution | undefined;
  exitOnSignals(() => {
    const changed = setup.editor.written.size;
    output.progress.pause();
    output.message(`\nInterrupted, with ${changed > 0 ? `${count(changed, 'file')} changed` : 'nothing written'}.\n`);
    execution?.afterInterruption();
  });
  output.progress.start('Reading the sources');
  try {
    const analysis = await startAnalysis(plan, (label) => output.status(label));
    try {
      for (const warning of analysis.warnings) output.warning(warning);
      execution = new Execution(setup, analysis);
      return await execution.run();
    } finally {
      await analysis.close();
    }
  } finally {
    output.progress.pause();
  }
}

async function setUp(paths: readonly string[], flags: Flags): Promise<Setup> {
  const mode = modeOf(flags);
  const output = new Output(flags.output);
  const plan = await makePlan(paths, flags);
  const folder = folderAround(plan);
  const changed =
    flags.since === undefined ? undefined : (await import('./git/since.js')).changedSince(folder, flags.since);
  return {
    flags,
    mode,
    plan: changed ? { ...plan, isInScope: (path) => changed.has(path) } : plan,
    folder,
    output,
    editor: new Editor(output, plan.prettier),
    verify: flags.verify ? (await import('./verification.js')).prepareVerification(plan) : undefined,
    committer: flags.commit ? new (await import('./git/commit.js')).Committer(folder) : undefined,
  };
}

/** Takes each analysed file through formatting, review, writing and the report, and then commits. */
class Execution {
  private readonly steps: Steps;
  private readonly summary: Summary;
  private readonly editable: string[];
  private readonly patchBase: PatchBase;
  private readonly onlyLists: boolean;
  /** Of the files that `--write` wrote under `--commit`. A review keeps its own. */
  private readonly histories: History[] = [];
  private review: Review | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly analysis: Analysis,
  ) {
    const { plan, flags } = setup;
    const records = [...analysis.sources.records.values()];
    const modules = [...new Set(records.map(({ module }) => module))];
    this.steps = new Steps(plan.settings.transforms, !flags.askBuild && modules.some(buildToolIn));
    this.summary = new Summary(this.steps);
    this.editable = records.filter(({ editable }) => editable).map(({ path }) => path);
    this.patchBase = patchBaseFor(plan.cwd, this.editable);
    this.onlyLists = plan.settings.transforms.every(isReport);
  }

  async run(): Promise<number> {
    const { setup, analysis, summary, steps, patchBase, onlyLists } = this;
    const { flags, mode, output, editor, verify, committer } = setup;
    const { sources } = analysis;
    output.progress.start('Analysing', analysis.total);
    let proposals: Stream<Proposal> = this.proposals();
    if (mode === 'review' && !onlyLists) {
      const { Review } = await import('./review/review.js');
      this.review = new Review({ output, editor, analysis }, setup.folder, Boolean(flags.fresh));
      proposals = this.review.recall(proposals);
    }
    let error: string | undefined;
    if (verify || committer) {
      proposals = await collect(proposals);
      committer?.refuseUncommitted(proposals.flatMap((proposal) => this.startOf(proposal)));
      error = await verify?.(proposals, sources, output);
    }

    const reporter = await chooseReporter({ ...setup, steps, sources, patchBase, onlyLists });
    if (error === undefined)
      await this.report(await (this.review?.run(proposals) ?? this.settleAll(proposals)), reporter);
    reporter.end?.(error);
    output.endReport();
    if (error !== undefined) return EXIT.error;

    output.progress.pause();
    this.printSummary();
    if (this.review?.course.state === 'interrupted') {
      this.afterInterruption();
      return statusFor('SIGINT');
    }
    if (!this.commit() || summary.failedFiles > 0) return EXIT.error;
    return flags.check && summary.changedFiles > 0 ? EXIT.wouldChange : EXIT.done;
  }

  /** A review can commit its files later. `--write` remembers nothing, so it must do so now. */
  afterInterruption(): void {
    if (!this.review) this.commit();
    else if (this.setup.committer) this.setup.output.message(`Nothing was committed. ${LATER}\n`);
  }

  private async *proposals(): AsyncGenerator<Proposal> {
    for await (const file of this.analysis.files()) {
      this.setup.output.progress.advance();
      yield await this.setup.editor.propose(file);
    }
  }

  /** The file as it was before finalist edited it, in this run or in a review that it resumes. */
  private startOf({ file, change }: Proposal): Omit<History, 'turns'>[] {
    return change ? [this.review?.historyOf(file.path) ?? { ...file, before: change.before }] : [];
  }

  private async *settleAll(proposals: Stream<Proposal>): AsyncGenerator<Settled> {
    const { output } = this.setup;
    for await (const proposal of proposals) {
      const settled = await this.settle(proposal);
      if (settled.file.problem) output.problem(settled.file.path, settled.file.problem);
      yield settled;
      await output.breathe();
    }
  }

  private async settle({ file, change }: Proposal): Promise<Settled> {
    if (!change) return { file, taken: [] };
    const { mode, editor, committer } = this.setup;
    const { path, encoding } = file;
    const taken = file.findings.filter(({ applied }) => applied);
    try {
      const turns = committer && (await editor.turnsTo(file, change, taken, () => this.analysis.rework(path, {})));
      if (mode === 'write') editor.write(file, change);
      if (turns) this.histories.push({ path, encoding, before: change.before, turns });
      return { file: { ...file, change }, taken };
    } catch (error) {
      return { file: failedWith(file, error), taken: [] };
    }
  }

  private async report(files: Stream<Settled>, reporter: Reporter): Promise<void> {
    const { explain } = this.setup.flags;
    const { passedOver, records } = this.analysis.sources;
    for (const { path, reason } of passedOver) {
      this.summary.addPassedOver(reason);
      if (explain) reporter.passedOver?.(path, reason);
    }
    for await (const settled of files) {
      const { file } = settled;
      this.summary.addFile(settled, records.get(file.path)?.style?.formatCommand);
      const findings = file.findings.filter(
        (each) => explain || reporter.wantsEverything || each.applied || isListed(each),
      );
      reporter.file({ ...file, findings });
    }
  }

  private printSummary(): void {
    const { summary, review, patchBase, onlyLists } = this;
    const { flags, mode, output } = this.setup;
    const writes = mode === 'write' || mode === 'review';
    if (review?.hasAsked) output.message('\n');
    output.message(summary.format({ writes, explains: Boolean(flags.explain), onlyLists }, output.messageColors));
    if (review?.stoppedAt) output.message(`Stopped at ${review.stoppedAt}. Run the same command to go on.\n`);
    if (writes || summary.changedFiles === 0) return;

    const printedPatch = mode === 'dry-run' && (flags.reporter ?? 'text') === 'text' && !output.isTerminal;
    const where = patchBase.appliesHere ? '' : ` in ${inert(patchBase.folder)}`;
    const other = printedPatch ? `give the patch to git apply${where}` : '--interactive to review them';
    output.message(`Nothing was written. Use --write to apply the edits, or ${other}.\n`);
  }

  /** False if an edit of this run is left uncommitted. */
  private commit(): boolean {
    const { review } = this;
    const { committer, output, editor } = this.setup;
    if (!committer) return true;
    const histories = review ? this.editable.flatMap((path) => review.historyOf(path) ?? []) : this.histories.splice(0);
    try {
      const { commits, leftOut } = committer.commit(histories);
      for (const { path } of histories) review?.forgetHistory(path);
      const lines = commits.map(({ id, subject }) => `  ${id.slice(0, 10)}  ${inert(subject)}\n`);
      if (lines.length > 0)
        output.message(`Committed ${count(histories.length - leftOut.length, 'file')}:\n${lines.join('')}`);
      for (const path of leftOut) output.warning('Not committed, as it has other changes too.', shortPath(path));
      return !leftOut.some((path) => editor.written.has(path));
    } catch (error) {
      if (!(error instanceof GitError || error instanceof SettingsError) && errorCode(error) === undefined) throw error;
      output.error(`Cannot commit: ${causeOf(error)}\nThe edits are in the working tree.${review ? ` ${LATER}` : ''}`);
      return false;
    }
  }
}

async function collect<Item>(stream: Stream<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of stream) items.push(item);
  return items;
}
