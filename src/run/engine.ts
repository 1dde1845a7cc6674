import type { Session, Settings, SourceInput, TransformInfo } from '../engine/model.js';

async function load<T>(name: string): Promise<T> {
  return (await import(`../engine/${name}.js`)) as T;
}

export async function loadCatalog(): Promise<readonly TransformInfo[]> {
  return (await load<{ BUILT_IN_TRANSFORMS: readonly TransformInfo[] }>('catalog')).BUILT_IN_TRANSFORMS;
}

export async function openSession(sources: Iterable<SourceInput>, settings: Settings): Promise<Session> {
  return (await load<{ openSession: typeof openSession }>('session')).openSession(sources, settings);
}
