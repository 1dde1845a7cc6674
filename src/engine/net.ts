import type { Edit } from '../edits/edit.js';
import { bindingsIn, type Binding } from '../semantics/names/bindings.js';
import type { JavaFile } from '../semantics/project/java-file.js';
import { withToken } from '../semantics/project/screens.js';
import { spanAt } from '../semantics/tree.js';
import { firstIndex, groupBy } from '../semantics/util.js';
import type { ClassDeclaration, Member, Node, Span } from '../syntax/ast.js';
import { Shift } from './shift.js';

interface WatchedMember extends Span {
  bindings: readonly Binding[];
  /** The statements that have neither an edit nor a name that an edit writes or removes: their lengths by their starts. */
  untouched: ReadonlyMap<number, number>;
}

/**
 * The net under the built-in transforms: it resolves the members that edits touch, before and after, and finds any
 * name that has changed its meaning. It is made before the file is revised.
 */
export class Net {
  private readonly watched: readonly WatchedMember[];
  private readonly rebound: ReadonlySet<number>;

  /** `rebinds` are the uses and declarations that are meant to change. */
  constructor(
    private readonly file: JavaFile,
    edits: readonly Edit[],
    rebinds: readonly Node[],
  ) {
    const relevant = edits.filter((edit) => mayChangeBindings(file, edit));
    this.watched = relevant.length === 0 ? [] : watch(file, relevant, edits);
    this.rebound = new Set(rebinds.map((node) => ('nameStart' in node ? node.nameStart : node.start)));
  }

  /** The first name that means something else, now that the file has been revised with all or some of the edits. */
  changedName(edits: readonly Edit[]): string | undefined {
    const { file } = this;
    if (this.watched.length === 0) return undefined;
    const shift = new Shift(edits);
    const members = membersOf(file.unit.types);
    for (const { start, end, bindings, untouched } of this.watched) {
      const now = touching(members, shift.forward({ start, end })).filter((member) => {
        const from = shift.back(member.start);
        return from === undefined || (start <= from && from < end);
      });
      const comparison = new Comparison(bindings, shift, this.rebound);
      const skips = (statement: Span): boolean =>
        untouched.get(shift.back(statement.start) ?? -1) === statement.end - statement.start;
      const changed = now
        .flatMap((member) => bindingsIn(file, member, skips))
        .find((each) => !comparison.accepts(each));
      if (changed) return changed.name;
    }
    return undefined;
  }
}

/**
 * `final` takes no part in resolving names, except that it can make a local a constant. That can change the type of a
 * conditional or a switch, or what a lambda fits (JLS 15.25, 15.28.1, 15.27.3).
 */
function mayChangeBindings(file: JavaFile, edit: Edit): boolean {
  if ((file.textOf(edit) + edit.text).trim() !== 'final') return true;
  const body = spanAt(file.bodies, edit.start);
  return body !== undefined && file.memo(mayChangeBindings, body, () => file.passes(body, SWAYED_BY_CONSTANTS));
}

const SWAYED_BY_CONSTANTS = withToken('?', 'switch', '->');

/** In source order. A member class stands for its own members. */
function membersOf(types: readonly ClassDeclaration[]): Member[] {
  return types.flatMap(({ members }) =>
    members.flatMap((member) => (member.kind === 'ClassDeclaration' ? membersOf([member]) : [member])),
  );
}

/** Of spans that are in order. */
function touching<Item extends Span>(spans: readonly Item[], { start, end }: Span): Item[] {
  return spans.slice(
    firstIndex(spans, (span) => span.end >= start),
    firstIndex(spans, (span) => span.start > end),
  );
}

/** The members that are edited, and those that use a name which an edit adds to or takes from the imports or the fields. */
function watch(file: JavaFile, edits: readonly Edit[], allEdits: readonly Edit[]): WatchedMember[] {
  const { tokens } = file;
  const members = membersOf(file.unit.types);
  const wordsOf = (some: readonly Edit[]): string[] =>
    some.flatMap((edit) => `${file.textOf(edit)} ${edit.text}`.match(/[\p{L}\p{N}_$]+/gu) ?? []);
  const fileWide = new Set(
    wordsOf(edits.filter(({ start }) => spanAt(members, start)?.kind !== 'Method' && !spanAt(file.bodies, start))),
  );
  const users = [...fileWide]
    .flatMap((word) => file.tokensNamed(word))
    .flatMap((index) => spanAt(members, tokens.start(index)) ?? []);
  return [...new Set([...edits.flatMap((edit) => touching(members, edit)), ...users])].map((member) => {
    const own = touching(allEdits, member);
    const words = new Set(wordsOf(own));
    const untouched = new Map<number, number>();
    const skips = (statement: Span): boolean => {
      if (words.has('static') || touching(own, statement).length > 0) return false;
      for (let index = tokens.indexAt(statement.start); tokens.start(index) < statement.end; index++) {
        const text = tokens.text(index);
        if ((words.has(text) || fileWide.has(text)) && tokens.isIdentifier(index)) return false;
      }
      untouched.set(statement.start, statement.end - statement.start);
      return true;
    };
    return { start: member.start, end: member.end, bindings: bindingsIn(file, member, skips), untouched };
  });
}

/** Judges the bindings of an edited member by those that it had. */
class Comparison {
  private readonly byOffset: Map<number, Binding[]>;

  constructor(
    private readonly before: readonly Binding[],
    private readonly shift: Shift,
    private readonly rebound: ReadonlySet<number>,
  ) {
    this.byOffset = groupBy(before, ({ offset }) => offset);
  }

  accepts(now: Binding): boolean {
    const old = this.byOffset.get(this.shift.back(now.offset) ?? -1)?.find(({ name }) => name === now.name);
    if (!old) return this.acceptsNew(now);
    const isMeant = this.rebound.has(old.offset) || this.rebound.has(old.declaredAt ?? -1);
    return isMeant ? now.targets.length > 0 && !now.isMisplaced : this.isSame(old, now);
  }

  /** New text may name a class, or a variable that it declares. Anything else must be moved, copied or renamed. */
  private acceptsNew(now: Binding): boolean {
    const isNewVariable = now.declaredAt !== undefined && this.shift.back(now.declaredAt) === undefined;
    if (now.isQualifier || isNewVariable || (now.name === 'this' && !now.isMisplaced)) return true;
    const namesakes = this.before.filter(({ name }) => name === now.name);
    const moved = namesakes.filter(({ offset }) => this.shift.isReplaced(offset));
    const isKnown = ({ targets }: Binding): boolean => targets.length > 0;
    const sources = moved.length > 0 ? moved : namesakes.length > 0 ? namesakes : this.before.filter(isKnown);
    return sources.some((old) => this.isSame(old, now));
  }

  private isSame(old: Binding, now: Binding): boolean {
    if (now.isMisplaced && !old.isMisplaced) return false;
    if (old.targets.length === 0) return now.declaredAt === undefined;
    if (now.targets.length === 0 || (now.isDoubted && !old.isDoubted)) return false;
    // A local whose declaration was written anew is known by its name alone.
    const was = old.declaredAt === undefined || this.shift.isReplaced(old.declaredAt) ? undefined : old.declaredAt;
    const is = now.declaredAt === undefined ? undefined : this.shift.back(now.declaredAt);
    return was === is && now.targets.every((target) => old.targets.includes(target));
  }
}
