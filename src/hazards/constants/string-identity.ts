import {
  firstOf,
  isAnyType,
  isClass,
  isErasedSubtype,
  isNull,
  isOverridable,
  isString,
  isTooCommonToFollow,
  overriddenMethods,
  overridersOf,
  resolveCall,
  returnerOf,
  switchYielding,
  typeOf,
  upperBounds,
  usesOfMethod,
  usesOfVariable,
  variableOf,
  withoutParentheses,
  withToken,
  type Invocation,
  type JavaFile,
  type Place,
  type Type,
  type VariableSymbol,
} from '../../semantics/index.js';
import type { Binary, Expression, Node } from '../../syntax/ast.js';

interface Value {
  file: JavaFile;
  node: Expression;
}

const LOST = 'lost';

/** Where a value goes from an expression: into a test of its identity, or on to other expressions and out of sight. */
type Step = 'compared' | Iterable<Value | typeof LOST>;

const IDENTITY_METHODS = new Set([
  'identityHashCode',
  'assertSame',
  'assertNotSame',
  'isSameAs',
  'sameInstance',
  'same',
]);
/** Library methods that only look at the characters. */
const READING_METHODS = new Set(
  'print println printf format append write equals equalsIgnoreCase startsWith endsWith log fine debug info warn warning error'.split(
    ' ',
  ),
);
/** Following more values than this gives no proof. */
const MAX_VALUES = 3000;

/**
 * A place where the identity of this string may matter. The value is followed through variables, arguments and
 * results. Where it is lost, as in a collection, any comparison of strings by identity in that file counts.
 */
export function identityComparison(file: JavaFile, start: Expression): Place | undefined {
  const values: Value[] = [{ file, node: start }];
  const seen = new Set<Node>([start]);
  const lostIn = new Set<JavaFile>();
  for (const value of values) {
    const step: Step = values.length > MAX_VALUES ? 'compared' : nextStep(value);
    if (step === 'compared') return value.file.at(value.node);
    for (const next of step) {
      if (next === LOST) lostIn.add(file).add(value.file);
      else if (seen.size < seen.add(next.node).size) values.push(next);
    }
  }
  return firstOf(lostIn, anyComparison);
}

function nextStep({ file, node }: Value): Step {
  const { parent } = node;
  const choice = switchYielding(node);
  if (choice) return [{ file, node: choice }];
  const returner = returnerOf(node);
  if (returner) {
    const method = returner.kind === 'Method' ? file.methodOf(returner) : undefined;
    // A caller may name any method that this one overrides.
    if (!method) return [LOST];
    const callers = [method, ...overriddenMethods(method)].flatMap<Value | typeof LOST>((each) =>
      each.owner.file && !isTooCommonToFollow(each) ? [...usesOfMethod(each)] : [LOST],
    );
    return method.owner.hierarchy.gap && !method.isPrivate ? [...callers, LOST] : callers;
  }
  const holder = parent?.kind === 'Body' ? parent.parent : parent;
  switch (holder?.kind) {
    case 'Parenthesized':
    case 'Cast':
    case 'Conditional':
      return [{ file, node: holder }];
    case 'Binary':
      return isIdentityTest(holder) ? 'compared' : [];
    case 'Synchronized':
      return 'compared';
    case 'Variable':
      return throughVariable(file, file.fieldOf(holder) ?? holder);
    case 'Assignment': {
      if (holder.target === node || holder.operator !== '=') return [];
      const variable: VariableSymbol | undefined = variableOf(file, holder.target);
      return variable ? [{ file, node: holder }, ...throughVariable(file, variable)] : [LOST];
    }
    case 'Call':
    case 'New':
    case 'ConstructorCall':
      return intoCall(file, holder, node);
    case 'ExpressionStatement':
    case 'Switch':
    case 'SwitchExpression':
    case 'Assert':
      return [];
    default:
      return [LOST];
  }
}

function throughVariable(file: JavaFile, variable: VariableSymbol): Iterable<Value | typeof LOST> {
  return variable.kind === 'field' && isTooCommonToFollow(variable) ? [LOST] : usesOfVariable(file, variable);
}

function intoCall(file: JavaFile, call: Invocation, node: Expression): Step {
  // `trim()` and the like may return their receiver.
  if (call.qualifier === node)
    return call.kind === 'Call' && upperBounds(typeOf(file, call)).every(canHoldString) ? [{ file, node: call }] : [];
  const { candidates } = resolveCall(file, call);
  const isIdentityMap = candidates.some(({ site }) => site && isClass(site, 'java.util.IdentityHashMap'));
  if (isIdentityMap || (call.kind === 'Call' && IDENTITY_METHODS.has(call.name))) return 'compared';
  const virtual = candidates.map(({ method }) => method).filter((method) => method.owner.file && isOverridable(method));
  const followed = virtual.filter((method) => !isTooCommonToFollow(method));
  const targets = [
    ...candidates.map(({ method }) => method),
    ...followed.flatMap((method) => [...overridersOf(method)]),
  ];
  const uses = targets.map(({ owner, declaration }) => {
    const parameter = declaration?.parameters[call.arguments.indexOf(node)];
    return owner.file && parameter && !parameter.isVarargs ? [...usesOfVariable(owner.file, parameter)] : undefined;
  });
  const known = uses.flatMap((each) => each ?? []);
  // A lambda may implement an interface's method.
  const isComplete =
    targets.length > 0 &&
    followed.length === virtual.length &&
    !uses.includes(undefined) &&
    !targets.some(({ owner }) => owner.isInterface);
  if (isComplete) return known;
  return call.kind === 'Call' && READING_METHODS.has(call.name) ? known : [...known, LOST];
}

function isIdentityTest({ operator, left, right }: Binary): boolean {
  return (operator === '==' || operator === '!=') && !isNull(left) && !isNull(right);
}

function anyComparison(file: JavaFile): Place | undefined {
  return file.memo(anyComparison, undefined, () => {
    const mayBeString = (operand: Expression): boolean =>
      withoutParentheses(operand).kind !== 'This' && upperBounds(typeOf(file, operand)).every(canHoldString);
    const found = file
      .nodes(
        ['Binary', 'Synchronized', 'NamedType', 'Call'],
        withToken('==', '!=', 'synchronized', 'IdentityHashMap', ...IDENTITY_METHODS),
      )
      .find((node) => {
        if (node.kind === 'NamedType') return node.name === 'IdentityHashMap';
        if (node.kind === 'Call') return IDENTITY_METHODS.has(node.name) && node.arguments.every(mayBeString);
        if (node.kind === 'Synchronized') return isString(typeOf(file, node.lock));
        return isIdentityTest(node) && mayBeString(node.left) && mayBeString(node.right);
      });
    return found && file.at(found);
  });
}

function canHoldString(type: Type): boolean {
  if (type.kind === 'unknown') return isAnyType(type);
  const string = type.kind === 'class' ? type.symbol.project.jdkType('java.lang.String') : undefined;
  return string !== undefined && isErasedSubtype(string, type) === 'yes';
}
