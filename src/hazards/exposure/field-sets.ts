import type { Conduct } from '../../frameworks/index.js';
import { ancestor, descendants, variableOf, type JavaFile } from '../../semantics/index.js';
import type { Call } from '../../syntax/ast.js';

/** Whether the fields that a lookup finds are then set, in the same member. */
export function settingBy(file: JavaFile, lookup: Call): Conduct['onClass'] {
  const member = /^getDeclaredFields?$/.test(lookup.name) ? ancestor(lookup, 'Body') : undefined;
  const calls = member ? descendants(member, 'Call') : [];
  const { parent } = lookup;
  const holder = parent?.kind === 'ForEach' ? parent.variable : parent;
  const isSet = calls.some(
    ({ name, qualifier }) =>
      /^set(?!Accessible)/.test(name) && qualifier && (qualifier === lookup || variableOf(file, qualifier) === holder),
  );
  if (!isSet) return [];
  if (lookup.arguments.length > 0) return ['setsByName'];
  const picks = calls.some(({ name }) => /Annotation|^isFinal$|^equals/.test(name));
  return picks ? [] : ['setsAll'];
}
