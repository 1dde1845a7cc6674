/** What the analysis assumes of a file whose level is unknown, unless its own syntax shows more. */
const ASSUMED_LEVEL = 8;

/** From `17`, `1.8` or Gradle's `1_8`. */
export function parseLevel(version: string | undefined): number | undefined {
  const level = /^(?:1[._])?([1-9]\d?)(?:\.0)?$/.exec(version?.trim() ?? '')?.[1];
  return level === undefined ? undefined : Number(level);
}

/** New text must compile at each. An unknown one may be as low as what is assumed of it, so it beats any higher one. */
export function lowestLevel(levels: readonly (number | undefined)[]): number | undefined {
  const known = levels.filter((level) => level !== undefined);
  const lowest = Math.min(...known);
  return lowest < ASSUMED_LEVEL || (known.length > 0 && known.length === levels.length) ? lowest : undefined;
}

/** The levels that javac's own arguments name. */
export function levelsAmong(options: readonly string[]): (number | undefined)[] {
  const matches = options.join(' ').matchAll(/(?:^|\s)(?:--release|--?source)[\s=]+(\S+)/g);
  return [...matches].map((match) => parseLevel(match[1]));
}
