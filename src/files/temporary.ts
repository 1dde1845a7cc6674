import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './paths.js';

/** A new folder that goes when the process ends, at the latest. */
export class ScratchFolder {
  readonly path: string;

  constructor(purpose: string) {
    this.path = mkdtempSync(join(temporaryFolder(), `finalist-${purpose}-`));
    process.on('exit', this.remove);
  }

  readonly remove = (): void => {
    process.off('exit', this.remove);
    try {
      rmSync(this.path, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // On Windows, a program that is still ending can hold a file. That must not fail a run which is done.
    }
  };
}
