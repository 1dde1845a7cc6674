import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { child, childrenOf, textOf, type XmlElement } from '../xml.js';
import type { Pom } from './pom.js';

const OLDEST_JDK = 8;
export const NEWEST_JDK = 40;
const JDKS = Array.from({ length: NEWEST_JDK - OLDEST_JDK + 1 }, (_, index) => OLDEST_JDK + index);

/** One way to run the build. */
export interface Variant {
  profiles: ReadonlySet<XmlElement>;
  /** The JDKs on which a plain `mvn` runs it so. */
  jdks: number[];
}

export function profilesOf({ project }: Pom): XmlElement[] {
  return childrenOf(project, 'profiles', 'profile');
}

/** The plain build on each JDK, and then with each profile that a user can switch turned the other way. */
export function variantsOf(chain: readonly Pom[], folder: string): Variant[] {
  const all = chain.flatMap(profilesOf);
  const plain = new Map<string, Variant>();
  const ranges = all.flatMap((profile) => textOf(profile, 'activation', 'jdk') ?? []);
  for (const jdk of JDKS) {
    const key = ranges.map((range) => Number(matchesJdk(range, jdk))).join('');
    const variant = plain.get(key) ?? { profiles: activeProfiles(chain, folder, jdk), jdks: [] };
    variant.jdks.push(jdk);
    plain.set(key, variant);
  }
  const idOf = (profile: XmlElement): string | undefined => textOf(profile, 'id');
  const canSwitch = (profile: XmlElement): boolean =>
    conditionsOf(profile)
      .map(({ name }) => name)
      .join() !== 'jdk';
  const switched = [...new Set(all.filter(canSwitch).map(idOf))].flatMap((id) =>
    [...plain.values()].map(({ profiles }) => ({
      profiles: new Set(all.filter((profile) => profiles.has(profile) !== (idOf(profile) === id))),
      jdks: [],
    })),
  );
  return [...plain.values(), ...switched];
}

export function activeProfiles(chain: readonly Pom[], folder: string, jdk: number): Set<XmlElement> {
  return new Set(
    chain.map(profilesOf).flatMap((profiles) => {
      const met = profiles.filter((profile) => {
        const conditions = conditionsOf(profile);
        return conditions.length > 0 && conditions.every((condition) => holds(condition, folder, jdk));
      });
      return met.length > 0 ? met : profiles.filter((each) => textOf(each, 'activation', 'activeByDefault') === 'true');
    }),
  );
}

function conditionsOf(profile: XmlElement): XmlElement[] {
  return child(profile, 'activation')?.children.filter(({ name }) => name !== 'activeByDefault') ?? [];
}

function holds(condition: XmlElement, folder: string, jdk: number): boolean {
  switch (condition.name) {
    case 'jdk':
      return matchesJdk(condition.text, jdk);
    case 'property':
      return (textOf(condition, 'value') ?? textOf(condition, 'name') ?? '').startsWith('!');
    case 'file':
      return condition.children.every(({ name, text }) => {
        const path = resolve(folder, text.replace(/^\$\{(project\.)?basedir\}/, '.'));
        return text === '' || existsSync(path) === (name === 'exists');
      });
    default:
      return false;
  }
}

/** A prefix such as `1.8` or `!11`, or a range such as `[9,17)`. */
function matchesJdk(text: string, jdk: number): boolean {
  if (text.startsWith('!')) return !matchesJdk(text.slice(1), jdk);
  const featureOf = (version: string): number => parseInt(version.replace(/^1\./, ''));
  const range = /^[[(]\s*([\d._]*)\s*,\s*([\d._]*)\s*([\])])?/.exec(text);
  if (!range) return featureOf(text.replace('[', '')) === jdk;
  // A JDK in use has had updates, so 17 lies above the bound "17", whichever bracket that has.
  const [, from = '', to = '', bracket] = range;
  const reachesUpdates = bracket === ']' && /^(1\.)?\d+\.\d/.test(to.replace(/^1\.(\d+)$/, '$1'));
  return !(jdk < featureOf(from)) && !(jdk > featureOf(to)) && (jdk !== featureOf(to) || reachesUpdates);
}
