import { dirname } from 'node:path';
import { git } from './git.js';
import { relativeWithSlashes, repositoryOf } from './paths.js';

const NAMES_SHOWN = 3;

/** Under each attribute, git changes these parts of a file before it looks for the patch's lines in it. */
const CONVERSIONS: Readonly<Record<string, { touches: RegExp; isOn(value: string): boolean }>> = {
  ident: { touches: /\$Id:[^$\n]*\$/, isOn: (value) => value === 'set' },
  'working-tree-encoding': {
    touches: /[^\t\n\f\r -~]/,
    isOn: (value) => !/^(unspecified|unset|set|utf-?8|)$/i.test(value),
  },
};

/** Tells which files' patches `git apply` will reject because of their attributes. */
export class PatchCheck {
  /** By repository, then by attribute: the files whose patches have bytes that the attribute would change. */
  private readonly suspects = new Map<string, Map<string, string[]>>();

  add(path: string, patch: Buffer): void {
    const text = patch.toString('latin1');
    for (const [attribute, { touches }] of Object.entries(CONVERSIONS)) {
      const top = touches.test(text) ? repositoryOf(dirname(path)) : undefined;
      if (top === undefined) continue;
      const byAttribute = this.suspects.get(top) ?? new Map<string, string[]>();
      const names = byAttribute.get(attribute) ?? [];
      names.push(relativeWithSlashes(top, path));
      this.suspects.set(top, byAttribute.set(attribute, names));
    }
  }

  warnings(): string[] {
    return [...this.suspects].flatMap(([top, byAttribute]) =>
      [...byAttribute].flatMap(([attribute, suspects]) => {
        const names = withAttribute(top, attribute, suspects);
        if (names.length === 0) return [];
        const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
        return (
          `git apply will reject this patch, because of the ${attribute} attribute of ` +
          `${names.slice(0, NAMES_SHOWN).join(', ')}${more}. Use --write, or patch -p1 --binary.`
        );
      }),
    );
  }
}

function withAttribute(top: string, attribute: string, names: readonly string[]): string[] {
  // Three fields for each name: the name, the attribute and its value.
  const fields = git(top, ['check-attr', '-z', '--stdin', attribute], names.join('\0')).stdout.split('\0');
  return names.filter((_, index) => CONVERSIONS[attribute]?.isOn(fields[3 * index + 2] ?? ''));
}
