import type { Expression, Lambda, MethodReference } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { MethodSymbol } from '../model/member-symbols.js';
import {
  classType,
  contains,
  isClass,
  isSameType,
  substitute,
  UNKNOWN,
  upperBounds,
  type Type,
} from '../model/types.js';
import { findMethods } from '../names/members.js';
import { typeOfNode } from '../names/type-references.js';
import type { JavaFile } from '../project/java-file.js';
import { descendants, returnerOf, switchYielding } from '../tree.js';
import { firstOf } from '../util.js';
import { qualifierType, typeOf, typeOfLocal } from './expression-types.js';
import { inferTypeArguments } from './inference.js';
import { parameterAt, resolveCall, seenFrom, type Invocation } from './overloads.js';
import { memberType } from './subtyping.js';

export interface FunctionType {
  parameters: readonly Type[];
  result: Type;
}

/** The one abstract method of a functional interface (JLS 9.8). */
export function functionalMethod(symbol: ClassSymbol): MethodSymbol | undefined {
  if (!symbol.isInterface || symbol.hierarchy.gap) return undefined;
  const names = new Set(
    [...symbol.hierarchy.classes].flatMap((each) => (each.isInterface ? [...each.methods.keys()] : [])),
  );
  const { objectType } = symbol.project;
  const isObjects = ({ name, summary }: MethodSymbol): boolean =>
    objectType.kind === 'class' &&
    findMethods(objectType.symbol, name).some(
      (own) => own.flags & Flag.public && own.summary.parameters.length === summary.parameters.length,
    );
  const abstract = [...names]
    .flatMap((name) => findMethods(symbol, name))
    .filter((method) => method.flags & Flag.abstract && !isObjects(method));
  return abstract.length === 1 ? abstract[0] : undefined;
}

/** JLS 9.9. */
export function functionType(type: Type): FunctionType | undefined {
  if (type.kind === 'intersection') return firstOf(type.types, functionType);
  const method = type.kind === 'class' ? functionalMethod(type.symbol) : undefined;
  if (!method || type.kind !== 'class') return undefined;
  const typeArguments = type.arguments.map((argument, i) => {
    if (argument.kind !== 'wildcard') return argument;
    const declared = type.symbol.typeParameters[i]?.bounds() ?? [];
    const isFree = declared.every((bound) => isClass(bound, 'java.lang.Object'));
    return argument.lower ?? (isFree ? (argument.upper ?? type.symbol.project.objectType) : UNKNOWN);
  });
  const site = classType(type.symbol, typeArguments, type.outer);
  const seen = (declared: Type): Type => memberType(site, method.owner, declared);
  return { parameters: method.parameters.map(seen), result: seen(method.result) };
}

/** The signature that a lambda implements, where all the methods that it might be passed to agree. */
export function signatureOf(file: JavaFile, lambda: Lambda): FunctionType | undefined {
  return file.guardedMemo(signatureOf, lambda, undefined, () => {
    const signatures = targetsOf(file, lambda, lambda).map(functionType);
    const [first] = signatures;
    if (!first || signatures.includes(undefined)) return undefined;
    const agreed = (pick: (signature: FunctionType) => Type | undefined): Type => {
      const [type = UNKNOWN, ...others] = signatures.map((signature) => (signature && pick(signature)) ?? UNKNOWN);
      return others.every((other) => isSameType(other, type)) ? type : UNKNOWN;
    };
    return {
      parameters: first.parameters.map((_, i) => agreed(({ parameters }) => parameters[i])),
      result: agreed(({ result }) => result),
    };
  });
}

