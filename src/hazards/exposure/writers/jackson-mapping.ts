import {
  JACKSON_MARKS as MARKS,
  JACKSON_READERS,
  JACKSON_SETTINGS as SETTINGS,
  LOMBOK_MARKS,
} from '../../../frameworks/index.js';
import {
  constantValue,
  descendants,
  elementValues,
  has,
  type ClassSymbol,
  type FieldSymbol,
} from '../../../semantics/index.js';
import type { Expression, Method } from '../../../syntax/ast.js';
import { Flag } from '../../../syntax/flags.js';
import { classesWrittenIn } from '../class-values.js';
import { classesHeldBy, hasOwnReader, lineageOf, NOT_MAPPED, stateOf, type Mapping } from './mappings.js';
import { isMarked, namesConstant, valuesOn, type Marked } from './marks.js';

/** Jackson sets a field that it can see, or whose getter it can, unless a setter, a creator or a builder takes the value. */
export function byJackson(symbol: ClassSymbol): Mapping {
  const isReadElsewhere =
    isConverted(symbol) || isMarked(symbol, MARKS.ignoredType) || hasOwnReader(symbol, JACKSON_READERS);
  if (isReadElsewhere) return NOT_MAPPED;
  const creators = creatorsOf(symbol);
  const properties = creators.some(isDelegating) ? [] : stateOf(symbol).filter((field) => isProperty(symbol, field));
  const hasBuilder = isMarked(symbol, LOMBOK_MARKS.jacksonBuilder) || valuesOn(symbol, SETTINGS.builder).length > 0;
  const isSet = (field: FieldSymbol): boolean =>
    !accessorsOf(symbol, field, 'set').some(({ parameters }) => parameters.length === 1) &&
    !isTakenByCreator(symbol, creators, field);
  return {
    written: hasBuilder ? [] : properties.filter(isSet),
    held: [
      ...properties.filter((field) => !isConverted(field)).flatMap(classesHeldBy),
      ...properties.flatMap((field) => substitutesFor(field.owner, field)),
      ...substitutesFor(symbol, symbol),
      ...classesTakenBy(symbol, creators),
      ...lineageOf(symbol).flatMap((owner) => classesTakenBy(owner, settersOf(owner, symbol))),
    ],
  };
}

export function isExplicitProperty(marked: Marked): boolean {
  return isMarked(marked, MARKS.explicitProperty);
}

function isConverted(marked: Marked): boolean {
  return valuesOn(marked, SETTINGS.converter).length > 0;
}

function methodsOf({ declaration }: ClassSymbol): Method[] {
  return declaration?.members.filter((member) => member.kind === 'Method') ?? [];
}

function accessorsOf(symbol: ClassSymbol, { name }: FieldSymbol, ...prefixes: string[]): Method[] {
  const names = prefixes.map((prefix) => (prefix + name).toLowerCase());
  return lineageOf(symbol).flatMap((owner) =>
    methodsOf(owner).filter((each) => names.includes(each.name.toLowerCase())),
  );
}

function stringsIn({ file }: ClassSymbol, values: readonly Expression[]): unknown[] {
  return values.flatMap(elementValues).map((value) => file && constantValue(file, value)?.value);
}

function isIgnored(symbol: ClassSymbol, field: FieldSymbol): boolean {
  const parts = [field, ...accessorsOf(symbol, field, 'get', 'is', 'set')];
  const isListed = (owner: ClassSymbol): boolean =>
    stringsIn(owner, valuesOn(owner, SETTINGS.ignoredNames)).includes(field.name);
  return (
    parts.some((each) => isMarked(each, MARKS.ignored)) ||
    parts.some((each) => namesConstant(valuesOn(each, SETTINGS.access), 'READ_ONLY')) ||
    lineageOf(symbol).some(isListed)
  );
}

