import { join } from 'node:path';
import { lowestLevel, parseLevel } from '../levels.js';
import type { Compilation, MavenPlugin } from '../model.js';
import { isResolved } from '../properties.js';
import { pathsIn } from '../reader.js';
import { child, childrenOf, textOf, type XmlElement } from '../xml.js';
import { compilationFrom, COMPILER_PLUGIN, type Parameters } from './compiler.js';
import { EffectivePom, type PomPlace } from './effective-pom.js';
import type { Pom } from './pom.js';
import { variantsOf } from './profiles.js';

const GOALS = ['compile', 'testCompile'];

/** What the module may compile, whichever JDK and profiles its build runs with. */
export function compilationsInAnyVariant(chain: readonly Pom[], place: PomPlace): Compilation[] {
  const found = new Map<string, { compilation: Compilation; jdks: number[] }>();
  // Large builds have dozens of profiles, and most touch nothing that an earlier variant was seen to depend on.
  const done: { pom: EffectivePom; keys: string[] }[] = [];
  for (const { profiles, jdks } of variantsOf(chain, place.folder)) {
    let known = done.find(({ pom }) => pom.wouldAnswerAlikeWith(profiles));
    if (!known) {
      const pom = new EffectivePom(chain, profiles, place);
      const compilations = compilationsOf(pom, chain, place.folder);
      for (const { key, compilation } of compilations) if (!found.has(key)) found.set(key, { compilation, jdks: [] });
      done.push((known = { pom, keys: compilations.map(({ key }) => key) }));
    }
    for (const key of known.keys) found.get(key)?.jdks.push(...jdks);
  }
  return [...found.values()].map(({ compilation, jdks }) => ({ ...compilation, runsOn: (jdk) => jdks.includes(jdk) }));
}

/** Equal compilations have equal keys. */
function compilationsOf(
  pom: EffectivePom,
  chain: readonly Pom[],
  module: string,
): { key: string; compilation: Compilation }[] {
  const classpath = pathsIn(
    module,
    pom.elements('dependencies', 'dependency', 'systemPath').map(({ text }) => text),
  );
  const bootLevel = springBootLevel(pom, chain);
  const hasCode = textOf(chain[0]?.project, 'packaging') !== 'pom';
  return executionsOf(pom.plugin(COMPILER_PLUGIN), hasCode).flatMap(({ goal, configuration }) => {
    const isTest = goal === 'testCompile';
    const parameters = parametersOf(configuration, pom, bootLevel);
    return [...foldersOf(parameters, pom, isTest)].map(([version, folders]) => {
      const compilation = compilationFrom(parameters, { module, isTest, roots: pathsIn(module, folders), classpath });
      if (version !== undefined) Object.assign(compilation, { level: parseLevel(version), isRelease: true });
      // The versions of Spring Boot differ in whether its level becomes `release` or only `source`.
      else if (bootLevel !== undefined && !compilation.isRelease) {
        compilation.level = lowestLevel([compilation.level, parseLevel(bootLevel)]);
      }
      return { key: JSON.stringify([compilation, configuration]), compilation };
    });
  });
}

/** That parent is not on disk, but is known to give `java.version` to the compiler, which is 17 from version 3 on. */
function springBootLevel(pom: EffectivePom, chain: readonly Pom[]): string | undefined {
  const parent = child(chain.at(-1)?.project, 'parent');
  if (textOf(parent, 'artifactId') !== 'spring-boot-starter-parent') return undefined;
  return pom.property('java.version') ?? (parseInt(textOf(parent, 'version') ?? '') >= 3 ? '17' : undefined);
}

function executionsOf(plugin: MavenPlugin, hasDefaults: boolean): { goal: string; configuration?: XmlElement }[] {
  return GOALS.flatMap((goal) => {
    const isDefault = ({ id }: { id: string }): boolean => hasDefaults && id === `default-${goal}`;
    const stated = plugin.executions.filter((execution) => isDefault(execution) || execution.goals.includes(goal));
    const running = stated.filter(({ phase }) => phase !== 'none' && phase !== '');
    const implied = hasDefaults && !stated.some(isDefault) ? [plugin] : [];
    return [...implied, ...running].map(({ configuration }) => ({ goal, configuration }));
  });
}

function parametersOf(
  configuration: XmlElement | undefined,
  pom: EffectivePom,
  bootLevel: string | undefined,
): Parameters {
  const defaults = new Map([
    ['encoding', pom.property('project.build.sourceEncoding')],
    ['source', bootLevel],
  ]);
  return {
    value: (name) =>
      (textOf(configuration, name) ?? pom.property(`maven.compiler.${name}`)) || defaults.get(name) || undefined,
    list: (name) => listOf(child(configuration, name)),
    entries: (name) => child(configuration, name)?.children.map((entry) => [entry.name, entry.text]) ?? [],
  };
}

/** Maven takes a list as elements, or as text with commas. */
function listOf(element: XmlElement | undefined): string[] {
  const items = element?.children.length ? element.children.map(({ text }) => text) : element?.text.split(/\s*,\s*/);
  return items?.filter(Boolean) ?? [];
}

/** An execution's folders, by the level that Maven 4's `sources` gives them. Most have none of their own. */
function foldersOf(parameters: Parameters, pom: EffectivePom, isTest: boolean): Map<string | undefined, string[]> {
  const named = parameters.list('compileSourceRoots');
  // One that cannot be read may be any of the module's.
  if (named.length > 0 && named.every(isResolved)) return new Map([[undefined, named]]);
  const added = pom
    .plugin('build-helper-maven-plugin')
    .executions.filter(({ goals }) => goals.includes(isTest ? 'add-test-source' : 'add-source'))
    .flatMap(({ configuration }) => childrenOf(configuration, 'sources').flatMap(listOf));
  const scope = isTest ? 'test' : 'main';
  const listed = pom
    .elements('build', 'sources', 'source')
    .filter((source) => (textOf(source, 'scope') ?? 'main') === scope && (textOf(source, 'lang') ?? 'java') === 'java');
  const usual =
    listed.length > 0 ? [] : (pom.property(`project.build.${isTest ? 'testSource' : 'source'}Directory`) ?? []);
  const folders = new Map<string | undefined, string[]>([[undefined, [usual, named, added].flat()]]);
  for (const source of listed) {
    const version = textOf(source, 'targetVersion');
    const folder = textOf(source, 'directory') ?? join('src', textOf(source, 'module') ?? '', scope, 'java');
    folders.set(version, [...(folders.get(version) ?? []), folder]);
  }
  return new Map([...folders].filter(([, each]) => each.length > 0));
}
