import type { Call, ConstructorCall, Expression, New } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { MethodSymbol } from '../model/member-symbols.js';
import { CONSTRUCTOR } from '../model/summarize.js';
import {
  contains,
  dueTo,
  isAnyType,
  isClass,
  isSameType,
  UNKNOWN,
  upperBounds,
  type Answer,
  type ClassType,
  type Type,
  type Unknown,
} from '../model/types.js';
import { typeNamedBy } from '../names/meaning.js';
import { findMethods, isAccessible } from '../names/members.js';
import { instantiatedType } from '../names/type-references.js';
import type { JavaFile } from '../project/java-file.js';
import { resultsOfSwitch, withoutParentheses } from '../tree.js';
import { qualifierType, typeOf } from './expression-types.js';
import { functionalMethod } from './lambdas.js';
import { boxed, isErasedSubtype, isSubtype, memberType, unboxed } from './subtyping.js';

export type Invocation = Call | New | ConstructorCall;

export interface Candidate {
  method: MethodSymbol;
  /** The type in which it was found. Absent for a static import. */
  site?: ClassType;
  /** Whether the last arguments are packed into an array. */
  isSpread: boolean;
}

export interface Resolution {
  /** Every method that javac might choose. One of them is its choice, unless there is a gap. */
  candidates: readonly Candidate[];
  /** A type that could not be found, and might hold a better method. */
  gap?: Unknown;
}

type Phase = 'strict' | 'loose' | 'spread';

/** JLS 15.12.1 and 15.12.2. */
export function resolveCall(file: JavaFile, invocation: Invocation): Resolution {
  return file.guardedMemo<Resolution>(resolveCall, invocation, { candidates: [], gap: UNKNOWN }, () => {
    const { candidates: members, gap } = membersFor(file, invocation);
    const candidates = chooseOverloads(file, members, invocation);
    const unbeaten = gap && candidates.find((candidate) => isUnbeatable(file, invocation, candidate));
    return unbeaten ? { candidates: [unbeaten] } : { candidates, gap };
  });
}

/** No method of a missing supertype can beat one that lies below it and has exactly the arguments' types. */
function isUnbeatable(file: JavaFile, call: Invocation, candidate: Candidate): boolean {
  const { method, site, isSpread } = candidate;
  if (!site || isSpread || method.typeParameters.length > 0) return false;
  // Nor may an unknown class have been searched instead of this one, or beside it.
  const nest = file.classAround(call)?.nest ?? [];
  const isOnlySite = call.qualifier
    ? upperBounds(qualifierType(file, call.qualifier)).length === 1
    : nest.slice(0, nest.indexOf(site.symbol)).every(({ hierarchy }) => !hierarchy.gap);
  const isBelow =
    method.owner === site.symbol || (!(method.flags & Flag.abstract) && superclassesOf(site.symbol).has(method.owner));
  const isExact = (argument: Expression, index: number): boolean => {
    const [type, parameter] = [typeOf(file, argument), parameterAt(candidate, index)];
    const inner = withoutParentheses(argument);
    const standsAlone =
      inner.kind !== 'Conditional' && inner.kind !== 'SwitchExpression' && dependenceOnTarget(file, inner) === 'none';
    return standsAlone && isSameType(type, parameter);
  };
  return isOnlySite && isBelow && call.arguments.every(isExact);
}

function superclassesOf(symbol: ClassSymbol): Set<ClassSymbol> {
  const chain = new Set([symbol]);
  for (const { superclass, isInterface } of chain) if (superclass && !isInterface) chain.add(superclass);
  return chain;
}

/** The methods of the right name that the call can see, before its arguments are looked at. */
function membersFor(file: JavaFile, invocation: Invocation): Resolution {
  if (invocation.kind !== 'Call') return constructorsFor(file, invocation);
  const { qualifier, name } = invocation;
  if (qualifier) {
    const { candidates, gap } = membersOfType(file, invocation, qualifierType(file, qualifier));
    // JLS 15.12.3: a static method of an interface cannot be called through an instance, though javac considers it.
    const isViaType = typeNamedBy(file, qualifier) !== undefined;
    const isCallable = ({ method }: Candidate): boolean => isViaType || !(method.isStatic && method.owner.isInterface);
    return { candidates: candidates.filter(isCallable), gap };
  }
  let gap: Unknown | undefined;
  for (const symbol of file.classAround(invocation)?.nest ?? []) {
    gap ??= symbol.hierarchy.gap;
    const methods = findMethods(symbol, name);
    if (methods.length > 0) return { candidates: methods.map((method) => found(method, symbol.thisType)), gap };
  }
  const imported = file.imports.methods(name);
  return { candidates: imported.methods.map((method) => found(method)), gap: gap ?? imported.gap };
}

