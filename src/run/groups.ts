import type { Change, FileResult, Finding, Session } from '../engine/model.js';
import { changeFor } from './changes.js';

type Result = Pick<FileResult, 'path' | 'findings' | 'change'>;

export interface Grouped {
  /** The applied findings, grouped so that any set of groups can be applied without the others. */
  groups: Finding[][];
}

/** Learns which findings depend on each other, while the session can still tell. */
export async function withGroups<File extends Result>(
  file: File,
  session: Pick<Session, 'split'>,
): Promise<File & Grouped> {
  const applied = file.findings.filter((finding) => finding.applied);
  if (applied.length < 2) return { ...file, groups: applied.map((finding) => [finding]) };
  const indexes = await session.split(file.path);
  return { ...file, groups: indexes.map((group) => group.flatMap((index) => file.findings[index] ?? [])) };
}

/** The whole change, or the part that some findings make. Refuses a part that could break the code. */
export function chosenChange(file: Result & Grouped, findings?: readonly Finding[]): Change | undefined {
  const [own, chosen] = [new Set(file.findings), new Set(findings)];
  if (findings?.some((finding) => !own.has(finding))) {
    throw new Error(`${file.path}: The findings to write must be members of this file's own list.`);
  }
  for (const group of file.groups) {
    const [taken, left] = [group.find((member) => chosen.has(member)), group.find((member) => !chosen.has(member))];
    if (taken && left) {
      throw new Error(
        `${file.path}:${taken.line}: "${taken.message}" and "${left.message}" can only be written together.`,
      );
    }
  }
  return file.change && findings ? changeFor(file.change, findings) : file.change;
}
