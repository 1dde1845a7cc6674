import { intern } from './intern.js';
import { IDENTIFIER, WORDS } from './vocabulary.js';

/** An identifier or keyword. */
export interface Word {
  text: string;
  kind: number;
}

const KEYWORD_KINDS = new Map(WORDS.map(({ text, kind }) => [text, kind]));

// JLS 3.8. A name may hold ignorable characters, which are no part of its identity.
const IGNORABLE = String.raw`\p{Cf}\x00-\x08\x0e-\x1b\x7f-\x9f`;
const LETTER = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`;
let patterns: { word: RegExp; ignorable: RegExp } | undefined;

export function wordOf(text: string): Word {
  const interned = intern(text);
  return { text: interned, kind: KEYWORD_KINDS.get(interned) ?? IDENTIFIER.kind };
}

/** The word that starts here, in any script. */
export function unicodeWord(text: string, start: number): { word: Word; end: number } | undefined {
  // These take milliseconds to build, and most runs never need them.
  patterns ??= {
    word: new RegExp(String.raw`[${LETTER}][${LETTER}\p{Nd}\p{Mn}\p{Mc}${IGNORABLE}]*`, 'uy'),
    ignorable: new RegExp(`[${IGNORABLE}]`, 'gu'),
  };
  patterns.word.lastIndex = start;
  const written = patterns.word.exec(text)?.[0];
  if (written === undefined) return undefined;
  return { word: wordOf(written.replace(patterns.ignorable, '')), end: start + written.length };
}
