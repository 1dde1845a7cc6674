import {
  contains,
  descendants,
  findMethods,
  isAnyType,
  isClass,
  isRaw,
  isString,
  isValue,
  parameterAt,
  qualifierType,
  resolveCall,
  resultsOfFunction,
  typeOf,
  typeOfNode,
  upperBounds,
  variableOf,
  withToken,
  type ClassSymbol,
  type JavaFile,
  type Place,
  type Project,
  type Type,
} from '../../semantics/index.js';
import type { Call, Expression, Method, MethodReference, Node, TypeNode } from '../../syntax/ast.js';
import { literalValue } from '../../syntax/literals.js';
import { classesNamedIn } from './class-names.js';
import { isJdk } from './knowledge.js';
import { libraryCalleeOf } from './library-calls.js';
import { inputsOf, Slot, ValueFlow } from './value-flow.js';

/** A class of the project, as a type shows it. */
export interface Shown {
  symbol: ClassSymbol;
  /** Whether it may be a subclass. */
  isOpen: boolean;
}

/** Where an object of a class, or the class object itself, enters a flow. */
export interface Origin extends Shown {
  isClassObject: boolean;
  place: Place;
}

/** Gives the class objects of what flows into it, as `getClass()` does. */
export class ClassOf extends Slot<Origin> {}

/** Gives the class objects in the signatures of the classes that flow into `owners`, as `getParameterTypes()` does. */
export class SignaturesOf extends Slot<Origin> {
  constructor(
    flow: ValueFlow<Origin>,
    readonly owners: Slot<Origin>,
  ) {
    super(() => flow.link(flow.start(), owners));
  }
}

const SIGNATURE_PARTS = /^get((Generic)?(ParameterTypes|ReturnType)|(Parameterized)?Type)$/;
const MEMBERS_WITH_SIGNATURES = /^java\.lang\.reflect\.(Method|Constructor|Executable|Parameter)$/;

const WIDE_TYPES = ['java.lang.Object', 'java.io.Serializable', 'java.lang.reflect.Type'];

/** Whether a value of this type may be, hold or stand for a class that the type does not show. */
export function isOpaque(type: Type): boolean {
  return contains(type, (part) => {
    if (part.kind === 'unknown') return isAnyType(part) || /Type/.test(part.missing) || part.arguments.some(isOpaque);
    if (part.kind === 'wildcard') return !part.upper;
    if (part.kind === 'variable')
      return upperBounds(part).every((bound) => bound.kind !== 'class' || isJdk(bound.symbol));
    return part.kind === 'class' && (isRaw(part) || WIDE_TYPES.includes(part.symbol.qualifiedName));
  });
}

export function holdsClassObject(type: Type): boolean {
  return contains(type, (part) => isClass(part, 'java.lang.Class') || isClass(part, 'java.lang.reflect.Type'));
}

export function classesIn(type: Type): ClassSymbol[] {
  const symbols: ClassSymbol[] = [];
  contains(type.kind === 'class' ? { ...type, outer: undefined } : type, (part) => {
    for (const bound of part.kind === 'wildcard' ? [] : upperBounds(part)) {
      if (bound.kind === 'class' && bound.symbol.file) symbols.push(bound.symbol);
    }
    return false;
  });
  return symbols;
}

/** Read from the text, which still has the arguments of a type that cannot be found. */
export function classesWrittenIn(file: JavaFile, type: Node | undefined): ClassSymbol[] {
  return (type ? descendants(type, 'NamedType') : [])
    .filter((node) => node.parent?.kind !== 'NamedType' || node.parent.qualifier !== node)
    .flatMap((node) => classesIn(typeOfNode(file, node)));
}

export function signatureTypesOf({ resultType, parameters }: Method): (TypeNode | undefined)[] {
  return [resultType, ...parameters.map(({ type }) => type)];
}

