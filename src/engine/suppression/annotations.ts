import { constantValue } from '../../semantics/constants/evaluate.js';
import type { JavaFile } from '../../semantics/project/java-file.js';
import { elementValues } from '../../semantics/tree.js';
import { lastSegment } from '../../semantics/util.js';
import type { Annotation } from '../../syntax/ast.js';
import { blanket, byKeys, type Silences } from './keys.js';

const OLD_SPOTBUGS_NAME = 'edu.umd.cs.findbugs.annotations.SuppressWarnings';
const ERROR_PRONE_VAR = 'com.google.errorprone.annotations.Var';
const BUG_PATTERN = /^([A-Z]+)_[A-Z_]+$/;

/** The category of each SpotBugs pattern that a transform lists, by the pattern's abbreviation. */
const CATEGORIES: Readonly<Record<string, string>> = {
  IP: 'CORRECTNESS',
  MC: 'MALICIOUS_CODE',
  MS: 'MALICIOUS_CODE',
  SA: 'CORRECTNESS',
  SS: 'PERFORMANCE',
};

/** What an annotation suppresses in the declaration that has it. */
export function readAnnotation(file: JavaFile, annotation: Annotation): Silences[] {
  const { name } = annotation;
  const is = (qualified: string): boolean => name === qualified || file.imports.possibleNames(name).includes(qualified);
  switch (lastSegment(name)) {
    case 'SuppressWarnings':
      return [byKeys(valuesOf(file, annotation)), ...(is(OLD_SPOTBUGS_NAME) ? [bySpotBugs(file, annotation)] : [])];
    case 'SuppressFBWarnings':
      return [bySpotBugs(file, annotation)];
    case 'Var':
      return is(ERROR_PRONE_VAR) ? [byKeys(['Var'])] : [];
    default:
      return [];
  }
}

function valuesOf(file: JavaFile, { elements }: Annotation): string[] {
  const value = elements.find(({ name }) => name === 'value')?.value;
  return elementValues(value).map((each) => String(constantValue(file, each)?.value));
}

function bySpotBugs(file: JavaFile, annotation: Annotation): Silences {
  const values = valuesOf(file, annotation);
  if (values.length === 0) return blanket;
  const matchType = annotation.elements.find(({ name }) => name === 'matchType')?.value;
  const mode = matchType && 'name' in matchType ? matchType.name : undefined;
  return ({ suppressedBy = [] }) => suppressedBy.some((key) => values.some((value) => namesBug(value, key, mode)));
}

/** A value names a pattern, its abbreviation or its category, in the way that `matchType` says. */
function namesBug(value: string, pattern: string, mode: string | undefined): boolean {
  const abbreviation = BUG_PATTERN.exec(pattern)?.[1];
  if (!abbreviation) return false;
  const names = [pattern, abbreviation, CATEGORIES[abbreviation] ?? pattern];
  if (mode === 'EXACT') return names.includes(value);
  if (mode !== 'REGEX') return pattern.startsWith(value) || names.includes(value.toUpperCase());
  try {
    const expression = new RegExp(`^(?:${value})$`);
    return names.some((name) => expression.test(name));
  } catch {
    // Syntax that only Java has: it may match.
    return true;
  }
}
