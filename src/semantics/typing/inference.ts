import type { Expression, Lambda, MethodReference } from '../../syntax/ast.js';
import {
  contains,
  dueTo,
  isRaw,
  isSameType,
  substitute,
  UNKNOWN,
  upperBounds,
  type Substitution,
  type Type,
  type TypeVariable,
} from '../model/types.js';
import { typeOfNode } from '../names/type-references.js';
import type { JavaFile } from '../project/java-file.js';
import { withoutParentheses } from '../tree.js';
import { append } from '../util.js';
import { typeOf } from './expression-types.js';
import { functionType, resultsOfFunction } from './lambdas.js';
import { dependenceOnTarget, parameterAt, type Candidate, type Invocation } from './overloads.js';
import { asSupertype, boxed, capture, isErasedSubtype, isSubtype } from './subtyping.js';

/** What is known of the type to which the call's result goes. */
export interface Target {
  /** Absent where there is none, as for a receiver. */
  type?: Type;
  result: Type;
}

type Relation = 'equal' | 'lower' | 'upper';

/**
 * The part of type inference (JLS 18) that can be done with certainty. A variable whose bounds leave any choice is
 * unknown. With `before`, that lambda's parameter types are being asked for, so only the arguments before it count.
 */
export function inferTypeArguments(
  file: JavaFile,
  call: Invocation,
  candidate: Candidate,
  target: Target,
  before?: Expression,
): Substitution {
  const { method } = candidate;
  if (call.typeArguments.length > 0) {
    const written = call.typeArguments.map((node) => typeOfNode(file, node));
    return new Map(method.typeParameters.map((variable, i) => [variable, written[i] ?? UNKNOWN]));
  }
  const isDiamond = call.kind === 'New' && call.type?.typeArguments?.length === 0;
  const bounds = new Bounds(file, [...method.typeParameters, ...(isDiamond ? method.owner.typeParameters : [])]);
  if (bounds.variables.length === 0) return new Map();
  for (const [index, written] of call.arguments.entries()) {
    const parameter = parameterAt(candidate, index, isDiamond ? 'declared' : undefined);
    if (!bounds.mentionedIn(parameter)) continue;
    const argument = withoutParentheses(written);
    if (argument.kind !== 'Lambda' && argument.kind !== 'MethodReference') bounds.addArgument(argument, parameter);
    else if (!before || argument.end <= before.start) bounds.addFunction(argument, parameter);
    else if (isPertinent(argument)) bounds.blur(parameter);
    else if (argument !== withoutParentheses(before)) bounds.blurOutputs(parameter);
  }
  if (target.type) bounds.addTarget(target.result, target.type);
  return bounds.solve(call.parent !== undefined && 'arguments' in call.parent && call.parent.qualifier !== call);
}

/** JLS 15.12.2.2, 15.27.1: it may bound the variables before any implicitly typed lambda gets its parameters' types. */
function isPertinent(argument: Lambda | MethodReference): boolean {
  return argument.kind === 'MethodReference' || argument.parameters.every(({ type }) => type);
}

class Bounds {
  private readonly found: Record<Relation, Map<TypeVariable, Type[]>> = {
    equal: new Map(),
    lower: new Map(),
    upper: new Map(),
  };
  /** Variables with a bound from a nested call, which may adapt to the other bounds. */
  private readonly flexible = new Set<TypeVariable>();

  constructor(
    private readonly file: JavaFile,
    readonly variables: readonly TypeVariable[],
  ) {}

  mentionedIn(type: Type | undefined): boolean {
    return contains(type, (part) => this.isVariable(part));
  }

  addArgument(argument: Expression, parameter: Type): void {
    const type = boxed(this.file.project, typeOf(this.file, argument));
    const isFlexible = dependenceOnTarget(this.file, argument) !== 'none' || isChoice(argument);
    // The type arguments of a nested generic call can still widen, so they are lower bounds at best.
    if (type.kind !== 'null') this.relate(parameter, 'lower', type, isFlexible);
  }

  addFunction(argument: Lambda | MethodReference, parameter: Type): void {
    const signature = functionType(parameter);
    if (!signature || signature.result === UNKNOWN) return this.blur(parameter);
    const declared = argument.kind === 'Lambda' ? argument.parameters : [];
    declared.forEach(({ type, dimensions }, i) => {
      if (type) this.relate(signature.parameters[i], 'equal', dimensions ? UNKNOWN : typeOfNode(this.file, type));
    });
    // An exact method reference bounds the parameters from above, which matters only where nothing else does.
    if (argument.kind !== 'Lambda') signature.parameters.forEach((type) => this.relate(type, 'upper', UNKNOWN));
    if (!this.mentionedIn(signature.result)) return;
    for (const result of resultsOfFunction(this.file, argument)) {
      if ('start' in result) this.addArgument(withoutParentheses(result), signature.result);
      else this.relate(signature.result, 'lower', boxed(this.file.project, result));
    }
  }

  addTarget(result: Type, target: Type): void {
    if (this.isVariable(result)) return this.relate(result, 'upper', boxed(this.file.project, target));
    if (result.kind !== 'class' || target.kind !== 'class') return this.blur(result);
    const seen = asSupertype(result, target.symbol);
    target.arguments.forEach((argument, i) => {
      const own = seen?.arguments[i];
      if (argument.kind !== 'wildcard') this.relate(own, 'equal', argument);
      else if (argument.upper) this.relate(own, 'upper', argument.upper);
      else if (argument.lower) this.relate(own, 'lower', argument.lower);
    });
  }

