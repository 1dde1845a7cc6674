import { existsSync } from 'node:fs';
import nativePaths, { type PlatformPath } from 'node:path';
import { realPathOf, resolveUserPath } from './paths.js';

export interface Exclusion {
  /** The folder that the glob is relative to. */
  base: string;
  glob: string;
}

type Matcher = (path: string) => boolean;

const GLOB_SYNTAX = /[*?[{]/;

/** The folder or file in which an argument's files are found: a glob's leading plain part, or else the argument. */
export function startOf(cwd: string, argument: string, paths = nativePaths): { start: string; glob?: string } {
  const path = resolveUserPath(cwd, argument, paths);
  if (existsSync(path) || !GLOB_SYNTAX.test(argument)) return { start: path };
  const segments = argument.split(/[\\/]/);
  const firstMagic = segments.findIndex((segment) => GLOB_SYNTAX.test(segment));
  const plain = segments.slice(0, firstMagic).map((segment) => `${segment}/`);
  return { start: paths.resolve(cwd, plain.join('')), glob: segments.slice(firstMagic).join('/') };
}

/** The names that lead from `base` to the path. To another drive there is no way up, so all its names are given. */
function stepsTo(path: string, base: string, paths: PlatformPath): { names: string[]; isOutside: boolean } {
  const way = paths.relative(base, path);
  const steps = way.slice(paths.parse(way).root.length).split(paths.sep);
  return { names: steps.filter((step) => step !== '..'), isOutside: paths.isAbsolute(way) || steps[0] === '..' };
}

async function namesMatcher(glob: string): Promise<(names: readonly string[]) => boolean> {
  const { default: picomatch } = await import('picomatch');
  const matches = picomatch([glob, `${glob}/**`], { dot: true });
  return (names) => matches(names.join('/'));
}

/** A glob that matches a folder covers everything in it. */
export async function matcherFor(base: string, glob: string | undefined, paths = nativePaths): Promise<Matcher> {
  const matches = glob === undefined ? undefined : await namesMatcher(glob);
  return (path) => {
    const { names, isOutside } = stepsTo(path, base, paths);
    return !isOutside && (matches?.(names) ?? true);
  };
}

/** As in `.gitignore`, a glob with no slash before its end matches at any depth. `paths` are for tests of Windows. */
export async function exclusionMatcher({ base, glob }: Exclusion, paths = nativePaths): Promise<Matcher> {
  const trimmed = glob.replaceAll('\\', '/').replace(/(?<=.)\/+$/, '');
  if (!trimmed.includes('/') || trimmed.startsWith('**/')) {
    const matches = await namesMatcher(trimmed);
    return (path) => {
      const { names } = stepsTo(path, base, paths);
      return trimmed.includes('/') ? matches(names) : names.some((name) => matches([name]));
    };
  }
  // A leading slash starts an absolute path if that leads somewhere, and otherwise anchors the glob as git's does.
  const literal = startOf(base, trimmed, paths);
  const leadsNowhere = !existsSync(literal.start) || literal.start === paths.parse(literal.start).root;
  const { start, glob: rest } =
    /^\/(?!\/)/.test(trimmed) && leadsNowhere ? startOf(base, `.${trimmed}`, paths) : literal;
  return matcherFor(realPathOf(start), rest, paths);
}
