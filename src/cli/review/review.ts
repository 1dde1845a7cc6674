import type { Change, KeyedFinding, Turn } from '../../engine/model.js';
import type { FileAnalysis } from '../../run/analysis.js';
import { Lines } from '../../syntax/lines.js';
import { failedWith, type Proposal } from '../editor.js';
import { type History, SUPPRESSIONS } from '../history.js';
import type { Settled } from '../summary.js';
import { number } from '../terminal.js';
import { Lookahead } from './lookahead.js';
import { type Entry, fingerprintOf, Memory } from './memory.js';
import { Placed } from './placed.js';
import { type Course, isOver, Questions, type Tools } from './questions.js';
import { withSuppressions } from './silence.js';

/** How long the first question waits for the analysis to end, which settles the number of files. */
const PATIENCE_MS = 3000;

/** A proposal without the edits that an earlier review declined. */
export interface Recalled extends Proposal {
  remembered?: readonly KeyedFinding[];
}

interface Passed extends Settled {
  /** What undoing it has to take back. */
  effects?: { written?: Pick<Change, 'before' | 'after'>; entry: Entry };
  /** If there was a question: the transforms that were accepted before it. */
  acceptedBefore?: Course['accepted'];
}

/** Goes through the files, asks about each, and writes and remembers the answers at once. */
export class Review {
  readonly course: Course = { state: 'asking', accepted: [] };
  /** Where the user stopped, such as "file 3 of 41". */
  stoppedAt: string | undefined;
  hasAsked = false;
  private readonly memory: Memory;
  private readonly passed: Passed[] = [];

  constructor(
    private readonly tools: Tools,
    folder: string,
    private readonly isFresh: boolean,
  ) {
    this.memory = new Memory(folder, (text) => tools.output.warning(text));
  }

  /** What this review and earlier ones wrote to the file, if that is not committed yet. */
  historyOf(path: string): History | undefined {
    return this.memory.get(path).history;
  }

  forgetHistory(path: string): void {
    this.memory.set(path, { declined: this.memory.get(path).declined });
  }

  async *recall(proposals: AsyncIterable<Proposal> | Iterable<Proposal>): AsyncGenerator<Recalled> {
    const { analysis, editor } = this.tools;
    for await (const proposal of proposals) {
      const { file } = proposal;
      const remembered = await this.declinedBefore(file);
      if (remembered.length === 0) {
        yield proposal;
        continue;
      }
      const declined = remembered.map(({ key }) => key);
      const rest = await analysis.rework(file.path, { declined });
      const others = rest.findings.filter(({ key }) => !declined.includes(key));
      yield { ...(await editor.propose({ ...file, change: rest.change, findings: others })), remembered };
    }
  }

  async run(proposals: AsyncIterable<Recalled> | Iterable<Recalled>): Promise<Settled[]> {
    const { passed, course } = this;
    const ahead = new Lookahead(proposals);
    const position = (): string => {
      const withEdits = ahead.items.flatMap(({ change }, index) => (change ? index : []));
      const total = `${ahead.isComplete ? '' : 'at least '}${number(withEdits.length)}`;
      return `file ${number(withEdits.indexOf(passed.length) + 1)} of ${total}`;
    };
    let hasWaited = false;
    try {
      for (let next = await ahead.at(0); next; next = await ahead.at(passed.length)) {
        if (next.change && !hasWaited) await ahead.awaitEnd(PATIENCE_MS);
        hasWaited ||= next.change !== undefined;
        const result = await this.settle(next, position);
        if (isOver(course)) this.stoppedAt = position();
        if (result === 'undo') this.undo();
        else passed.push(result);
        if (isOver(course)) break;
        this.tools.output.progress.resume();
        await this.tools.output.breathe();
      }
    } finally {
      ahead.stop();
    }
    return passed;
  }

  private async declinedBefore({ path, change }: FileAnalysis): Promise<KeyedFinding[]> {
    const unmatched = this.isFresh ? [] : [...this.memory.get(path).declined];
    if (!change || unmatched.length === 0) return [];
    const { findings } = await this.tools.analysis.rework(path, {});
    const lines = new Lines(change.before);
    return findings.filter((each) => each.applied && takeOut(unmatched, fingerprintOf(each, lines.textOf(each.line))));
  }

