import { constantValue, descendants, has, type ClassSymbol, type FieldSymbol } from '../../../semantics/index.js';
import type { Expression, Method } from '../../../syntax/ast.js';
import { Flag } from '../../../syntax/flags.js';
import { classesWrittenIn } from '../class-values.js';
import { classesHeldBy, hasOwnReader, lineageOf, NOT_MAPPED, stateOf, type Mapping } from './mappings.js';
import { isMarked, namesConstant, valuesOn, type Marked } from './marks.js';

const PROPERTY = /^JsonProperty$/;
const DESERIALIZE = /^JsonDeserialize$/;

/** Jackson sets a field that it can see, or whose getter it can, unless a setter, a creator or a builder takes the value. */
export function byJackson(symbol: ClassSymbol): Mapping {
  const isReadElsewhere =
    isConverted(symbol) ||
    isMarked(symbol, /^JsonIgnoreType$/) ||
    hasOwnReader(symbol, '(?:Json|Std|Value)Deserializer');
  if (isReadElsewhere) return NOT_MAPPED;
  const creators = creatorsOf(symbol);
  const properties = creators.some(isDelegating) ? [] : stateOf(symbol).filter((field) => isProperty(symbol, field));
  const hasBuilder = isMarked(symbol, /^Jacksonized$/) || valuesOn(symbol, DESERIALIZE, /^builder$/).length > 0;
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

/** With one of these, even Jackson 3 sets a final field. */
export function isExplicitProperty(marked: Marked): boolean {
  return isMarked(marked, /^Json(Property|Deserialize|Alias|View|Merge)$/);
}

function isConverted(marked: Marked): boolean {
  return valuesOn(marked, DESERIALIZE, /^(using|converter|contentUsing|contentConverter)$/).length > 0;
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
  return values
    .flatMap((value) => (value.kind === 'ArrayInitializer' ? value.elements : [value]))
    .map((value) => file && constantValue(file, value)?.value);
}

function isIgnored(symbol: ClassSymbol, field: FieldSymbol): boolean {
  const parts = [field, ...accessorsOf(symbol, field, 'get', 'is', 'set')];
  const isListed = (owner: ClassSymbol): boolean =>
    stringsIn(owner, valuesOn(owner, /^JsonIgnoreProperties$/, /^value$/)).includes(field.name);
  return (
    parts.some((each) => isMarked(each, /^JsonIgnore$/)) ||
    parts.some((each) => namesConstant(valuesOn(each, PROPERTY, /^access$/), 'READ_ONLY')) ||
    lineageOf(symbol).some(isListed)
  );
}

function isProperty(symbol: ClassSymbol, field: FieldSymbol): boolean {
  const { owner, flags, declaration } = field;
  const showsAllFields = (each: ClassSymbol): boolean =>
    namesConstant(valuesOn(each, /^JsonAutoDetect$/, /^fieldVisibility$/), 'ANY');
  const isSeen =
    Boolean(flags & Flag.public) ||
    declaration?.kind === 'Parameter' ||
    isExplicitProperty(field) ||
    accessorsOf(symbol, field, 'get', 'is').some((each) => has(each, 'public') || isExplicitProperty(each)) ||
    isMarked(owner, /^(Getter|Setter|Data|Value)$/) ||
    isMarked(field, /^(Getter|Setter)$/) ||
    lineageOf(symbol).some(showsAllFields);
  return isSeen && !isIgnored(symbol, field);
}

function settersOf(owner: ClassSymbol, symbol: ClassSymbol): Method[] {
  const hidden = stateOf(symbol)
    .filter((field) => isIgnored(symbol, field) || isConverted(field))
    .flatMap((field) => accessorsOf(symbol, field, 'set'));
  return methodsOf(owner)
    .filter((each) => /^set[A-Z]/.test(each.name) && each.parameters.length === 1 && !has(each, 'static'))
    .filter((each) => !hidden.includes(each) && !isMarked(each, /^JsonIgnore$/) && !isConverted(each));
}

function isMarkedCreator(method: Method): boolean {
  return (
    isMarked(method, /^(JsonCreator|ConstructorProperties)$/) ||
    (method.role !== 'method' && method.parameters.some((each) => isMarked(each, PROPERTY)))
  );
}

function canBeMadeEmpty(symbol: ClassSymbol): boolean {
  const constructors = methodsOf(symbol).filter(({ role }) => role !== 'method');
  return (
    isMarked(symbol, /^NoArgsConstructor$/) ||
    constructors.some(({ parameters }) => parameters.length === 0) ||
    (constructors.length === 0 && !isMarked(symbol, /^(Data|Value|Builder|(All|Required)ArgsConstructor)$/))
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
  const mode = valuesOn(creator, /^JsonCreator$/, /^mode$/);
  const [first, second] = creator.parameters;
  const takesOneValue = first !== undefined && !second && !isMarked(first, PROPERTY);
  return (
    isMarked(creator, /^JsonCreator$/) &&
    (namesConstant(mode, 'DELEGATING') || (takesOneValue && !namesConstant(mode, 'PROPERTIES')))
  );
}

function isTakenByCreator(symbol: ClassSymbol, creators: readonly Method[], field: FieldSymbol): boolean {
  const { declaration } = field;
  if (!creators.some(isMarkedCreator))
    return !canBeMadeEmpty(symbol) && !(declaration?.kind === 'Variable' && declaration.initializer);
  const names = [field.name, ...stringsIn(field.owner, valuesOn(field, PROPERTY, /^value$/))];
  const taken = creators.flatMap((creator) => [
    ...creator.parameters.map(({ name }) => name),
    ...stringsIn(
      symbol,
      [creator, ...creator.parameters].flatMap((each) =>
        valuesOn(each, /^(JsonProperty|ConstructorProperties)$/, /^value$/),
      ),
    ),
  ]);
  return taken.some((name) => names.includes(name));
}

function classesTakenBy({ file }: ClassSymbol, methods: readonly Method[]): ClassSymbol[] {
  const parameters = methods
    .flatMap((each) => each.parameters)
    .filter((each) => !isConverted(each) && !isMarked(each, /^JacksonInject$/));
  return file ? parameters.flatMap(({ type }) => classesWrittenIn(file, type)) : [];
}

/** The classes that annotations tell Jackson to make in place of the declared one. */
function substitutesFor({ file }: ClassSymbol, marked: Marked): ClassSymbol[] {
  const values = valuesOn(marked, /^Json(SubTypes|Deserialize|TypeInfo)$/, /^(value|as|contentAs|defaultImpl)$/);
  const literals = values.flatMap((value) => descendants(value, 'ClassLiteral'));
  return file ? literals.flatMap(({ type }) => classesWrittenIn(file, type)) : [];
}
