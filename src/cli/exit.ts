import { constants } from 'node:os';
import { causeOf, errorCode } from '../files/errors.js';

export const EXIT = { done: 0, wouldChange: 1, error: 2 } as const;

/** As a shell reports a process that the signal ended. */
export function statusFor(signal: NodeJS.Signals): number {
  return 128 + (constants.signals[signal] ?? 13);
}

/** Handled signals wait for the event loop, so they never cut a write short. 'exit' listeners clean up. */
export function exitOnSignals(lastWords: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      lastWords();
      process.exit(statusFor(signal));
    });
  }
  // Node ignores this one, so that the write fails instead. The prompt's library would end the process on it.
  process.on('SIGXFSZ', () => undefined);
}

export function exitOnLostOutput(): void {
  process.stdout.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') process.exit(statusFor('SIGPIPE'));
    process.stderr.write(`error: Cannot write to standard output: ${causeOf(error)}.\n`);
    process.exit(EXIT.error);
  });
  // With nobody to read the messages, the work can still be finished.
  process.stderr.on('error', () => undefined);
}
