import { obstacle, skipped, type Obstacles } from '../hazards/index.js';
import type { FieldSymbol, JavaFile, NameRule, Visibility } from '../semantics/index.js';
import { Flag } from '../syntax/flags.js';

export const CONSTANT_NAME_REASONS = {
  'constant-name': skipped("As `static final`, its name would fail the project's check {}; rename it and run again."),
};

/** What Checkstyle's `ConstantName` would have against this field, were it static and final. */
export function* nameAgainstConstant(file: JavaFile, field: FieldSymbol): Obstacles<typeof CONSTANT_NAME_REASONS> {
  const { name, declaration } = field;
  if (!declaration || name === 'serialVersionUID' || name === 'serialPersistentFields') return;
  const visibility = visibilityOf(field);
  const broken = file.record.style?.constantNames?.find(
    (rule) => !rule.except?.includes(visibility) && !passes(name, rule),
  );
  if (broken) yield obstacle('constant-name', file, declaration, `\`${broken.pattern}\``);
}

function visibilityOf({ flags }: FieldSymbol): Visibility {
  return (['public', 'protected', 'private'] as const).find((keyword) => flags & Flag[keyword]) ?? 'package';
}

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  Upper: 'Lu',
  Lower: 'Ll',
  Alpha: 'L',
  Digit: 'Nd',
};

/** No name passes a pattern that cannot be read. */
export function passes(name: string, { pattern }: NameRule): boolean {
  const ignoresCase = pattern.startsWith('(?i)');
  const source = pattern
    .slice(ignoresCase ? '(?i)'.length : 0)
    .replace(/(?<=\\p\{)\w+/g, (category) => POSIX_CLASSES[category] ?? category)
    .replace(/\\([^a-zA-Z\d])/g, (_, sign: string) => `\\u{${sign.charCodeAt(0).toString(16)}}`);
  try {
    return new RegExp(source, ignoresCase ? 'iu' : 'u').test(name);
  } catch {
    return false;
  }
}
