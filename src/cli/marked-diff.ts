import { diffArrays } from 'diff';
import type { Change } from '../engine/model.js';
import { type Block, hunksOf } from './hunks.js';
import type { DiffLine, Pieces } from './page/data.js';
import { visible } from './terminal.js';

/** Comparing words takes quadratic time, and helps nobody in a rewritten passage. */
const MAX_CHANGED_WORDS = 100;

/** A name or number, a run of spaces, or one other character. */
const WORD = /[\p{ID_Continue}$]+|[ \t]+|[^]/gu;

/** A diff for people: decoded, with the changed words set apart and control characters made visible. */
export function markedDiff({ before, edits }: Change): { header: string; lines: DiffLine[] }[] {
  return hunksOf(before, edits, 'java').map(({ header, firstLine, blocks }) => {
    let line = firstLine;
    const lines = blocks.flatMap((block): DiffLine[] => {
      const { removed, added } = markWords(block);
      return [
        ...block.context.map((text): DiffLine => [' ', line++, [shown(text)]]),
        ...removed.map((pieces): DiffLine => ['-', line++, pieces]),
        ...added.map((pieces): DiffLine => ['+', 0, pieces]),
      ];
    });
    return { header, lines };
  });
}

function shown(line: string): string {
  return visible(line.replace(/^\ufeff|[\r\n]+$/g, ''));
}

function markWords(block: Block): Record<'removed' | 'added', Pieces[]> {
  const [removed, added] = [block.removed.map(shown), block.added.map(shown)];
  const wordsOf = (lines: string[]): string[] => lines.join('\n').match(WORD) ?? [];
  const parts =
    removed.length > 0 && added.length > 0
      ? diffArrays(wordsOf(removed), wordsOf(added), { maxEditLength: MAX_CHANGED_WORDS })
      : undefined;
  if (!parts) return { removed: removed.map((line) => [line]), added: added.map((line) => [line]) };

  // The text has no control character left, so NUL can stand between the pieces.
  const side = (own: 'added' | 'removed'): Pieces[] =>
    parts
      .filter((part) => part[own] || !(part.added || part.removed))
      .map((part) => (part[own] ? part.value.join('').replace(/\S(?:.*\S)?/g, '\0$&\0') : part.value.join('')))
      .join('')
      .split('\n')
      .map((line) => line.replaceAll('\0\0', '').split('\0'));
  return { removed: side('removed'), added: side('added') };
}
