import { STORES_OUT_OF_SIGHT, UNKNOWN_CONDUCT, type Conduct } from '../../frameworks/index.js';
import {
  constantValue,
  isString,
  isValue,
  parameterAt,
  resolveCall,
  typeOf,
  variableOf,
  withToken,
  type Invocation,
  type JavaFile,
  type Type,
} from '../../semantics/index.js';
import type { Call, Expression, MethodReference } from '../../syntax/ast.js';
import { holdsClassObject, isOpaque } from './class-values.js';
import type { Cause, Exposures } from './exposures.js';
import { JDK_REFLECTION } from './knowledge.js';
import { libraryCalleeOf, libraryCalleeOfReference, type LibraryCallee } from './library-calls.js';
import { classesExpectedOf } from './results.js';
import { inputsOf, STORES } from './value-flow.js';

/** Notes what a file's calls give to libraries, and take from them. With `names`, only calls of those methods count. */
export function visitCalls(exposures: Exposures, file: JavaFile, names?: readonly string[]): void {
  for (const node of file.nodes(['Call', 'New', 'ConstructorCall', 'MethodReference'], names && withToken(...names))) {
    if (names && !('name' in node && names.includes(node.name))) continue;
    if (node.kind === 'MethodReference') visitReference(exposures, file, node);
    else visitCall(exposures, file, node);
  }
}

function visitCall(exposures: Exposures, file: JavaFile, call: Invocation): void {
  const isLookup = call.kind === 'Call' && JDK_REFLECTION.has(call.name);
  const isUsed = call.kind === 'Call' && call.parent?.kind !== 'ExpressionStatement';
  if (call.arguments.length + call.typeArguments.length === 0 && !isLookup && !isUsed) return;
  const callee = libraryCalleeOf(file, call) ?? sharedCollectionOf(file, call);
  const conduct = callee && conductAt(file, call, callee.conduct);
  if (!callee || !conduct || !exposures.wantsAny([...conduct.onClass, ...conduct.onObject])) return;
  const slot = exposures.handOver(conduct, { kind: 'call', name: callee.name, missing: callee.missing });
  for (const operand of operandsOf(file, call)) exposures.flow.follow(file, operand, slot);
  if (callee.conduct === UNKNOWN_CONDUCT || callee.conduct.isByName) exposures.noteStrings(file, call.arguments);
  if (call.kind === 'Call' && !isLookup) visitResult(exposures, file, call, callee);
}

function visitReference(exposures: Exposures, file: JavaFile, reference: MethodReference): void {
  const inputs = inputsOf(reference);
  const callee = inputs.length > 0 ? libraryCalleeOfReference(file, reference) : undefined;
  if (!callee) return;
  const slot = exposures.handOver(callee.conduct, { kind: 'call', name: callee.name, missing: callee.missing });
  for (const input of inputs) exposures.flow.follow(file, input, slot);
}

/** A flow finds what is stored through a collection's own variable, but not through another name for it. */
function sharedCollectionOf(file: JavaFile, call: Invocation): LibraryCallee | undefined {
  if (call.kind !== 'Call' || !call.qualifier || !STORES.test(call.name)) return undefined;
  if (!call.arguments.some(({ kind }) => kind === 'ClassLiteral')) return undefined;
  const variable = variableOf(file, call.qualifier);
  const isOwn =
    variable?.kind === 'field' || (variable?.kind === 'Variable' && file.initializerOf(variable)?.kind === 'New');
  const isCollection = resolveCall(file, call).candidates.some(({ method }) =>
    method.owner.packageName.startsWith('java.util'),
  );
  return !isOwn && isCollection ? { name: call.name, conduct: STORES_OUT_OF_SIGHT } : undefined;
}

/** A constant name limits a lookup to one member, which the search for names finds. */
function conductAt(file: JavaFile, call: Invocation, conduct: Conduct): Conduct {
  const isNamed = conduct.isByName && call.arguments.some((each) => constantValue(file, each)?.type === 'String');
  if (isNamed) return { onClass: ['sees'], onObject: ['sees'] };
  return (call.arguments.length > 1 && conduct.withSeveralArguments) || conduct;
}

function operandsOf(file: JavaFile, call: Invocation): Expression[] {
  const { qualifier } = call;
  const isAboutReceiver =
    call.kind === 'Call' && JDK_REFLECTION.has(call.name) && qualifier && isValue(file, qualifier);
  const receiver = isAboutReceiver && typeOf(file, qualifier);
  if (receiver && qualifier && (holdsClassObject(receiver) || call.name.startsWith('getDeclared'))) return [qualifier];
  const { candidates } = resolveCall(file, call);
  const operands = call.arguments.filter(
    (operand, index) =>
      candidates.length === 0 ||
      operand.kind === 'Lambda' ||
      candidates.some((candidate) => mayBeReflectedOn(parameterAt(candidate, index, 'declared'))),
  );
  // The other arguments of a lookup are the member's name and types, or the value to set.
  return libraryCalleeOf(file, call)?.conduct.isByName ? operands.slice(0, 1) : operands;
}

/** A method that asks for a type of its own means to call the object. What it does to subtypes is judged with them. */
function mayBeReflectedOn(parameter: Type): boolean {
  return isOpaque(parameter) || holdsClassObject(parameter) || isString(parameter) || parameter.kind === 'unknown';
}

/** A library that returns one of the project's classes may have made the object: `Order order = yaml.load(text);`. */
function visitResult(
  exposures: Exposures,
  file: JavaFile,
  call: Call,
  { name, conduct, missing }: LibraryCallee,
): void {
  const { candidates } = resolveCall(file, call);
  // A call that only failed to be inferred is most often the project's own.
  const isUninferred = missing === undefined && conduct.onObject === UNKNOWN_CONDUCT.onObject;
  const mayMake = candidates.length > 0 ? candidates.some(({ method }) => isOpaque(method.result)) : !isUninferred;
  if (!mayMake || conduct.isByName || conduct === STORES_OUT_OF_SIGHT) return;
  const powers = conduct.onClass.includes('mayWalk') ? conduct.onObject : conduct.onClass;
  if (!exposures.wantsAny(powers)) return;
  const cause: Cause = { kind: 'call', name, missing, place: file.at(call) };
  exposures.add(classesExpectedOf(file, call), true, powers, cause);
  exposures.addWritten(file, call.typeArguments, powers, cause);
}
