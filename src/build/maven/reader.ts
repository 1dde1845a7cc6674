import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { POM } from '../../files/build-files.js';
import { projectFoldersFrom, textIfReadable } from '../../files/paths.js';
import type { MavenPlugin, Module } from '../model.js';
import { type BuildReader, pathsIn, type XmlFiles } from '../reader.js';
import { compilationsInAnyVariant } from './compilations.js';
import { EffectivePom } from './effective-pom.js';
import { pomChain, reactorOf } from './pom.js';
import { activeProfiles, NEWEST_JDK } from './profiles.js';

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
