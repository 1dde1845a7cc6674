import { INSTANCE_FIELD_READERS } from '../../frameworks/index.js';
import {
  cached,
  constantValue,
  withToken,
  type FieldSymbol,
  type Place,
  type Project,
  type SourceRecord,
} from '../../semantics/index.js';
import { intern } from '../../syntax/intern.js';
import type { Obstacle } from '../obstacle.js';

interface ReadNames {
  places: ReadonlyMap<string, Place>;
  /** Files that may read any name that they have, since they do not parse. */
  unreadable: readonly SourceRecord[];
}

/** Where an assertion may read the field by its name, as in `extracting("owner.limit")`. It would not find a static one. */
export function* readsByName({ owner: { project }, name }: FieldSymbol): Iterable<Obstacle<'reflection'>> {
  const { places, unreadable } = project.sharedFact('read names', findReadNames);
  const record = unreadable.find((each) => project.sources.withWord(name).includes(each));
  const place = places.get(name) ?? (record && project.placeOfUnreadable(record));
  if (place) yield { code: 'reflection', place };
}

function findReadNames(project: Project): ReadNames {
  const places = new Map<string, Place>();
  const records = new Set(INSTANCE_FIELD_READERS.flatMap((reader) => project.sources.withWord(reader)));
  const unreadable = project.survey(records, (file) => {
    for (const call of file.nodes(['Call'], withToken(...INSTANCE_FIELD_READERS))) {
      for (const operand of INSTANCE_FIELD_READERS.includes(call.name) ? call.arguments : []) {
        const path = constantValue(file, operand)?.value;
        for (const name of typeof path === 'string' ? path.split('.') : [])
          cached(places, intern(name), () => file.at(operand));
      }
    }
  });
  return { places, unreadable };
}
