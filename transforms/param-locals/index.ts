import { builtIn, Style, type Candidate, type Edit } from '../../src/edits/index.js';
import {
  allowsRelease,
  ANNOTATION_REASONS,
  obstacle,
  parameterAnnotations,
  skipped,
  unsafe,
  type Obstacles,
} from '../../src/hazards/index.js';
import {
  contains,
  declaresClass,
  descendants,
  either,
  encloses,
  isAnyType,
  isClass,
  isLoop,
  isMissingClass,
  isNull,
  lookUpType,
  plainAssignmentOf,
  selfAssignmentAt,
  typeOfLocal,
  withoutParentheses,
  withToken,
  type JavaFile,
  type Type,
} from '../../src/semantics/index.js';
import type { Expression, Name } from '../../src/syntax/index.js';
import { Namer, type Prefixes } from './naming.js';
import { planFor, returnsValue, type Declared, type Plan } from './plan.js';
import { isCompact, isRead, nodesBetween, reassignedIn, type Reassigned } from './reassigned.js';
import type { RenameChoice } from './renaming.js';
import { Rewriter } from './rewrite.js';

const reasons = {
  'compact-constructor': skipped('In a compact constructor, assigning the parameter is how the field gets its value.'),
  'self-assignment': skipped('`name = name` beside a field of that name is a bug; `self-assignment` fixes it.'),
  'assigned-in-constructor-call': skipped(
    'It is assigned in `this(...)` or `super(...)`, which nothing may precede before Java 25.',
  ),
  'needs-var': skipped('The lambda parameter has no written type, and `var` needs Java 10.'),
  'unclear-lambda': skipped("The lambda's parameter or result type is not clear enough to declare a local in it."),
  'type-shadowed': skipped("A local class takes the name of the parameter's type."),
  'unused-local': skipped(
    "Nothing reads the assigned value, so the local would fail the project's check for unused ones.",
  ),
  'no-local-name': skipped("No name for the local passes the project's pattern; a configured `prefix` may."),
  'releases-memory': unsafe('The parameter is set to null, perhaps to free memory, which a local would not do.'),
  ...ANNOTATION_REASONS,
};

const options: Prefixes & { renameParameters?: RenameChoice } = {
  prefix: undefined,
  loopPrefix: undefined,
  renameParameters: undefined,
};

export const paramLocals = builtIn({
  name: 'param-locals',
  summary: 'Give each reassigned parameter a local, so that the parameter is never assigned.',
  reasons,
  options,
  suppressedBy: [
    'PMD.AvoidReassigningParameters',
    'AssignmentToMethodParameter',
    'AssignmentToLambdaParameter',
    'ParameterAssignment',
    'java:S1226',
    'Var',
    'IP_PARAMETER_IS_DEAD_BUT_OVERWRITTEN',
  ],

  *find(file, context): Generator<Candidate<keyof typeof reasons>> {
    const { prefix, loopPrefix, renameParameters } = context.options;
    const rename = renameParameters ?? ((prefix ?? loopPrefix) ? 'never' : 'private');
    const style = new Style(file);
    const [namer, rewriter] = [new Namer(file, context.options), new Rewriter(file, style)];
    for (const owner of file.nodes(['Method', 'Lambda'], either(withToken('->'), declaresClass))) {
      for (const found of reassignedIn(file, owner)) {
        const { parameter, writes } = found;
        const node = isCompact(owner) ? writes[0] : parameter;
        const plan = planFor(file, style, found, namer.suitsLocal(parameter.name) ? rename : 'never');
        const editsWith = (name: string): Edit[] =>
          plan.kind === 'returned' ? rewriter.returned(found, plan) : rewriter.declared(found, plan, name);
        // A lambda that gains a block is laid out anew anyway.
        const excessWith = (name: string): number =>
          found.body.kind === 'Block' ? style.excessOf(editsWith(name)) : 0;
        const newName =
          plan.kind === 'declared' ? namer.nameFor(found, plan, context.wishedName(node), excessWith) : undefined;
        yield {
          node,
          related: writes,
          subject: parameter.name,
          message: messageFor(found, plan, newName),
          newName,
          obstacles: obstaclesTo(file, found, plan, newName),
          edits: () => editsWith(newName ?? ''),
        };
      }
    }
  },
});

