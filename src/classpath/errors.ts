/** A class path entry cannot be used. The message is for the user: it names the file and the cause. */
export class ClasspathError extends Error {}

/** Bytes do not follow their format. Whoever knows the file's name turns this into a `ClasspathError`. */
export class FormatError extends Error {}

/** Runs `read`, and blames `file` for bad bytes and failed system calls. Anything else is our bug and passes through. */
export function blaming<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError) && !isSystemError(error)) throw error;
    const cause = isSystemError(error) && error.code === 'ENOENT' ? 'no such file or folder' : error.message;
    throw new ClasspathError(`Cannot read ${file}: ${cause}`, { cause: error });
  }
}

// Not `instanceof Error`: under a test runner, Node's own errors come from another realm.
function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return typeof error === 'object' && error !== null && 'syscall' in error;
}
