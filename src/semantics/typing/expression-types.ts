import type { Binary, Call, Expression, New, Parameter, RecordPattern, Super, TypeNode } from '../../syntax/ast.js';
import { constantValue, evaluate } from '../constants/evaluate.js';
import {
  arrayOf,
  classType,
  dueTo,
  erasure,
  isPrimitive,
  isRaw,
  isSameType,
  isString,
  NULL,
  primitive,
  UNKNOWN,
  upperBounds,
  type Type,
} from '../model/types.js';
import type { Local } from '../names/local-scopes.js';
import { meaningOf, typeNamedBy, type Meaning } from '../names/meaning.js';
import { instantiatedType, typeOfNode } from '../names/type-references.js';
import type { JavaFile } from '../project/java-file.js';
import { resultsOfSwitch } from '../tree.js';
import { inferTypeArguments, instantiate } from './inference.js';
import { signatureOf } from './lambdas.js';
import { parameterAt, resolveCall, seenFrom, type Candidate } from './overloads.js';
import { asSupertype, boxed, capture, isErasedSubtype, isSubtype, memberType, promoted, unboxed } from './subtyping.js';

const BOOLEAN = primitive('boolean');
const INT = primitive('int');
const COMPARISONS = new Set(['||', '&&', '==', '!=', '<', '>', '<=', '>=']);
const NARROW_RANGES = { byte: [-128, 127], short: [-32768, 32767], char: [0, 65535] } as const;

/** The type that the expression has when it stands alone (JLS 15). It is javac's, or else unknown. */
export function typeOf(file: JavaFile, expression: Expression): Type {
  return file.guardedMemo(typeOf, expression, UNKNOWN, () => computeType(file, expression));
}

/** The type in which a member is looked up after this qualifier, which may name a type or a value. */
export function qualifierType(file: JavaFile, qualifier: Expression | TypeNode): Type {
  if (isTypeNode(qualifier)) return typeOfNode(file, qualifier);
  return typeNamedBy(file, qualifier) ?? typeOf(file, qualifier);
}

export function isTypeNode(node: Expression | TypeNode): node is TypeNode {
  return node.kind.endsWith('Type');
}

function computeType(file: JavaFile, expression: Expression): Type {
  const { project } = file;
  switch (expression.kind) {
    case 'Literal':
      if (expression.type === 'string') return project.jdkType('java.lang.String');
      return expression.type === 'null' ? NULL : primitive(expression.type);
    case 'Name':
    case 'FieldAccess':
      return typeOfMeaning(file, meaningOf(file, expression));
    case 'Call':
      return typeOfCall(file, expression);
    case 'New':
      return typeOfCreation(file, expression);
    case 'NewArray':
      return arrayOf(typeOfNode(file, expression.element), expression.dimensions);
    case 'ArrayAccess': {
      const [array = UNKNOWN] = upperBounds(typeOf(file, expression.array));
      return array.kind === 'array' ? array.element : dueTo(array);
    }
    case 'This': {
      const nest = file.classAround(expression)?.nest ?? [];
      const { qualifier } = expression;
      return nest.find(({ name }) => !qualifier || name === qualifier.name)?.thisType ?? UNKNOWN;
    }
    case 'Super':
      return typeOfSuper(file, expression);
    case 'ClassLiteral':
      return classOf(file, boxed(project, erasure(typeOfNode(file, expression.type))));
    case 'Parenthesized':
      return typeOf(file, expression.expression);
    case 'Unary':
      if (expression.operator === '!') return BOOLEAN;
      if (expression.operator.length === 2) return typeOf(file, expression.operand);
      return promoted(typeOf(file, expression.operand));
    case 'Binary':
      return typeOfBinary(file, expression);
    case 'Assignment':
      return typeOf(file, expression.target);
    case 'Conditional':
      return typeOfChoice(file, [expression.consequent, expression.alternative]);
    case 'SwitchExpression':
      return typeOfChoice(file, resultsOfSwitch(expression));
    case 'Cast':
      return typeOfNode(file, expression.type);
    case 'InstanceOf':
      return BOOLEAN;
    default:
      return UNKNOWN;
  }
}

function classOf(file: JavaFile, argument: Type): Type {
  const raw = file.project.jdkType('java.lang.Class');
  return raw.kind === 'class' ? classType(raw.symbol, [argument]) : UNKNOWN;
}

