import type { Change, KeyedFinding, Rework } from '../../engine/model.js';
import { encode } from '../../files/encoding.js';
import { FileError } from '../../files/errors.js';
import type { Analysis, FileAnalysis } from '../../run/analysis.js';
import { changeFor } from '../../run/changes.js';
import { IDENTIFIER } from '../../syntax/vocabulary.js';
import { unicodeWord } from '../../syntax/words.js';
import type { Editor } from '../editor.js';
import type { Output } from '../output.js';
import { heading, preview } from '../preview.js';
import { visible } from '../terminal.js';
import { ask, askForText, type Key, pick } from './prompt.js';

const RENAME: Key = ['r', 'rename a new local'];
const UNDO: Key = ['u', 'undo the last file that you answered, and ask about it again'];
const FILE_KEYS: readonly Key[] = [
  ['y', 'apply the edits to this file'],
  ['n', 'skip this file; later reviews skip these edits too'],
  ['s', 'split this file into single edits'],
  RENAME,
  ['i', 'ignore these edits for good: write a finalist-ignore comment for each'],
  ['t', 'apply one transform here and in all remaining files'],
  UNDO,
  ['a', 'apply this file and all remaining files'],
  ['q', 'quit; files already applied stay applied, and the next review goes on from here'],
];
const EDIT_KEYS: readonly Key[] = [
  ['y', 'apply this edit'],
  ['n', 'skip this edit; later reviews skip it too'],
  RENAME,
  ['i', 'ignore this edit for good: write a finalist-ignore comment'],
  ['t', "apply this edit's transform here and in all remaining files"],
  ['a', 'apply this edit, the rest of this file and all remaining files'],
  ['q', 'quit; edits already approved are applied'],
];
const RESULT_KEYS: readonly Key[] = [
  ['y', 'write the file as shown'],
  ['n', 'skip this file'],
];

type Answer = 'take' | 'decline' | 'silence';
const ANSWERS: Readonly<Record<string, Answer>> = { y: 'take', n: 'decline', i: 'silence' };

export interface Tools {
  output: Output;
  editor: Editor;
  analysis: Pick<Analysis, 'rework'>;
}

/** What holds from one file to the next. */
export interface Course {
  state: 'asking' | 'applying-all' | 'quit' | 'interrupted';
  /** Transforms whose edits are applied without a question. */
  accepted: readonly string[];
}

export function isOver({ state }: Course): boolean {
  return state === 'quit' || state === 'interrupted';
}

/** The questions about one file, and their answers. It writes nothing. */
export class Questions {
  wasAsked = false;
  private readonly answers = new Map<string, Answer>();
  private names: Readonly<Record<string, string>> = {};
  private isGrouped = false;
  private isSplit = false;
  private isShown = false;

  private constructor(
    private readonly tools: Tools,
    private readonly course: Course,
    private readonly file: FileAnalysis,
    /** The keys of the edits that were declined before. */
    private readonly skipped: readonly string[],
    private current: Rework,
  ) {}

  static async about(file: FileAnalysis, skipped: readonly string[], tools: Tools, course: Course): Promise<Questions> {
    return new Questions(tools, course, file, skipped, await tools.analysis.rework(file.path, { declined: skipped }));
  }

  /** `position` gives such words as "file 3 of 41". */
  async ask(position: () => string, canUndo: boolean): Promise<'undo' | undefined> {
    for (let open = await this.openGroups(); open.length > 0 && !isOver(this.course); open = await this.openGroups()) {
      const findings = this.isSplit ? (open[0] ?? []) : open.flat().sort((a, b) => a.line - b.line);
      if (!this.isShown) this.show(findings, await this.previewOf(findings));
      const isOffered = (key: Key): boolean =>
        key === UNDO ? canUndo : key !== RENAME || findings.some(({ newName }) => newName !== undefined);
      const total = this.groups.length;
      const part = this.isSplit ? `edit ${total - open.length + 1} of ${total} in ` : '';
      const key = await this.askKey(
        `Apply ${part}${position()}?`,
        (this.isSplit ? EDIT_KEYS : FILE_KEYS).filter(isOffered),
      );
      const answer = ANSWERS[key ?? ''];
      if (answer) this.answer(findings, answer);
      else if (key === 's') await this.split();
      else if (key === 'r') await this.rename(findings);
      else if (key === 't') await this.acceptTransform(findings);
      else if (key === 'u') return 'undo';
    }
    return undefined;
  }

  /** The findings of the groups that have this answer throughout. */
  answered(answer: Answer): KeyedFinding[] {
    return this.groups.filter((group) => group.every(({ key }) => this.answers.get(key) === answer)).flat();
  }

  /** What the findings' edits make of the file, before any formatting. */
  changeFor(findings: readonly KeyedFinding[]): Change {
    const before = this.file.change?.before ?? '';
    return changeFor(this.current.change ?? { before, after: before, edits: [] }, findings);
  }

  /** The file once more, with no edits but these. */
  async reworkWith(findings: readonly KeyedFinding[]): Promise<Rework> {
    const kept = new Set(findings);
    const others = this.groups.flat().flatMap((finding) => (kept.has(finding) ? [] : finding.key));
    if (others.length === 0) return this.current;
    return this.tools.analysis.rework(this.file.path, { declined: [...this.skipped, ...others], names: this.names });
  }

