import { ClasspathError } from '../classpath/library.js';
import { Analyser } from './analyser.js';
import { SettingsError, type Session, type Settings, type SourceInput } from './model.js';
import { scheduleFor } from './schedule.js';
import { Board } from './shared-board.js';
import { SharedFacts } from './shared-facts.js';
import { takeSnapshot, type Snapshot } from './snapshot.js';
import { SnapshotSources } from './snapshot-sources.js';
import { adapt } from './user-transform.js';

/** `definitions` are transforms that are given as objects, which cannot be sent to another thread. */
export async function analyserFor(
  snapshot: Snapshot,
  settings: Settings,
  { definitions = [], board }: { definitions?: readonly unknown[]; board?: SharedArrayBuffer } = {},
): Promise<Analyser> {
  const schedule = await scheduleFor(
    settings,
    definitions.map((definition) => adapt(definition, 'A transform in the options')),
  );
  try {
    const sources = new SnapshotSources(snapshot);
    return new Analyser(sources, schedule, settings, board && new SharedFacts(new Board(board), sources));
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
  const analyser = await analyserFor(takeSnapshot(inputs).snapshot, settings, { definitions });
  const { records } = analyser.sources;
  return {
    async *results() {
      for (const record of records) if (record.editable) yield analyser.analyse(record);
    },
    split: async (path) => records.flatMap((record) => (record.path === path ? analyser.split(record) : [])),
    close: async () => {},
  };
}
