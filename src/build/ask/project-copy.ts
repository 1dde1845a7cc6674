import * as fs from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { errorCode } from '../../files/errors.js';
import { git } from '../../files/git.js';
import { entriesOf, isFolder, isInside, realPathOf } from '../../files/paths.js';
import { ScratchFolder } from '../../files/temporary.js';
import { isFilledOutputFolder } from '../../files/walk.js';

const NEVER_COPIED = new Set(['.git', '.gradle', 'node_modules']);

/** Builds format sources, flatten poms and install git hooks, so the build runs on a copy. It has no earlier output. */
export class ProjectCopy {
  /** It lasts until the process ends, since the generated sources and the classes in it are read until then. */
  readonly scratch = new ScratchFolder('build').path;
  readonly folder: string;
  private readonly leftOut: string[] = [];

  constructor(private readonly original: string) {
    const { scratch } = this;
    // Gradle names a project after its folder.
    this.folder = join(scratch, 'copy', basename(original));
    fs.mkdirSync(dirname(this.folder), { recursive: true });
    // Many builds ask git for their version. This clone borrows the objects, and has refs and hooks of its own.
    const hasGit = fs.existsSync(join(original, '.git'));
    if (hasGit && git(scratch, ['clone', '--quiet', '--shared', '--no-checkout', original, this.folder]).ok) {
      git(this.folder, ['read-tree', 'HEAD']);
    }
    this.copyFolder(original);
  }

  copyOf(path: string): string {
    return join(this.folder, relative(this.original, path));
  }

  /** The project's own path for one that the build names. What the build made has none, and stays as it is. */
  originalOf(named: string): string {
    const path = realPathOf(named);
    if (!isInside(this.folder, path)) return path;
    const original = join(this.original, relative(this.folder, path));
    return fs.existsSync(original) && !this.leftOut.some((folder) => isInside(folder, original)) ? original : path;
  }

  /** Replaces a file of the copy, which may be read-only or a link. `text` has one byte in each character. */
  rewrite(path: string, text: string, mode = 0o644): void {
    fs.rmSync(path, { force: true });
    fs.writeFileSync(path, text, { encoding: 'latin1', mode });
  }

  inOriginalTerms(message: string): string {
    return message.replaceAll(this.folder, () => this.original);
  }

  private copyFolder(folder: string): void {
    fs.mkdirSync(this.copyOf(folder), { recursive: true });
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (
        NEVER_COPIED.has(entry.name) ||
        isInside(path, this.scratch) ||
        (entry.isDirectory() && isFilledOutputFolder(path))
      ) {
        this.leftOut.push(path);
      } else if (entry.isDirectory()) this.copyFolder(path);
      else if (entry.isSymbolicLink()) this.copyLink(path);
      else if (entry.isFile()) this.copyFile(path);
    }
  }

  private copyFile(path: string): void {
    try {
      fs.copyFileSync(path, this.copyOf(path), fs.constants.COPYFILE_FICLONE);
    } catch (error) {
      // If the build needs a file that we may not read, it will say so.
      if (!['EACCES', 'EPERM', 'EBUSY', 'ENOENT'].includes(errorCode(error) ?? '')) throw error;
    }
  }

  /** A link within the project must not lead back into it. */
  private copyLink(path: string): void {
    const target = realPathOf(resolve(dirname(path), fs.readlinkSync(path)));
    const place = isInside(this.original, target) ? this.copyOf(target) : target;
    // Windows lets anybody make a junction, but few a link to a file.
    if (process.platform === 'win32' && !isFolder(target)) this.copyFile(path);
    else fs.symlinkSync(place, this.copyOf(path), 'junction');
  }
}
