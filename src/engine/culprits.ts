/** Something that is wrong with the edits of some owners. */
export interface Blame<Owner> {
  owners: readonly Owner[];
  fault: string;
}

/** Halves a set of groups that has a fault, down to those that cause it. Of two that only fail together, it blames the later. */
export function findCulprits<Owner>(
  groups: readonly (readonly Owner[])[],
  fault: string,
  faultWith: (owners: readonly Owner[]) => string | undefined,
): Blame<Owner>[] {
  if (groups.length === 1) return [{ owners: groups.flat(), fault }];
  const middle = groups.length >> 1;
  const [earlier, later] = [groups.slice(0, middle), groups.slice(middle)];
  const blames = [earlier, later].flatMap((half) => {
    const own = faultWith(half.flat());
    return own === undefined ? [] : findCulprits(half, own, faultWith);
  });
  return blames.length > 0 ? blames : findCulprits(later, fault, (owners) => faultWith([...earlier.flat(), ...owners]));
}
