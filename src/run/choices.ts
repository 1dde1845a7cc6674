import type { Change, FileResult, Finding, Session } from '../engine/model.js';
import { changeFor } from './changes.js';

type Result = Pick<FileResult, 'path' | 'findings' | 'change'>;

/** For each applied finding, those that it cannot be applied without. */
const companions = new WeakMap<Finding, readonly Finding[]>();

/** Learns which findings depend on each other, while the session can still tell. */
export async function withChoices<File extends Result>(file: File, session: Pick<Session, 'split'>): Promise<File> {
  const groups = file.findings.filter(({ applied }) => applied).length > 1 ? await session.split(file.path) : [];
  for (const indexes of groups) {
    const group = indexes.flatMap((index) => file.findings[index] ?? []);
    for (const finding of group) companions.set(finding, group);
  }
  return file;
}

/** The whole change, or the part that some findings make. Refuses a part that could break the code. */
export function chosenChange(
  { path, findings: all, change }: Result,
  findings?: readonly Finding[],
): Change | undefined {
  const [own, chosen] = [new Set(all), new Set(findings)];
  for (const finding of chosen) {
    if (!own.has(finding)) throw new Error(`${path}: The findings to write must be members of this file's own list.`);
    const missing = companions.get(finding)?.find((other) => !chosen.has(other));
    if (missing) {
      const describe = ({ transform, line }: Finding): string => `${transform} at line ${line}`;
      throw new Error(
        `${path}: The edits of ${describe(finding)} and ${describe(missing)} can only be applied together.`,
      );
    }
  }
  return change && findings ? changeFor(change, findings) : change;
}

/** The applied findings, in groups that can be applied or left one by one. */
export function choicesOf({ findings }: Result): (readonly Finding[])[] {
  return [...new Set(findings.filter(({ applied }) => applied).map((finding) => companions.get(finding) ?? [finding]))];
}
