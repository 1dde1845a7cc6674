import { keepLayout } from '../edits/keep-layout/index.js';
import type { Candidate, Decision, Transform } from '../edits/transform.js';
import type { Obstacle, ReasonText } from '../hazards/obstacle.js';
import { UnreadableSource, type JavaFile, type Place } from '../semantics/project/java-file.js';
import { ancestor } from '../semantics/tree.js';
import { groupBy } from '../semantics/util.js';
import type { Node } from '../syntax/ast.js';
import { JavaSyntaxError } from '../syntax/errors.js';
import { Lines } from '../syntax/lines.js';
import { COMMON_REASONS } from './common-reasons.js';
import { findCulprits } from './culprits.js';
import { Ledger, type OwnedEdit } from './ledger.js';
import type { Choices, Outcome, Turn } from './model.js';
import { Net } from './net.js';
import { Round } from './round.js';
import { Suppressions } from './suppression/index.js';

export interface Step {
  transform: Transform;
  options: Readonly<Record<string, unknown>>;
  /** A user's transform runs once, after the built-in ones have settled. */
  isBuiltIn: boolean;
}

export interface Schedule {
  steps: readonly Step[];
  unsafe: boolean;
  /** Every name that a suppression comment can mean. */
  transformNames: ReadonlySet<string>;
}

/** What became of a candidate. It holds no node, so it outlives the revision that it was found in. */
export interface Verdict {
  /** The same for one candidate in every run over the file. */
  key: string;
  transform: Transform;
  offset: number;
  subject: string;
  message: string;
  note?: string;
  group?: object;
  newName?: string;
  uses?: readonly Place[];
  /** Only if it is applied: the names of the classes and methods around it. */
  scope?: string;
  outcome: Outcome;
  isApplied: boolean;
  obstacle?: Obstacle;
}

/** What one turn of a transform would do. */
interface Pass {
  round: Round<Verdict>;
  applied: Verdict[];
  left: Verdict[];
  rebinds: Node[];
}

/** A transform misbehaved. */
export class TransformFailure extends Error {
  constructor(
    readonly step: Step,
    what: string,
  ) {
    super(`${step.transform.name} ${what}`);
  }
}

/** Edits that keep enabling each other for longer than this are undoing each other. */
const MAX_PASSES = 100;

export function reasonText(transform: Transform, code: string): ReasonText | undefined {
  const reasons: Readonly<Record<string, ReasonText>> = Object.hasOwn(COMMON_REASONS, code)
    ? COMMON_REASONS
    : transform.reasons;
  return Object.hasOwn(reasons, code) ? reasons[code] : undefined;
}

function scopeOf(node: Node): string {
  const around = ancestor(node, 'ClassDeclaration', 'Method');
  return around ? `${scopeOf(around)}.${around.name}` : '';
}

/** Runs the transforms over one file, each on the result of the one before, until nothing changes. */
export class Pipeline {
  ledger: Ledger<Verdict>;
  /** In the order in which they were applied. */
  readonly applied: Verdict[] = [];
  readonly turns: Turn[] = [];
  private readonly declined: ReadonlySet<string>;
  private readonly left = new Map<Step, Verdict[]>();
  /** What the net found wrong, by the candidate's key. */
  private readonly caught = new Map<string, string>();
  private suppressions?: Suppressions;

  constructor(
    private file: JavaFile,
    private readonly schedule: Schedule,
    private readonly choices: Choices = {},
  ) {
    this.declined = new Set(choices.declined);
    this.ledger = Ledger.of(file.text);
  }

  get verdicts(): Verdict[] {
    return [...this.applied, ...[...this.left.values()].flat()];
  }

