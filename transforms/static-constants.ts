import { builtIn, CONSTANT_NAME_REASONS, nameAgainstConstant, replace, type Edit } from '../src/edits/index.js';
import {
  ANNOTATION_REASONS,
  CONSTANT_REASONS,
  frameworkAccess,
  hazardsOfConstantExpression,
  isSerialControl,
  isSerializable,
  LOMBOK_REASONS,
  lombokAnnotations,
  MAPPED_REASONS,
  mappingAnnotations,
  NATIVE_REASONS,
  nativeAccess,
  obstacle,
  REFLECTION_REASONS,
  reflectiveNames,
  reflectiveReads,
  skipped,
  unknownAnnotations,
  unsafe,
  type Obstacles,
} from '../src/hazards/index.js';
import {
  declarationOf,
  declaresClass,
  descendants,
  evaluateVariable,
  has,
  isNeverNull,
  TypeNamer,
  usesOfField,
  variableOf,
  type FieldSymbol,
  type JavaFile,
} from '../src/semantics/index.js';
import { Flag, type Variable } from '../src/syntax/index.js';
import { modifyDeclarators } from './shared/declarators.js';

const reasons = {
  'needs-instance-constant': skipped('Its initializer uses a constant that is not static.'),
  'forward-reference': skipped('Its initializer uses a static field that is declared further down.'),
  'serial-form': unsafe('The class is or may be Serializable, and a static field is not part of its serial form.'),
  'used-through-instance': unsafe('It is used through another instance, which would no longer be checked for null.'),
  ...CONSTANT_REASONS,
  ...CONSTANT_NAME_REASONS,
  ...ANNOTATION_REASONS,
  ...LOMBOK_REASONS,
  ...REFLECTION_REASONS,
  ...MAPPED_REASONS,
  ...NATIVE_REASONS,
};

export const staticConstants = builtIn({
  name: 'static-constants',
  summary: 'Make a private final field with a constant initializer `static`.',
  reasons,
  suppressedBy: ['FieldMayBeStatic', 'FieldCanBeStatic', 'PMD.FinalFieldCouldBeStatic', 'squid:S1170', 'java:S1170'],

  *find(file, context) {
    // JLS 8.1.3: an inner class could declare a static constant before Java 16 too.
    for (const declaration of file.nodes(['FieldDeclaration'], declaresClass)) {
      if (!has(declaration, 'private') || !has(declaration, 'final') || has(declaration, 'static')) continue;
      const declarators = declaration.variables.flatMap((variable) => {
        const field = file.fieldOf(variable);
        if (!field || typeof evaluateVariable(file, field, 'now') !== 'object') return [];
        const message = `Make constant \`${field.name}\` static`;
        return [
          { variable, message, obstacles: obstaclesTo(file, field, variable), moreEdits: () => requalify(file, field) },
        ];
      });
      yield* modifyDeclarators(file, context, declaration, 'static', declarators);
    }
  },
});

function* obstaclesTo(file: JavaFile, field: FieldSymbol, variable: Variable): Obstacles<typeof reasons> {
  const { owner } = field;
  for (const name of descendants(variable, 'Name')) {
    const used = variableOf(file, name);
    if (used && (used.kind !== 'field' || !used.isStatic)) yield obstacle('needs-instance-constant', file, name);
    const isLater = used?.kind === 'field' && used.owner === owner && (used.declaration?.start ?? 0) > variable.start;
    if (isLater) yield obstacle('forward-reference', file, name); // JLS 8.3.3
  }
  for (const { node } of usesOfField(field)) {
    if (node.kind === 'Name') continue;
    if (!isNeverNull(node.qualifier)) yield obstacle('used-through-instance', file, node);
    yield* hazardsOfConstantExpression(file, node);
  }
  const annotations = [
    ...declarationOf(variable).modifiers.annotations,
    ...(owner.declaration?.modifiers.annotations ?? []),
  ];
  yield* lombokAnnotations(file, annotations);
  yield* unknownAnnotations(file, annotations);
  yield* mappingAnnotations(owner);
  const isStored = !(field.flags & Flag.transient) || isSerialControl(field);
  if (isStored && isSerializable(owner) !== 'no') {
    yield { ...obstacle('serial-form', file, variable), missing: owner.hierarchy.gap?.missing };
  }
  yield* nativeAccess(owner);
  yield* reflectiveNames(field);
  yield* frameworkAccess(field);
  yield* reflectiveReads(owner);
  yield* nameAgainstConstant(file, field);
}

/** `this.limit` becomes `Outer.limit`, where the class has a name. */
function requalify(file: JavaFile, field: FieldSymbol): Edit[] {
  return [...usesOfField(field)].flatMap(({ node, isCertain }) => {
    if (!isCertain || node.kind === 'Name' || node.qualifier.kind !== 'This') return [];
    const name = new TypeNamer(file).nameAt(field.owner, node);
    return name ? [replace(node.qualifier, name.text)] : [];
  });
}
