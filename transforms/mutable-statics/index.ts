import { builtIn } from '../../src/edits/index.js';
import { obstacle, skipped, type Obstacle } from '../../src/hazards/index.js';
import {
  declaresClass,
  has,
  returnerOf,
  usesOfField,
  withParentheses,
  type FieldSymbol,
  type JavaFile,
} from '../../src/semantics/index.js';
import { Flag, type Method, type Variable } from '../../src/syntax/index.js';
import { holdsElements, holdsMutableCollection } from './contents.js';

const reasons = {
  'not-final': skipped('It is not `final`, so they can assign it.'),
  'holds-array': skipped('It holds an array, whose elements they can replace.'),
  'holds-collection': skipped('It holds a collection that is not read-only.'),
};

export const mutableStatics = builtIn({
  name: 'mutable-statics',
  summary: 'List the static fields that other classes can change.',
  reasons,
  isReport: true,
  suppressedBy: [
    'MutablePublicArray',
    'PublicStaticArrayField',
    'PublicStaticCollectionField',
    'PMD.MutableStaticState',
    'java:S2386',
    'java:S1444',
  ],

  *find(file) {
    for (const { variables } of file.nodes(['FieldDeclaration'], declaresClass)) {
      for (const variable of variables) {
        const field = file.fieldOf(variable);
        if (!field?.isStatic || field.owner.nest.some((each) => each.isLocal || each.flags & Flag.private)) continue;
        const cause = causeOfChange(file, field, variable);
        const getter = cause && field.isPrivate ? getterOf(field) : undefined;
        if (!cause || (field.isPrivate && !getter)) continue;
        yield {
          node: variable,
          subject: field.name,
          message: `Other classes can change static field \`${field.name}\`${getter ? `, which \`${getter.name}\` returns` : ''}`,
          obstacles: [cause],
          edits: () => [],
        };
      }
    }
  },
});

function causeOfChange(
  file: JavaFile,
  field: FieldSymbol,
  variable: Variable,
): Obstacle<keyof typeof reasons> | undefined {
  if (!field.isFinal && !field.isPrivate) return obstacle('not-final', file, variable);
  if (holdsElements(field)) return obstacle('holds-array', file, variable);
  return holdsMutableCollection(field) ? obstacle('holds-collection', file, variable) : undefined;
}

/** A method that hands the field's own object to other classes. */
function getterOf(field: FieldSymbol): Method | undefined {
  for (const { node, isCertain } of usesOfField(field)) {
    const returner = isCertain ? returnerOf(withParentheses(node)) : undefined;
    if (returner?.kind === 'Method' && !has(returner, 'private')) return returner;
  }
  return undefined;
}