function typeOfMeaning(file: JavaFile, meaning: Meaning): Type {
  if (meaning.kind === 'array-length') return INT;
  if (meaning.kind === 'package') return { kind: 'unknown', missing: meaning.name.replace(/\.[^.]*$/, '') };
  if (meaning.kind !== 'variable') return meaning.kind === 'unknown' ? meaning : UNKNOWN;
  const { variable, site, doubt } = meaning;
  if (doubt) return doubt;
  if (variable.kind !== 'field') return typeOfLocal(file, variable);
  return site && !variable.isStatic ? memberType(site, variable.owner, variable.type) : variable.type;
}

export function typeOfLocal(file: JavaFile, local: Local): Type {
  if (local.kind === 'Parameter') {
    if (!local.type) return file.guardedMemo(typeOfLocal, local, UNKNOWN, () => inferredParameterType(file, local));
    return arrayOf(typeOfNode(file, local.type), local.dimensions + Number(local.isVarargs));
  }
  const written = local.parent?.kind === 'LocalDeclaration' ? local.parent.type : undefined;
  if (written) return arrayOf(typeOfNode(file, written), local.dimensions);
  const initializer = file.initializerOf(local);
  return initializer ? projected(typeOf(file, initializer)) : UNKNOWN;
}

/** The outermost step of upward projection (JLS 4.10.5). */
function projected(type: Type): Type {
  if (type.kind !== 'variable' || !type.isCaptured) return type;
  const bounds = type.bounds().map(projected);
  return bounds.length === 1 ? (bounds[0] ?? UNKNOWN) : { kind: 'intersection', types: bounds };
}

function inferredParameterType(file: JavaFile, parameter: Parameter): Type {
  const { parent } = parameter;
  if (parent?.kind === 'Lambda')
    return signatureOf(file, parent)?.parameters[parent.parameters.indexOf(parameter)] ?? UNKNOWN;
  if (parent?.kind === 'ForEach') return projected(elementType(file, typeOf(file, parent.iterable)));
  if (parent?.kind !== 'RecordPattern') return UNKNOWN;
  return projected(componentType(file, parent, parent.components.indexOf(parameter)));
}

/** The type of the value that a record pattern gives to one of its parts. */
export function componentType(file: JavaFile, pattern: RecordPattern, index: number): Type {
  const record = typeOfNode(file, pattern.type);
  if (record.kind !== 'class') return dueTo(record);
  const { symbol } = record;
  const component = symbol.fields.get(symbol.summary.components[index] ?? '');
  if (!component) return UNKNOWN;
  // JLS 18.5.5 infers the arguments of a generic record that is written without them. They are plain where the value has its class.
  const value = isRaw(record) ? typeMatchedBy(file, pattern) : record;
  const isPlain = value.kind === 'class' && value.symbol === symbol && !isRaw(value);
  const site = isPlain
    ? value
    : classType(
        symbol,
        symbol.typeParameters.map(() => dueTo(value)),
      );
  return memberType(site, symbol, component.type);
}

function typeMatchedBy(file: JavaFile, pattern: RecordPattern): Type {
  const { parent } = pattern;
  if (parent?.kind === 'RecordPattern') return componentType(file, parent, parent.components.indexOf(pattern));
  if (parent?.kind === 'InstanceOf') return typeOf(file, parent.operand);
  return parent?.parent && 'selector' in parent.parent ? typeOf(file, parent.parent.selector) : UNKNOWN;
}

/** JLS 14.14.2. */
function elementType(file: JavaFile, source: Type): Type {
  const iterable = file.project.jdkType('java.lang.Iterable');
  for (const bound of upperBounds(source)) {
    if (bound.kind === 'array') return bound.element;
    if (bound.kind === 'unknown') return dueTo(bound);
    const seen = bound.kind === 'class' && iterable.kind === 'class' ? asSupertype(bound, iterable.symbol) : undefined;
    if (seen) return capture(seen).arguments[0] ?? file.project.objectType;
  }
  return UNKNOWN;
}

function typeOfSuper(file: JavaFile, expression: Super): Type {
  const around = file.classAround(expression);
  const named = expression.qualifier && typeOfNode(file, expression.qualifier);
  if (!named) return around?.supertypes[0] ?? UNKNOWN;
  if (named.kind !== 'class' || !around) return UNKNOWN;
  return (
    (named.symbol.isInterface ? asSupertype(around.thisType, named.symbol) : named.symbol.supertypes[0]) ?? UNKNOWN
  );
}

