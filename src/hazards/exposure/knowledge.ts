import { JDK, LIBRARIES, type Conduct, type Library, type Power, type Role } from '../../frameworks/index.js';
import { withoutLastSegment, type ClassSymbol, type Project } from '../../semantics/index.js';

/** What a table says of a name. `isExact` where it spells the name out, and does not just cover it. */
export interface Entry<Value> {
  value: Value;
  isExact: boolean;
}

function byWord<Value>(tables: readonly (Readonly<Record<string, Value>> | undefined)[]): Map<string, Value> {
  const entries = tables.flatMap((table) => Object.entries(table ?? {}));
  return new Map(entries.flatMap(([words, value]) => words.split(/\s+/).map((word) => [word, value] as const)));
}

function callsOf(libraries: readonly Library[]): Map<string, Map<string, Conduct>> {
  const types = byWord(libraries.map(({ calls }) => calls));
  return new Map([...types].map(([pattern, methods]) => [pattern, byWord([methods])]));
}

const ROLES = byWord([JDK, ...LIBRARIES].map(({ annotations }) => annotations));
const CALLS = callsOf(LIBRARIES);
const JDK_CALLS = callsOf([JDK]);
const XML = byWord(LIBRARIES.map(({ xml }) => xml));

/** The JDK's methods that use reflection, by their names alone. */
export const JDK_REFLECTION: ReadonlyMap<string, Conduct> = new Map(
  [...JDK_CALLS.values()].flatMap((each) => [...each]),
);

function lookUp<Value>(table: ReadonlyMap<string, Value>, name: string): Entry<Value> | undefined {
  for (let prefix = name.replaceAll('$', '.'); prefix !== ''; prefix = withoutLastSegment(prefix)) {
    const exact = table.get(prefix);
    const value = exact ?? table.get(`${prefix}.*`);
    if (value) return { value, isExact: exact !== undefined };
  }
  return undefined;
}

/** A table that spells a name out vouches for it. Otherwise each thing that the name may stand for must be known. */
export function vouchedFor<Value>(entries: readonly (Entry<Value> | undefined)[]): Value[] | undefined {
  const known = entries.filter((entry) => entry !== undefined);
  const exact = known.find(({ isExact }) => isExact);
  if (exact) return [exact.value];
  return known.length > 0 && known.length === entries.length ? known.map(({ value }) => value) : undefined;
}

export function knownRole(annotation: string): Entry<Role> | undefined {
  return lookUp(ROLES, annotation);
}

/** Without a method, what the type's other methods do. */
export function knownConduct(type: string, method = ''): Entry<Conduct> | undefined {
  const methods = lookUp(CALLS, type)?.value;
  const value = methods?.get(method) ?? methods?.get('*');
  return value && { value, isExact: methods?.has(method) ?? false };
}

export function jdkConduct({ qualifiedName }: ClassSymbol, method: string): Conduct | undefined {
  return JDK_CALLS.get(qualifiedName)?.get(method);
}

/** The class of the JDK that has this reflective method. */
export function jdkOwnerOf(method: string): string | undefined {
  return [...JDK_CALLS].find(([, methods]) => methods.has(method))?.[0];
}

export function knownXml(place: string): readonly Power[] | undefined {
  return XML.get(place);
}

export function isJdk({ project, packageName }: ClassSymbol): boolean {
  return project.library.isJdkPackage(packageName);
}

/** A package that neither the JDK nor the sources have. */
export function isLibraryPackage({ library, sources }: Project, packageName: string): boolean {
  return !library.isJdkPackage(packageName) && sources.inPackage(packageName).length === 0;
}

/** Whether a package is another vendor's, by the first two parts of its name. */
export function isOtherVendor(packageName: string, from: string): boolean {
  const vendor = /^[^.]+\.[^.]+/.exec(packageName)?.[0];
  return vendor !== undefined && !`${from}.`.startsWith(`${vendor}.`);
}

/** A library's class, even if a copy of it lies among the sources. */
export function isForeign(symbol: ClassSymbol, from: string): boolean {
  return !isJdk(symbol) && (!symbol.file || isOtherVendor(symbol.packageName, from));
}
