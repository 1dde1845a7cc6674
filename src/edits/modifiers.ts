import type { JavaFile } from '../semantics/index.js';
import type { Modifiers, Span } from '../syntax/ast.js';
import type { ModifierKeyword } from '../syntax/flags.js';
import type { Edit } from './edit.js';
import { endsLine, insert, replace, skipBlanks, skipBlanksBack, startsLine } from './layout.js';

/** The customary order of JLS 8.1.1, 8.3.1, 8.4.3 and 9.4. */
// prettier-ignore
const ORDER: readonly ModifierKeyword[] = [
  'public', 'protected', 'private', 'abstract', 'default', 'static', 'final', 'sealed', 'non-sealed',
  'transient', 'volatile', 'synchronized', 'native', 'strictfp',
];

export function addModifier(file: JavaFile, modifiers: Modifiers, keyword: ModifierKeyword): Edit {
  const earlier = modifiers.keywords.findLast((other) => ORDER.indexOf(other.keyword) < ORDER.indexOf(keyword));
  if (earlier) return insert(earlier.end, ` ${keyword}`);
  const { tokens } = file;
  const next = modifiers.keywords[0]?.start ?? tokens.starts[tokens.indexAt(modifiers.end)] ?? modifiers.end;
  return insert(next, `${keyword} `);
}

/** Takes each run of these keywords out with the blanks on one side of it, and its line if it stood alone. */
export function removeModifier(file: JavaFile, modifiers: Modifiers, ...keywords: ModifierKeyword[]): Edit[] {
  const { text } = file;
  const runs: Span[] = [];
  for (const { start, end } of modifiers.keywords.filter(({ keyword }) => keywords.includes(keyword))) {
    const last = runs.at(-1);
    if (last && skipBlanks(text, last.end) === start) last.end = end;
    else runs.push({ start, end });
  }
  return runs.map(({ start, end }) => {
    const after = skipBlanks(text, end);
    if (!endsLine(text, end)) return replace({ start, end: after }, '');
    const lineEnd = !startsLine(text, start) ? 0 : text.startsWith('\r\n', after) ? 2 : 1;
    return replace({ start: skipBlanksBack(text, start), end: after + lineEnd }, '');
  });
}
