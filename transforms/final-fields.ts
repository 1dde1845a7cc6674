import {
  builtIn,
  commentsIn,
  CONSTANT_NAME_REASONS,
  nameAgainstConstant,
  replace,
  type Edit,
} from '../src/edits/index.js';
import {
  BENCHMARK_REASONS,
  benchmarkInput,
  CONSTANT_REASONS,
  FIELD_EXPOSURE_REASONS,
  fieldInSerialVersion,
  hazardsOfGainingConstant,
  INTENT_REASONS,
  LOMBOK_REASONS,
  lombokAgainstFinal,
  lombokGenerators,
  NATIVE_REASONS,
  nativeAccess,
  obstacle,
  otherWriters,
  skipped,
  statedIntent,
  type Obstacles,
} from '../src/hazards/index.js';
import {
  blankFieldFault,
  constantValue,
  declaresClass,
  filesThatSee,
  has,
  initializes,
  isNull,
  mayBeWritten,
  memberAround,
  selfAssignmentAt,
  usesOfField,
  type FieldSymbol,
  type JavaFile,
  type Use,
} from '../src/semantics/index.js';
import { Flag, type Span, type Variable } from '../src/syntax/index.js';
import { asObstacle, ASSIGNMENT_REASONS } from './shared/assignment.js';
import { modifyDeclarators } from './shared/declarators.js';

const reasons = {
  volatile: skipped('A field cannot be both `volatile` and `final`.'),
  'never-assigned': skipped('Nothing in the sources assigns it.'),
  'unresolved-write': skipped('An assignment that could not be resolved may write to it.'),
  ...ASSIGNMENT_REASONS,
  ...CONSTANT_REASONS,
  ...CONSTANT_NAME_REASONS,
  ...LOMBOK_REASONS,
  ...FIELD_EXPOSURE_REASONS,
  ...NATIVE_REASONS,
  ...INTENT_REASONS,
  ...BENCHMARK_REASONS,
};

export const finalFields = builtIn({
  name: 'final-fields',
  summary: 'Add `final` to private fields that are only assigned during initialization.',
  reasons,
  suppressedBy: [
    'FieldMayBeFinal',
    'FieldCanBeFinal',
    'CanBeFinal',
    'PMD.ImmutableField',
    'StaticNonFinalField',
    'NonFinalFieldOfException',
    'NonFinalFieldInEnum',
    'NonFinalStaticField',
    'Var',
    'PMD.MutableStaticState',
    'java:S1165',
    'java:S1444',
    'MS_SHOULD_BE_FINAL',
    'MS_SHOULD_BE_REFACTORED_TO_BE_FINAL',
    'MS_FINAL_PKGPROTECT',
    'MS_CANNOT_BE_FINAL',
  ],

  *find(file, context) {
    for (const declaration of file.nodes(['FieldDeclaration'], declaresClass)) {
      if (!has(declaration, 'private') && !file.project.options.closedWorld) continue;
      const declarators = declaration.variables.flatMap((variable) => {
        const field = file.fieldOf(variable);
        if (!field || field.isFinal) return [];
        const message = `Add \`final\` to field \`${field.name}\``;
        const moreEdits = (): Edit[] => {
          const needless = needlessInitializer(file, field, variable);
          return needless ? [replace(needless, '')] : [];
        };
        const obstacles = obstaclesTo(file, field, variable);
        return [{ variable, message, obstacles, note: mutabilityNote(field), moreEdits }];
      });
      yield* modifyDeclarators(file, context, declaration, 'final', declarators);
    }
  },
});

function* obstaclesTo(file: JavaFile, field: FieldSymbol, variable: Variable): Obstacles<typeof reasons> {
  if (field.flags & Flag.volatile) yield obstacle('volatile', file, variable);
  const dropsInitializer = needlessInitializer(file, field, variable) !== undefined;
  let isAssigned = variable.initializer !== undefined;
  for (const write of dropsInitializer ? [] : usesOfField(field, 'writes')) {
    if (!write.isCertain) yield obstacle('unresolved-write', write.file, write.node);
    if (variable.initializer || !initializes(write, field)) yield obstacle('reassigned', write.file, write.node);
    isAssigned = true;
  }
  if (!isAssigned) yield obstacle('never-assigned', file, variable);
  if (!variable.initializer) yield* asObstacle(file, blankFieldFault(file, field));
  if (!field.isPrivate && file.project.options.transforms.has('self-assignment')) yield* intendedWrites(field);
  yield* lombokAgainstFinal(field);
  if (!dropsInitializer) yield* hazardsOfGainingConstant(file, field);
  else yield* lombokGenerators(field);
  yield* fieldInSerialVersion(field);
  yield* nativeAccess(field.owner);
  yield* benchmarkInput(field);
  yield* otherWriters(field);
  if (field.isStatic) yield* nameAgainstConstant(file, field);
  yield* statedIntent(file, variable, 'final');
}

/**
 * The ` = null`, ` = 0` or ` = false` of a field that initialization goes on to assign exactly once.
 * It stores what the field holds anyway (JLS 4.12.5), unless a write comes before it.
 */
function needlessInitializer(file: JavaFile, field: FieldSymbol, variable: Variable): Span | undefined {
  const { tokens } = file;
  const { initializer } = variable;
  const isOneToken = initializer && tokens.end(tokens.indexAt(initializer.start)) === initializer.end;
  const value = isOneToken ? file.initializerOf(variable) : undefined;
  if (value?.kind !== 'Literal') return undefined;
  const isZero = field.type.kind === 'primitive' && Number(constantValue(file, value)?.value) === 0;
  if (!isZero && !isNull(value)) return undefined;

  const comesLater = ({ node }: Use): boolean => node.start > variable.end || memberAround(node)?.kind === 'Method';
  let isAssigned = false;
  for (const write of usesOfField(field, 'writes')) {
    if (!write.isCertain || !initializes(write, field) || !comesLater(write)) return undefined;
    isAssigned = true;
  }
  const span = { start: tokens.end(tokens.indexAt(value.start) - 2), end: value.end };
  return isAssigned && !commentsIn(file, span) && !blankFieldFault(file, field) ? span : undefined;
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
