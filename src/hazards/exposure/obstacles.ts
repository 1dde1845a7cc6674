import type { Power } from '../../frameworks/index.js';
import { firstOf, type ClassSymbol, type FieldSymbol, type MethodSymbol } from '../../semantics/index.js';
import { Flag } from '../../syntax/flags.js';
import { unsafe, type Obstacle, type Obstacles } from '../obstacle.js';
import { ANNOTATION_REASONS, fieldAnnotations, unknownClassAnnotations } from './annotations.js';
import type { Cause } from './exposures.js';
import { assignmentsInOtherCode, OTHER_LANGUAGE_REASONS } from './other-languages.js';
import { readsByName } from './read-names.js';
import { REFLECTION_REASONS, reflectiveNames } from './reflective-names.js';
import { namesInResources, RESOURCE_REASONS } from './resources.js';
import { isTest } from './shape.js';
import { surveyOf } from './survey.js';

const COMMON = { ...ANNOTATION_REASONS, ...RESOURCE_REASONS };

export const FIELD_EXPOSURE_REASONS = {
  'handed-to-framework': unsafe('The class gets to `{}`, which may go through its fields by reflection.'),
  ...COMMON,
  ...REFLECTION_REASONS,
  ...OTHER_LANGUAGE_REASONS,
};

export const PROXY_REASONS = {
  'mocked-or-proxied': unsafe('The class gets to `{}`, which may need a subclass for a mock or a proxy.'),
  ...COMMON,
};

export const MODIFIER_REASONS = {
  'modifiers-read': unsafe("The class's modifiers are read by reflection."),
};

/** The first cause for which one of these powers reaches the class. */
export function causeOf({ project, qualifiedName }: ClassSymbol, powers: readonly Power[]): Cause | undefined {
  const { classes } = surveyOf(project);
  return firstOf(powers, (power) => classes.get(power)?.get(qualifiedName));
}

function* exposure<Code extends string>(
  symbol: ClassSymbol,
  powers: readonly Power[],
  code: Code,
): Iterable<Obstacle<Code | keyof typeof COMMON>> {
  const { project } = symbol;
  const cause = causeOf(symbol, powers);
  if (cause) {
    const { kind, name: detail, place, missing } = cause;
    yield { code: kind === 'annotation' ? kind : kind === 'file' ? 'named-in-file' : code, place, detail, missing };
  }
  const { unreadable } = surveyOf(project);
  const record = unreadable.size > 0 && project.sources.withWord(symbol.name).find((each) => unreadable.has(each));
  if (record) yield { code, place: project.placeOfUnreadable(record), detail: record.baseName };
}

/** What else may set a field, or treat it differently once it is final. */
export function* otherWriters(field: FieldSymbol): Obstacles<typeof FIELD_EXPOSURE_REASONS> {
  const { owner, isStatic, flags, name } = field;
  yield* fieldAnnotations(field);
  // On a test, it is the runner's or an extension's.
  if (!isTest(owner)) yield* unknownClassAnnotations(owner);
  yield* reflectiveNames(field);
  yield* assignmentsInOtherCode(field);
  yield* namesInResources(field, surveyOf(owner.project).mentions);
  const powers: Power[] = ['walks', 'mayWalk'];
  if (flags & Flag.public) powers.push('walksPublic');
  if (!isStatic && !(flags & Flag.transient)) powers.unshift('fills', 'mayFill');
  if (!isStatic && field.type.kind !== 'primitive') powers.push('injects');
  yield* exposure(owner, powers, 'handed-to-framework');
  const place = surveyOf(owner.project).strings.get(name);
  if (place && causeOf(owner, ['mayFill', 'sees'])) yield { code: 'reflection', place };
}

/** Whatever reads the instance fields misses one that becomes static. */
export function* otherReaders(field: FieldSymbol): Obstacles<typeof FIELD_EXPOSURE_REASONS> {
  yield* otherWriters(field);
  yield* exposure(field.owner, ['reads'], 'handed-to-framework');
  yield* readsByName(field);
}

/** Any exposure at all, whatever the class's shape. A mock or a mapper can make an object that no initializer has set up. */
export function anyExposure(symbol: ClassSymbol): Cause | undefined {
  return causeOf(symbol, ['fills', 'mayFill', 'sees', 'injects', 'walks', 'subclasses']);
}

export function* proxies(symbol: ClassSymbol): Obstacles<typeof PROXY_REASONS> {
  yield* unknownClassAnnotations(symbol);
  yield* exposure(symbol, ['subclasses', 'mayProxy'], 'mocked-or-proxied');
}

export function modifierReads(symbol: ClassSymbol): Obstacles<typeof MODIFIER_REASONS & typeof COMMON> {
  return exposure(symbol, ['readsModifiers'], 'modifiers-read');
}

/** A handle for an instance method does not fit a static one. */
export function* methodLookups(method: MethodSymbol): Obstacles<typeof REFLECTION_REASONS> {
  yield* reflectiveNames(method);
  const cause = causeOf(method.owner, ['findsMethods']);
  const place =
    cause?.place ??
    (causeOf(method.owner, ['mayFill', 'sees']) && surveyOf(method.owner.project).strings.get(method.name));
  if (place) yield { code: 'reflection', place };
}