/** Follows objects and class objects back until a type or a literal shows their class. */
export function classFlow(project: Project): ValueFlow<Origin> {
  const flow: ValueFlow<Origin> = new ValueFlow(project, {
    visit: (file, value, slot) => visit(flow, file, value, slot),
    // A local collection can hold more than its type says, such as a comparator, and a local string a class's name.
    follows: (type, { kind }) =>
      isOpaque(type) || holdsSignature(type) || (kind === 'Variable' && (isUtility(type) || isString(type))),
  });
  return flow;
}

function holdsSignature(type: Type): boolean {
  return contains(type, (part) => part.kind === 'class' && MEMBERS_WITH_SIGNATURES.test(part.symbol.qualifiedName));
}

function isUtility(type: Type): boolean {
  return type.kind === 'class' && type.symbol.packageName.startsWith('java.util');
}

function visit(flow: ValueFlow<Origin>, file: JavaFile, value: Expression, slot: Slot<Origin>): readonly Expression[] {
  const note = (symbols: readonly ClassSymbol[], isClassObject: boolean, isOpen = false): [] => {
    for (const symbol of symbols) slot.origins.push({ symbol, isOpen, isClassObject, place: file.at(value) });
    return [];
  };
  switch (value.kind) {
    case 'Literal':
      return note(value.type === 'string' ? classesNamedIn(file, String(literalValue(value))) : [], true);
    case 'ClassLiteral':
      return note(classesWrittenIn(file, value.type), true);
    case 'Lambda':
      for (const { type } of value.parameters) note(classesWrittenIn(file, type), false, true);
      return resultsOfFunction(file, value).filter((result) => 'start' in result);
    case 'MethodReference':
      for (const input of SIGNATURE_PARTS.test(value.name) ? inputsOf(value) : []) {
        if (holdsSignature(typeOf(file, input))) followSignatures(flow, file, input, slot);
      }
      return note(classesReferredTo(file, value), false, value.name !== 'new');
    case 'New':
      // A type token is an anonymous subclass that only carries its supertype's arguments.
      for (const type of (value.body?.members.length === 0 && value.type?.typeArguments) || [])
        note(classesWrittenIn(file, type), true);
      note(classesIn(typeOf(file, value)), false);
      return isUtility(typeOf(file, value)) ? value.arguments : [];
    case 'Call':
      if (makesObject(file, value))
        return note(
          value.arguments.flatMap((each) => classesIn(typeOf(file, each))),
          false,
        );
      if (value.qualifier && SIGNATURE_PARTS.test(value.name) && holdsSignature(typeOf(file, value.qualifier))) {
        followSignatures(flow, file, value.qualifier, slot);
        return note(readAnnotations(file), true);
      }
      if (value.name !== 'getClass' || value.arguments.length > 0) break;
      note(readAnnotations(file), true);
      return followClassOf(flow, file, value, slot);
  }
  const type = typeOf(file, value);
  const isClassObject = holdsClassObject(type);
  note(classesIn(type), isClassObject, true);
  if (type.kind === 'unknown') note(classesDeclaredFor(file, value), false, true);
  if (isClassObject && isOpaque(type)) note(readAnnotations(file), true);
  return value.kind === 'Call' ? operandsBehind(file, value, type) : [];
}

/** What the method takes and returns, as the library that calls it may build or read those. */
function classesReferredTo(file: JavaFile, { qualifier, name }: MethodReference): ClassSymbol[] {
  const [site] = upperBounds(qualifierType(file, qualifier));
  if (site?.kind !== 'class') return [];
  if (name === 'new') return classesIn(site);
  return findMethods(site.symbol, name).flatMap(({ parameters, result }) => [...parameters, result].flatMap(classesIn));
}

/** A container or a mock library answers a class object with an object of that class: `any(Order.class)`. */
function makesObject(file: JavaFile, call: Call): boolean {
  const conduct = call.arguments.some(({ kind }) => kind === 'ClassLiteral')
    ? libraryCalleeOf(file, call)?.conduct
    : undefined;
  return (
    conduct !== undefined && conduct.onClass.length > 0 && conduct.onClass.every((power) => power === 'subclasses')
  );
}

