import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { POM } from '../../files/build-files.js';
import { projectFoldersFrom, textIfReadable } from '../../files/paths.js';
import { lowestLevel, parseLevel } from '../levels.js';
import type { Compilation, MavenPlugin, Module } from '../model.js';
import { type BuildReader, pathsIn, type XmlFiles } from '../reader.js';
import { child, childrenOf, textOf, type XmlElement } from '../xml.js';
import { compilationFrom, COMPILER_PLUGIN, type Parameters } from './compiler.js';
import { EffectivePom, type PomPlace } from './effective-pom.js';
import { type Pom, pomChain, reactorOf } from './pom.js';
import { activeProfiles, NEWEST_JDK, variantsOf } from './profiles.js';

const GOALS = ['compile', 'testCompile'];

export class MavenReader implements BuildReader {
  /** By folder. A module can have a pom of another name. */
  private readonly reactors = new Map<string, Map<string, string>>();

  constructor(private readonly files: XmlFiles) {}

  topOf(folder: string): string | undefined {
    if (!existsSync(join(folder, POM))) return undefined;
    // In a flat layout, the pom that lists the modules lies beside them.
    const parents = pomChain(join(folder, POM), this.files).map(({ path }) => dirname(path));
    const tops = [...projectFoldersFrom(folder), ...parents].filter((top) => this.reactorAt(top).has(folder));
    return tops.sort((a, b) => this.reactorAt(b).size - this.reactorAt(a).size)[0];
  }

  membersOf(top: string): string[] {
    return [...this.reactorAt(top).keys()];
  }

  moduleAt(folder: string, top: string): Module {
    const path = this.reactorAt(top).get(folder) ?? join(folder, POM);
    const chain = pomChain(path, this.files);
    const place = { folder, top, overrides: commandLineProperties(top) };
    const compilations = compilationsInAnyVariant(chain, place);
    const current = new EffectivePom(chain, activeProfiles(chain, folder, NEWEST_JDK), place);
    let plugins: MavenPlugin[] | undefined;
    return {
      folder,
      tool: 'maven',
      top,
      buildFiles: [path, ...chain.slice(1).map((pom) => pom.path)],
      compilations,
      outputFolders: pathsIn(folder, [current.property('project.build.directory')]),
      get plugins() {
        return (plugins ??= current.plugins());
      },
      property: (name) => current.property(name),
    };
  }

  private reactorAt(top: string): Map<string, string> {
    let reactor = this.reactors.get(top);
    if (!reactor) {
      const paths = [...reactorOf(join(top, POM), this.files)];
      this.reactors.set(top, (reactor = new Map(paths.map((path) => [dirname(path), path]))));
    }
    return reactor;
  }
}

function commandLineProperties(top: string): Map<string, string> {
  const text = (textIfReadable(join(top, '.mvn', 'maven.config')) ?? '').replace(/^\s*#.*/gm, '');
  return new Map([...text.matchAll(/(?:^|\s)-D\s*([^\s=]+)=(\S*)/g)].map(([, name = '', value = '']) => [name, value]));
}

function compilationsInAnyVariant(chain: readonly Pom[], place: PomPlace): Compilation[] {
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
  const isSpringBoot = textOf(chain.at(-1)?.project, 'parent', 'artifactId') === 'spring-boot-starter-parent';
  const hasCode = textOf(chain[0]?.project, 'packaging') !== 'pom';
  return executionsOf(pom.plugin(COMPILER_PLUGIN), hasCode).map(({ goal, configuration }) => {
    const isTest = goal === 'testCompile';
    const parameters = parametersOf(configuration, pom, isSpringBoot);
    const named = parameters.list('compileSourceRoots');
    const roots = pathsIn(module, named.length > 0 ? named : sourceFoldersOf(pom, isTest));
    const compilation = compilationFrom(parameters, { module, isTest, roots, classpath });
    // The versions of that parent differ in whether `java.version` becomes `release` or only `source`.
    const version = isSpringBoot && !compilation.isRelease ? pom.property('java.version') : undefined;
    if (version !== undefined) compilation.level = lowestLevel([compilation.level, parseLevel(version)]);
    return { key: JSON.stringify([compilation, configuration]), compilation };
  });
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

function parametersOf(configuration: XmlElement | undefined, pom: EffectivePom, isSpringBoot: boolean): Parameters {
  const fallbacks = new Map([
    ['encoding', 'project.build.sourceEncoding'],
    ['source', isSpringBoot ? 'java.version' : undefined],
  ]);
  return {
    value(name) {
      const fallback = fallbacks.get(name);
      const stated = textOf(configuration, name) ?? pom.property(`maven.compiler.${name}`);
      return stated || (fallback && pom.property(fallback)) || undefined;
    },
    list: (name) => listOf(child(configuration, name)),
    entries: (name) => child(configuration, name)?.children.map((entry) => [entry.name, entry.text]) ?? [],
  };
}

/** Maven takes a list as elements, or as text with commas. */
function listOf(element: XmlElement | undefined): string[] {
  const items = element?.children.length ? element.children.map(({ text }) => text) : element?.text.split(/\s*,\s*/);
  return items?.filter(Boolean) ?? [];
}

function sourceFoldersOf(pom: EffectivePom, isTest: boolean): (string | undefined)[] {
  const scope = isTest ? 'test' : 'main';
  // Maven 4's list. A folder for one version of a multi-release jar is compiled apart from the others.
  const listed = pom
    .elements('build', 'sources', 'source')
    .filter((source) => (textOf(source, 'scope') ?? 'main') === scope && (textOf(source, 'lang') ?? 'java') === 'java')
    .filter((source) => textOf(source, 'targetVersion') === undefined)
    .map((source) => textOf(source, 'directory') ?? join('src', textOf(source, 'module') ?? '', scope, 'java'));
  const added = pom
    .plugin('build-helper-maven-plugin')
    .executions.filter(({ goals }) => goals.includes(isTest ? 'add-test-source' : 'add-source'))
    .flatMap(({ configuration }) => childrenOf(configuration, 'sources').flatMap(listOf));
  return [pom.property(`project.build.${isTest ? 'testSourceDirectory' : 'sourceDirectory'}`), ...listed, ...added];
}
