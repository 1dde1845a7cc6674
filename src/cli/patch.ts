import { dirname } from 'node:path';
import type { Edit } from '../edits/edit.js';
import type { Change } from '../engine/model.js';
import { toBytes } from '../files/encoding.js';
import { commonFolder, isInside, repositoryOf } from '../files/paths.js';
import { hunksOf } from './hunks.js';

const NAMED_ESCAPES: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\r': 'r', '"': '"', '\\': '\\' };

export interface PatchBase {
  /** The folder that the patch's paths start in. */
  folder: string;
  /** False if `git apply` must be run in `folder` to reach every file. */
  appliesHere: boolean;
}

/** Git reads a patch's paths from the top of the repository, and passes over those outside the working folder. */
export function patchBaseFor(cwd: string, paths: readonly string[]): PatchBase {
  const appliesHere = paths.every((path) => isInside(cwd, path));
  const [first = cwd, ...others] = appliesHere ? [] : new Set(paths.map((path) => dirname(path)));
  const common = commonFolder(first, others);
  return { folder: repositoryOf(common) ?? common, appliesHere };
}

/** A patch of the file's own bytes, whatever their encoding. `name` is relative to the patch's base. */
export function patchFor(name: string, change: Change, encoding: string): Buffer {
  const { bytes, edits } = inBytes(change, encoding);
  const [from, to] = [quoted(`a/${name}`), quoted(`b/${name}`)];
  // Without the tab, `patch` would end the name at its first space.
  const end = name.includes(' ') ? '\t\n' : '\n';
  const parts = [`diff --git ${from} ${to}\n--- ${from}${end}+++ ${to}${end}`];
  const add = (sign: string, lines: readonly string[]): void => {
    for (const line of lines) parts.push(sign, line, line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
  };
  for (const { header, blocks } of hunksOf(bytes, edits, 'git')) {
    parts.push(header, '\n');
    // As in git's own diffs, a run of changed lines shows all that go and then all that come.
    const pending: string[] = [];
    for (const { context, removed, added } of blocks) {
      if (context.length > 0) add('+', pending.splice(0));
      add(' ', context);
      add('-', removed);
      for (const line of added) pending.push(line);
    }
    add('+', pending);
  }
  return Buffer.from(parts.join(''), 'latin1');
}

/** The same change on strings that hold one byte in each character. */
function inBytes({ before, edits }: Change, encoding: string): { bytes: string; edits: Edit[] } {
  const convert = (text: string): string => toBytes(text, encoding).toString('latin1');
  let bytes = '';
  let copied = 0;
  const converted = edits.map((edit) => {
    bytes += convert(before.slice(copied, edit.start));
    const start = bytes.length;
    bytes += convert(before.slice(edit.start, edit.end));
    copied = edit.end;
    return { start, end: bytes.length, text: convert(edit.text) };
  });
  return { bytes: bytes + convert(before.slice(copied)), edits: converted };
}

function quoted(path: string): string {
  const escaped = Buffer.from(path)
    .toString('latin1')
    .replace(/[^ -~]|["\\]/g, (byte) => `\\${NAMED_ESCAPES[byte] ?? byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === path ? path : `"${escaped}"`;
}
