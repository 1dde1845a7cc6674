import { passes } from '../../src/edits/index.js';
import { encloses, lookUpVariable, type JavaFile } from '../../src/semantics/index.js';
import type { Span } from '../../src/syntax/index.js';
import type { Declared } from './plan.js';
import { isInLoop, type Reassigned } from './reassigned.js';
import { namesForLocal, namesForParameter } from './suggestions.js';
import { capitalized } from './words.js';

export type Prefixes = { prefix?: string; loopPrefix?: string };

/** JLS 3.9 and 3.10, with the contextual keywords that would puzzle a reader. */
const RESERVED = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false final
  finally float for goto if implements import instanceof int interface long native new null package private protected public
  record return short static strictfp super switch synchronized this throw throws transient true try var void volatile while
  yield`.split(/\s+/),
);
/** Numbers are tried up to here for a name that passes the project's pattern. */
const MAX_NUMBER = 99;

/** Chooses the new names in one file. Methods and lambdas must come from the outside in. */
export class Namer {
  private readonly chosen = new Map<string, Span[]>();

  constructor(
    private readonly file: JavaFile,
    private readonly prefixes: Prefixes,
  ) {}

  /** Whether a local could take this name over from its parameter. */
  suitsLocal(name: string): boolean {
    const { localNames = [], finalLocalNames = [] } = this.file.record.style ?? {};
    return [...localNames, ...finalLocalNames].every((rule) => passes(name, rule));
  }

  /** The name that the plan needs, for its local or for the parameter. Absent if none passes the project's rules. */
  nameFor(found: Reassigned, plan: Declared, wished: string | undefined): string | undefined {
    const { owner } = found;
    const kind = plan.renamesParameter ? 'parameterNames' : plan.isFinal ? 'finalLocalNames' : 'localNames';
    const rules = this.file.record.style?.[kind] ?? [];
    const isAllowed = (name: string): boolean => rules.every((rule) => passes(name, rule)) && this.isFree(name, found);
    const name = wished && this.isFree(wished, found) ? wished : this.candidates(found, plan).find(isAllowed);
    if (name) this.chosen.set(name, [...(this.chosen.get(name) ?? []).filter((span) => encloses(span, owner)), owner]);
    return name;
  }

  private candidates(found: Reassigned, plan: Declared): string[] {
    const { file } = this;
    const numbered = (names: readonly string[], base = names[0]): string[] => [
      ...names,
      ...Array.from({ length: MAX_NUMBER - 1 }, (_, index) => `${base}${index + 2}`),
    ];
    if (plan.renamesParameter) return numbered(namesForParameter(file, found));
    const names = namesForLocal(file, found, plan);
    const usual = numbered(names, names.at(-1));
    // For a project that writes its locals in snake case.
    const all = [
      ...usual,
      ...names.map((name) => name.replace(/\p{Lu}+/gu, (capitals) => `_${capitals.toLowerCase()}`)),
    ];
    const { prefix, loopPrefix } = this.prefixes;
    if (prefix === undefined && loopPrefix === undefined) return all;
    const stem = capitalized(found.parameter.name.replace(/^_+(?=\p{L})/u, ''));
    const configured = isInLoop(found) ? (loopPrefix ?? 'current') : (prefix ?? 'effective');
    return [...numbered([configured + stem, `local${stem}`]), ...all];
  }

  /** A name that the method or lambda does not use for anything, and that hides no variable. */
  private isFree(name: string, { owner, uses }: Reassigned): boolean {
    const { file } = this;
    const { tokens } = file;
    if (RESERVED.has(name) || tokens.indexOf(name, tokens.indexAt(owner.start), tokens.indexAt(owner.end)) >= 0)
      return false;
    if (this.chosen.get(name)?.some((span) => encloses(span, owner))) return false;
    return uses.every((use) => lookUpVariable(file, name, use)?.kind !== 'variable');
  }
}