  run(): this {
    const { steps } = this.schedule;
    for (const step of steps) if (step.transform.isReport) this.apply(step);
    const builtIn = steps.filter(({ isBuiltIn, transform }) => isBuiltIn && !transform.isReport);
    // Any edit may give any transform new work, so they take turns until all in a row have found none.
    for (let turn = 0, idle = 0; idle < builtIn.length; turn++) {
      const step = builtIn[turn % builtIn.length] as Step;
      idle = this.apply(step) ? 0 : idle + 1;
      if (idle === 0 && turn >= MAX_PASSES * builtIn.length) throw new TransformFailure(step, 'does not settle');
    }
    this.mendLayout();
    for (const step of steps) if (!step.isBuiltIn) this.apply(step);
    return this;
  }

  /** The keys of what each transform would apply to the file as it was read. */
  firstImpressions(): Set<string> {
    return new Set(this.schedule.steps.flatMap((step) => this.examine(step).applied.map(({ key }) => key)));
  }

  private apply(step: Step): boolean {
    const pass = this.examine(step);
    const { round, applied, left } = pass;
    this.left.set(step, left);
    if (round.edits.length === 0) return false;
    const ledger = this.ledger.with(round.edits);
    if (!step.isBuiltIn) this.reviseForUser(step, ledger);
    else if (!this.reviseOverNet(pass, ledger)) return this.apply(step);
    this.ledger = ledger;
    for (const verdict of applied) this.applied.push(verdict);
    this.turns.push({ transform: step.transform.name, text: ledger.text });
    return true;
  }

  /** It moves only blanks and comments, so it needs no net. It counts as part of the last turn. */
  private mendLayout(): void {
    const { file } = this;
    const last = this.turns.at(-1);
    const edits = last ? keepLayout(file, file.project.sources.textOf(file.record), this.ledger.edits) : [];
    if (!last || edits.length === 0) return;
    this.ledger = this.ledger.with(edits);
    if (this.schedule.steps.some(({ isBuiltIn }) => !isBuiltIn)) this.revise(this.ledger);
    last.text = this.ledger.text;
  }

  private revise(ledger: Ledger<Verdict>): void {
    this.suppressions = undefined;
    this.file.revise(ledger.text, (offset) => ledger.toOriginal(offset));
  }

  private reviseForUser(step: Step, ledger: Ledger<Verdict>): void {
    // It may add or remove members, which the symbols made so far could not follow.
    this.file = this.file.project.afresh().file(this.file.record);
    try {
      this.revise(ledger);
    } catch (error) {
      if (!(error instanceof JavaSyntaxError)) throw error;
      const { line } = new Lines(ledger.text).positionOf(error.offset);
      throw new TransformFailure(step, `gave a result that does not parse, at its line ${line}: ${error.message}`);
    }
  }

  /** False if the net catches something. Then the file is as it was, and the candidates at fault are ruled out. */
  private reviseOverNet({ round, applied, rebinds }: Pass, whole: Ledger<Verdict>): boolean {
    const net = new Net(this.file, round.edits, rebinds);
    const faultOf = (edits: readonly OwnedEdit<Verdict>[], ledger = this.ledger.with(edits)): string | undefined => {
      try {
        this.revise(ledger);
      } catch (error) {
        if (error instanceof JavaSyntaxError) return 'it would not parse';
        throw error;
      }
      const name = net.changedName(edits);
      return name && `\`${name}\` would mean something else`;
    };
    const fault = faultOf(round.edits, whole);
    if (fault === undefined) return true;
    const groups = [...groupBy(applied, (verdict) => verdict.group ?? verdict).values()];
    const blames = findCulprits(groups, fault, (verdicts) => {
      const chosen = new Set(verdicts);
      return faultOf(round.edits.filter(({ owners }) => owners.some((owner) => chosen.has(owner))));
    });
    for (const { owners, fault: detail } of blames) for (const { key } of owners) this.caught.set(key, detail);
    this.revise(this.ledger);
    return false;
  }

