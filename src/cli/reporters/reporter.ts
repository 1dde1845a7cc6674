import type { Finding } from '../../engine/model.js';
import type { PassOverReason } from '../../files/select.js';
import type { FileAnalysis } from '../../run/analysis.js';

/** Is told of each file as soon as it is done, so that no report has to be held in memory. */
export interface Reporter {
  /** The file's findings are only those to be shown. */
  file(file: FileAnalysis): void;
  /** Called only under `--explain`. */
  passedOver?(path: string, reason: PassOverReason): void;
  /** `error` says why the run as a whole failed. */
  end?(error?: string): void;
}

/** The finding in a sentence or two, for reports that have one place for text. */
export function describeFinding({ message, reason, applied, outcome, note }: Finding): string {
  const sentence = message.replace(/\.?$/, '.');
  if (!reason) return note === undefined ? sentence : `${sentence} ${note}`;
  return `${sentence} ${applied ? 'Unsafe' : `Left alone (${outcome})`}: ${reason.message}`;
}

/** JSON in which no character can act on a terminal or a CI log. */
export function inertJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|(?<=##)\[/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