function typeOfCall(file: JavaFile, call: Call): Type {
  const { qualifier, name } = call;
  if (call.arguments.length === 0 && (name === 'getClass' || name === 'clone')) {
    const receiver = qualifier ? typeOf(file, qualifier) : (file.classAround(call)?.thisType ?? UNKNOWN);
    // JLS 4.3.2 and 10.7.
    if (name === 'getClass') return classOf(file, { kind: 'wildcard', upper: erasure(receiver) });
    if (receiver.kind === 'array') return receiver;
  }
  const { candidates, gap } = resolveCall(file, call);
  if (gap) return gap;
  const results = candidates.map((candidate) => resultType(file, call, candidate));
  const [first = UNKNOWN] = results;
  if (results.every((result) => result === first || isSameType(result, first))) return first;
  // JLS 15.12.2.5: among abstract methods with one signature, the most specific result wins.
  if (call.arguments.length > 0) return UNKNOWN;
  return results.find((result) => results.every((other) => isSubtype(result, other) === 'yes')) ?? UNKNOWN;
}

function resultType(file: JavaFile, call: Call, candidate: Candidate): Type {
  const result = seenFrom(candidate, candidate.method.result);
  const isParameterized = result.kind === 'variable' || (result.kind === 'class' && result.arguments.length > 0);
  // JLS 15.12.2.6: a raw argument for a parameterized parameter erases the result.
  if (isParameterized && needsUncheckedConversion(file, call, candidate)) return erasure(candidate.method.result);
  if (candidate.method.typeParameters.length === 0) return result;
  return instantiate(result, () => inferTypeArguments(file, call, candidate, { result }));
}

function needsUncheckedConversion(file: JavaFile, call: Call, candidate: Candidate): boolean {
  return call.arguments.some((argument, index) => {
    const parameter = parameterAt(candidate, index);
    if (parameter.kind !== 'class') return false;
    if (parameter.arguments.every((each) => each.kind === 'wildcard' && !each.upper && !each.lower)) return false;
    const type = typeOf(file, argument);
    const seen = type.kind === 'class' ? asSupertype(type, parameter.symbol) : undefined;
    return seen !== undefined && isRaw(seen);
  });
}

function typeOfCreation(file: JavaFile, creation: New): Type {
  if (creation.body) return file.classOf(creation.body).thisType;
  const type = instantiatedType(file, creation);
  if (type.kind !== 'class' || creation.type?.typeArguments?.length !== 0) return type;
  const { candidates } = resolveCall(file, creation);
  const [candidate] = candidates;
  if (!candidate || candidates.length > 1) return type;
  const inferred = inferTypeArguments(file, creation, candidate, { result: type });
  return { ...type, arguments: type.symbol.typeParameters.map((variable) => inferred.get(variable) ?? UNKNOWN) };
}

function typeOfBinary(file: JavaFile, { operator, left, right }: Binary): Type {
  if (COMPARISONS.has(operator)) return BOOLEAN;
  const [a, b] = [typeOf(file, left), typeOf(file, right)];
  if (operator === '+' && [a, b].some((type) => isString(erasure(type))))
    return file.project.jdkType('java.lang.String');
  if (operator === '<<' || operator === '>>' || operator === '>>>') return promoted(a);
  return unboxed(a) === BOOLEAN ? BOOLEAN : promoted(a, b);
}

/** JLS 15.25 and 15.28.1. */
function typeOfChoice(file: JavaFile, operands: readonly Expression[]): Type {
  const types = operands.map((operand) => typeOf(file, operand));
  const [first = UNKNOWN] = types;
  if (types.every((type) => isSameType(type, first))) return first;
  const plain = types.map(unboxed);
  if (plain.every((type) => type.kind === 'primitive')) {
    const mayNarrow = plain.some((type) => isPrimitive(type, 'byte', 'short', 'char'));
    if (mayNarrow && operands.some((operand) => evaluate(file, operand, 'now') === 'unknown')) return UNKNOWN;
    const fits = (name: keyof typeof NARROW_RANGES): boolean =>
      plain.some((type) => isPrimitive(type, name)) &&
      operands.every((operand, i) => {
        const type = plain[i] ?? UNKNOWN;
        if (isPrimitive(type, name) || (name === 'short' && isPrimitive(type, 'byte'))) return true;
        const value = type === INT ? constantValue(file, operand)?.value : undefined;
        return typeof value === 'number' && value >= NARROW_RANGES[name][0] && value <= NARROW_RANGES[name][1];
      });
    const narrow = (['byte', 'short', 'char'] as const).find(fits);
    return narrow ? primitive(narrow) : plain.includes(BOOLEAN) ? BOOLEAN : promoted(...plain);
  }
  const references = types.filter((type) => type !== NULL).map((type) => boxed(file.project, type));
  const covers = (type: Type, other: Type): boolean =>
    isSameType(type, other) ||
    (type.kind === 'class' && type.arguments.length === 0 && isErasedSubtype(other, type) === 'yes');
  return references.find((type) => references.every((other) => covers(type, other))) ?? UNKNOWN;
}
