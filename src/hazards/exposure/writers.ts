import { lastSegment, type FieldSymbol, type JavaFile } from '../../semantics/index.js';
import type { Annotation } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import { annotationsOf, roleOf } from './annotations.js';
import type { Cause } from './exposures.js';
import { causeOf } from './obstacles.js';
import { reflectiveNames } from './reflective-names.js';

/** Code that is shown to set an instance field by reflection. */
export interface Writer extends Pick<Cause, 'name' | 'place'> {
  /** It passes over the field for as long as that is final. */
  skipsFinal: boolean;
}

export function writerOf(field: FieldSymbol): Writer | undefined {
  const { owner } = field;
  const { file } = owner;
  if (!file) return undefined;
  const annotations = annotationsOf(field);
  const injection = annotations.find((each) => roleOf(file, each)?.field === 'written');
  if (injection) return { name: `@${injection.name}`, place: file.at(injection), skipsFinal: false };

  const isMapped =
    !(field.flags & Flag.transient) && !annotations.some(({ name }) => /Transient|Ignore|Omit/.test(name));
  const isBound = isMapped && isProperty(file, field);
  const byName = causeOf(owner, ['setsByName']);
  const cause =
    causeOf(owner, ['setsAll', ...(isMapped ? ['writes' as const] : []), ...(isBound ? ['binds' as const] : [])]) ??
    (byName && [...reflectiveNames(field)].length > 0 ? byName : undefined);
  const found = cause ?? (isBound ? causeOf(owner, ['bindsUnlessFinal']) : undefined);
  if (!found) return undefined;
  const name = found.kind === 'annotation' ? `@${lastSegment(found.name)}` : found.name;
  return { name, place: found.place, skipsFinal: !cause && !annotations.some(isPropertyMark) };
}

function isPropertyMark({ name }: Annotation): boolean {
  return /^Json(Property|Deserialize|Alias|View|Merge)$/.test(lastSegment(name));
}

/** Jackson sets a field that it can see, or whose getter it can, unless a setter or a creator takes the value. */
function isProperty(file: JavaFile, field: FieldSymbol): boolean {
  const { owner, name } = field;
  const { methods, declaration } = owner;
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
  const creators = (declaration?.members ?? []).flatMap((member) => {
    const parameters = member.kind === 'Method' ? member.parameters : [];
    const marks =
      member.kind === 'Method' ? [member, ...parameters].flatMap(({ modifiers }) => modifiers.annotations) : [];
    return marks.some((each) => /Json(Creator|Property)$|ConstructorProperties$/.test(each.name)) ? parameters : [];
  });
  if (
    methods.has(`set${capitalized}`) ||
    creators.some((each) => each.name === name || file.textOf(each).includes(`"${name}"`))
  )
    return false;
  const marks = [...annotationsOf(field), ...(declaration?.modifiers.annotations ?? [])];
  return (
    Boolean(field.flags & Flag.public) ||
    ['get', 'is'].some((prefix) => methods.get(prefix + capitalized)?.some(({ flags }) => flags & Flag.public)) ||
    marks.some((each) => isPropertyMark(each) || /(JsonAutoDetect|Getter)$/.test(each.name))
  );
}
