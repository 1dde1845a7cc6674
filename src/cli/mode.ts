import { SettingsError } from '../engine/model.js';
import type { Flags } from './flags.js';

export type Mode = 'review' | 'dry-run' | 'write' | 'check';

export function modeOf(flags: Flags): Mode {
  const mode = chosenMode(flags);
  if (flags.commit && mode === 'dry-run') throw new SettingsError('--commit needs --write, or a review in a terminal.');
  if (flags.reporter === 'html' && flags.output === undefined && process.stdout.isTTY) {
    throw new SettingsError('--reporter html writes a page. Name its file, as in --output finalist.html.');
  }
  return mode;
}

function chosenMode({ interactive, dryRun, write, check, output, reporter = 'text' }: Flags): Mode {
  if (write) return 'write';
  if (dryRun) return 'dry-run';
  if (check) return 'check';
  const hasTerminal = process.stdin.isTTY && process.stdout.isTTY;
  if (interactive && reporter !== 'text') {
    throw new SettingsError(`--interactive cannot be used with --reporter ${reporter}.`);
  }
  if (interactive && !hasTerminal) {
    throw new SettingsError(
      '--interactive needs a terminal. Use --dry-run to see the edits, or --write to apply them.',
    );
  }
  return hasTerminal && reporter === 'text' && output === undefined ? 'review' : 'dry-run';
}
