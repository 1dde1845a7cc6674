import { groupBy } from '../semantics/util.js';
import type { Pipeline, Verdict } from './pipeline.js';

/**
 * Groups a file's applied edits so that any set of groups can be applied without the others.
 * `start` gives a fresh pipeline in which the candidates with these keys are declined.
 */
export function independentChoices(full: Pipeline, start: (declined: ReadonlySet<string>) => Pipeline): Verdict[][] {
  const { applied } = full;
  const groups = new Map(applied.map((verdict) => [verdict, [verdict]]));
  const unite = (verdicts: readonly Verdict[]): void => {
    const union = [...new Set(verdicts.flatMap((verdict) => groups.get(verdict) ?? []))];
    for (const verdict of union) groups.set(verdict, union);
  };
  for (const [group, verdicts] of groupBy(applied, (verdict) => verdict.group)) if (group) unite(verdicts);
  full.ledger.entangled.forEach(unite);

  // An edit that is not offered on the untouched file depends on earlier ones. Halving finds which.
  const offered = start(new Set()).firstImpressions();
  const dependents = applied.filter(({ key }) => !offered.has(key));
  const findCauses = (suspects: readonly Verdict[]): Verdict[] => {
    const declined = new Set(suspects.map(({ key }) => key));
    const kept = new Set(
      start(declined)
        .run()
        .applied.map(({ key }) => key),
    );
    const lost = dependents.filter(({ key }) => !kept.has(key) && !declined.has(key));
    const mayHideMore = lost.length > 0 || dependents.some(({ key }) => declined.has(key));
    const middle = suspects.length >> 1;
    const halves = middle > 0 && mayHideMore ? [suspects.slice(0, middle), suspects.slice(middle)] : [];
    const explained = new Set(halves.flatMap(findCauses));
    for (const verdict of lost) if (!explained.has(verdict)) unite([verdict, ...suspects]);
    return lost;
  };
  if (dependents.length > 0) findCauses(applied);
  return [...new Set(groups.values())];
}