  private async settle({ file, change, remembered = [] }: Recalled, position: () => string): Promise<Passed | 'undo'> {
    const unchanged = { file, taken: [], remembered: remembered.length };
    if (!change) return this.withProblemShown(unchanged);
    const { accepted } = this.course;
    const skipped = remembered.map(({ key }) => key);
    const questions = await Questions.about(file, skipped, this.tools, this.course);
    try {
      const canUndo = this.passed.some((each) => each.acceptedBefore);
      if ((await questions.ask(position, canUndo)) === 'undo') return 'undo';
      this.hasAsked ||= questions.wasAsked;
      const outcome = await this.carryOut(file, questions, remembered, position());
      return { ...unchanged, ...outcome, acceptedBefore: questions.wasAsked ? accepted : undefined };
    } catch (error) {
      return this.withProblemShown({ file: failedWith(file, error), taken: [] });
    }
  }

  private withProblemShown(result: Passed): Passed {
    if (result.file.problem) this.tools.output.problem(result.file.path, result.file.problem);
    return result;
  }

  private async carryOut(
    file: FileAnalysis,
    questions: Questions,
    remembered: readonly KeyedFinding[],
    position: string,
  ): Promise<Partial<Passed>> {
    const { editor } = this.tools;
    const [taken, silenced] = [questions.answered('take'), questions.answered('silence')];
    const declined = [...remembered, ...questions.answered('decline')];
    const plain = questions.changeFor(taken);
    const { before } = plain;
    const edited = taken.length > 0 ? await editor.format(file, plain) : plain;
    if (edited.after !== plain.after && !(await questions.confirm(taken, edited, position))) return {};
    const marked = silenced.length > 0 ? { ...plain, after: withSuppressions(plain, silenced) } : undefined;
    const { after } = marked && taken.length > 0 ? await editor.format(file, marked) : (marked ?? edited);

    const entry = this.memory.get(file.path);
    const written = after === before ? undefined : { before, after };
    const turns: Turn[] = this.memory.keepsHistory
      ? await editor.turnsTo(file, edited, taken, () => questions.reworkWith(taken))
      : [];
    if (marked) turns.push({ transform: SUPPRESSIONS, text: after });
    if (written) editor.write(file, written);
    this.memory.set(file.path, {
      declined: redeclined(entry.declined, [...taken, ...silenced], declined, plain),
      history: written && this.memory.keepsHistory ? continued(entry.history, file, before, turns) : entry.history,
    });
    return {
      taken,
      declined: declined.length - remembered.length,
      silenced: silenced.length,
      effects: { written, entry },
    };
  }

  /** Goes back to the last file that had a question, through those that were applied without one since. */
  private undo(): void {
    for (let last = this.passed.at(-1); last; last = this.passed.at(-1)) {
      const { file, effects, acceptedBefore } = last;
      try {
        if (effects?.written) this.tools.editor.revert(file, effects.written);
      } catch (error) {
        // The file stays as it is, and so does all before it.
        for (const each of this.passed) each.acceptedBefore = undefined;
        return void this.withProblemShown({ file: failedWith(file, error), taken: [] });
      }
      if (effects) this.memory.set(file.path, effects.entry);
      this.passed.pop();
      if (!acceptedBefore) continue;
      this.course.accepted = acceptedBefore;
      return;
    }
  }
}

function takeOut(list: string[], item: string): boolean {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}

/**
 * The fingerprints once the change is written, which can touch a declined edit's line.
 * Those of edits that this review did not meet, as of other transforms, stay.
 */
function redeclined(
  old: readonly string[],
  settled: readonly KeyedFinding[],
  declined: readonly KeyedFinding[],
  change: Change,
): string[] {
  const [kept, lines, placed] = [[...old], new Lines(change.before), new Placed(change)];
  for (const finding of [...settled, ...declined]) takeOut(kept, fingerprintOf(finding, lines.textOf(finding.line)));
  return [...kept, ...declined.map((finding) => fingerprintOf(finding, placed.lines.textOf(placed.lineOf(finding))))];
}

function continued(
  earlier: History | undefined,
  { path, encoding }: FileAnalysis,
  before: string,
  turns: Turn[],
): History {
  return { path, encoding, before: earlier?.before ?? before, turns: [...(earlier?.turns ?? []), ...turns] };
}
