import type { Place, Project } from './project.js';

/**
 * Each class path that the sources may be compiled with. Nothing tells in which order the jars come that only lie
 * about, so each of those ends a class path of its own.
 */
export function classpathsOf(project: Project, sources: Iterable<Pick<Place, 'root' | 'module'>>): string[][] {
  const [modules, roots] = [new Set<string>(), new Set<string>()];
  for (const { module, root } of sources) {
    modules.add(module);
    roots.add(root);
  }
  const classpaths = new Map<string, string[]>();
  for (const module of modules) {
    const stated = project.compilationsIn(module).map(({ classpath }) => [...classpath]);
    const named = new Set(stated.flat());
    const loose = project.looseJarsOf(module, roots).filter((jar) => !named.has(jar));
    for (const classpath of [...stated, ...loose.map((jar) => [...named, jar])]) {
      if (classpath.length > 0) classpaths.set(classpath.join('\n'), classpath);
    }
  }
  return [...classpaths.values()];
}
