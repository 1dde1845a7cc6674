import { lastSegment, spanAt, type ClassSymbol, type JavaFile, type Project } from '../semantics/index.js';
import { otherCode } from './exposure/other-languages.js';

/** Whether the missing class is written in Kotlin, Groovy or Scala, so that its words can be read. */
export function isInOtherLanguage(project: Project, missing: string): boolean {
  return otherCode(project).some(({ declared }) => declared.includes(lastSegment(missing)));
}

/** Whether a member in another language may have this class as its type: written out, or inferred from a Java member. */
export function mayComeFromOtherLanguage({ project, name }: ClassSymbol): boolean {
  return (
    otherCode(project).some(({ words }) => words.has(name)) ||
    project.sources.withWord(name).some((record) => isInSignature(project.file(record), name))
  );
}

function isInSignature(file: JavaFile, name: string): boolean {
  const { tokens, text, unit, bodies } = file;
  const textAt = (index: number): string => text.slice(tokens.start(index), tokens.end(index));
  return file.tokensNamed(name).some((index) => {
    const isOwnHeading = textAt(index - 1) === 'class' || textAt(index + 1) === '(';
    return !isOwnHeading && !spanAt(unit.imports, tokens.start(index)) && !spanAt(bodies, tokens.start(index));
  });
}
