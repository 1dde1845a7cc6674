import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, errorCode, FileError } from './errors.js';

const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o7777;
/** What Windows answers while another program has the file open. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640];

/**
 * Replaces the file in one step, provided it still holds `expected`.
 * Synchronous on purpose: no signal handler can run while the temporary file exists.
 */
export function replaceFile(path: string, expected: Buffer, content: Buffer): void {
  let temporary: string | undefined;
  try {
    const target = fs.realpathSync.native(path);
    const original = fs.statSync(target);
    // A rename ignores the file's own permissions, and so does root.
    if ((original.mode & WRITE_BITS) === 0) throw new Error('it is read-only');
    fs.accessSync(target, fs.constants.W_OK);

    const candidate = join(dirname(target), `.finalist-${Math.random().toString(36).slice(2)}.tmp`);
    const descriptor = fs.openSync(candidate, 'wx', 0o600);
    temporary = candidate;
    try {
      fs.writeFileSync(descriptor, content);
      keepOwner(descriptor, original);
      fs.fchmodSync(descriptor, original.mode & PERMISSION_BITS);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    retryWhileInUse(() => {
      if (!fs.readFileSync(target).equals(expected)) throw new Error('it changed after it was read');
      fs.renameSync(candidate, target);
    });
  } catch (error) {
    if (temporary !== undefined) fs.rmSync(temporary, { force: true });
    throw new FileError(`Cannot write the file: ${causeOf(error)}.`);
  }
}

/** Creates or replaces a file of our own in one step. If that fails, the old content stays. */
export function saveFile(path: string, content: string | Buffer): void {
  const draft = draftBeside(path);
  try {
    fs.writeFileSync(draft, content, { flush: true, mode: fs.statSync(path, { throwIfNoEntry: false })?.mode });
    renameWithRetry(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

export function draftBeside(path: string): string {
  return join(dirname(path), `.finalist-${process.pid}.tmp`);
}

export function renameWithRetry(from: string, to: string): void {
  retryWhileInUse(() => fs.renameSync(from, to));
}

/** Windows cannot rename over an open file, and virus scanners, indexers and editors open files for a moment. */
export function retryWhileInUse(action: () => void, platform = process.platform): void {
  for (const delay of platform === 'win32' ? RETRY_DELAYS_MS : []) {
    try {
      return action();
    } catch (error) {
      if (!IN_USE.includes(errorCode(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  action();
}

/** Only root can give a file away; others can at most keep its group. */
function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      continue;
    }
  }
}
