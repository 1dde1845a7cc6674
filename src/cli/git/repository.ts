import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { SettingsError } from '../../engine/model.js';
import { git } from '../../files/git.js';
import { GitError } from './errors.js';

export class Repository {
  private constructor(
    /** The top of the working tree. */
    readonly top: string,
  ) {}

  /** `flag` is what needs the repository, for the message if there is none. */
  static around(folder: string, flag: string): Repository {
    const { ok, stdout, stderr } = git(folder, ['rev-parse', '--show-toplevel']);
    if (ok) return new Repository(realpathSync.native(stdout.replace(/\n$/, '')));
    throw new SettingsError(
      `${flag} needs one git repository around the paths. In ${folder}: ${stderr.split('\n', 1).join('')}`,
    );
  }

  /** Gives the output without its last line end. */
  run(args: readonly string[], input?: string, env?: Record<string, string>): string {
    const { ok, stdout, stderr } = git(this.top, args, input, env);
    if (!ok) throw new GitError(stderr.trim() || 'git failed, and gave no reason.');
    return stdout.replace(/\n$/, '');
  }

  /** For a question to which failure means no. */
  ask(args: readonly string[]): string | undefined {
    const { ok, stdout } = git(this.top, args);
    return ok ? stdout.trim() : undefined;
  }

  /** The absolute paths that a command lists under `-z`. */
  paths(args: readonly string[], env?: Record<string, string>): string[] {
    return fieldsOf(this.run(args, undefined, env)).map((name) => resolve(this.top, name));
  }

  /** For each tracked file that differs from HEAD, git's two letters: one for the index, one for the working tree. */
  status(): Map<string, string> {
    const entries = fieldsOf(this.run(['--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '-uno']));
    return new Map(entries.map((entry) => [resolve(this.top, entry.slice(3)), entry.slice(0, 2)]));
  }
}

function fieldsOf(output: string): string[] {
  return output.split('\0').filter(Boolean);
}
