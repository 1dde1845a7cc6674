import {
  ancestor,
  descendants,
  encloses,
  evaluateVariable,
  isNull,
  isOverridable,
  isTooCommonToFollow,
  meaningOf,
  overriddenMethods,
  overridersOf,
  parameterAt,
  resolveCall,
  returnerOf,
  switchYielding,
  targetsOf,
  upperBounds,
  usesOfLocal,
  usesOfMethod,
  usesOfVariable,
  variableOf,
  writeOf,
  type Candidate,
  type Invocation,
  type JavaFile,
  type MethodSymbol,
  type Place,
  type Use,
  type VariableSymbol,
} from '../semantics/index.js';
import type { Expression, Lambda, Node } from '../syntax/ast.js';
import { obstacle, unsafe, type Obstacles } from './obstacle.js';
import { implementsSerializable, SERIAL_REASONS, serialVersionChange } from './serialization.js';

export const CAPTURE_REASONS = {
  'lambda-identity': unsafe('A lambda that captures nothing is one shared object, and here its identity may matter.'),
  'unknown-lambda-type': unsafe(
    'The type of a lambda is not known, so it may be Serializable, and would capture something else.',
  ),
  ...SERIAL_REASONS,
};

type Hazards = Obstacles<typeof CAPTURE_REASONS>;

/** What follows if the code at `use` stops or starts capturing the local, or else `this`. */
export function* captureChange(file: JavaFile, use: Node, local?: Node): Hazards {
  const enclosing = (node: Node): Node | undefined => ancestor(node, 'Lambda', 'ClassDeclaration');
  for (let around = enclosing(use); around && !(local && encloses(around, local)); around = enclosing(around)) {
    if (around.kind === 'Lambda') yield* inLambda(file, around, local);
    // A local class has a field for each local that it captures, but keeps its enclosing instance anyway.
    else if (local && around.kind === 'ClassDeclaration') yield* serialVersionChange(file.classOf(around));
    else return;
  }
}

function* inLambda(file: JavaFile, lambda: Lambda, local: Node | undefined): Hazards {
  const lasting = file.memo(inLambda, lambda, () => lastingCaptures(file, lambda));
  if (lasting.has(local ?? 'this')) return;
  for (const target of targetsOf(file, lambda, lambda).flatMap((each) => upperBounds(each))) {
    const answer = target.kind === 'class' ? implementsSerializable(target.symbol) : 'unknown';
    const gap = target.kind === 'class' ? target.symbol.hierarchy.gap : target.kind === 'unknown' ? target : undefined;
    if (answer === 'yes') yield obstacle('serial-lambda', file, lambda);
    if (answer === 'unknown') yield { ...obstacle('unknown-lambda-type', file, lambda), missing: gap?.missing };
  }
  const place = lasting.size === 0 ? placeWhereKept(file, lambda) : undefined;
  if (place) yield { code: 'lambda-identity', place };
}

/** What the lambda still captures after any edit. */
function lastingCaptures(file: JavaFile, lambda: Lambda): Set<Node | 'this'> {
  const home = ancestor(lambda, 'ClassDeclaration');
  const captured = (node: Expression): Node | 'this' | undefined => {
    const isAtHome = ancestor(node, 'ClassDeclaration') === home;
    if (node.kind === 'Call') return isAtHome && !node.qualifier && staysOnInstance(file, node) ? 'this' : undefined;
    if (node.kind !== 'Name') return isAtHome ? 'this' : undefined;
    const variable = variableOf(file, node);
    if (!variable || evaluateVariable(file, variable, 'at-most')) return undefined;
    if (variable.kind === 'field') return isAtHome && !variable.isStatic ? 'this' : undefined;
    return encloses(lambda, variable) ? undefined : variable;
  };
  return new Set(
    descendants(lambda, 'Name', 'Call', 'This').flatMap((node) =>
      mayBeDropped(file, node, lambda) ? [] : (captured(node) ?? []),
    ),
  );
}

/** Whether an edit may take the node out of `scope`: with a qualifier, or with a local that only such qualifiers use. */
export function mayBeDropped(file: JavaFile, node: Node, scope: Node): boolean {
  const { parent } = node;
  if (!parent || parent === scope) return false;
  const isQualifier = (parent.kind === 'Call' || parent.kind === 'FieldAccess') && parent.qualifier === node;
  if (isQualifier && !staysOnInstance(file, parent)) return true;
  if (node.kind === 'Variable' && parent.kind === 'LocalDeclaration') {
    const uses = usesOfLocal(file, node).filter((use) => !encloses(node, use));
    if (uses.length > 0 && uses.every((use) => mayBeDropped(file, use, scope))) return true;
  }
  return mayBeDropped(file, parent, scope);
}

