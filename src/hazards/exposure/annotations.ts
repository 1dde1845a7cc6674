import {
  HARMLESS,
  HARMLESS_SIMPLE_NAMES,
  HARMLESS_TO_FINAL_FIELDS,
  LOMBOK_CONFLICTS,
  MAPPING,
  NEVER_PROXIED,
  NOT_MAPPING,
} from '../../frameworks/annotation-tables.js';
import {
  declarationOf,
  declaresClass,
  lastSegment,
  lookUpType,
  memberAround,
  usesOfField,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type MethodSymbol,
} from '../../semantics/index.js';
import type { Annotation } from '../../syntax/ast.js';
import { obstacle, skipped, unsafe, type Obstacles } from '../obstacle.js';

export const ANNOTATION_REASONS = {
  annotation: unsafe('`@{}` is not known to be harmless: a framework may write, proxy or generate code from this.'),
};

export const LOMBOK_REASONS = {
  lombok: skipped("The edit would change or break the code that Lombok's `@{}` generates."),
};

/** The qualified names that an annotation can have. There are several only with unresolved on-demand imports. */
function annotationNames(file: JavaFile, annotation: Annotation): string[] {
  const [first = '', ...rest] = annotation.name.split('.');
  const type = lookUpType(file, first, annotation);
  if (type?.kind === 'class') return [[type.symbol.qualifiedName, ...rest].join('.')];
  if (rest.length > 0 && /^[a-z]/.test(first)) return [annotation.name];
  return file.imports.possibleNames(first).map((name) => [name, ...rest].join('.'));
}

