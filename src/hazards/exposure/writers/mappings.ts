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
export function hasOwnReader({ project: { sources }, name }: ClassSymbol, readers: string): boolean {
  const reader = new RegExp(`(?:${readers})\\s*<\\s*(?:\\w+\\.)*${name.replaceAll('$', '\\$')}\\s*[<>]`);
  return name !== '' && sources.withWord(name).some((record) => reader.test(sources.textOf(record)));
}

/** A field with a converter is still set, but the converter makes its value. */
function mappingOf(written: readonly FieldSymbol[], converters: RegExp): Mapping {
  return { written, held: written.filter((field) => !isMarked(field, converters)).flatMap(classesHeldBy) };
}

export function byGsonOrMoshi(symbol: ClassSymbol): Mapping {
  const readers = String.raw`JsonDeserializer|(?:extends|new)\s+(?:Type|Json)Adapter`;
  if (isMarked(symbol, /^JsonAdapter$/) || hasOwnReader(symbol, readers)) return NOT_MAPPED;
  const fields = stateOf(symbol).filter((field) => valuesOn(field, /^Json$/, /^ignore$/).length === 0);
  // `@Expose` is of use only where the other fields are left out.
  const exposed = fields.filter((field) => isMarked(field, /^Expose$/));
  return mappingOf(exposed.length > 0 ? exposed : fields, /^JsonAdapter$/);
}

export function byXStream(symbol: ClassSymbol): Mapping {
  if (isMarked(symbol, /^XStreamConverter$/)) return NOT_MAPPED;
  const fields = stateOf(symbol).filter((field) => !isMarked(field, /^XStreamOmitField$/));
  return mappingOf(fields, /^XStreamConverter$/);
}

export function byJpa(symbol: ClassSymbol): Mapping {
  const isPersistent = (owner: ClassSymbol): boolean => isMarked(owner, /^(Entity|Embeddable|MappedSuperclass)$/);
  // `@Id` on a getter chooses setters over fields.
  const usesSetters = lineageOf(symbol).some(({ declaration }) =>
    declaration?.members.some((member) => member.kind === 'Method' && isMarked(member, /^(Embedded)?Id$/)),
  );
  if (!isPersistent(symbol) || usesSetters) return NOT_MAPPED;
  const fields = stateOf(symbol).filter((field) => isPersistent(field.owner) && !isMarked(field, /^Transient$/));
  return mappingOf(fields, /^(Convert|Type|JdbcTypeCode|Lob)$/);
}

export function byJaxb(symbol: ClassSymbol): Mapping {
  if (isMarked(symbol, /^XmlJavaTypeAdapter$/)) return NOT_MAPPED;
  const isBound = (field: FieldSymbol): boolean => {
    const [access] = valuesOn(field.owner, /^XmlAccessorType$/, /^value$/);
    const kind = access && 'name' in access ? access.name : 'PUBLIC_MEMBER';
    return isMarked(field, /^Xml/) || kind === 'FIELD' || (kind === 'PUBLIC_MEMBER' && !!(field.flags & Flag.public));
  };
  const fields = stateOf(symbol).filter((field) => isBound(field) && !isMarked(field, /^XmlTransient$/));
  return mappingOf(fields, /^XmlJavaTypeAdapter$/);
}
