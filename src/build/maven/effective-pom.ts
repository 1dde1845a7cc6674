import { dirname } from 'node:path';
import type { MavenExecution, MavenPlugin } from '../model.js';
import { interpolate } from '../properties.js';
import { child, childrenOf, textOf, type XmlElement } from '../xml.js';
import type { Pom } from './pom.js';
import { profilesOf } from './profiles.js';

const DEFAULTS: Readonly<Record<string, string>> = {
  'build.directory': '${basedir}/target',
  'build.sourceDirectory': '${basedir}/src/main/java',
  'build.testSourceDirectory': '${basedir}/src/test/java',
};
const TOP_PROPERTIES = /^(maven\.multiModuleProjectDirectory|(session|project)\.(root|top|executionRoot)Directory)$/;

export interface PomPlace {
  folder: string;
  top: string;
  /** Properties from the command line. */
  overrides: ReadonlyMap<string, string>;
}

/** A module's pom as Maven sees it, with its parents on disk and one choice of profiles. */
export class EffectivePom {
  /** The projects and active profiles. Each overrules those after it. */
  private readonly layers: readonly { element: XmlElement; isInherited: boolean }[];
  /** What has been looked for in them: paths of names, and plugins. */
  private readonly asked = { paths: new Map<string, string[]>(), plugins: new Set<string>() };

  constructor(
    private readonly chain: readonly Pom[],
    private readonly profiles: ReadonlySet<XmlElement>,
    private readonly place: PomPlace,
  ) {
    this.layers = chain.flatMap((pom, index) =>
      [pom.project, ...profilesOf(pom).filter((profile) => profiles.has(profile))]
        .reverse()
        .map((element) => ({ element, isInherited: index > 0 })),
    );
  }

  property(name: string): string | undefined {
    const value = this.rawProperty(name);
    return value === undefined ? undefined : this.expand(value);
  }

  /** Whether no profile that differs holds anything that was asked for so far. */
  wouldAnswerAlikeWith(profiles: ReadonlySet<XmlElement>): boolean {
    const differing = [...profiles, ...this.profiles].filter((each) => profiles.has(each) !== this.profiles.has(each));
    const pluginsOf = (profile: XmlElement): XmlElement[] =>
      [['plugins'], ['pluginManagement', 'plugins']].flatMap((names) =>
        childrenOf(profile, 'build', ...names, 'plugin', 'artifactId'),
      );
    return differing.every(
      (profile) =>
        !pluginsOf(profile).some(({ text }) => this.asked.plugins.has(text)) &&
        ![...this.asked.paths.values()].some((names) => child(profile, ...names)),
    );
  }

  /** From all layers, with properties put in. */
  elements(...names: string[]): XmlElement[] {
    return this.rawElements(names).map((each) => this.expandAll(each));
  }

  plugins(): MavenPlugin[] {
    const declared = [...this.declarations('plugins'), ...this.declarations('pluginManagement', 'plugins')];
    const names = new Set(declared.flatMap((plugin) => textOf(plugin, 'artifactId') ?? []));
    return [...names].map((name) => this.plugin(name));
  }

  plugin(artifactId: string): MavenPlugin {
    this.asked.plugins.add(artifactId);
    const isIt = (plugin: XmlElement): boolean => textOf(plugin, 'artifactId') === artifactId;
    const used = this.declarations('plugins').filter(isIt);
    const all = [...used, ...this.declarations('pluginManagement', 'plugins').filter(isIt)];
    const executions = all.flatMap((plugin) => childrenOf(plugin, 'executions', 'execution'));
    const idOf = (execution: XmlElement): string => textOf(execution, 'id') ?? 'default';
    const executionWith = (id: string): MavenExecution => {
      const parts = executions.filter((execution) => idOf(execution) === id);
      const phase = parts.map((part) => child(part, 'phase')).find(Boolean);
      return {
        id,
        goals: [...new Set(parts.flatMap((part) => childrenOf(part, 'goals', 'goal').map(({ text }) => text)))],
        phase: phase && this.expand(phase.text),
        configuration: this.configurationOf([...parts, ...all]),
      };
    };
    return {
      artifactId,
      isManagedOnly: used.length === 0,
      configuration: this.configurationOf(all),
      executions: [...new Set(executions.map(idOf))].map(executionWith),
    };
  }

  private rawElements(names: string[]): XmlElement[] {
    this.asked.paths.set(names.join('/'), names);
    return this.layers.flatMap(({ element }) => childrenOf(element, ...names));
  }

  private declarations(...names: string[]): XmlElement[] {
    return this.layers.flatMap(({ element, isInherited }) => {
      const plugins = childrenOf(element, 'build', ...names, 'plugin');
      return isInherited ? plugins.filter(isPassedOn).map(withInheritedExecutions) : plugins;
    });
  }

  private configurationOf(owners: readonly XmlElement[]): XmlElement | undefined {
    const parts = owners.flatMap((owner) => childrenOf(owner, 'configuration'));
    return parts.length > 0 ? this.expandAll(parts.reduceRight((under, over) => merge(over, under))) : undefined;
  }

  private expandAll(element: XmlElement): XmlElement {
    return {
      ...element,
      text: this.expand(element.text),
      children: element.children.map((each) => this.expandAll(each)),
    };
  }

  private expand(text: string): string {
    return interpolate(text, (name) => this.rawProperty(name));
  }

  private rawProperty(name: string): string | undefined {
    const { folder, top, overrides } = this.place;
    if (/^((project|pom)\.)?basedir$/.test(name)) return folder;
    if (TOP_PROPERTIES.test(name)) return top;
    if (name === 'project.parent.basedir') return this.chain[1] && dirname(this.chain[1].path);
    const first = (...names: string[]): string | undefined => this.rawElements(names)[0]?.text;
    const path = /^(?:project|pom)\.(.+)/.exec(name)?.[1];
    const fromModel =
      path && (first(...path.split('.')) ?? (Object.hasOwn(DEFAULTS, path) ? DEFAULTS[path] : undefined));
    return fromModel || (overrides.get(name) ?? first('properties', name));
  }
}

function isPassedOn(element: XmlElement): boolean {
  return textOf(element, 'inherited') !== 'false';
}

function withInheritedExecutions(plugin: XmlElement): XmlElement {
  const children = plugin.children.map((each) =>
    each.name === 'executions' ? { ...each, children: each.children.filter(isPassedOn) } : each,
  );
  return { ...plugin, children };
}

/** As Maven merges configuration: children pair off by name, unless a `combine` attribute says otherwise. */
function merge(over: XmlElement, under: XmlElement): XmlElement {
  if (over.attributes['combine.self'] === 'override') return over;
  const attributes = { ...under.attributes, ...over.attributes };
  const text = over.text || under.text;
  if (attributes['combine.children'] === 'append') {
    return { ...over, attributes, text, children: [...under.children, ...over.children] };
  }
  const own = over.children.map((each) => {
    const partner = childrenOf(under, each.name)[childrenOf(over, each.name).indexOf(each)];
    return partner ? merge(each, partner) : each;
  });
  return { ...over, attributes, text, children: [...own, ...under.children.filter(({ name }) => !child(over, name))] };
}