function matches(name: string, pattern: string): boolean {
  return pattern.endsWith('.*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
}

function mayBeOneOf(names: readonly string[], patterns: readonly string[]): boolean {
  return names.some((name) => patterns.some((pattern) => matches(name, pattern)));
}

/** A full name vouches for itself. A prefix does not, where another import could supply the name. */
function isSurelyOneOf(names: readonly string[], patterns: readonly string[]): boolean {
  if (names.some((name) => patterns.includes(name))) return true;
  return names.length > 0 && names.every((name) => mayBeOneOf([name], patterns));
}

function isHarmless(file: JavaFile, annotation: Annotation, alsoHarmless: readonly string[] = []): boolean {
  const names = annotationNames(file, annotation);
  const { harmless, blocking } = file.project.options.annotations;
  if (mayBeOneOf(names, blocking)) return false;
  if (HARMLESS_SIMPLE_NAMES.has(lastSegment(annotation.name))) return true;
  return isSurelyOneOf(names, [...harmless, ...HARMLESS, ...alsoHarmless]);
}

export function* unknownAnnotations(
  file: JavaFile,
  annotations: readonly Annotation[],
): Obstacles<typeof ANNOTATION_REASONS> {
  for (const each of annotations) if (!isHarmless(file, each)) yield obstacle('annotation', file, each, each.name);
}

/** Lombok generates members from these, so that an edit to what they read may not compile. */
export function* lombokAnnotations(
  file: JavaFile,
  annotations: readonly Annotation[],
): Obstacles<typeof LOMBOK_REASONS> {
  for (const each of annotations) {
    const isLombok = mayBeOneOf(annotationNames(file, each), ['lombok.*']) && !isHarmless(file, each);
    if (isLombok) yield obstacle('lombok', file, each, each.name);
  }
}

/** What the annotations on a field and on its class have against `final`. */
export function* annotationsAgainstFinal(
  field: FieldSymbol,
): Obstacles<typeof ANNOTATION_REASONS & typeof LOMBOK_REASONS> {
  const { owner, declaration } = field;
  const { file } = owner;
  if (!file || declaration?.kind !== 'Variable') return;
  const own = declarationOf(declaration).modifiers.annotations;
  const all = [...own, ...(owner.declaration?.modifiers.annotations ?? [])];
  const isInitialized = (): boolean =>
    declaration.initializer !== undefined ||
    [...usesOfField(field, 'writes')].some(({ node }) => memberAround(node)?.kind !== 'Method');
  for (const each of [...all, ...withersOf(file, owner)]) {
    const conflict = annotationNames(file, each).flatMap((name) => LOMBOK_CONFLICTS[name] ?? [])[0];
    const applies =
      conflict === 'initialized' ? isInitialized() : conflict === 'blank' ? !declaration.initializer : conflict;
    if (applies && (!field.isStatic || own.includes(each))) yield obstacle('lombok', file, each, each.name);
  }
  for (const each of all) {
    const isKnown = isHarmless(file, each, [...HARMLESS_TO_FINAL_FIELDS, ...Object.keys(LOMBOK_CONFLICTS)]);
    const isOnlyForInstances = field.isStatic && !own.includes(each) && isMapping(file, each);
    if (!isKnown && !isOnlyForInstances) yield obstacle('annotation', file, each, each.name);
  }
  if (!field.isStatic) yield* mappingAnnotations(owner);
}

/** `@With` on one field generates a call of the constructor that takes all of them. */
function withersOf(file: JavaFile, { declaration }: ClassSymbol): Annotation[] {
  return file.memo(withersOf, declaration, () =>
    (declaration?.members ?? [])
      .flatMap((member) => (member.kind === 'FieldDeclaration' ? member.modifiers.annotations : []))
      .filter(({ name }) => lastSegment(name).startsWith('With')),
  );
}

/** An annotation that shows that a mapper reads and writes the fields of this class. */
export function* mappingAnnotations(symbol: ClassSymbol): Obstacles<typeof ANNOTATION_REASONS> {
  for (const { file, declaration } of symbol.hierarchy.classes) {
    if (!file || !declaration) continue;
    const mapping = file.memo(mappingAnnotations, declaration, () =>
      [declaration, ...declaration.members]
        .flatMap((each) =>
          'modifiers' in each && (each === declaration || each.kind !== 'ClassDeclaration')
            ? each.modifiers.annotations
            : [],
        )
        .find((each) => isMapping(file, each) && !isHarmless(file, each, HARMLESS_TO_FINAL_FIELDS)),
    );
    if (mapping) yield obstacle('annotation', file, mapping, mapping.name);
  }
}

function isMapping(file: JavaFile, annotation: Annotation): boolean {
  const names = annotationNames(file, annotation);
  const isBlocked = mayBeOneOf(names, file.project.options.annotations.blocking);
  return !isBlocked && !NOT_MAPPING.has(lastSegment(annotation.name)) && mayBeOneOf(names, MAPPING);
}

/** An annotation on the class, a supertype or one of their methods, for which a framework may subclass it. */
export function* proxyAnnotations(symbol: ClassSymbol): Obstacles<typeof ANNOTATION_REASONS> {
  for (const { file, declaration } of symbol.hierarchy.classes) {
    if (!file || !declaration) continue;
    const methods = declaration.members.filter((member) => member.kind === 'Method');
    for (const each of [declaration, ...methods].flatMap(({ modifiers }) => modifiers.annotations)) {
      if (!isHarmless(file, each, NEVER_PROXIED)) yield obstacle('annotation', file, each, each.name);
    }
  }
}

/** Lombok may generate an override of this method in a subclass. */
export function* generatedOverrides({ name, owner }: MethodSymbol): Obstacles<typeof LOMBOK_REASONS> {
  if (!/^((get|is|set|with)[A-Z].*|toString|equals|hashCode|canEqual)$/.test(name)) return;
  for (const record of owner.project.sources.containing('lombok.')) {
    const file = owner.project.file(record);
    for (const type of file.nodes(['ClassDeclaration'], declaresClass)) {
      const symbol = file.classOf(type);
      if (symbol === owner || !symbol.inherits(owner)) continue;
      const fields = type.members.filter((member) => member.kind === 'FieldDeclaration');
      yield* lombokAnnotations(
        file,
        [type, ...fields].flatMap(({ modifiers }) => modifiers.annotations),
      );
    }
  }
}