function followClassOf(flow: ValueFlow<Origin>, file: JavaFile, call: Call, slot: Slot<Origin>): [] {
  const objects = new ClassOf();
  flow.link(slot, objects);
  const own = file.classAround(call);
  if (call.qualifier) flow.follow(file, call.qualifier, objects);
  else if (own) objects.origins.push({ symbol: own, isOpen: true, isClassObject: true, place: file.at(call) });
  return [];
}

function followSignatures(flow: ValueFlow<Origin>, file: JavaFile, member: Expression, slot: Slot<Origin>): void {
  const owners = new Slot<Origin>();
  flow.link(slot, new SignaturesOf(flow, owners));
  flow.follow(file, member, owners);
  for (const symbol of readAnnotations(file))
    owners.origins.push({ symbol, isOpen: false, isClassObject: true, place: file.at(member) });
}

/** Code that handles classes it does not name may have picked them by an annotation that it reads. */
function readAnnotations(file: JavaFile): ClassSymbol[] {
  return file.memo(readAnnotations, undefined, () =>
    (file.text.includes('Annot') ? file.nodes(['ClassLiteral'], withToken('class')) : [])
      .flatMap(({ type }) => classesWrittenIn(file, type))
      .filter((symbol) => symbol.summary.classKind === 'annotation' && !isJdk(symbol)),
  );
}

/** For a value of a missing type: the classes in its variable's or method's declaration, or behind Lombok's getter. */
function classesDeclaredFor(user: JavaFile, value: Expression): ClassSymbol[] {
  if (value.kind === 'Call') {
    const methods = resolveCall(user, value).candidates.map(({ method }) => method);
    if (methods.length > 0 || !value.qualifier)
      return methods.flatMap(({ owner, declaration }) =>
        owner.file ? classesWrittenIn(owner.file, declaration?.resultType) : [],
      );
    const property = value.name.replace(/^get(.)/, (_, initial: string) => initial.toLowerCase());
    const site = typeOf(user, value.qualifier);
    const field = site.kind === 'class' ? site.symbol.fields.get(property) : undefined;
    return field ? classesIn(field.type) : [];
  }
  const variable = variableOf(user, value);
  const [file, declaration] =
    variable?.kind === 'field' ? [variable.owner.file, variable.declaration] : [user, variable];
  const typed = declaration?.kind === 'Variable' ? declaration.parent : declaration;
  return file && typed && 'type' in typed && typeof typed.type === 'object' ? classesWrittenIn(file, typed.type) : [];
}

/** What a method outside the sources may hand back: its receiver's contents, or an argument. */
function operandsBehind(file: JavaFile, call: Call, result: Type): readonly Expression[] {
  const receiver = call.qualifier && isValue(file, call.qualifier) ? [call.qualifier] : [];
  if (/^get(Canonical|Type)?Name$/.test(call.name))
    return receiver.filter((each) => holdsClassObject(typeOf(file, each)));
  if (call.name === 'forName' || call.name === 'loadClass') return call.arguments;
  if (result.kind !== 'unknown' && !isOpaque(result) && !isUtility(result) && !holdsSignature(result)) return [];
  const callee = libraryCalleeOf(file, call);
  if (callee) {
    // Only a harmless method needs looking through: any other has been given its operands already.
    const isHarmless = callee.conduct.onObject.length === 0;
    const isToken = (each: Expression): boolean => each.kind === 'ClassLiteral' || /Type/.test(call.name);
    return [...receiver, ...call.arguments].filter((each) => isHarmless || isToken(each));
  }
  return resolveCall(file, call).candidates.flatMap((candidate) => {
    if (!isJdk(candidate.method.owner)) return [];
    const isGeneric = (index: number): boolean =>
      contains(parameterAt(candidate, index, 'declared'), ({ kind }) => kind === 'variable');
    return [...receiver, ...call.arguments.filter((_, index) => isGeneric(index))];
  });
}
