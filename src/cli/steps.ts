import { BUILT_IN_TRANSFORMS } from '../engine/catalog.js';
import { COMMON_REASONS } from '../engine/common-reasons.js';
import type { Finding } from '../engine/model.js';
import { shortPath } from './terminal.js';

/** A step is the one thing that a user can do to gain an edit that was held back. */
export interface Step {
  kind: 'types' | 'annotation' | 'named' | 'unsafe';
  /** An instruction, such as "run with --unsafe". Findings with the same one are counted together. */
  action: string;
}

const UNSAFE: Step = { kind: 'unsafe', action: 'run with --unsafe, and check that behaviour stays' };

export function isReport(transform: string): boolean {
  return BUILT_IN_TRANSFORMS.some((info) => info.isReport && info.name === transform);
}

/** Whether the finding is an entry of a report, and not one that the engine withheld. */
export function isListed({ transform, reason }: Finding): boolean {
  return isReport(transform) && !Object.hasOwn(COMMON_REASONS, reason?.code ?? '');
}

export class Steps {
  constructor(
    private readonly running: readonly string[],
    /** Whether there is a build that `--ask-build` has yet to ask. */
    private readonly canAskBuild: boolean,
  ) {}

  /** The step that keeps the most of the promise. Undefined for what simply cannot change. */
  for({ applied, outcome, reason, transform }: Finding): Step | undefined {
    if (applied || !reason) return undefined;
    if (reason.code === 'unparsable-source') return { kind: 'named', action: `mend ${shortPath(reason.path)}` };
    if (isReport(transform)) return undefined;
    if (reason.missingType !== undefined) {
      const action = this.canAskBuild ? 'run with --ask-build' : 'name the missing types with --classpath';
      return { kind: 'types', action };
    }
    if (reason.code === 'annotation' && reason.detail !== undefined) {
      return {
        kind: 'annotation',
        action: `add "${reason.detail}" to annotations.harmless in the config, if that is true`,
      };
    }
    return this.namedIn(reason.message) ?? (outcome === 'unsafe' ? UNSAFE : undefined);
  }

  /** A reason that a flag or another transform removes says so, in backticks. */
  private namedIn(sentence: string): Step | undefined {
    for (const [, name = ''] of sentence.matchAll(/`([a-z-]+)`/g)) {
      if (name.startsWith('--') && name !== '--unsafe') return { kind: 'named', action: `run with ${name}` };
      if (!this.running.includes(name) && BUILT_IN_TRANSFORMS.some((info) => info.name === name)) {
        return { kind: 'named', action: `also run -t ${name}` };
      }
    }
    return undefined;
  }
}
