import { closeSync, openSync, readSync } from 'node:fs';
import { causeOf, FileError } from './errors.js';

const MAX_MEGABYTES = 16;
let scratch: Buffer | undefined;

/** The bytes are good until the next call: one buffer for thousands of files halves the time to read them. */
export function readSource(path: string): Buffer {
  scratch ??= Buffer.allocUnsafe(MAX_MEGABYTES * 1024 * 1024 + 1);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let length = 0; length < scratch.length;) {
      const count = readSync(descriptor, scratch, length, scratch.length - length, null);
      if (count === 0) return scratch.subarray(0, length);
      length += count;
    }
    throw new Error(`it is larger than the limit of ${MAX_MEGABYTES} MB`);
  } catch (error) {
    throw new FileError(`Cannot read the file: ${causeOf(error)}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
