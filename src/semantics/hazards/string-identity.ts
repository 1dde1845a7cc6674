import type { Binary, Expression, Node } from '../../syntax/ast.js';
import type { JavaFile, Place } from '../java-file.js';
import { isClass, isString, upperBounds, type Type } from '../model/types.js';
import { variableOf, type VariableSymbol } from '../names/meaning.js';
import { usesOfMethod, usesOfVariable } from '../names/references.js';
import { withToken } from '../screens.js';
import { isNull, returnerOf, switchYielding, withoutParentheses } from '../tree.js';
import { typeOf } from '../typing/expression-types.js';
import { resolveCall, type Invocation } from '../typing/overloads.js';
import { firstOf } from '../util.js';

interface Value {
  file: JavaFile;
  node: Expression;
}

/** Where a value goes from an expression: to other expressions, into a test of its identity, or out of sight. */
type Step = Iterable<Value> | 'compared' | 'lost';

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
const MAX_VALUES = 300;

/**
 * A place where the identity of this string may matter. The value is followed through variables, arguments and
 * results. Where it is lost, as in a collection, any comparison of strings by identity in that file counts.
 */
export function identityComparison(file: JavaFile, start: Expression): Place | undefined {
  const values: Value[] = [{ file, node: start }];
  const seen = new Set<Node>([start]);
  const lostIn = new Set<JavaFile>();
  for (const value of values) {
    const step = values.length > MAX_VALUES ? 'lost' : nextStep(value);
    if (step === 'compared') return value.file.at(value.node);
    if (step === 'lost') lostIn.add(file).add(value.file);
    else for (const next of step) if (seen.size < seen.add(next.node).size) values.push(next);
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
    return method?.isPrivate || method?.isStatic ? usesOfMethod(method) : 'lost';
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
      return usesOfVariable(file, file.fieldOf(holder) ?? holder);
    case 'Assignment': {
      if (holder.target === node || holder.operator !== '=') return [];
      const variable: VariableSymbol | undefined = variableOf(file, holder.target);
      return variable ? [{ file, node: holder }, ...usesOfVariable(file, variable)] : 'lost';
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
      return 'lost';
  }
}

function intoCall(file: JavaFile, call: Invocation, node: Expression): Step {
  // `trim()` and the like may return their receiver.
  if (call.qualifier === node)
    return call.kind === 'Call' && isString(typeOf(file, call)) ? [{ file, node: call }] : [];
  const { candidates } = resolveCall(file, call);
  const isIdentityMap = candidates.some(({ site }) => site && isClass(site, 'java.util.IdentityHashMap'));
  if (isIdentityMap || (call.kind === 'Call' && IDENTITY_METHODS.has(call.name))) return 'compared';
  const [{ method, isSpread } = {}] = candidates;
  const parameter = method?.declaration?.parameters[call.arguments.indexOf(node)];
  if (candidates.length === 1 && method?.owner.file && method.declaration?.body && parameter && !isSpread) {
    return usesOfVariable(method.owner.file, parameter);
  }
  return call.kind === 'Call' && READING_METHODS.has(call.name) ? [] : 'lost';
}

function isIdentityTest({ operator, left, right }: Binary): boolean {
  return (operator === '==' || operator === '!=') && !isNull(left) && !isNull(right);
}

function anyComparison(file: JavaFile): Place | undefined {
  return file.memo(anyComparison, undefined, () => {
    const mayBeString = (operand: Expression): boolean =>
      withoutParentheses(operand).kind !== 'This' && upperBounds(typeOf(file, operand)).every(canHoldString);
    const found = file
      .nodes(['Binary', 'Synchronized', 'NamedType'], withToken('==', '!=', 'synchronized', 'IdentityHashMap'))
      .find((node) => {
        if (node.kind === 'NamedType') return node.name === 'IdentityHashMap';
        if (node.kind === 'Synchronized') return isString(typeOf(file, node.lock));
        return isIdentityTest(node) && mayBeString(node.left) && mayBeString(node.right);
      });
    return found && file.at(found);
  });
}

function canHoldString(type: Type): boolean {
  if (type.kind === 'unknown') return type.missing === undefined;
  return isString(type) || isClass(type, 'java.lang.Object') || isClass(type, 'java.lang.CharSequence');
}