  /** Formatting reaches beyond the approved lines, so a result that was not shown whole needs approval too. */
  async confirm(findings: readonly KeyedFinding[], formatted: Change, position: string): Promise<boolean> {
    const wasShownWhole = !this.isSplit && findings.length === this.groups.flat().length;
    if (wasShownWhole || this.course.state === 'applying-all') return true;
    if (this.course.state === 'interrupted') return false;
    this.show(findings, formatted);
    return (await this.askKey(`Write ${position} as formatted?`, RESULT_KEYS)) === 'y';
  }

  private get groups(): KeyedFinding[][] {
    const { groups, findings } = this.current;
    return groups.map((group) => group.flatMap((index) => findings[index] ?? []));
  }

  /** Those that still need an answer, once the answers for all remaining files have been given here too. */
  private async openGroups(): Promise<KeyedFinding[][]> {
    const { state, accepted } = this.course;
    const areAccepted = this.groups.flat().map(({ transform }) => accepted.includes(transform));
    if (areAccepted.includes(true) && areAccepted.includes(false)) await this.group();
    const isOpen = (group: readonly KeyedFinding[]): boolean => group.some(({ key }) => !this.answers.has(key));
    for (const group of this.groups.filter(isOpen)) {
      if (state === 'applying-all' || group.every(({ transform }) => accepted.includes(transform)))
        this.answer(group, 'take');
    }
    return this.groups.filter(isOpen);
  }

  private answer(findings: readonly KeyedFinding[], answer: Answer): void {
    for (const { key } of findings) this.answers.set(key, answer);
    this.isShown = false;
  }

  /** Until a file has to be taken apart, its edits are one group. */
  private async group(): Promise<void> {
    if (this.isGrouped) return;
    this.isGrouped = true;
    this.current = await this.reworkNamed(this.names);
  }

  private reworkNamed(names: Readonly<Record<string, string>>): Promise<Rework> {
    return this.tools.analysis.rework(this.file.path, { declined: this.skipped, names, isGrouped: this.isGrouped });
  }

  private async split(): Promise<void> {
    await this.group();
    const open = await this.openGroups();
    if (open.length === 1) {
      const why = open.flat().length > 1 ? 'These edits depend on each other' : 'There is only one edit';
      return this.say(`${why}, so there is nothing to split.`);
    }
    this.isSplit = true;
    this.isShown = false;
  }

  private async acceptTransform(findings: readonly KeyedFinding[]): Promise<void> {
    const { course } = this;
    const names = [...new Set(findings.map(({ transform }) => transform))].filter(
      (name) => !course.accepted.includes(name),
    );
    const name = names[(await this.unlessInterrupted(pick('Which transform?', names, this.tools.output))) ?? -1];
    if (name === undefined) return;
    course.accepted = [...course.accepted, name];
    this.isShown = false;
    this.say(`From here on, ${name} is applied without asking.`);
  }

  private async rename(findings: readonly KeyedFinding[]): Promise<void> {
    const { output } = this.tools;
    const locals = findings.filter(({ newName }) => newName !== undefined);
    const labels = locals.map(({ newName, line }) => `${newName}, line ${line}`);
    const local = locals[(await this.unlessInterrupted(pick('Which local?', labels, output))) ?? -1];
    const name =
      local && (await this.unlessInterrupted(askForText(`New name for ${visible(local.newName ?? '')}:`, output)));
    if (!local || !name) return;
    const fault = faultOfName(name, this.file.encoding);
    if (fault) return this.say(fault);

    const names = { ...this.names, [local.key]: name };
    const renamed = await this.reworkNamed(names);
    const nameOf = (key: string): string | undefined =>
      renamed.findings.find((each) => each.key === key && each.applied)?.newName;
    const keepsOthers = this.groups.flat().every(({ key, newName }) => key === local.key || nameOf(key) === newName);
    if (nameOf(local.key) !== name || !keepsOthers) return this.say(`The name ${name} is taken there.`);
    this.names = names;
    this.current = renamed;
    this.isShown = false;
  }

  private async previewOf(findings: readonly KeyedFinding[]): Promise<Change> {
    const change = this.changeFor(findings);
    return findings.length === this.groups.flat().length ? this.tools.editor.format(this.file, change) : change;
  }

  private show(findings: readonly KeyedFinding[], change: Change): void {
    const { output } = this.tools;
    output.progress.pause();
    output.report(`\n${heading(this.file.path, findings, output.reportColors)}${preview(change, output.reportColors)}`);
    this.isShown = true;
  }

  private say(text: string): void {
    this.tools.output.report(`${visible(text)}\n`);
  }

  private async askKey(question: string, keys: readonly Key[]): Promise<string | undefined> {
    this.wasAsked = true;
    const key = await this.unlessInterrupted(ask(question, keys, this.tools.output));
    if (key === 'q') this.course.state = 'quit';
    else if (key === 'a') this.course.state = 'applying-all';
    return key;
  }

  private async unlessInterrupted<Result>(question: Promise<Result | undefined>): Promise<Result | undefined> {
    const result = await question;
    if (result === undefined) this.course.state = 'interrupted';
    return result;
  }
}

/** JLS 3.8, 3.9. */
function faultOfName(name: string, encoding: string): string | undefined {
  const word = unicodeWord(name, 0)?.word;
  if (word?.text !== name || word.kind !== IDENTIFIER.kind || name === '_')
    return `${name} is not a name for a variable.`;
  try {
    encode(name, encoding);
    return undefined;
  } catch (error) {
    if (error instanceof FileError) return `The file's encoding, ${encoding}, cannot hold ${name}.`;
    throw error;
  }
}