  /** Records that the variables in a type have bounds that are not known. */
  blur(type: Type | undefined, relation: Relation = 'lower'): void {
    for (const variable of this.variables) {
      if (contains(type, (part) => part === variable)) append(this.found[relation], variable, UNKNOWN);
    }
  }

  /** JLS 18.5.2.2: a later lambda goes first if it gives a variable that it does not take. */
  blurOutputs(parameter: Type): void {
    const inputs = functionType(parameter)?.parameters ?? [];
    for (const variable of this.variables) {
      const isIn = (type: Type): boolean => contains(type, (part) => part === variable);
      if (isIn(parameter) && !inputs.some(isIn)) this.blur(variable);
    }
  }

  /** In an argument, a variable with no bounds of its own gets them from the outer call. */
  solve(isArgument: boolean): Substitution {
    // A variable in another's bound takes bounds from it.
    for (const variable of this.variables) {
      for (const bound of variable.bounds()) {
        const others = this.variables.filter((other) => other !== variable);
        others.forEach((other) => contains(bound, (part) => part === other) && this.blur(other));
      }
    }
    return new Map(this.variables.map((variable) => [variable, this.solution(variable, isArgument)]));
  }

  /** JLS 18.4. */
  private solution(variable: TypeVariable, isArgument: boolean): Type {
    const [equal = [], lower = [], upper = []] = (['equal', 'lower', 'upper'] as const).map((relation) =>
      this.found[relation].get(variable),
    );
    const exact = equal.find((type) => !contains(type, ({ kind }) => kind === 'unknown')) ?? equal[0];
    if (exact) return exact;
    const missing = lower.find((type) => type.kind === 'unknown');
    if (missing) return lower.length === 1 ? missing : dueTo(missing);
    const covers = this.flexible.has(variable) ? isSameType : isBelow;
    if (lower.length > 0)
      return lower.find((type) => lower.every((other) => type === other || covers(other, type))) ?? UNKNOWN;
    if (isArgument && upper.length === 0) return UNKNOWN;
    const declared = variable.bounds().map((bound) => (this.mentionedIn(bound) ? UNKNOWN : bound));
    const limits = [...upper, ...declared];
    return limits.find((type) => limits.every((other) => isBelow(type, other))) ?? UNKNOWN;
  }

  private isVariable(type: Type): type is TypeVariable {
    return type.kind === 'variable' && this.variables.includes(type);
  }

  /** Records that `actual` is equal to, a lower bound of, or an upper bound of `formal` (JLS 18.2.3, 18.2.4). */
  private relate(formal: Type | undefined, relation: Relation, actual: Type, isFlexible = false): void {
    if (!formal || !this.mentionedIn(formal)) return;
    if (this.isVariable(formal)) {
      const bound = actual.kind === 'class' && relation === 'lower' ? capture(actual) : actual;
      if (isFlexible) this.flexible.add(formal);
      return append(this.found[relation], formal, bound.kind === 'wildcard' ? UNKNOWN : bound);
    }
    if (formal.kind === 'array' && actual.kind === 'array') {
      return this.relate(formal.element, relation, actual.element, isFlexible);
    }
    if (formal.kind !== 'class' || relation === 'upper') return this.blur(formal);
    const source = upperBounds(actual).find((bound) => isErasedSubtype(bound, formal) === 'yes');
    const seen = source?.kind === 'class' ? asSupertype(source, formal.symbol) : undefined;
    if (!seen || isRaw(seen)) return this.blur(formal, 'equal');
    const given = relation === 'equal' ? seen : capture(seen);
    // A proper type in the parameter makes a nested call infer anew whatever does not match it.
    const revised = given.arguments.filter((value, i) => {
      const argument = formal.arguments[i] ?? UNKNOWN;
      const wanted = argument.kind === 'wildcard' ? argument.lower : argument;
      return isFlexible && wanted !== undefined && !this.mentionedIn(wanted) && !isSameType(wanted, value);
    });
    formal.arguments.forEach((argument, i) => {
      const value = without(given.arguments[i] ?? UNKNOWN, revised);
      if (argument.kind !== 'wildcard') this.relate(argument, isFlexible ? 'lower' : 'equal', value, isFlexible);
      else if (argument.upper) this.relate(argument.upper, 'lower', value, isFlexible);
      else this.relate(argument.lower, 'upper', isFlexible || value.kind === 'variable' ? UNKNOWN : value);
    });
  }
}

/** The type with these parts unknown. */
function without(type: Type, parts: readonly Type[]): Type {
  if (parts.some((part) => isSameType(part, type))) return UNKNOWN;
  if (type.kind === 'class') return { ...type, arguments: type.arguments.map((argument) => without(argument, parts)) };
  return contains(type, (inner) => parts.some((part) => isSameType(part, inner))) ? UNKNOWN : type;
}

function isChoice(expression: Expression): boolean {
  return expression.kind === 'Conditional' || expression.kind === 'SwitchExpression';
}

function isBelow(type: Type, other: Type): boolean {
  if (type === other || isSameType(type, other)) return true;
  return other.kind !== 'variable' && !(type.kind === 'class' && isRaw(type)) && isSubtype(type, other) === 'yes';
}

/** The type with the call's type arguments filled in. */
export function instantiate(type: Type, typeArguments: () => Substitution): Type {
  return contains(type, ({ kind }) => kind === 'variable') ? substitute(type, typeArguments()) : type;
}
