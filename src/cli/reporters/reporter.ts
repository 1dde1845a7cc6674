import type { Finding, Use } from '../../engine/model.js';
import type { PassOverReason } from '../../files/select.js';
import type { FileAnalysis } from '../../run/analysis.js';
import type { SourceReader } from '../../run/sources.js';
import type { Flags } from '../flags.js';
import type { Mode } from '../mode.js';
import type { Output } from '../output.js';
import type { PatchBase } from '../patch.js';
import { isListed, type Steps } from '../steps.js';
import { number, shortPath } from '../terminal.js';

const USES_IN_A_MESSAGE = 10;

export interface ReporterContext {
  output: Output;
  flags: Flags;
  mode: Mode;
  steps: Steps;
  sources: SourceReader;
  patchBase: PatchBase;
  /** The deepest folder that holds every path that was given. */
  folder: string;
  /** Whether every transform is a report. */
  onlyLists: boolean;
}

/** Is told of each file as soon as it is done, so that no report has to be held in memory. */
export interface Reporter {
  /** Whether it gets what was left alone even without `--explain`. */
  wantsEverything?: boolean;
  file(file: FileAnalysis): void;
  /** Called only under `--explain`. */
  passedOver?(path: string, reason: PassOverReason): void;
  /** `error` says why the run as a whole failed. */
  end?(error?: string): void;
}

export function sentence(text: string): string {
  return text.replace(/\.?$/, '.');
}

/** The finding in a sentence or two, for reports that have one place for text. */
export function describeFinding(finding: Finding): string {
  const { message, reason, applied, outcome, note, uses = [] } = finding;
  if (!reason) return note === undefined ? sentence(message) : `${sentence(message)} ${note}`;
  if (!isListed(finding))
    return `${sentence(message)} ${applied ? 'Unsafe' : `Left alone (${outcome})`}: ${reason.message}`;
  const readers = uses.slice(0, USES_IN_A_MESSAGE).map((use) => describeUse(use));
  if (uses.length > readers.length) readers.push(`${number(uses.length - readers.length)} more`);
  return `${sentence(message)} ${reason.message}${readers.length > 0 ? ` Read in ${readers.join(', ')}.` : ''}`;
}

export function describeUse({ path, line, module }: Use, name = shortPath): string {
  return `${name(path)}:${line} (module ${name(module)})`;
}

/** Where the reason's cause lies, unless that is the finding's own line. */
export function causeOutside(path: string, { line, reason }: Finding, name = shortPath): string | undefined {
  if (!reason || (reason.path === path && reason.line === line)) return undefined;
  return reason.path === path ? `line ${reason.line}` : `${name(reason.path)}:${reason.line}`;
}

/** JSON in which no character can act on a terminal or a CI log. */
export function inertJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|(?<=##)\[/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
