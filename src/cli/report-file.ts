import * as fs from 'node:fs';
import { SettingsError } from '../engine/model.js';
import { causeOf } from '../files/errors.js';
import { draftBeside, renameWithRetry } from '../files/write.js';

/** The file that `--output` names. What it held before stays until the report is whole. */
export class ReportFile {
  private readonly descriptor: number;
  private readonly target: string;
  /** Absent for a device or a pipe, which is written directly. */
  private readonly draft: string | undefined;

  constructor(private readonly path: string) {
    if (/\.java$/i.test(path)) throw new SettingsError(`--output ${path} would replace a source file.`);
    const existing = this.attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
    this.target = existing?.isFile() ? fs.realpathSync.native(path) : path;
    const isDirect = existing && !existing.isFile();
    const draft = isDirect ? undefined : draftBeside(this.target);
    this.descriptor = this.attempt(() => fs.openSync(draft ?? path, 'w', existing?.mode));
    this.draft = draft;
    if (draft) process.once('exit', () => fs.rmSync(draft, { force: true }));
  }

  write(content: string | Buffer): void {
    this.attempt(() => fs.writeFileSync(this.descriptor, content));
  }

  finish(): void {
    this.attempt(() => {
      fs.closeSync(this.descriptor);
      if (this.draft) renameWithRetry(this.draft, this.target);
    });
  }

  private attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw new SettingsError(`Cannot write to ${this.path}: ${causeOf(error)}.`);
    }
  }
}
