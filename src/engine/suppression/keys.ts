import type { Transform } from '../../edits/transform.js';
import { cached } from '../../semantics/util.js';

/** Whether a suppression is about this transform. */
export type Silences = (transform: Transform) => boolean;

const BLANKET_KEYS = new Set(['all', 'pmd']);
const KEYS = new WeakMap<Transform, ReadonlySet<string>>();

/** Another tool's "no warnings here". It only speaks for the transforms that other tools have a check for. */
export const blanket: Silences = ({ suppressedBy = [] }) => suppressedBy.length > 0;

export function byKeys(written: readonly string[]): Silences {
  const keys = written.map(canonical);
  const isBlanket = keys.some((key) => BLANKET_KEYS.has(key));
  return (transform) => (isBlanket && blanket(transform)) || keys.some((key) => keysOf(transform).has(key));
}

/** One spelling for all that the tools accept: Checkstyle's prefix and suffix are optional, and Sonar renamed its own. */
export function canonical(key: string): string {
  return key
    .toLowerCase()
    .replace(/^(checkstyle|findbugs|squid|java):|check$/g, '')
    .replace(/^pmd:/, 'pmd.');
}

function keysOf(transform: Transform): ReadonlySet<string> {
  const { name, suppressedBy = [] } = transform;
  return cached(KEYS, transform, () => new Set(['finalist', `finalist:${name}`, ...suppressedBy].map(canonical)));
}
