import { encloses, isLoop, lookUpVariable, type JavaFile } from '../../src/semantics/index.js';
import type { Name, Node, Parameter, Span } from '../../src/syntax/index.js';

export type NamingOptions = { prefix: string; loopPrefix: string };

/** Chooses the names of the new locals in one file. */
export class LocalNamer {
  private readonly chosen = new Map<string, Span[]>();

  constructor(
    private readonly file: JavaFile,
    private readonly options: NamingOptions,
  ) {}

  /** A name that the method or lambda does not use for anything, and that hides no variable. */
  nameFor(parameter: Parameter, owner: Node, uses: readonly Name[], writes: readonly Name[]): string {
    const { prefix, loopPrefix } = this.options;
    const stem = parameter.name.replace(/^_+(?=\p{L})/u, '').replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
    const preferred = (writes.some((write) => isInLoop(write, owner)) ? loopPrefix : prefix) + stem;
    for (let attempt = 0; ; attempt++) {
      const name = attempt === 0 ? preferred : attempt === 1 ? `local${stem}` : `${preferred}${attempt}`;
      if (!this.isFree(name, owner, uses)) continue;
      this.chosen.set(name, [...(this.chosen.get(name) ?? []).filter((span) => encloses(span, owner)), owner]);
      return name;
    }
  }

  private isFree(name: string, owner: Node, uses: readonly Name[]): boolean {
    const { file } = this;
    const { tokens } = file;
    if (tokens.indexOf(name, tokens.indexAt(owner.start), tokens.indexAt(owner.end)) >= 0) return false;
    // Methods and lambdas are met from the outside in.
    if (this.chosen.get(name)?.some((span) => encloses(span, owner))) return false;
    return uses.every((use) => lookUpVariable(file, name, use)?.kind !== 'variable');
  }
}

function isInLoop(node: Node, owner: Node): boolean {
  for (let around = node.parent; around && around !== owner; around = around.parent) if (isLoop(around)) return true;
  return false;
}
