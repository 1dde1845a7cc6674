import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BUILT_IN_TRANSFORMS } from '../../engine/catalog.js';
import { SettingsError } from '../../engine/model.js';
import { encode } from '../../files/encoding.js';
import { relativeWithSlashes, repositoryOf } from '../../files/paths.js';
import { saveFile } from '../../files/write.js';
import { type History, isCurrent, SUPPRESSIONS } from '../history.js';
import { count, shortPath } from '../terminal.js';
import { DraftIndex } from './draft-index.js';
import { GitError } from './errors.js';
import { Repository } from './repository.js';

const IGNORE_REVS = '.git-blame-ignore-revs';
const UNFINISHED = ['MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD'];
const PATHS_SHOWN = 5;

export interface Commit {
  id: string;
  subject: string;
}

export interface Committed {
  commits: Commit[];
  /** Files that somebody else changed in the meantime. */
  leftOut: string[];
}

type Content = readonly [path: string, bytes: Buffer];

/** Commits what a run wrote, one transform at a time. The branch moves once, when every commit is there. */
export class Committer {
  private readonly repository: Repository;
  private readonly ignoreRevs: string;

  /** Refuses at once where git could not commit in the end. */
  constructor(folder: string) {
    const repository = (this.repository = Repository.around(folder, '--commit'));
    this.ignoreRevs = join(repository.top, IGNORE_REVS);
    this.head();
    if (['GIT_AUTHOR_IDENT', 'GIT_COMMITTER_IDENT'].some((role) => repository.ask(['var', role]) === undefined)) {
      throw new SettingsError('--commit: Git does not know who you are. Set user.name and user.email.');
    }
  }

  refuseUncommitted(files: readonly Omit<History, 'turns'>[]): void {
    if (files.length === 0) return;
    const dirty = this.uncommittedAmong([...files.map(originalOf), ...this.ignoreRevsNow()], this.head());
    if (dirty.length === 0) return;
    const more = dirty.length > PATHS_SHOWN ? ` and ${dirty.length - PATHS_SHOWN} more` : '';
    throw new SettingsError(
      `--commit would edit ${count(dirty.length, 'file')} with uncommitted changes, so nothing was written: ` +
        `${dirty.slice(0, PATHS_SHOWN).map(shortPath).join(', ')}${more}. Commit, stash or exclude them first.`,
    );
  }

  commit(histories: readonly History[]): Committed {
    if (histories.length === 0) return { commits: [], leftOut: [] };
    const head = this.head();
    const dirty = new Set(this.uncommittedAmong([...histories.map(originalOf), ...this.ignoreRevsNow()], head));
    if (dirty.has(this.ignoreRevs)) throw new GitError(`${IGNORE_REVS} has uncommitted changes.`);
    const ours = new Set(histories.filter((history) => !dirty.has(history.path) && isCurrent(history)));
    const leftOut = histories.filter((history) => !ours.has(history)).map(({ path }) => path);
    return { commits: DraftIndex.use(this.repository, head, (index) => this.build(index, head, [...ours])), leftOut };
  }

  private build(index: DraftIndex, head: string, histories: readonly History[]): Commit[] {
    // Unlike `git commit`, `git commit-tree` does not read this setting.
    const signing = this.repository.ask(['config', '--bool', 'commit.gpgSign']) === 'true' ? ['-S'] : [];
    const commits: Commit[] = [];
    const add = (contents: Iterable<Content>, subject: string, body: string): Commit => {
      index.add(contents);
      const args = ['commit-tree', ...signing, '-p', commits.at(-1)?.id ?? head, index.writeTree()];
      const commit = { id: this.repository.run(args, `${subject}\n\n${body}\n`), subject };
      commits.push(commit);
      return commit;
    };
    const mechanical: Commit[] = [];
    for (const [transform, contents] of stagesOf(histories)) {
      if (transform === SUPPRESSIONS)
        add(contents, 'finalist: mark code to leave alone', 'A review declined these edits for good.');
      else mechanical.push(add(contents, `finalist: ${transform}`, summaryOf(transform)));
    }
    const listing = mechanical.length > 0 ? this.ignoreRevsWith(mechanical) : undefined;
    if (listing)
      add(
        [[this.ignoreRevs, listing]],
        'finalist: hide these commits from git blame',
        `They are listed in ${IGNORE_REVS}.`,
      );
    const tip = commits.at(-1);
    if (tip) this.moveBranch(head, tip.id, histories, listing);
    return commits;
  }

