// Kotlin, Groovy, Scala and JSP are not parsed. Their words are evidence enough.

import { LOOKUPS } from '../../frameworks/index.js';
import {
  append,
  firstOf,
  type ClassSymbol,
  type FieldSymbol,
  type MethodSymbol,
  type Place,
  type Project,
} from '../../semantics/index.js';
import { skipped, type Obstacles } from '../obstacle.js';
import { classesAliased } from './class-names.js';
import { SEES_PRIVATE } from './other-languages/dialects.js';
import { Script } from './other-languages/script.js';
import { otherCode, type OtherCode } from './other-languages/summary.js';

export { OTHER_CODE } from './other-languages/dialects.js';
export { visitOtherCode } from './other-languages/exposure.js';
export { otherCode };

export const OTHER_LANGUAGE_REASONS = {
  'assigned-in-other-language': skipped('Code in another language may assign it.'),
};

export const OTHER_SUBCLASS_REASONS = {
  'extended-in-other-language': skipped('Code in another language may extend the class.'),
};

export const SMART_CAST_REASONS = {
  'smart-cast': skipped(
    'Kotlin code may test it and then rely on the result, which it can only do with a final field.',
  ),
};

function filesWith(project: Project, word: string): readonly OtherCode[] {
  const index = project.fact(filesWith, undefined, () => {
    const byWord = new Map<string, OtherCode[]>();
    for (const code of otherCode(project)) for (const each of code.words) append(byWord, each, code);
    return byWord;
  });
  return index.get(word) ?? [];
}

export function* assignmentsInOtherCode(
  field: FieldSymbol,
): Obstacles<typeof OTHER_LANGUAGE_REASONS & { reflection: unknown }> {
  const { owner, name, isPrivate } = field;
  for (const { record, words, qualifiedWrites, plainWrites, strings, extended } of filesWith(owner.project, name)) {
    const mayMeanOwner = (): boolean => (!isPrivate && extended.size > 0) || namesClassOrHeir(words, owner);
    const plain = plainWrites.get(name);
    const write = qualifiedWrites.get(name) ?? (plain !== undefined && mayMeanOwner() ? plain : undefined);
    if (write !== undefined && (!isPrivate || SEES_PRIVATE.test(record.path))) {
      yield { code: 'assigned-in-other-language', place: { record, offset: write } };
    }
    const offset = strings.get(name);
    if (offset !== undefined && ([...LOOKUPS].some((lookup) => words.has(lookup)) || namesClassOrHeir(words, owner))) {
      yield { code: 'reflection', place: { record, offset } };
    }
  }
}

function namesClassOrHeir(words: ReadonlySet<string>, owner: ClassSymbol): boolean {
  const isHeir = (word: string): boolean =>
    classesAliased(owner.project, word).some((each) => each.name === word && each.inherits(owner));
  return words.has(owner.name) || [...words].some((word) => /^[A-Z]/.test(word) && isHeir(word));
}

/** The script's types are not known, so any use of the name in Kotlin may be a smart cast. */
export function* smartCasts({ owner, name, isPrivate, type }: FieldSymbol): Obstacles<typeof SMART_CAST_REASONS> {
  const { project } = owner;
  for (const { record } of isPrivate || type.kind === 'primitive' ? [] : filesWith(project, name)) {
    if (!/\.kts?$/.test(record.path)) continue;
    const use = new Script(record, project.sources.textOf(record)).words.find(({ text }) =>
      text.split('.').includes(name),
    );
    yield { code: 'smart-cast', place: { record, offset: use?.offset ?? 0 } };
  }
}

export function* subclassesInOtherCode({ project, name }: ClassSymbol): Obstacles<typeof OTHER_SUBCLASS_REASONS> {
  for (const { record, extended } of filesWith(project, name)) {
    const offset = extended.get(name);
    if (offset !== undefined) yield { code: 'extended-in-other-language', place: { record, offset } };
  }
}

/** A file that has the method's name, and extends its class or one that may be a subclass. */
export function* overridesInOtherCode({ owner, name }: MethodSymbol): Obstacles<typeof OTHER_SUBCLASS_REASONS> {
  const { project } = owner;
  for (const { record, extended } of filesWith(project, name)) {
    const place = firstOf(extended, ([supertype, offset]): Place | undefined => {
      const classes = classesAliased(project, supertype);
      const isOtherCode = otherCode(project).some(({ declared }) => declared.includes(supertype));
      const mayInherit = supertype === owner.name || isOtherCode || classes.some((each) => each.inherits(owner));
      return mayInherit ? { record, offset } : undefined;
    });
    if (place) yield { code: 'extended-in-other-language', place };
  }
}
