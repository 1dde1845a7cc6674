import { createRequire } from 'node:module';
import type * as Levenshtein from 'fastest-levenshtein';

const require = createRequire(import.meta.url);

/** The known word that was probably meant, if one is close enough. */
export function closestTo(word: string, known: readonly string[]): string | undefined {
  const { distance: editDistance } = require('fastest-levenshtein') as typeof Levenshtein;
  const plain = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
  const limit = Math.max(2, Math.floor(word.length / 3));
  return known
    .filter((candidate) => Math.abs(candidate.length - word.length) <= limit + 2)
    .map((candidate) => ({ candidate, distance: editDistance(plain(word), plain(candidate)) }))
    .filter(({ distance }) => distance <= limit)
    .sort((a, b) => a.distance - b.distance)[0]?.candidate;
}

/** A sentence to follow the report of an unknown word. */
export function suggestion(word: string, known: readonly string[]): string {
  const closest = closestTo(word, known);
  if (closest !== undefined) return `Did you mean "${closest}"?`;
  return known.length > 0 ? `Choose from: ${known.join(', ')}.` : 'There are none.';
}
