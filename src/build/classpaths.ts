import type { Placement, BuildProject } from './project.js';

/**
 * Each class path that the sources may be compiled with. The modules that are only read do not dispute a class of
 * those that are edited, whose jars come first in theirs.
 */
export function classpathsOf(
  project: BuildProject,
  sources: Iterable<Pick<Placement, 'root' | 'module'> & { editable: boolean }>,
): string[][] {
  const [edited, read, roots] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { module, root, editable } of sources) {
    (editable ? edited : read).add(module);
    roots.add(root);
  }
  const own = [...edited].flatMap((module) => classpathsIn(module, project, roots));
  const first = new Set(own.flat());
  const others = [...read]
    .filter((module) => !edited.has(module))
    .flatMap((module) => classpathsIn(module, project, roots))
    .filter((classpath) => classpath.some((entry) => !first.has(entry)))
    .map((classpath) => [...new Set([...first, ...classpath])]);
  return [...new Map([...own, ...others].map((classpath) => [classpath.join('\n'), classpath])).values()];
}

/** Nothing tells in which order the jars come that only lie about, so each of those ends a class path of its own. */
function classpathsIn(module: string, project: BuildProject, roots: ReadonlySet<string>): string[][] {
  const stated = project.compilationsIn(module).map(({ classpath }) => [...classpath]);
  const named = new Set(stated.flat());
  const loose = project.looseJarsOf(module, roots).filter((jar) => !named.has(jar));
  return [...stated, ...loose.map((jar) => [...named, jar])].filter((classpath) => classpath.length > 0);
}
