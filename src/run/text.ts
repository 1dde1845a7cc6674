import { resolve } from 'node:path';
import { DEFAULT_TRANSFORM_NAMES } from '../engine/catalog.js';
import { openSessionHere } from '../engine/in-process.js';
import { otherInput, type FileResult, type Settings, type SourceInput } from '../engine/model.js';
import type { TransformDefinition } from '../engine/transform-definition.js';
import { packageOf } from '../files/head.js';
import { validateConfig } from './config.js';
import { withGroups, type Grouped } from './groups.js';
import type { Config } from './options.js';
import { expandClasspath } from './path-lists.js';

export interface TextOptions extends Pick<
  Config,
  'options' | 'unsafe' | 'closedWorld' | 'release' | 'classpath' | 'annotations'
> {
  /** Names of built-in transforms, and your own as objects. Without it, the default transforms run. */
  transforms?: readonly (string | TransformDefinition<string, object>)[];
}

/** Analyses sources that are in memory, by relative path, as one project. */
export async function runOnTexts(
  texts: Readonly<Record<string, string>>,
  options: TextOptions,
  shortcuts = true,
): Promise<(FileResult & Grouped)[]> {
  await validate(options);
  const { transforms = DEFAULT_TRANSFORM_NAMES } = options;
  const settings: Settings = {
    transforms: transforms
      .filter((each) => typeof each === 'string')
      .map((name) => (/[\\/]/.test(name) ? resolve(name) : name)),
    transformOptions: options.options ?? {},
    unsafe: options.unsafe ?? false,
    closedWorld: options.closedWorld ?? false,
    classpath: expandClasspath(options.classpath ?? [], process.cwd()),
    annotations: { harmless: options.annotations?.harmless ?? [], blocking: options.annotations?.blocking ?? [] },
    jobs: 1,
    shortcuts,
  };
  const files = Object.entries(texts);
  const others = files
    .filter(([path]) => !path.endsWith('.java'))
    .map(([path, text]) => otherInput(path, Buffer.from(text)));
  const inputs = files
    .filter(([path]) => path.endsWith('.java'))
    .map(([path, text]): SourceInput => {
      const utf8 = Buffer.from(text);
      return {
        path,
        utf8,
        packageName: packageOf(utf8),
        root: '',
        module: '',
        editable: true,
        release: options.release,
      };
    });
  const session = await openSessionHere(
    [...inputs, ...others],
    settings,
    transforms.filter((each) => typeof each !== 'string'),
  );
  const results: (FileResult & Grouped)[] = [];
  for await (const result of session.results()) results.push(await withGroups(result, session));
  return results;
}

/** Other keys are passed over, so that one object can serve `run` too. */
async function validate(given: TextOptions): Promise<void> {
  const { transforms, options, unsafe, closedWorld, release, classpath, annotations } = given;
  const plain = { options, unsafe, closedWorld, release, classpath, annotations };
  // A list may hold definitions, which the engine checks.
  const entries = Object.entries(Array.isArray(transforms) ? plain : { ...plain, transforms });
  const present = entries.filter(([, value]) => value !== undefined && value !== null);
  if (present.length > 0) await validateConfig(Object.fromEntries(present), 'The options');
}