  /** Whichever step fails, the edits are in the working tree, and the list names no commit that the branch lacks. */
  private moveBranch(head: string, tip: string, histories: readonly History[], listing: Buffer | undefined): void {
    const { repository, ignoreRevs } = this;
    const stage = (paths: readonly string[]): void => {
      const names = paths.map((path) => `${relativeWithSlashes(repository.top, path)}\0`);
      repository.run(['update-index', '--add', '--remove', '-z', '--stdin'], names.join(''));
    };
    const oldListing = this.ignoreRevsNow()[0]?.[1];
    if (listing) saveFile(ignoreRevs, listing);
    try {
      stage([...histories.map(({ path }) => path), ...(listing ? [ignoreRevs] : [])]);
      repository.run(['update-ref', '-m', 'finalist --commit', 'HEAD', tip, head]);
    } catch (error) {
      if (listing && repository.ask(['rev-parse', 'HEAD']) !== tip) {
        if (oldListing) saveFile(ignoreRevs, oldListing);
        else rmSync(ignoreRevs);
        repository.ask(['update-index', '--remove', IGNORE_REVS]);
      }
      throw error;
    }
  }

  private head(): string {
    const verify = (name: string): string | undefined =>
      this.repository.ask(['rev-parse', '--verify', '--quiet', name]);
    const head = verify('HEAD');
    if (head === undefined) throw new SettingsError('--commit: The repository has no commit yet.');
    if (UNFINISHED.some(verify)) throw new SettingsError('--commit: Finish the merge, cherry-pick or revert first.');
    return head;
  }

  /** The files that did not start as HEAD has them, or of which the index holds a version that is nowhere else. */
  private uncommittedAmong(starts: readonly Content[], head: string): string[] {
    const { repository } = this;
    const isOurs = ([path]: Content): boolean => repositoryOf(dirname(path)) === repository.top;
    const changed = new Set(
      DraftIndex.use(repository, head, (index) => {
        index.add(starts.filter(isOurs), '--info-only');
        return index.changedPaths();
      }),
    );
    const status = repository.status();
    const isStaged = (path: string): boolean => ![' M', 'M ', undefined].includes(status.get(path));
    return starts
      .filter((start) => !isOurs(start) || changed.has(start[0]) || isStaged(start[0]))
      .map(([path]) => path);
  }

  private ignoreRevsNow(): Content[] {
    return existsSync(this.ignoreRevs) ? [[this.ignoreRevs, readFileSync(this.ignoreRevs)]] : [];
  }

  private ignoreRevsWith(commits: readonly Commit[]): Buffer {
    const old = this.ignoreRevsNow()[0]?.[1] ?? Buffer.alloc(0);
    const gap = old.length === 0 ? '' : old.at(-1) === 0x0a ? '\n' : '\n\n';
    const added = gap + commits.map(({ id, subject }) => `# ${subject}\n${id}\n`).join('');
    return Buffer.concat([old, Buffer.from(old.includes('\r\n') ? added.replaceAll('\n', '\r\n') : added)]);
  }
}

function originalOf({ path, before, encoding }: Omit<History, 'turns'>): Content {
  return [path, encode(before, encoding)];
}

function summaryOf(transform: string): string {
  return BUILT_IN_TRANSFORMS.find(({ name }) => name === transform)?.summary ?? "Edits by the project's own transform.";
}

/**
 * Each transform's files as they are in its commit, in running order. A turn that comes after one of a later
 * transform may depend on it, and so joins that commit.
 */
function stagesOf(histories: readonly History[]): [transform: string, contents: Map<string, Buffer>][] {
  const used = histories.flatMap(({ turns }) => turns.map(({ transform }) => transform));
  const own = used.filter((name) => name !== SUPPRESSIONS);
  const order = [...new Set([...BUILT_IN_TRANSFORMS.map(({ name }) => name), ...own, SUPPRESSIONS])];
  const stages = order.map((transform): [string, Map<string, Buffer>] => [transform, new Map()]);
  for (const { path, encoding, turns } of histories) {
    let latest = 0;
    for (const { transform, text } of turns) {
      latest = Math.max(latest, order.indexOf(transform));
      stages[latest]?.[1].set(path, encode(text, encoding));
    }
  }
  return stages.filter(([, contents]) => contents.size > 0);
}
