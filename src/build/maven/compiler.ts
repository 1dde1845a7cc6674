import { levelsAmong, lowestLevel, parseLevel } from '../levels.js';
import type { Compilation } from '../model.js';
import { filterOf } from '../patterns.js';

export const COMPILER_PLUGIN = 'maven-compiler-plugin';

/** The parameters of one execution of the compiler plugin, from a pom or from Maven's log. */
export interface Parameters {
  value(name: string): string | undefined;
  list(name: string): string[];
  /** Of a map, such as `compilerArguments`. */
  entries(name: string): [key: string, value: string][];
}

export function compilationFrom(
  parameters: Parameters,
  basics: Pick<Compilation, 'module' | 'isTest' | 'roots' | 'classpath'>,
): Compilation {
  const forTests = (name: string): string => `test${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const own = (name: string): string => (basics.isTest ? forTests(name) : name);
  const inherited = (name: string): string | undefined => parameters.value(own(name)) ?? parameters.value(name);
  const entries = [own('compilerArguments'), 'compilerArguments']
    .map(parameters.entries)
    .find((each) => each.length > 0);
  const options = [
    ...parameters.list('compilerArgs'),
    ...(inherited('compilerArgument')?.split(/\s+/) ?? []),
    ...(entries ?? []).flatMap(([key, value]) => [key.startsWith('-') ? key : `-${key}`, value].filter(Boolean)),
    ...(parameters.value('enablePreview') === 'true' ? ['--enable-preview'] : []),
  ];
  const release = inherited('release');
  return {
    ...basics,
    takes: filterOf(basics.roots, parameters.list(own('includes')), parameters.list(own('excludes'))),
    level: lowestLevel([parseLevel(release ?? inherited('source')), ...levelsAmong(options)]),
    isRelease: release !== undefined,
    encoding: parameters.value('encoding'),
    options,
  };
}