export function membersOfType(file: JavaFile, call: Call, type: Type): Resolution {
  const from = { packageName: file.unit.packageName, inClass: file.classAround(call) };
  const candidates: Candidate[] = [];
  let gap: Unknown | undefined;
  for (const bound of upperBounds(type)) {
    const site = bound.kind === 'array' ? file.project.objectType : bound;
    gap ??= site.kind === 'class' ? site.symbol.hierarchy.gap : dueTo(site);
    if (site.kind !== 'class') continue;
    for (const method of findMethods(site.symbol, call.name)) {
      const isNew = !candidates.some((candidate) => candidate.method === method);
      if (isNew && isAccessible(method.flags, method.owner, from)) candidates.push(found(method, site));
    }
  }
  return { candidates, gap };
}

function constructorsFor(file: JavaFile, invocation: New | ConstructorCall): Resolution {
  const around = file.classAround(invocation);
  const delegate = invocation.kind === 'ConstructorCall' && invocation.target === 'this';
  const site =
    invocation.kind === 'New'
      ? instantiatedType(file, invocation)
      : delegate
        ? around?.thisType
        : around?.supertypes[0];
  if (site?.kind !== 'class') return { candidates: [], gap: dueTo(site ?? UNKNOWN) };
  const from = { packageName: file.unit.packageName, inClass: around };
  const constructors = (site.symbol.methods.get(CONSTRUCTOR) ?? []).filter(
    ({ flags, owner }) => flags & Flag.protected || isAccessible(flags, owner, from),
  );
  return { candidates: constructors.map((method) => found(method, site)) };
}

function found(method: MethodSymbol, site?: ClassType): Candidate {
  return { method, site, isSpread: false };
}

export function chooseOverloads(file: JavaFile, members: readonly Candidate[], call: Invocation): Candidate[] {
  const count = call.arguments.length;
  const fixed = members.filter(({ method }) => method.summary.parameters.length === count);
  const spread = members
    .filter(({ method: { summary } }) => summary.isVarargs && summary.parameters.length <= count + 1)
    .map((candidate) => ({ ...candidate, isSpread: true }));
  if (fixed.length + spread.length <= 1) return [...fixed, ...spread];
  const possible = new Set<Candidate>();
  for (const phase of ['strict', 'loose', 'spread'] as const) {
    const judged = (phase === 'spread' ? spread : fixed)
      .map((candidate) => ({ candidate, answer: isApplicable(file, candidate, call, phase) }))
      .filter(({ answer }) => answer !== 'no');
    const sure = judged.filter(({ answer }) => answer === 'yes').map(({ candidate }) => candidate);
    for (const { candidate } of judged) {
      if (!sure.some((other) => isMoreSpecific(other, candidate, count))) possible.add(candidate);
    }
    if (sure.length > 0) break;
  }
  return [...possible];
}

/** A type from the method's declaration, as it is for this receiver. */
export function seenFrom({ method, site }: Candidate, declared: Type): Type {
  return site && !method.isStatic ? memberType(site, method.owner, declared) : declared;
}

/** The type of the parameter that takes this argument. */
export function parameterAt(candidate: Candidate, index: number, declaredOnly?: 'declared'): Type {
  const { parameters } = candidate.method;
  const declared = parameters[Math.min(index, parameters.length - 1)] ?? UNKNOWN;
  const isElement = candidate.isSpread && index >= parameters.length - 1 && declared.kind === 'array';
  const type = isElement ? declared.element : declared;
  return declaredOnly ? type : seenFrom(candidate, type);
}

function isApplicable(file: JavaFile, candidate: Candidate, call: Invocation, phase: Phase): Answer {
  let result: Answer = 'yes';
  for (const [index, argument] of call.arguments.entries()) {
    const answer = accepts(file, candidate.method, parameterAt(candidate, index), argument, phase !== 'strict');
    if (answer === 'no') return 'no';
    if (answer === 'unknown') result = 'unknown';
  }
  return call.typeArguments.length > 0 ? 'unknown' : result;
}

