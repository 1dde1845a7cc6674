import { builtIn, CONSTANT_NAME_REASONS, nameAgainstConstant, type Edit } from '../src/edits/index.js';
import {
  BENCHMARK_REASONS,
  benchmarkInput,
  captureChange,
  CONSTANT_REASONS,
  FIELD_EXPOSURE_REASONS,
  hazardsOfConstantExpression,
  INTENT_REASONS,
  isSerialControl,
  isSerializable,
  LOMBOK_REASONS,
  lombokGenerators,
  NATIVE_REASONS,
  nativeAccess,
  obstacle,
  otherReaders,
  skipped,
  statedIntent,
  unsafe,
  type Obstacles,
} from '../src/hazards/index.js';
import {
  declaresClass,
  descendants,
  evaluateVariable,
  has,
  usesOfField,
  variableOf,
  type FieldSymbol,
  type JavaFile,
} from '../src/semantics/index.js';
import { Flag, type Variable } from '../src/syntax/index.js';
import { asStaticUse, INSTANCE_REASONS, obstaclesToStaticUse } from './shared/becoming-static.js';
import { modifyDeclarators } from './shared/declarators.js';
import { isThroughValue } from './shared/qualifiers.js';

const reasons = {
  'needs-instance-constant': skipped('Its initializer uses a constant that is not static.'),
  'forward-reference': skipped('Its initializer uses a static field that is declared further down.'),
  'serial-form': unsafe('The class is or may be Serializable, and a static field is not part of its serial form.'),
  'unresolved-use': skipped('A use of its name could not be resolved, and may go through an instance.'),
  ...INSTANCE_REASONS,
  ...CONSTANT_REASONS,
  ...CONSTANT_NAME_REASONS,
  ...LOMBOK_REASONS,
  ...FIELD_EXPOSURE_REASONS,
  ...NATIVE_REASONS,
  ...INTENT_REASONS,
  ...BENCHMARK_REASONS,
};

export const staticConstants = builtIn({
  name: 'static-constants',
  summary: 'Make a private final field with a constant initializer `static`.',
  reasons,
  suppressedBy: [
    'FieldMayBeStatic',
    'FieldCanBeStatic',
    'PMD.FinalFieldCouldBeStatic',
    'java:S1170',
    'SS_SHOULD_BE_STATIC',
  ],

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
  for (const { node, isCertain } of usesOfField(field)) {
    // javac captures `this` for the simple name of an instance constant, though it inlines the value.
    if (node.kind === 'Name') yield* captureChange(file, node);
    if (node.kind === 'Name' || !isThroughValue(file, node)) continue;
    if (!isCertain) yield obstacle('unresolved-use', file, node);
    yield* obstaclesToStaticUse(file, node, field, new Set([field.name]));
    yield* hazardsOfConstantExpression(file, node);
  }
  yield* lombokGenerators(field);
  const isStored = !(field.flags & Flag.transient) || isSerialControl(field);
  if (isStored && isSerializable(owner) !== 'no') {
    yield { ...obstacle('serial-form', file, variable), missing: owner.hierarchy.gap?.missing };
  }
  yield* nativeAccess(owner);
  yield* benchmarkInput(field);
  yield* otherReaders(field);
  yield* nameAgainstConstant(file, field);
  yield* statedIntent(file, variable, 'static');
}

function requalify(file: JavaFile, field: FieldSymbol): Edit[] {
  return [...usesOfField(field)].flatMap(({ node }) =>
    node.kind !== 'Name' && isThroughValue(file, node) ? (asStaticUse(file, node, field)?.edits() ?? []) : [],
  );
}
