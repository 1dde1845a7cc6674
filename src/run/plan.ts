import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { BUILT_IN_TRANSFORMS, DEFAULT_TRANSFORM_NAMES } from '../engine/catalog.js';
import { type Settings, SettingsError } from '../engine/model.js';
import { isKnownEncoding } from '../files/encoding.js';
import { type Exclusion, startOf } from '../files/globs.js';
import type { GeneratorMark } from '../files/head.js';
import { commonFolder, findUpwards, isFolder, resolveUserPath } from '../files/paths.js';
import { CONFIG_NAME, type ConfigFile, readConfig } from './config.js';
import type { CommandOptions } from './options.js';
import { expandClasspath, expandSourcePath } from './path-lists.js';
import { closestTo, suggestion } from './suggest.js';

/** Options and the config file, merged and checked. */
export interface Plan {
  cwd: string;
  paths: readonly string[];
  settings: Settings;
  sourcePath: string[];
  exclude: Exclusion[];
  includeGenerated: boolean;
  /** The marks that keep a generated file from being edited. */
  heededMarks: GeneratorMark[];
  prettier: boolean;
  askBuild: boolean;
  encoding?: string;
  release?: number;
  /** Selected files outside the scope are read, but passed over as unchanged. */
  isInScope?: (path: string) => boolean;
}

export async function makePlan(givenPaths: readonly string[], options: CommandOptions): Promise<Plan> {
  const cwd = options.cwd ?? process.cwd();
  if (!isFolder(cwd)) throw new SettingsError(`${cwd} is not a folder.`);
  return planIn(realpathSync.native(cwd), givenPaths.length > 0 ? givenPaths : ['.'], options);
}

async function planIn(cwd: string, paths: readonly string[], options: CommandOptions): Promise<Plan> {
  const configPath = locateConfig(cwd, paths, options.config);
  const config: ConfigFile = configPath === undefined ? {} : await readConfig(configPath);
  const configBase = configPath === undefined ? cwd : realpathSync.native(dirname(configPath));
  const fromBoth = <T>(read: (source: ConfigFile, base: string) => readonly T[] | undefined): T[] => [
    ...(read(options, cwd) ?? []),
    ...(read(config, configBase) ?? []),
  ];

  const known = BUILT_IN_TRANSFORMS.map(({ name }) => name);
  const inConfig = `${configPath}: `;
  const configured = config.transforms?.map((value) => resolveTransform(value, configBase, known, inConfig));
  const given = options.transforms?.map((value) => resolveTransform(value, cwd, known, ''));
  const transforms = given ?? configured ?? DEFAULT_TRANSFORM_NAMES;
  checkOptionOwners(config, known, inConfig);
  checkOptionOwners(options, known, '');

  const encoding = options.encoding ?? config.encoding;
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new SettingsError(`Unknown encoding "${encoding}". Names look like UTF-8, ISO-8859-2, Shift_JIS or GBK.`);
  }

  const unsafe = options.unsafe ?? config.unsafe ?? false;
  const includeGenerated = options.includeGenerated ?? config.includeGenerated;
  const optionOwners = Object.keys({ ...config.options, ...options.options });
  return {
    cwd,
    paths,
    encoding,
    release: options.release ?? config.release,
    prettier: options.prettier ?? config.prettier ?? false,
    askBuild: options.askBuild ?? false,
    includeGenerated: includeGenerated ?? false,
    heededMarks: heededMarks(includeGenerated, unsafe),
    exclude: fromBoth(({ exclude }, base) => exclude?.filter(Boolean).map((glob) => ({ base, glob }))),
    sourcePath: fromBoth(({ sourcePath = [] }, base) => expandSourcePath(sourcePath, base)),
    settings: {
      transforms: [...new Set(transforms)],
      transformOptions: Object.fromEntries(
        optionOwners.map((name) => [name, { ...config.options?.[name], ...options.options?.[name] }]),
      ),
      unsafe,
      closedWorld: options.closedWorld ?? config.closedWorld ?? false,
      classpath: [...new Set(fromBoth(({ classpath = [] }, base) => expandClasspath(classpath, base)))],
      annotations: {
        harmless: fromBoth(({ annotations }) => annotations?.harmless),
        blocking: fromBoth(({ annotations }) => annotations?.blocking),
      },
      jobs: options.jobs ?? availableParallelism(),
      shortcuts: options.shortcuts ?? true,
    },
  };
}

/** Reading prose is a guess, and `unsafe` asks for the edits that only a doubt holds back. */
function heededMarks(includeGenerated: boolean | undefined, unsafe: boolean): GeneratorMark[] {
  if (includeGenerated) return [];
  return unsafe && includeGenerated === undefined ? ['tag'] : ['tag', 'prose'];
}

function locateConfig(cwd: string, paths: readonly string[], choice: string | false | undefined): string | undefined {
  if (choice === false) return undefined;
  if (choice !== undefined) return resolveUserPath(cwd, choice);
  const [first = cwd, ...others] = paths
    .map((path) => startOf(cwd, path).start)
    .map((start) => (isFolder(start) ? start : dirname(start)));
  return findUpwards(commonFolder(first, others), CONFIG_NAME);
}

function resolveTransform(value: string, base: string, known: readonly string[], origin: string): string {
  if (known.includes(value)) return value;
  if (!/[\\/]|\.[cm]?[jt]s$/.test(value)) {
    throw new SettingsError(`${origin}Unknown transform "${value}". ${suggestion(value, known)}`);
  }
  const path = resolveUserPath(base, value);
  if (!existsSync(path)) throw new SettingsError(`${origin}The transform ${path} does not exist.`);
  return path;
}

/** Any other name may be that of a user's transform, which only the engine loads. */
function checkOptionOwners({ options = {} }: ConfigFile, known: readonly string[], origin: string): void {
  for (const name of Object.keys(options)) {
    if (known.includes(name) || closestTo(name, known) === undefined) continue;
    throw new SettingsError(`${origin}Unknown transform "${name}" in "options". ${suggestion(name, known)}`);
  }
}
