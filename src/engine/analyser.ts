import { prospectsOf } from '../../transforms/prospects.js';
import { ClasspathError, openLibrary } from '../classpath/library.js';
import type { Edit } from '../edits/edit.js';
import { UnreadableSource } from '../semantics/project/java-file.js';
import { Project, type Exchange } from '../semantics/project/project.js';
import type { SourceRecord, Sources } from '../semantics/project/sources.js';
import { append, cached } from '../semantics/util.js';
import { LimitError } from '../syntax/errors.js';
import { isStackOverflow } from '../syntax/limits.js';
import { Lines } from '../syntax/lines.js';
import { independentChoices } from './choices.js';
import type { Choices, FileProblem, FileResult, Finding, Position, Rework, Settings } from './model.js';
import { Pipeline, reasonText, TransformFailure, type Schedule, type Verdict } from './pipeline.js';
import { FactPending } from './shared-facts.js';

/** With more outlines than this in memory, the index starts afresh. */
const MAX_OUTLINES = 4000;

/** Analyses files one after another, on the thread that it was made on. */
export class Analyser {
  private project: Project;

  constructor(
    readonly sources: Sources,
    private readonly schedule: Schedule,
    settings: Settings,
    exchange?: Exchange,
  ) {
    const { classpath, closedWorld, annotations, shortcuts } = settings;
    const transforms = new Set(schedule.steps.map(({ transform }) => transform.name));
    const prospects = prospectsOf(schedule.steps.map(({ transform }) => transform));
    const options = { closedWorld, annotations, shortcuts, transforms, prospects };
    this.project = new Project(sources, openLibrary(classpath, settings.buildClasspaths), options, exchange);
  }

  analyse(record: SourceRecord): FileResult {
    try {
      return this.report(record, this.start(record).run());
    } catch (error) {
      if (error instanceof FactPending) throw error;
      const problem = this.describe(record, error);
      // Whatever was under way may have left the index half updated.
      if (problem.kind !== 'syntax') this.project = this.project.afresh();
      return { path: record.path, findings: [], problem, missingTypes: [] };
    } finally {
      this.finish(record);
    }
  }

  split(record: SourceRecord): number[][] {
    return this.rework(record, { isGrouped: true }).groups;
  }

  rework(record: SourceRecord, choices: Choices): Rework {
    const without = (keys: Iterable<string>): Pipeline =>
      this.start(record, { ...choices, declined: [...(choices.declined ?? []), ...keys] });
    try {
      const full = without([]).run();
      const order = byOffset(full.verdicts);
      const result = this.report(record, full);
      const findings = result.findings.map((finding, index) => {
        const { key = '', scope = '', newName } = order[index] ?? {};
        return { ...finding, key, scope, newName };
      });
      const whole = full.applied.length > 0 ? [full.applied] : [];
      const groups = (choices.isGrouped ? independentChoices(full, without) : whole)
        .map((verdicts) => verdicts.map((verdict) => order.indexOf(verdict)).sort((a, b) => a - b))
        .sort(([a = 0], [b = 0]) => a - b);
      return { ...result, findings, groups, turns: full.turns };
    } finally {
      this.finish(record);
    }
  }

  private start(record: SourceRecord, choices?: Choices): Pipeline {
    const file = this.project.file(record);
    if (choices) this.project.close(file);
    // A file with a syntax error anywhere is not edited.
    file.openAll();
    return new Pipeline(file, this.schedule, choices);
  }

  private finish(record: SourceRecord): void {
    this.project.close(this.project.file(record));
    this.project = this.project.successor();
    this.project.trim();
    if (this.project.outlineCount > MAX_OUTLINES) this.project = this.project.afresh();
  }

  private report(record: SourceRecord, { verdicts, ledger }: Pipeline): FileResult {
    const before = this.sources.textOf(record);
    const lines = new Map<SourceRecord, Lines>();
    const positionOf = (at: SourceRecord, offset: number): Position =>
      cached(lines, at, () => new Lines(at === record ? before : this.sources.textOf(at))).positionOf(offset);
    const editsOf = new Map<Verdict, Edit[]>();
    const edits = ledger.edits.map(({ start, end, text, owners }) => {
      const edit = { start, end, text };
      for (const owner of owners) append(editsOf, owner, edit);
      return edit;
    });
    const findings = byOffset(verdicts).map((verdict): Finding => {
      const { transform, subject, message, note, outcome, isApplied, obstacle } = verdict;
      const reason = obstacle && {
        code: obstacle.code,
        message: (reasonText(transform, obstacle.code)?.message ?? '').replace('{}', () => obstacle.detail ?? ''),
        path: obstacle.place.record.path,
        line: positionOf(obstacle.place.record, obstacle.place.offset).line,
        ...(obstacle.detail !== undefined && { detail: obstacle.detail }),
        ...(obstacle.missing !== undefined && { missingType: obstacle.missing }),
      };
      const uses = verdict.uses?.map(({ record: user, offset }) => ({
        path: user.path,
        line: positionOf(user, offset).line,
        module: user.module,
      }));
      return {
        transform: transform.name,
        ...positionOf(record, verdict.offset),
        subject,
        message,
        outcome,
        applied: isApplied,
        ...(reason && { reason }),
        ...(note && outcome !== 'skipped' && { note }),
        ...(uses && { uses }),
        edits: editsOf.get(verdict) ?? [],
      };
    });
    const missing = verdicts.flatMap(({ obstacle, isApplied }) => (isApplied ? [] : (obstacle?.missing ?? [])));
    const change = ledger.text === before ? undefined : { before, after: ledger.text, edits };
    return { path: record.path, findings, ...(change && { change }), missingTypes: [...new Set(missing)] };
  }

  private describe(record: SourceRecord, error: unknown): FileProblem {
    if (error instanceof UnreadableSource) {
      const { file, failure } = error;
      const lines = new Lines(this.sources.textOf(file.record));
      const position = lines.positionOf(failure.offset);
      const kind = failure instanceof LimitError ? 'limit' : 'syntax';
      if (file.record === record)
        return { kind, message: failure.message, place: { ...position, lineText: lines.textOf(position.line) } };
      return { kind, message: `it depends on ${file.path}, which does not parse at line ${position.line}` };
    }
    if (error instanceof TransformFailure) {
      return { kind: error.step.isBuiltIn ? 'internal' : 'transform', message: `The transform ${error.message}` };
    }
    if (error instanceof ClasspathError) return { kind: 'limit', message: error.message };
    const isTooDeep = error instanceof LimitError || isStackOverflow(error);
    if (isTooDeep) return { kind: 'limit', message: 'The code is nested too deeply to be analysed.' };
    return { kind: 'internal', message: error instanceof Error ? (error.stack ?? error.message) : String(error) };
  }
}

function byOffset(verdicts: readonly Verdict[]): Verdict[] {
  return verdicts.toSorted((a, b) => a.offset - b.offset);
}
