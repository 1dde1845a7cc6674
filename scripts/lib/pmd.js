import { javaProgram } from './java.js';
import { fetchJars } from './maven.js';

export const PMD = 'net.sourceforge.pmd:pmd-java:7.29.0';

/** The arguments for `java`. A rule is written as `design.xml/ImmutableField`. */
export function pmdArguments(folder, rules) {
  return [...javaProgram('RunPmd', { jars: fetchJars([PMD]) }), folder, ...rules];
}
