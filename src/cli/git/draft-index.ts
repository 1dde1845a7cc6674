import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { relativeWithSlashes } from '../../files/paths.js';
import { ScratchFolder } from '../../files/temporary.js';
import type { Repository } from './repository.js';

/** Settings that would tie a draft to the user's own index. */
const STANDING_ALONE = ['core.splitIndex', 'core.sparseCheckout', 'core.ignoreStat'].flatMap((key) => [
  '-c',
  `${key}=false`,
]);

/** An index of our own that starts as a commit, so that what the user has staged stays out of our commits. */
export class DraftIndex {
  private readonly env: Record<string, string>;

  private constructor(
    private readonly repository: Repository,
    private readonly folder: string,
    private readonly commit: string,
  ) {
    this.env = { GIT_INDEX_FILE: join(folder, 'index') };
    this.run(['read-tree', commit]);
  }

  static use<Result>(repository: Repository, commit: string, work: (index: DraftIndex) => Result): Result {
    const scratch = new ScratchFolder('commit');
    try {
      return work(new DraftIndex(repository, scratch.path, commit));
    } finally {
      scratch.remove();
    }
  }

  /** The contents pass through a working tree of their own, so that git converts line ends as `git add` would. */
  add(contents: Iterable<readonly [path: string, bytes: Buffer]>, ...options: string[]): void {
    const tree = fs.mkdtempSync(join(this.folder, 'tree-'));
    let names = '';
    for (const [path, bytes] of contents) {
      const name = relativeWithSlashes(this.repository.top, path);
      fs.mkdirSync(dirname(join(tree, name)), { recursive: true });
      fs.writeFileSync(join(tree, name), bytes, { mode: fs.statSync(path, { throwIfNoEntry: false })?.mode });
      names += `${name}\0`;
    }
    this.run([`--work-tree=${tree}`, 'update-index', '--add', ...options, '-z', '--stdin'], names);
    fs.rmSync(tree, { recursive: true });
  }

  changedPaths(): string[] {
    return this.repository.paths(
      ['diff-index', '--cached', '--name-only', '-z', '--diff-filter=d', this.commit, '--'],
      this.env,
    );
  }

  writeTree(): string {
    return this.run(['write-tree']);
  }

  private run(args: readonly string[], input?: string): string {
    return this.repository.run([...STANDING_ALONE, ...args], input, this.env);
  }
}