/** The types that the context may expect of an expression (JLS 5.2, 5.3). None where it stands alone. */
export function targetsOf(file: JavaFile, expression: Expression, lambda?: Lambda): Type[] {
  const { parent } = expression;
  const choice = switchYielding(expression);
  if (choice) return targetsOf(file, choice, lambda);
  const returner = returnerOf(expression);
  if (returner?.kind === 'Method') return [file.methodOf(returner)?.result ?? UNKNOWN];
  if (returner) return [returnTarget(file, returner)];
  switch (parent?.kind) {
    case 'Parenthesized':
      return targetsOf(file, parent, lambda);
    case 'Conditional':
      return parent.condition === expression ? [] : targetsOf(file, parent, lambda);
    case 'Cast':
      return lambda ? [typeOfNode(file, parent.type)] : [];
    case 'Assignment':
      return parent.value === expression && parent.operator === '=' ? [typeOf(file, parent.target)] : [];
    case 'Variable':
      return parent.parent?.kind === 'LocalDeclaration' && parent.parent.type ? [typeOfLocal(file, parent)] : [];
    case 'Body':
      return [(parent.parent?.kind === 'Variable' && file.fieldOf(parent.parent)?.type) || UNKNOWN];
    case 'ArrayInitializer': {
      const [array] = parent.parent?.kind === 'NewArray' ? [typeOf(file, parent.parent)] : targetsOf(file, parent);
      return [array?.kind === 'array' ? array.element : UNKNOWN];
    }
    case 'Call':
    case 'New':
    case 'ConstructorCall':
      return parent.qualifier === expression ? [] : argumentTargets(file, parent, expression, lambda !== undefined);
    default:
      return [];
  }
}

/** What a lambda must return. As the argument of a generic method, that depends on what it does return. */
function returnTarget(file: JavaFile, lambda: Lambda): Type {
  const { parent } = lambda;
  const isArgument = parent?.kind === 'Call' || parent?.kind === 'New' || parent?.kind === 'ConstructorCall';
  const isDeclared = parent?.kind === 'Variable' || parent?.kind === 'Body' || parent?.kind === 'Cast';
  const isSettled = isArgument ? !mayInfer(file, parent) : isDeclared;
  return (isSettled && signatureOf(file, lambda)?.result) || UNKNOWN;
}

function mayInfer(file: JavaFile, call: Invocation): boolean {
  if (call.kind === 'New' && call.type?.typeArguments?.length === 0) return true;
  return resolveCall(file, call).candidates.some(({ method }) => method.typeParameters.length > 0);
}

function argumentTargets(file: JavaFile, call: Invocation, argument: Expression, isLambda: boolean): Type[] {
  const { candidates, gap } = resolveCall(file, call);
  if (gap || candidates.length === 0) return [gap ?? UNKNOWN];
  const isDiamond = call.kind === 'New' && call.type?.typeArguments?.length === 0;
  return candidates.map((candidate) => {
    const { method } = candidate;
    const parameter = parameterAt(candidate, call.arguments.indexOf(argument), isDiamond ? 'declared' : undefined);
    if (method.typeParameters.length === 0 && !isDiamond) return parameter;
    if (!isLambda) return substitute(parameter, unknownFor(isDiamond ? method.owner : method, method));
    const targets = call.kind === 'ConstructorCall' ? [] : targetsOf(file, call);
    const result = isDiamond ? method.owner.thisType : seenFrom(candidate, method.result);
    const type = targets.length > 1 ? UNKNOWN : targets[0];
    return substitute(parameter, inferTypeArguments(file, call, candidate, { type, result }, argument));
  });
}

function unknownFor(...generics: (ClassSymbol | MethodSymbol)[]): Parameters<typeof substitute>[1] {
  return new Map(generics.flatMap(({ typeParameters }) => typeParameters.map((variable) => [variable, UNKNOWN])));
}

/** The expressions that a lambda returns, or the type that a method reference does. */
export function resultsOfFunction(file: JavaFile, argument: Lambda | MethodReference): (Expression | Type)[] {
  if (argument.kind === 'MethodReference') return [resultOfReference(file, argument)];
  if (argument.body.kind !== 'Block') return [argument.body];
  return descendants(argument.body, 'Return').flatMap(({ value }) =>
    value && returnerOf(value) === argument ? [value] : [],
  );
}

function resultOfReference(file: JavaFile, { qualifier, name }: MethodReference): Type {
  const [site, ...others] = upperBounds(qualifierType(file, qualifier));
  if (site?.kind !== 'class' || others.length > 0 || site.symbol.hierarchy.gap) return UNKNOWN;
  if (name === 'new') return site.symbol.typeParameters.length === 0 ? site : UNKNOWN;
  const [result = UNKNOWN, ...rest] = findMethods(site.symbol, name).map((method) => method.result);
  const isSettled = name !== 'getClass' && !contains(result, ({ kind }) => kind === 'variable');
  return isSettled && rest.every((other) => isSameType(other, result)) ? result : UNKNOWN;
}
