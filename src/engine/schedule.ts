import { isAbsolute } from 'node:path';
import { OPPOSITES, TRANSFORMS } from '../../transforms/index.js';
import type { Transform } from '../edits/transform.js';
import { SettingsError, type Settings } from './model.js';
import type { Schedule, Step } from './pipeline.js';
import { loadUserTransform } from './user-transform.js';

/** Puts the chosen transforms in running order: the built-in ones, then the user's own and any that are given. */
export async function scheduleFor(settings: Settings, given: readonly Transform[] = []): Promise<Schedule> {
  const names = [...new Set(settings.transforms)];
  const builtIn = TRANSFORMS.filter(({ name }) => names.includes(name));
  const unknown = names.find((name) => !isAbsolute(name) && !builtIn.some((transform) => transform.name === name));
  if (unknown !== undefined) throw new SettingsError(`There is no transform called "${unknown}".`);
  for (const [one, other] of OPPOSITES) {
    if (builtIn.includes(one) && builtIn.includes(other)) {
      throw new SettingsError(`${one.name} and ${other.name} undo each other, so they cannot run together.`);
    }
  }

  const step = (transform: Transform, path = transform.name): Step => ({
    transform,
    options: { ...transform.options, ...settings.transformOptions[transform.name], ...settings.transformOptions[path] },
    isBuiltIn: builtIn.includes(transform),
  });
  const own = await Promise.all(
    names.filter(isAbsolute).map(async (path) => step(await loadUserTransform(path), path)),
  );
  own.push(...given.map((transform) => step(transform)));
  const transformNames = new Set(TRANSFORMS.map(({ name }) => name));
  for (const { transform } of own) {
    if (transformNames.has(transform.name)) throw new SettingsError(`Two transforms are called "${transform.name}".`);
    transformNames.add(transform.name);
  }
  return { steps: [...builtIn.map((transform) => step(transform)), ...own], unsafe: settings.unsafe, transformNames };
}
