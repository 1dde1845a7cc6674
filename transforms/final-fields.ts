import { builtIn, CONSTANT_NAME_REASONS, nameAgainstConstant } from '../src/edits/index.js';
import {
  ANNOTATION_REASONS,
  annotationsAgainstFinal,
  CONSTANT_REASONS,
  fieldInSerialVersion,
  frameworkAccess,
  hazardsOfGainingConstant,
  LOMBOK_REASONS,
  MAPPED_REASONS,
  NATIVE_REASONS,
  nativeAccess,
  obstacle,
  REFLECTION_REASONS,
  reflectiveNames,
  skipped,
  type Obstacles,
} from '../src/hazards/index.js';
import {
  blankFieldFault,
  declaresClass,
  filesThatSee,
  has,
  initializes,
  mayBeWritten,
  selfAssignmentAt,
  usesOfField,
  type FieldSymbol,
  type JavaFile,
} from '../src/semantics/index.js';
import { Flag, type Variable } from '../src/syntax/index.js';
import { asObstacle, ASSIGNMENT_REASONS } from './shared/assignment.js';
import { modifyDeclarators } from './shared/declarators.js';

const reasons = {
  volatile: skipped('A field cannot be both `volatile` and `final`.'),
  'never-assigned': skipped('Nothing in the sources assigns it.'),
  'unresolved-write': skipped('An assignment that could not be resolved may write to it.'),
  ...ASSIGNMENT_REASONS,
  ...CONSTANT_REASONS,
  ...CONSTANT_NAME_REASONS,
  ...ANNOTATION_REASONS,
  ...LOMBOK_REASONS,
  ...REFLECTION_REASONS,
  ...MAPPED_REASONS,
  ...NATIVE_REASONS,
};

export const finalFields = builtIn({
  name: 'final-fields',
  summary: 'Add `final` to private fields that are only assigned during initialization.',
  reasons,
  suppressedBy: ['FieldMayBeFinal', 'FieldCanBeFinal', 'CanBeFinal', 'PMD.ImmutableField'],

  enabledBy: ['static-access', 'final-fields', 'static-constants', 'static-methods', 'final-locals', 'remove-final'],

  *find(file, context) {
    for (const declaration of file.nodes(['FieldDeclaration'], declaresClass)) {
      if (!has(declaration, 'private') && !file.project.options.closedWorld) continue;
      const declarators = declaration.variables.flatMap((variable) => {
        const field = file.fieldOf(variable);
        if (!field || field.isFinal) return [];
        const message = `Add \`final\` to field \`${field.name}\``;
        return [{ variable, message, obstacles: obstaclesTo(file, field, variable), note: mutabilityNote(field) }];
      });
      yield* modifyDeclarators(file, context, declaration, 'final', declarators);
    }
  },
});

function* obstaclesTo(file: JavaFile, field: FieldSymbol, variable: Variable): Obstacles<typeof reasons> {
  if (field.flags & Flag.volatile) yield obstacle('volatile', file, variable);
  let isAssigned = variable.initializer !== undefined;
  for (const write of usesOfField(field, 'writes')) {
    if (!write.isCertain) yield obstacle('unresolved-write', write.file, write.node);
    if (variable.initializer || !initializes(write, field)) yield obstacle('reassigned', write.file, write.node);
    isAssigned = true;
  }
  if (!isAssigned) yield obstacle('never-assigned', file, variable);
  if (!variable.initializer) yield* asObstacle(file, blankFieldFault(file, field));
  if (!field.isPrivate && file.project.options.transforms.has('self-assignment')) yield* intendedWrites(field);
  yield* annotationsAgainstFinal(field);
  yield* hazardsOfGainingConstant(file, field);
  yield* fieldInSerialVersion(field);
  yield* nativeAccess(field.owner);
  yield* reflectiveNames(field);
  yield* frameworkAccess(field);
  if (field.isStatic) yield* nameAgainstConstant(file, field);
}

/** `self-assignment` may turn `name = name` in another file into a write. */
function* intendedWrites(field: FieldSymbol): Obstacles<typeof reasons> {
  yield* field.owner.project.search(filesThatSee(field), function* (file) {
    for (const node of file.mentions(field.name, mayBeWritten)) {
      const isMeant = node.kind === 'Name' && selfAssignmentAt(file, node)?.hidden.variable === field;
      if (isMeant) yield obstacle('reassigned', file, node);
    }
  });
}

const MUTABLE_TYPES = ['java.util.Collection', 'java.util.Map', 'java.lang.StringBuilder', 'java.lang.StringBuffer'];

function mutabilityNote({ type }: FieldSymbol): string | undefined {
  const classes =
    type.kind === 'class' && !/^Immutable/.test(type.symbol.name) ? [...type.symbol.hierarchy.classes] : [];
  const isMutable = type.kind === 'array' || classes.some(({ qualifiedName }) => MUTABLE_TYPES.includes(qualifiedName));
  return isMutable ? '`final` fixes the reference only; the contents can still change.' : undefined;
}
