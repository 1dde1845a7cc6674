import { passes } from '../../src/edits/index.js';
import { encloses, isPrimitive, lookUpVariable, typeOfLocal, type JavaFile } from '../../src/semantics/index.js';
import type { Span } from '../../src/syntax/index.js';
import type { Declared } from './plan.js';
import { isInLoop, type Reassigned } from './reassigned.js';
import { namesForLocal, namesForParameter, shorterFormsOf } from './suggestions.js';
import { capitalized, wordsOf } from './words.js';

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

  /**
   * The name that the plan needs, for its local or for the parameter. Absent if none passes the project's rules.
   * `excessWith` tells how many lines a name would make too long.
   */
  nameFor(
    found: Reassigned,
    plan: Declared,
    wished: string | undefined,
    excessWith: (name: string) => number,
  ): string | undefined {
    const { owner } = found;
    const name = wished && this.isFree(wished, found) ? wished : this.bestName(found, plan, excessWith);
    if (name) this.chosen.set(name, [...(this.chosen.get(name) ?? []).filter((span) => encloses(span, owner)), owner]);
    return name;
  }

  private bestName(found: Reassigned, plan: Declared, excessWith: (name: string) => number): string | undefined {
    const { file } = this;
    const kind = plan.renamesParameter ? 'parameterNames' : plan.isFinal ? 'finalLocalNames' : 'localNames';
    const rules = file.record.style?.[kind] ?? [];
    const isAllowed = (name: string): boolean => rules.every((rule) => passes(name, rule)) && this.isFree(name, found);
    const configured = plan.renamesParameter ? undefined : this.configuredNames(found).find(isAllowed);
    if (configured) return configured;

    const names = plan.renamesParameter ? namesForParameter(file, found) : namesForLocal(file, found, plan);
    const best = names.find(isAllowed) ?? [...numbered(names.at(-1)), ...names.map(snakeCase)].find(isAllowed);
    // Every word of a condition counts.
    const type = typeOfLocal(file, found.parameter);
    const shorter = best && !isPrimitive(type, 'boolean') ? shorterFormsOf(best, type) : [];
    if (!best || shorter.length === 0 || excessWith(best) <= 0) return best;
    return [best, ...shorter.filter(isAllowed)].sort((a, b) => excessWith(a) - excessWith(b))[0];
  }

  private configuredNames(found: Reassigned): string[] {
    const { prefix, loopPrefix } = this.prefixes;
    if (prefix === undefined && loopPrefix === undefined) return [];
    const stem = capitalized(found.parameter.name.replace(/^_+(?=\p{L})/u, ''));
    const name = (isInLoop(found) ? (loopPrefix ?? 'current') : (prefix ?? 'effective')) + stem;
    return [name, `local${stem}`, ...numbered(name)];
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

function numbered(name = ''): string[] {
  return Array.from({ length: MAX_NUMBER - 1 }, (_, index) => `${name}${index + 2}`);
}

function snakeCase(name: string): string {
  return wordsOf(name).join('_').toLowerCase();
}
