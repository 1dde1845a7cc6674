import { builtIn, close, insertStatement, replace, type Candidate, type Edit } from '../../src/edits/index.js';
import { obstacle, skipped, unsafe, type Obstacles } from '../../src/hazards/index.js';
import {
  allowsRelease,
  contains,
  declaresClass,
  descendants,
  either,
  isClass,
  isDoubted,
  isNull,
  isPrimitive,
  isStatementExpression,
  lookUpType,
  plainAssignmentOf,
  selfAssignmentAt,
  signatureOf,
  statementIn,
  targetsOf,
  typeOfLocal,
  usesOfLocal,
  withoutParentheses,
  withToken,
  writesToLocal,
  type JavaFile,
  type Type,
} from '../../src/semantics/index.js';
import type { Block, Expression, Lambda, Method, Name, Parameter } from '../../src/syntax/index.js';
import { LocalNamer, type NamingOptions } from './naming.js';

const reasons = {
  'compact-constructor': skipped('In a compact constructor, assigning the parameter is how the field gets its value.'),
  'self-assignment': skipped('`name = name` beside a field of that name is a bug; `self-assignment` fixes it.'),
  'assigned-in-constructor-call': skipped(
    'It is assigned in `this(...)` or `super(...)`, which nothing may precede before Java 25.',
  ),
  'needs-var': skipped('The lambda parameter has no written type, and `var` needs Java 10.'),
  'unclear-lambda': skipped("The lambda's parameter or result type is not clear enough to declare a local in it."),
  'type-shadowed': skipped("A local class takes the name of the parameter's type."),
  'releases-memory': unsafe('The parameter is set to null, perhaps to free memory, which a local would not do.'),
};

const options: NamingOptions = { prefix: 'effective', loopPrefix: 'current' };

/** A parameter that is assigned, in the method or lambda that declares it. */
interface Reassigned {
  parameter: Parameter;
  owner: Method | Lambda;
  body: Block | Expression;
  uses: readonly Name[];
  writes: readonly [Name, ...Name[]];
}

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
    'checkstyle:ParameterAssignment',
    'squid:S1226',
    'java:S1226',
  ],
  enabledBy: [],

  *find(file, context): Generator<Candidate<keyof typeof reasons>> {
    const namer = new LocalNamer(file, context.options);
    for (const owner of file.nodes(['Method', 'Lambda'], either(withToken('->'), declaresClass))) {
      for (const found of reassignedIn(file, owner)) {
        const { parameter, uses, writes } = found;
        const local = namer.nameFor(parameter, owner, uses, writes);
        yield {
          node: isCompact(owner) ? writes[0] : parameter,
          related: writes,
          subject: parameter.name,
          message: `Assign a local, \`${local}\`, instead of parameter \`${parameter.name}\``,
          obstacles: obstaclesTo(file, found),
          edits: () => introduce(file, found, local),
        };
      }
    }
  },
});

function isCompact(owner: Method | Lambda): boolean {
  return owner.kind === 'Method' && owner.role === 'compact-constructor';
}

function* reassignedIn(file: JavaFile, owner: Method | Lambda): Generator<Reassigned> {
  const parameters =
    isCompact(owner) && owner.parent?.kind === 'ClassDeclaration' ? owner.parent.components : owner.parameters;
  for (const parameter of owner.body ? parameters : []) {
    const [first, ...later] = writesToLocal(file, parameter, owner);
    const body = first && (owner.kind === 'Lambda' ? owner.body : file.blockOf(owner));
    // Inside a class, a name that an unknown supertype may declare cannot be this parameter, which is not effectively final.
    const uses = first ? usesOfLocal(file, parameter, owner).filter((use) => !isDoubted(file, use)) : [];
    if (first && body) yield { parameter, owner, body, uses, writes: [first, ...later] };
  }
}

function* obstaclesTo(file: JavaFile, { parameter, owner, body, uses, writes }: Reassigned): Obstacles<typeof reasons> {
  const [first] = writes;
  if (isCompact(owner)) yield obstacle('compact-constructor', file, first);
  for (const write of writes) if (selfAssignmentAt(file, write)) yield obstacle('self-assignment', file, write);
  const statement = body.kind === 'Block' ? statementIn(body, first) : undefined;
  if (statement?.kind === 'ConstructorCall' && !allowsRelease(file, 25)) {
    yield obstacle('assigned-in-constructor-call', file, first);
  }
  if (!parameter.type) {
    if (!allowsRelease(file, 10)) yield obstacle('needs-var', file, parameter);

    const type = typeOfLocal(file, parameter);
    const isUnclear = contains(type, (part) => isChangedByVar(part) || (part.kind === 'unknown' && !part.missing));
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
  const last = uses.at(-1);
  const value = last && plainAssignmentOf(last)?.value;
  if (last && value && yieldsNull(value)) yield obstacle('releases-memory', file, last);
}

/** JLS 4.10.5: `var` widens a captured type and drops some lower bounds, and the lambda may need them. */
function isChangedByVar(type: Type): boolean {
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

/** A statement expression fits a void lambda too, and as a block it might fit another overload (JLS 15.27.2). */
function returnsValue(file: JavaFile, lambda: Lambda, body: Expression): boolean | undefined {
  if (!isStatementExpression(body)) return true;
  const result = targetsOf(file, lambda, lambda).length === 1 ? signatureOf(file, lambda)?.result : undefined;
  return result && !isPrimitive(result, 'void');
}

function introduce(file: JavaFile, { parameter, owner, body, uses, writes }: Reassigned, local: string): Edit[] {
  const { type, dimensions, isVarargs } = parameter;
  const declaration = `${type ? file.textOf(type) + '[]'.repeat(dimensions + Number(isVarargs)) : 'var'} ${local}`;
  const copy = `${declaration} = ${file.textOf({ start: parameter.nameStart, end: parameter.nameEnd })};`;
  const renameFrom = (offset: number): Edit[] =>
    uses.filter(({ start }) => start >= offset).map((use) => replace(use, local));

  if (body.kind !== 'Block') {
    const keyword = owner.kind === 'Lambda' && returnsValue(file, owner, body) ? 'return ' : '';
    // Taking the arrow makes two parameters of one lambda overlap, so the second waits until the block is there.
    const arrow = file.tokens.indexAt(body.start) - 1;
    const span = { start: file.tokens.starts[arrow] ?? 0, end: body.start };
    return [replace(span, `${file.textOf(span)}{ ${copy} ${keyword}`), ...renameFrom(0), close(body.end, '; }')];
  }
  const [first, second] = writes;
  const statement = statementIn(body, first) ?? body;
  const assignment = plainAssignmentOf(first);
  const isDeclarable = type && assignment?.parent === statement && statement.kind === 'ExpressionStatement';
  if (isDeclarable && (!second || second.start >= statement.end)) {
    return [replace(assignment.target, declaration), ...renameFrom(statement.end)];
  }
  return [insertStatement(file, statement, copy), ...renameFrom(statement.start)];
}
