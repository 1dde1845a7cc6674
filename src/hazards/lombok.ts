import { INERT, LOMBOK_CONFLICTS, LOMBOK_MARKS, LOMBOK_VAR_IMPORT } from '../frameworks/index.js';
import {
  declaresClass,
  lastSegment,
  memberAround,
  usesOfField,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type MethodSymbol,
} from '../semantics/index.js';
import type { Annotation, ClassDeclaration, LocalDeclaration } from '../syntax/ast.js';
import { annotationNames, annotationsOf, roleOf } from './exposure/annotations.js';
import { obstacle, skipped, type Obstacles } from './obstacle.js';

export const LOMBOK_REASONS = {
  lombok: skipped("The edit would change or break the code that Lombok's `@{}` generates."),
};

type Hazards = Obstacles<typeof LOMBOK_REASONS>;

function* generators(file: JavaFile, annotations: readonly Annotation[]): Hazards {
  for (const each of annotations) {
    const isLombok = annotationNames(file, each).some((name) => name.startsWith('lombok.'));
    if (isLombok && roleOf(file, each) !== INERT) yield obstacle('lombok', file, each, each.name);
  }
}

/** What Lombok generates from a field depends on whether it is static, and on whether it has an initializer. */
export function* lombokGenerators(field: FieldSymbol): Hazards {
  const { file, declaration } = field.owner;
  if (file && declaration) yield* generators(file, [...annotationsOf(field), ...declaration.modifiers.annotations]);
}

/** What Lombok generates differently once the field gains or loses `final`. */
export function* lombokAgainstFinal(field: FieldSymbol): Hazards {
  const { owner, declaration } = field;
  const { file } = owner;
  if (!file || declaration?.kind !== 'Variable') return;
  const own = annotationsOf(field);
  const isInitialized = (): boolean =>
    declaration.initializer !== undefined ||
    [...usesOfField(field, 'writes')].some(({ node }) => memberAround(node)?.kind !== 'Method');
  for (const each of [...own, ...(owner.declaration?.modifiers.annotations ?? []), ...withersOf(file, owner)]) {
    const conflict = annotationNames(file, each).flatMap((name) => LOMBOK_CONFLICTS[name] ?? [])[0];
    const applies =
      conflict === 'initialized' ? isInitialized() : conflict === 'blank' ? !declaration.initializer : conflict;
    if (applies && (!field.isStatic || own.includes(each))) yield obstacle('lombok', file, each, each.name);
  }
}

/** `@With` on one field generates a call of the constructor that takes all of them. */
function withersOf(file: JavaFile, { declaration }: ClassSymbol): Annotation[] {
  return file.memo(withersOf, declaration, () =>
    (declaration?.members ?? [])
      .flatMap((member) => (member.kind === 'FieldDeclaration' ? member.modifiers.annotations : []))
      .filter(({ name }) => lastSegment(name).startsWith('With')),
  );
}

/** Lombok may generate an override of this method in a subclass. */
export function* generatedOverrides({ name, owner }: MethodSymbol): Hazards {
  if (!/^((get|is|set|with)[A-Z].*|toString|equals|hashCode|canEqual)$/.test(name)) return;
  for (const record of owner.project.sources.containing('lombok.')) {
    const file = owner.project.file(record);
    for (const type of file.nodes(['ClassDeclaration'], declaresClass)) {
      const symbol = file.classOf(type);
      if (symbol === owner || !symbol.inherits(owner)) continue;
      const fields = type.members.filter((member) => member.kind === 'FieldDeclaration');
      yield* generators(
        file,
        [type, ...fields].flatMap(({ modifiers }) => modifiers.annotations),
      );
    }
  }
}

export function hasLombokConstructor({ modifiers }: ClassDeclaration): boolean {
  return modifiers.annotations.some(({ name }) => LOMBOK_MARKS.constructors.test(name));
}

export function importsLombokVar({ unit }: JavaFile): boolean {
  return unit.imports.some(({ name }) => LOMBOK_VAR_IMPORT.test(name));
}

/** It is final already. */
export function isLombokVal({ type }: Pick<LocalDeclaration, 'type'>): boolean {
  return type?.kind === 'NamedType' && type.name === 'val';
}