function messageFor({ parameter: { name } }: Reassigned, plan: Plan, newName: string | undefined): string {
  if (plan.kind === 'returned') return `Return the value instead of assigning parameter \`${name}\``;
  if (!newName) return `Assign a local instead of parameter \`${name}\``;
  return plan.renamesParameter
    ? `Rename parameter \`${name}\` to \`${newName}\`, and assign a local instead`
    : `Assign a local, \`${newName}\`, instead of parameter \`${name}\``;
}

function* obstaclesTo(file: JavaFile, found: Reassigned, plan: Plan, newName?: string): Obstacles<typeof reasons> {
  const { parameter, owner, writes } = found;
  if (isCompact(owner)) yield obstacle('compact-constructor', file, writes[0]);
  for (const write of writes) if (selfAssignmentAt(file, write)) yield obstacle('self-assignment', file, write);
  if (plan.kind === 'declared') {
    yield* obstaclesToLocal(file, found, plan);
    if (!newName) yield obstacle('no-local-name', file, parameter);
  }
  yield* parameterAnnotations(file, parameter, owner);
  const nulling = closingNullWrite(found);
  if (nulling) yield obstacle('releases-memory', file, nulling);
}

function* obstaclesToLocal(file: JavaFile, found: Reassigned, plan: Declared): Obstacles<typeof reasons> {
  const { parameter, owner, body } = found;
  const [first] = found.writes;
  const { statement } = plan.region;
  if (statement?.kind === 'ConstructorCall' && !allowsRelease(file, 25)) {
    yield obstacle('assigned-in-constructor-call', file, first);
  }
  if (!parameter.type) {
    if (!allowsRelease(file, 10)) yield obstacle('needs-var', file, parameter);
    const isUnclear = contains(typeOfLocal(file, parameter), (part) => isChangedByVar(part) || isAnyType(part));
    if (isUnclear) yield obstacle('unclear-lambda', file, parameter);
  }
  if (owner.kind === 'Lambda' && body.kind !== 'Block' && returnsValue(file, owner, body) === undefined) {
    yield obstacle('unclear-lambda', file, body);
  }
  for (const { name, qualifier } of parameter.type ? descendants(parameter.type, 'NamedType') : []) {
    const type = qualifier ? undefined : lookUpType(file, name, statement ?? first);
    const declared = type?.kind === 'class' && type.symbol.isLocal ? type.symbol.declaration : undefined;
    if (declared && declared.start > parameter.start) yield obstacle('type-shadowed', file, declared);
  }
  if (file.record.style?.bansUnusedLocals && !plan.uses.some(isRead)) yield obstacle('unused-local', file, first);
}

/** The last use, if it sets the parameter to null and no loop leads from there to a read. */
function closingNullWrite({ owner, uses }: Reassigned): Name | undefined {
  const last = uses.at(-1);
  const value = last && plainAssignmentOf(last)?.value;
  if (!last || !value || !yieldsNull(value)) return undefined;
  const loop = nodesBetween(owner, last).find(isLoop);
  const once = loop?.kind === 'For' ? loop.initializers : loop?.kind === 'ForEach' ? [loop.iterable] : [];
  const isRepeated = (use: Name): boolean => !!loop && encloses(loop, use) && !once.some((part) => encloses(part, use));
  return isRepeated(last) && uses.some((use) => isRead(use) && isRepeated(use)) ? undefined : last;
}

/** JLS 4.10.5: `var` widens a captured type and drops some lower bounds, and the lambda may need them. */
function isChangedByVar(type: Type): boolean {
  if (isMissingClass(type)) return type.arguments.some((argument) => argument.kind === 'wildcard' && argument.lower);
  if (type.kind !== 'class') return type.kind === 'variable' && type.isCaptured;
  const isBounded = (index: number): boolean =>
    !type.symbol.typeParameters[index]?.bounds().every((bound) => isClass(bound, 'java.lang.Object'));
  return type.arguments.some((argument, index) => argument.kind === 'wildcard' && argument.lower && isBounded(index));
}

function yieldsNull(expression: Expression): boolean {
  const inner = withoutParentheses(expression);
  return inner.kind === 'Cast'
    ? yieldsNull(inner.operand)
    : inner.kind === 'Assignment'
      ? inner.operator === '=' && yieldsNull(inner.value)
      : isNull(inner);
}