/** Whether the member is neither static nor one that could become so. An unresolved one is never rewritten. */
function staysOnInstance(file: JavaFile, access: Expression & { kind: 'Call' | 'FieldAccess' }): boolean {
  if (access.kind === 'Call') {
    const { candidates } = resolveCall(file, access);
    const isKnown = candidates.length > 0 || access.qualifier !== undefined;
    return isKnown && candidates.every(({ method }) => !method.isStatic && !method.isPrivate);
  }
  const meaning = meaningOf(file, access);
  const field = meaning.kind === 'variable' ? meaning.variable : undefined;
  return field?.kind !== 'field' || (!field.isStatic && !evaluateVariable(file, field, 'at-most'));
}

type Value = Pick<Use<Expression>, 'file' | 'node'>;

/** Following more values than this gives no proof. */
const MAX_VALUES = 200;
const IDENTITY_METHODS = new Set(['equals', 'hashCode', 'toString']);

/** Where the lambda goes, unless it is only ever run (JLS 15.27.4). */
function placeWhereKept(file: JavaFile, lambda: Lambda): Place | undefined {
  const values = new Map<Node, Value>([[lambda, { file, node: lambda }]]);
  for (const value of values.values()) {
    const next = values.size > MAX_VALUES ? undefined : onwardFrom(value);
    if (!next) return value.file.at(value.node);
    for (const each of next) if (!values.has(each.node)) values.set(each.node, each);
  }
  return undefined;
}

/** The expressions that have this value next. Undefined where it may be compared, or is lost from sight. */
function onwardFrom({ file, node }: Value): readonly Value[] | undefined {
  const choice = switchYielding(node);
  if (choice) return [{ file, node: choice }];
  const returner = returnerOf(node);
  if (returner) return returner.kind === 'Method' ? callsOf(file.methodOf(returner)) : undefined;
  const holder = node.parent?.kind === 'Body' ? node.parent.parent : node.parent;
  switch (holder?.kind) {
    case 'Parenthesized':
    case 'Cast':
    case 'Conditional':
      return [{ file, node: holder }];
    case 'ExpressionStatement':
    case 'MethodReference':
    case 'InstanceOf':
      return [];
    case 'Binary':
      return isNull(holder.left) || isNull(holder.right) ? [] : undefined;
    case 'Variable':
      return readsOf(file, file.fieldOf(holder) ?? holder);
    case 'Assignment': {
      const reads = readsOf(file, variableOf(file, holder.target));
      return reads && [{ file, node: holder }, ...reads];
    }
    case 'Call':
    case 'New':
    case 'ConstructorCall': {
      if (holder.qualifier === node)
        return holder.kind === 'Call' && !IDENTITY_METHODS.has(holder.name) ? [] : undefined;
      const { candidates, gap } = resolveCall(file, holder);
      return gap || candidates.length === 0
        ? undefined
        : allOf(candidates.map((each) => intoCallee(holder, each, node)));
    }
    default:
      return undefined;
  }
}

function allOf(parts: readonly (readonly Value[] | undefined)[]): Value[] | undefined {
  return parts.includes(undefined) ? undefined : parts.flatMap((part) => part ?? []);
}

function readsOf(file: JavaFile, variable: VariableSymbol | undefined): Value[] | undefined {
  if (!variable || (variable.kind === 'field' && (!variable.owner.file || isTooCommonToFollow(variable))))
    return undefined;
  return [...usesOfVariable(file, variable)].filter(({ node }) => !writeOf(node));
}

function callsOf(method: MethodSymbol | undefined): Value[] | undefined {
  if (!method || isTooCommonToFollow(method)) return undefined;
  if (!method.isPrivate && (method.owner.hierarchy.gap || overriddenMethods(method).length > 0)) return undefined;
  const uses = [...usesOfMethod(method)];
  return uses.every(({ node }) => node.kind === 'Call') ? uses : undefined;
}

/** The JDK runs what it takes as one of these, or keeps it in a list. */
const RUN_BY_JDK =
  /^java\.(lang\.Runnable|util\.(Comparator|function\.\w+|concurrent\.(Callable|ThreadFactory))|io\.File(name)?Filter|security\.\w+|awt\.event\.\w+)$|^javax\.swing\.event\./;

function intoCallee(call: Invocation, candidate: Candidate, argument: Expression): Value[] | undefined {
  const { method } = candidate;
  const index = call.arguments.indexOf(argument);
  if (/^javax?\./.test(method.owner.packageName)) {
    const declared = parameterAt(candidate, index, 'declared');
    const isRun = declared.kind === 'class' && RUN_BY_JDK.test(declared.symbol.qualifiedName);
    return isRun && !method.name.startsWith('remove') ? [] : undefined;
  }
  if (isOverridable(method) && isTooCommonToFollow(method)) return undefined;
  const callees = [method, ...(method.owner.file && isOverridable(method) ? overridersOf(method) : [])];
  return allOf(
    callees.map(({ owner: { file }, declaration }) => {
      const parameter = declaration?.body && declaration.parameters[index];
      return file && parameter && !parameter.isVarargs ? readsOf(file, parameter) : undefined;
    }),
  );
}
