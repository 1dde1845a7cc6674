import { isInside, relativeWithSlashes } from '../files/paths.js';

/** Ant's patterns, which Maven and Gradle use too. Undefined if they take every file. */
export function filterOf(
  roots: readonly string[],
  includes: readonly string[],
  excludes: readonly string[],
): ((path: string) => boolean) | undefined {
  if (includes.length + excludes.length === 0) return undefined;
  const [taken, left] = [includes.map(toRegExp), excludes.map(toRegExp)];
  const takes = (name: string): boolean =>
    (taken.length === 0 || taken.some((each) => each.test(name))) && !left.some((each) => each.test(name));
  return (path) => roots.some((root) => isInside(root, path) && takes(`${relativeWithSlashes(root, path)}/`));
}

/** It matches a path that ends in a slash, so that every segment does. */
function toRegExp(pattern: string): RegExp {
  const segments = pattern
    .replace(/[\\/]$/, '/**')
    .split(/[\\/]+/)
    .filter(Boolean);
  const sources = segments.map((segment) => {
    if (segment === '**') return '(?:[^/]+/)*';
    const escaped = segment.replace(/[.+^${}()|[\]]/g, '\\$&');
    return `${escaped.replace(/\*+/g, '[^/]*').replaceAll('?', '[^/]')}/`;
  });
  return new RegExp(`^${sources.join('')}$`);
}
