import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { renameWithRetry } from '../files/write.js';

/** Creates or replaces a file in one step. If that fails, the old content stays. */
export function saveFile(path: string, content: string | Buffer): void {
  const draft = join(dirname(path), `.finalist-${process.pid}.tmp`);
  try {
    fs.writeFileSync(draft, content, { flush: true, mode: fs.statSync(path, { throwIfNoEntry: false })?.mode });
    renameWithRetry(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
