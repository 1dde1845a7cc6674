import {
  GSON_MARKS,
  GSON_READERS,
  JAXB_MARKS,
  JAXB_SETTINGS,
  JPA_MARKS,
  MOSHI_SETTINGS,
  XSTREAM_MARKS,
} from '../../../frameworks/index.js';
import { declarationOf, type ClassSymbol, type FieldSymbol } from '../../../semantics/index.js';
import { Flag } from '../../../syntax/flags.js';
import { classesWrittenIn } from '../class-values.js';
import { isMarked, valuesOn } from './marks.js';

/** What a mapper does when it reads an object of one class. */
export interface Mapping {
  /** The fields that it sets, inherited ones too. */
  written: readonly FieldSymbol[];
  /** The classes that it goes on to read. */
  held: readonly ClassSymbol[];
}

export type Mapper = (symbol: ClassSymbol) => Mapping;

export const NOT_MAPPED: Mapping = { written: [], held: [] };

/** The class and its superclasses, as far as the sources have them. */
export function lineageOf({ hierarchy }: ClassSymbol): ClassSymbol[] {
  return [...hierarchy.classes].filter(({ file, isInterface }) => file && !isInterface);
}

export function stateOf(symbol: ClassSymbol): FieldSymbol[] {
  return lineageOf(symbol)
    .flatMap(({ fields }) => [...fields.values()])
    .filter(({ flags }) => !(flags & (Flag.static | Flag.transient)));
}

export function classesHeldBy({ owner: { file }, declaration }: FieldSymbol): ClassSymbol[] {
  const typed = declaration?.kind === 'Variable' ? declarationOf(declaration) : declaration;
  const isTyped = typed?.kind === 'FieldDeclaration' || typed?.kind === 'Parameter';
  return file && isTyped ? classesWrittenIn(file, typed.type) : [];
}

/** Whether the project has its own code to read the class, in a subtype of one of these generic types. */
export function hasOwnReader({ project: { sources }, name }: ClassSymbol, readers: RegExp): boolean {
  const reader = new RegExp(`(?:${readers.source})\\s*<\\s*(?:\\w+\\.)*${name.replaceAll('$', '\\$')}\\s*[<>]`);
  return name !== '' && sources.withWord(name).some((record) => reader.test(sources.textOf(record)));
}

/** A field with a converter is still set, but the converter makes its value. */
function mappingOf(written: readonly FieldSymbol[], converters: RegExp): Mapping {
  return { written, held: written.filter((field) => !isMarked(field, converters)).flatMap(classesHeldBy) };
}

export function byGsonOrMoshi(symbol: ClassSymbol): Mapping {
  if (isMarked(symbol, GSON_MARKS.converter) || hasOwnReader(symbol, GSON_READERS)) return NOT_MAPPED;
  const fields = stateOf(symbol).filter((field) => valuesOn(field, MOSHI_SETTINGS.ignored).length === 0);
  // `@Expose` is of use only where the other fields are left out.
  const exposed = fields.filter((field) => isMarked(field, GSON_MARKS.exposed));
  return mappingOf(exposed.length > 0 ? exposed : fields, GSON_MARKS.converter);
}

export function byXStream(symbol: ClassSymbol): Mapping {
  if (isMarked(symbol, XSTREAM_MARKS.converter)) return NOT_MAPPED;
  const fields = stateOf(symbol).filter((field) => !isMarked(field, XSTREAM_MARKS.ignored));
  return mappingOf(fields, XSTREAM_MARKS.converter);
}

export function byJpa(symbol: ClassSymbol): Mapping {
  const isPersistent = (owner: ClassSymbol): boolean => isMarked(owner, JPA_MARKS.persistent);
  // `@Id` on a getter chooses setters over fields.
  const usesSetters = lineageOf(symbol).some(({ declaration }) =>
    declaration?.members.some((member) => member.kind === 'Method' && isMarked(member, JPA_MARKS.id)),
  );
  if (!isPersistent(symbol) || usesSetters) return NOT_MAPPED;
  const fields = stateOf(symbol).filter((field) => isPersistent(field.owner) && !isMarked(field, JPA_MARKS.ignored));
  return mappingOf(fields, JPA_MARKS.converter);
}

export function byJaxb(symbol: ClassSymbol): Mapping {
  if (isMarked(symbol, JAXB_MARKS.converter)) return NOT_MAPPED;
  const isBound = (field: FieldSymbol): boolean => {
    const [access] = valuesOn(field.owner, JAXB_SETTINGS.access);
    const kind = access && 'name' in access ? access.name : 'PUBLIC_MEMBER';
    return (
      isMarked(field, JAXB_MARKS.bound) ||
      kind === 'FIELD' ||
      (kind === 'PUBLIC_MEMBER' && !!(field.flags & Flag.public))
    );
  };
  const fields = stateOf(symbol).filter((field) => isBound(field) && !isMarked(field, JAXB_MARKS.ignored));
  return mappingOf(fields, JAXB_MARKS.converter);
}