/** JLS 5.3 and 15.12.2.1. */
function accepts(file: JavaFile, method: MethodSymbol, parameter: Type, written: Expression, mayBox: boolean): Answer {
  const argument = withoutParentheses(written);
  const isInferred = (type: Type): boolean => method.typeParameters.some((variable) => variable === type);
  if (argument.kind === 'Lambda' || argument.kind === 'MethodReference') {
    if (parameter.kind === 'variable' || parameter.kind === 'unknown') return 'unknown';
    if (parameter.kind !== 'class' || !parameter.symbol.isInterface) return 'no';
    const arity = functionalMethod(parameter.symbol)?.summary.parameters.length;
    return argument.kind === 'Lambda' && arity !== undefined && arity !== argument.parameters.length ? 'no' : 'unknown';
  }
  let type = typeOf(file, argument);
  if (type.kind !== 'primitive' && (argument.kind === 'Conditional' || argument.kind === 'SwitchExpression')) {
    // JLS 15.25.3: each operand is checked against the parameter by itself.
    const operands =
      argument.kind === 'Conditional' ? [argument.consequent, argument.alternative] : resultsOfSwitch(argument);
    if (operands.some((operand) => accepts(file, method, parameter, operand, true) === 'no')) return 'no';
    return 'unknown';
  }
  if (isAnyType(type)) return 'unknown';
  const dependence = dependenceOnTarget(file, argument);
  if (dependence === 'whole') return 'unknown';
  if ((type.kind === 'primitive') !== (parameter.kind === 'primitive')) {
    if (!mayBox) return 'no';
    type = type.kind === 'primitive' ? boxed(file.project, type) : unboxed(type);
  }
  if (isErasedSubtype(type, parameter) === 'no') return 'no';
  const variable = elementOf(parameter);
  if (variable.kind === 'variable' && isInferred(variable)) {
    // A variable with no bound, used nowhere inside type arguments, can be any supertype of the arguments.
    const isFree = variable.bounds().every((bound) => isClass(bound, 'java.lang.Object'));
    const uses = method.parameters.filter((each) => contains(each, (part) => part === variable));
    return isFree && uses.every((each) => elementOf(each) === variable) ? isErasedSubtype(type, parameter) : 'unknown';
  }
  if (contains(parameter, isInferred)) return 'unknown';
  const answer = isSubtype(type, parameter);
  const isGeneric = contains(parameter, (part) => part.kind === 'class' && part.arguments.length > 0);
  return dependence === 'arguments' && isGeneric ? 'unknown' : answer;
}

function elementOf(type: Type): Type {
  return type.kind === 'array' ? elementOf(type.element) : type;
}

/** How much of an expression's type its context can decide (JLS 15.2): none, its type arguments, or all of it. */
export function dependenceOnTarget(file: JavaFile, expression: Expression): 'none' | 'arguments' | 'whole' {
  if (expression.kind === 'New') return expression.type?.typeArguments?.length === 0 ? 'arguments' : 'none';
  if (expression.kind !== 'Call' || expression.typeArguments.length > 0) return 'none';
  let dependence: 'none' | 'arguments' = 'none';
  for (const { method } of resolveCall(file, expression).candidates) {
    const isInferred = (type: Type): boolean => method.typeParameters.some((variable) => variable === type);
    if (isInferred(elementOf(method.result))) return 'whole';
    if (contains(method.result, isInferred)) dependence = 'arguments';
  }
  return dependence;
}

/** Strictly more specific (JLS 15.12.2.5), where that is sure. */
function isMoreSpecific(candidate: Candidate, other: Candidate, count: number): boolean {
  if (candidate === other) return false;
  const length = candidate.isSpread ? count + 1 : count;
  let isStrict = false;
  for (let index = 0; index < length; index++) {
    const [own, others] = [parameterAt(candidate, index), parameterAt(other, index)];
    // Type arguments can only make the call ambiguous, and then it does not compile.
    if (isErasedSubtype(own, others) !== 'yes') return false;
    isStrict ||= isErasedSubtype(others, own) === 'no';
  }
  return isStrict;
}
