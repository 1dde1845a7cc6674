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
import { MAX_STEPS, mayHoldName, partsOfString } from './computed-names.js';
import { upstreamOf, ValueFlow } from './value-flow.js';

interface ReadNames {
  places: ReadonlyMap<string, Place>;
  /** Files that may pass on any name that they have, since they do not parse. */
  unreadable: ReadonlySet<SourceRecord>;
}

/** Where an assertion may read the field by its name, as in `extracting("owner.limit")`. It would not find a static one. */
export function* readsByName({ owner: { project }, name }: FieldSymbol): Iterable<Obstacle<'reflection'>> {
  const { places, unreadable } = project.sharedFact('read names', findReadNames);
  const record = unreadable.size > 0 ? project.sources.withWord(name).find((each) => unreadable.has(each)) : undefined;
  const place = places.get(name) ?? (record && project.placeOfUnreadable(record));
  if (place) yield { code: 'reflection', place };
}

function findReadNames(project: Project): ReadNames {
  const flow = new ValueFlow<{ path: string; place: Place }>(project, {
    visit(file, value, slot) {
      const path = constantValue(file, value)?.value;
      if (typeof path === 'string') slot.origins.push({ path, place: file.at(value) });
      return partsOfString(value);
    },
    follows: mayHoldName,
    maxSteps: MAX_STEPS,
  });
  const start = flow.start();
  flow.survey(new Set(INSTANCE_FIELD_READERS.flatMap((reader) => project.sources.withWord(reader))), (file) => {
    for (const call of file.nodes(['Call'], withToken(...INSTANCE_FIELD_READERS))) {
      for (const operand of INSTANCE_FIELD_READERS.includes(call.name) ? call.arguments : [])
        flow.follow(file, operand, start);
    }
  });
  flow.finish();
  const places = new Map<string, Place>();
  for (const { path, place } of [...upstreamOf(start, new Set())].flatMap(({ origins }) => origins)) {
    for (const name of path.split('.')) cached(places, intern(name), () => place);
  }
  return { places, unreadable: flow.unreadable };
}
