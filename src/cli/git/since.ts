import { SettingsError } from '../../engine/model.js';
import { Repository } from './repository.js';

/** The files that differ from the merge base of HEAD and the ref: committed, staged, unstaged or untracked. */
export function changedSince(folder: string, ref: string): Set<string> {
  const repository = Repository.around(folder, '--since');
  const commit = repository.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  const base = commit && repository.ask(['merge-base', 'HEAD', commit]);
  if (!base) {
    const fault = commit ? `HEAD and "${ref}" have no commit in common` : `Git knows no commit "${ref}"`;
    const isShallow = repository.ask(['rev-parse', '--is-shallow-repository']) === 'true';
    throw new SettingsError(`--since: ${fault}.${isShallow ? ' This clone is shallow; fetch its whole history.' : ''}`);
  }
  return new Set([
    ...repository.paths(['diff', '--name-only', '-z', '--no-renames', base, '--']),
    ...repository.paths(['ls-files', '-z', '--others', '--exclude-standard']),
  ]);
}
