import { ClasspathError } from '../classpath/library.js';
import type { Exchange } from '../semantics/project/project.js';
import type { Sources } from '../semantics/project/sources.js';
import { Analyser } from './analyser.js';
import { SettingsError, type Session, type Settings, type SourceInput } from './model.js';
import { scheduleFor } from './schedule.js';
import { takeSnapshot } from './snapshot.js';
import { SnapshotSources } from './snapshot-sources.js';
import { adapt } from './user-transform.js';

/** `definitions` are transforms that are given as objects, which cannot be sent to another thread. */
export async function analyserFor(
  sources: Sources,
  settings: Settings,
  { definitions = [], exchange }: { definitions?: readonly unknown[]; exchange?: Exchange } = {},
): Promise<Analyser> {
  const schedule = await scheduleFor(
    settings,
    definitions.map((definition) => adapt(definition, 'A transform in the options')),
  );
  try {
    return new Analyser(sources, schedule, settings, exchange);
  } catch (error) {
    throw error instanceof ClasspathError ? new SettingsError(error.message) : error;
  }
}

/** A session on the calling thread, for sources that are few and in memory. */
export async function openSessionHere(
  inputs: Iterable<SourceInput>,
  settings: Settings,
  definitions: readonly unknown[],
): Promise<Omit<Session, 'rework'>> {
  const sources = new SnapshotSources(takeSnapshot(inputs).snapshot);
  const analyser = await analyserFor(sources, settings, { definitions });
  const { records } = sources;
  return {
    async *results() {
      for (const record of records) if (record.editable) yield analyser.analyse(record);
    },
    split: async (path) => records.flatMap((record) => (record.path === path ? analyser.split(record) : [])),
    close: async () => {},
  };
}