  private examine(step: Step): Pass {
    const { transform, options } = step;
    const round = new Round<Verdict>();
    const applied: Verdict[] = [];
    const left: Verdict[] = [];
    const rebinds: Node[] = [];
    const decide = (node: Node, obstacles: Iterable<Obstacle>): Decision => this.decide(step, [node], obstacles);
    const wishedName = (node: Node): string | undefined => this.choices.names?.[this.keyOf(step, node)];
    try {
      for (const candidate of transform.find(this.file, { options, decide, wishedName })) {
        const verdict = this.judge(step, candidate);
        if (!verdict.isApplied) left.push(verdict);
        else if (round.add(verdict, candidate.edits())) {
          applied.push(verdict);
          rebinds.push(...(candidate.rebinds ?? []));
        } else if (!step.isBuiltIn || applied.length === 0) {
          // Otherwise a built-in transform meets the candidate again in its next pass.
          throw new TransformFailure(
            step,
            `gave edits that overlap, at line ${this.file.lines.positionOf(candidate.node.start).line}`,
          );
        }
      }
    } catch (error) {
      if (step.isBuiltIn || error instanceof TransformFailure) throw error;
      throw new TransformFailure(step, `threw: ${error instanceof Error ? error.message : String(error)}`);
    }
    return { round, applied, left, rebinds };
  }

  private judge(step: Step, candidate: Candidate): Verdict {
    const { node, related = [], obstacles = [], subject, message, note, group, newName, uses } = candidate;
    const { transform } = step;
    const decision = this.decide(step, [node, ...related], obstacles);
    const [obstacle] = decision.obstacles;
    const outcome = obstacle ? this.outcomeOf(step, obstacle) : 'safe';
    const { offset } = this.file.at(node);
    const key = this.keyOf(step, node);
    const { isApplied } = decision;
    const scope = isApplied ? scopeOf(node) : undefined;
    return {
      key,
      transform,
      offset,
      subject,
      message,
      note,
      group,
      newName,
      uses,
      scope,
      outcome,
      isApplied,
      obstacle,
    };
  }

  private keyOf({ transform }: Step, node: Node): string {
    return `${transform.name} ${this.file.at(node).offset} ${'name' in node ? node.name : node.kind}`;
  }

  private decide(step: Step, nodes: readonly [Node, ...Node[]], obstacles: Iterable<Obstacle>): Decision {
    this.suppressions ??= new Suppressions(this.file, this.schedule.transformNames);
    const detail = this.caught.size > 0 ? this.caught.get(this.keyOf(step, nodes[0])) : undefined;
    if (detail)
      return { isApplied: false, obstacles: [{ code: 'changes-meaning', place: this.file.at(nodes[0]), detail }] };
    const isDeclined = this.declined.size > 0 && this.declined.has(this.keyOf(step, nodes[0]));
    const place = isDeclined ? this.file.at(nodes[0]) : this.suppressions.find(step.transform, nodes);
    const decisive = place ? { code: 'suppressed', place } : this.worstOf(step, obstacles);
    if (!decisive) return { isApplied: true, obstacles: [] };
    return { isApplied: this.schedule.unsafe && this.outcomeOf(step, decisive) === 'unsafe', obstacles: [decisive] };
  }

  /** The first obstacle that rules the edit out, or else the first of all. */
  private worstOf(step: Step, obstacles: Iterable<Obstacle>): Obstacle | undefined {
    let first: Obstacle | undefined;
    try {
      for (const obstacle of obstacles) {
        if (this.outcomeOf(step, obstacle) === 'skipped') return obstacle;
        first ??= obstacle;
      }
      return first;
    } catch (error) {
      if (!(error instanceof UnreadableSource) || error.file === this.file) throw error;
      return { code: 'unparsable-source', place: { record: error.file.record, offset: error.failure.offset } };
    }
  }

  private outcomeOf(step: Step, { code }: Obstacle): Outcome {
    const reason = reasonText(step.transform, code);
    if (!reason) throw new TransformFailure(step, `gave the reason "${code}", which it does not declare`);
    return reason.outcome;
  }
}