function isProperty(symbol: ClassSymbol, field: FieldSymbol): boolean {
  const { owner, flags, declaration } = field;
  const showsAllFields = (each: ClassSymbol): boolean => namesConstant(valuesOn(each, SETTINGS.fieldVisibility), 'ANY');
  const isSeen =
    Boolean(flags & Flag.public) ||
    declaration?.kind === 'Parameter' ||
    isExplicitProperty(field) ||
    accessorsOf(symbol, field, 'get', 'is').some((each) => has(each, 'public') || isExplicitProperty(each)) ||
    isMarked(owner, LOMBOK_MARKS.accessorsOfClass) ||
    isMarked(field, LOMBOK_MARKS.accessorsOfField) ||
    lineageOf(symbol).some(showsAllFields);
  return isSeen && !isIgnored(symbol, field);
}

function settersOf(owner: ClassSymbol, symbol: ClassSymbol): Method[] {
  const hidden = stateOf(symbol)
    .filter((field) => isIgnored(symbol, field) || isConverted(field))
    .flatMap((field) => accessorsOf(symbol, field, 'set'));
  return methodsOf(owner)
    .filter((each) => /^set[A-Z]/.test(each.name) && each.parameters.length === 1 && !has(each, 'static'))
    .filter((each) => !hidden.includes(each) && !isMarked(each, MARKS.ignored) && !isConverted(each));
}

function isMarkedCreator(method: Method): boolean {
  return (
    isMarked(method, MARKS.creator) ||
    (method.role !== 'method' && method.parameters.some((each) => isMarked(each, MARKS.property)))
  );
}

function canBeMadeEmpty(symbol: ClassSymbol): boolean {
  const constructors = methodsOf(symbol).filter(({ role }) => role !== 'method');
  return (
    isMarked(symbol, LOMBOK_MARKS.emptyConstructor) ||
    constructors.some(({ parameters }) => parameters.length === 0) ||
    (constructors.length === 0 && !isMarked(symbol, LOMBOK_MARKS.constructorWithParameters))
  );
}

/** With no mark and no constructor that takes nothing, Jackson can only go by the names of a constructor's parameters. */
function creatorsOf(symbol: ClassSymbol): Method[] {
  const marked = methodsOf(symbol).filter(isMarkedCreator);
  return marked.length > 0 || canBeMadeEmpty(symbol)
    ? marked
    : methodsOf(symbol).filter(({ role }) => role !== 'method');
}

/** It takes the whole value, so no property is read. */
function isDelegating(creator: Method): boolean {
  const mode = valuesOn(creator, SETTINGS.creatorMode);
  const [first, second] = creator.parameters;
  const takesOneValue = first !== undefined && !second && !isMarked(first, MARKS.property);
  return (
    isMarked(creator, MARKS.creatorThatMayDelegate) &&
    (namesConstant(mode, 'DELEGATING') || (takesOneValue && !namesConstant(mode, 'PROPERTIES')))
  );
}

function isTakenByCreator(symbol: ClassSymbol, creators: readonly Method[], field: FieldSymbol): boolean {
  const { declaration } = field;
  if (!creators.some(isMarkedCreator))
    return !canBeMadeEmpty(symbol) && !(declaration?.kind === 'Variable' && declaration.initializer);
  const names = [field.name, ...stringsIn(field.owner, valuesOn(field, SETTINGS.name))];
  const taken = creators.flatMap((creator) => [
    ...creator.parameters.map(({ name }) => name),
    ...stringsIn(
      symbol,
      [creator, ...creator.parameters].flatMap((each) => valuesOn(each, SETTINGS.parameterNames)),
    ),
  ]);
  return taken.some((name) => names.includes(name));
}

function classesTakenBy({ file }: ClassSymbol, methods: readonly Method[]): ClassSymbol[] {
  const parameters = methods
    .flatMap((each) => each.parameters)
    .filter((each) => !isConverted(each) && !isMarked(each, MARKS.injected));
  return file ? parameters.flatMap(({ type }) => classesWrittenIn(file, type)) : [];
}

/** The classes that annotations tell Jackson to make in place of the declared one. */
function substitutesFor({ file }: ClassSymbol, marked: Marked): ClassSymbol[] {
  const values = valuesOn(marked, SETTINGS.substitutes);
  const literals = values.flatMap((value) => descendants(value, 'ClassLiteral'));
  return file ? literals.flatMap(({ type }) => classesWrittenIn(file, type)) : [];
}
