import {
  FIELD_READERS,
  FIELD_WALKERS,
  INJECTORS,
  MAPPERS,
  MOCKERS,
  MODIFIER_READERS,
  PUBLIC_FIELD_WALKERS,
  type Handover,
} from '../../frameworks/handover-tables.js';
import { firstOf, type ClassSymbol, type FieldSymbol, type Place } from '../../semantics/index.js';
import { Flag } from '../../syntax/flags.js';
import { unsafe, type Obstacles } from '../obstacle.js';
import { HandoverSearch } from './handover-search.js';

export const MAPPED_REASONS = {
  'handed-to-framework': unsafe(
    'The class is handed to a mapper, an injector or reflection that goes through its fields.',
  ),
};

export const MOCKED_REASONS = {
  'mocked-or-proxied': unsafe('The class is mocked or proxied, which may need a subclass.'),
};

export const MODIFIER_REASONS = {
  'modifiers-read': unsafe("The class's modifiers are read by reflection."),
};

/** Whether a framework fills or reads this field, with no annotation on its class to show it. */
export function* frameworkAccess(field: FieldSymbol): Obstacles<typeof MAPPED_REASONS> {
  const { owner } = field;
  const isData = !field.isStatic && !(field.flags & Flag.transient);
  const isInjectable = !field.isStatic && field.type.kind !== 'primitive';
  const handovers = [
    FIELD_WALKERS,
    ...(field.flags & Flag.public ? [PUBLIC_FIELD_WALKERS] : []),
    ...(isData ? [MAPPERS] : []),
    ...(isInjectable ? [INJECTORS] : []),
  ];
  const place = firstOf(handovers, (handover) => handoverOf(owner, handover));
  if (place) yield { code: 'handed-to-framework', place };
}

/** Whether a library reads all instance fields of this class, which `final` does not disturb but `static` does. */
export function* reflectiveReads(symbol: ClassSymbol): Obstacles<typeof MAPPED_REASONS> {
  const place = handoverOf(symbol, FIELD_READERS);
  if (place) yield { code: 'handed-to-framework', place };
}

export function* modifierReads(symbol: ClassSymbol): Obstacles<typeof MODIFIER_REASONS> {
  const place = handoverOf(symbol, MODIFIER_READERS);
  if (place) yield { code: 'modifiers-read', place };
}

export function* mocksOf(symbol: ClassSymbol): Obstacles<typeof MOCKED_REASONS> {
  const place = handoverOf(symbol, MOCKERS);
  if (place) yield { code: 'mocked-or-proxied', place };
}

function handoverOf(symbol: ClassSymbol, handover: Handover): Place | undefined {
  const { project } = symbol;
  const { exact, withSubclasses, unreadable } = project.fact(handoverOf, handover, () =>
    new HandoverSearch(project.afresh(), handover).run(),
  );
  const viaSupertype = (): Place | undefined =>
    firstOf(symbol.hierarchy.classes, ({ qualifiedName }) => withSubclasses.get(qualifiedName));
  const viaUnreadable = (): Place | undefined => {
    const record =
      unreadable.size > 0 ? project.sources.withWord(symbol.name).find((each) => unreadable.has(each)) : undefined;
    return record && project.placeOfUnreadable(record);
  };
  return exact.get(symbol.qualifiedName) ?? viaSupertype() ?? viaUnreadable();
}
