import { readFileSync } from 'node:fs';
import { isInside } from '../../files/paths.js';
import { lowestLevel, parseLevel } from '../levels.js';
import type { Compilation, Module } from '../model.js';
import type { ProjectCopy } from './project-copy.js';

/** Every JDK in use compiles at this level. */
const COMMON_LEVEL = 8;
const LEVEL_SETTING = /^(maven\.compiler\.)?(source|target|release|testSource|testTarget|testRelease)$/;
const PLAIN_ELEMENT = /<([\w.-]+)>\s*([^<>\s]+)\s*<\/\1>/g;

function isOld(level: number | undefined): level is number {
  return level !== undefined && level < COMMON_LEVEL;
}

/**
 * An old pom names a level such as 1.5, which today's javac refuses, and a plugin that needs the classes then ends the
 * build before it has told of the tests. So the copy's poms get level 8. Gives what turns the answers back.
 */
export function raiseOldLevels(modules: readonly Module[], copy: ProjectCopy): (answered: Compilation) => Compilation {
  const old = modules.filter(
    ({ tool, compilations }) => tool === 'maven' && compilations.some(({ level }) => isOld(level)),
  );
  const hasOwnJdk = ({ plugins }: Module): boolean =>
    plugins.some(({ artifactId, isManagedOnly }) => artifactId === 'maven-toolchains-plugin' && !isManagedOnly);
  if (old.length === 0 || old.some(hasOwnJdk)) return (answered) => answered;

  const paths = new Set(old.flatMap(({ buildFiles }) => buildFiles.map((file) => copy.copyOf(file))));
  const poms = new Map(
    [...paths].filter((path) => isInside(copy.folder, path)).map((path) => [path, readFileSync(path, 'latin1')]),
  );
  const elements = [...poms.values()].flatMap((text) => [...text.matchAll(PLAIN_ELEMENT)]);
  const names = new Set(elements.map(([, name = '']) => name).filter((name) => LEVEL_SETTING.test(name)));
  for (const name of names) {
    for (const [, each, value = ''] of elements)
      if (each === name && value.startsWith('${')) names.add(value.slice(2, -1));
  }
  const raised = (whole: string, name: string, value: string): string =>
    names.has(name) && isOld(parseLevel(value))
      ? `<${name}>${value.replace(/\d$/, String(COMMON_LEVEL))}</${name}>`
      : whole;
  for (const [path, text] of poms) copy.rewrite(path, text.replace(PLAIN_ELEMENT, raised));

  return (answered) => {
    const stated = old.find(({ folder }) => folder === answered.module)?.compilations ?? [];
    const levels = stated
      .filter(({ isTest }) => isTest === answered.isTest)
      .map(({ level }) => level)
      .filter(isOld);
    return answered.level === COMMON_LEVEL ? { ...answered, level: lowestLevel([COMMON_LEVEL, ...levels]) } : answered;
  };
}
