import { CHECKED_IMMUTABLE } from '../../../frameworks/index.js';
import { directSubclasses, type ClassSymbol } from '../../../semantics/index.js';
import { obstacle, skipped, type Obstacles } from '../../obstacle.js';
import { annotationNames } from '../annotations.js';

export const IMMUTABILITY_REASONS = {
  'checked-immutable': skipped('A checker requires `final` on the fields of a class with `@{}`.'),
};

/** The promise binds a class's subtypes, and covers the fields that it inherits. */
export function* immutabilityChecks(symbol: ClassSymbol): Obstacles<typeof IMMUTABILITY_REASONS> {
  const family = new Set([symbol]);
  for (const each of family) for (const { heir } of directSubclasses(each)) family.add(heir);
  for (const { file, declaration } of new Set([...family].flatMap(({ hierarchy }) => [...hierarchy.classes]))) {
    for (const each of declaration?.modifiers.annotations ?? []) {
      if (file && annotationNames(file, each).some((name) => CHECKED_IMMUTABLE.has(name)))
        yield obstacle('checked-immutable', file, each, each.name);
    }
  }
}
