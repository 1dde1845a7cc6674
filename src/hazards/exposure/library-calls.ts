import {
  HARMLESS,
  LOGGER_FACTORIES,
  LOGGERS,
  STORES_OUT_OF_SIGHT,
  UNKNOWN_CONDUCT,
  type Conduct,
} from '../../frameworks/index.js';
import {
  CONSTRUCTOR,
  findMethods,
  isValue,
  lastSegment,
  meaningOf,
  qualifierType,
  resolveCall,
  typeOfLocal,
  upperBounds,
  withoutLastSegment,
  withoutParentheses,
  type Candidate,
  type ClassSymbol,
  type Invocation,
  type JavaFile,
  type Type,
} from '../../semantics/index.js';
import type { Call, Expression, MethodReference } from '../../syntax/ast.js';
import {
  isForeign,
  isJdk,
  isLibraryPackage,
  JDK_REFLECTION,
  jdkConduct,
  knownConduct,
  type Entry,
} from './knowledge.js';

/** Code that cannot be read, as the target of a call. */
export interface LibraryCallee {
  /** For messages. */
  name: string;
  conduct: Conduct;
  /** The type that could not be found, where the class path could show that the call is harmless. */
  missing?: string;
}

/** Undefined for the project's own methods, and for those of the JDK that use no reflection. */
export function libraryCalleeOf(file: JavaFile, call: Invocation): LibraryCallee | undefined {
  return file.memo(libraryCalleeOf, call, () => {
    const method = call.kind === 'Call' ? call.name : '';
    const { candidates, gap } = resolveCall(file, call);
    const callees = candidates.flatMap((candidate) => resolvedCallee(file, candidate, method) ?? []);
    const callee = candidates.length > 0 ? callees[0] : unresolvedCallee(file, call, gap?.missing);
    const isLogging =
      callee?.conduct === UNKNOWN_CONDUCT && call.kind === 'Call' && isLoggingCall(file, call, callee.name);
    return isLogging ? { ...callee, conduct: HARMLESS } : callee;
  });
}

/** The same for `mapper::register`. */
export function libraryCalleeOfReference(
  file: JavaFile,
  { qualifier, name }: MethodReference,
): LibraryCallee | undefined {
  const [site] = upperBounds(qualifierType(file, qualifier));
  const [method] = site?.kind === 'class' ? findMethods(site.symbol, name === 'new' ? CONSTRUCTOR : name) : [];
  if (method) return resolvedCallee(file, { method, isSpread: false }, name);
  if (site?.kind === 'class' ? !site.symbol.hierarchy.gap : site?.kind !== 'unknown') return undefined;
  const types = site ? missingTypesIn(file, site) : [];
  const isLogging = qualifier.kind === 'Name' && LOGGERS.test(qualifier.name);
  const conduct = conductAmong(types, name)?.value ?? (isLogging ? HARMLESS : UNKNOWN_CONDUCT);
  return { name: label(only(types) ?? '', name), conduct, missing: only(types) };
}

function label(type: string, method: string): string {
  return [lastSegment(type), method].filter(Boolean).join('.');
}

function resolvedCallee(
  file: JavaFile,
  { method: { owner }, site }: Candidate,
  method: string,
): LibraryCallee | undefined {
  const name = label(owner.name, method);
  if (isJdk(owner)) {
    const conduct = jdkConduct(owner, method);
    return conduct && { name, conduct };
  }
  if (!isForeign(owner, file.unit.packageName)) return undefined;
  const known = knownConduct(owner.qualifiedName, method) ?? (site && knownConduct(site.symbol.qualifiedName, method));
  return known || !owner.file ? { name, conduct: known?.value ?? UNKNOWN_CONDUCT } : undefined;
}

function unresolvedCallee(file: JavaFile, call: Invocation, missing: string | undefined): LibraryCallee | undefined {
  const method = call.kind === 'Call' ? call.name : '';
  const reflection = JDK_REFLECTION.get(method);
  if (reflection && method.startsWith('getDeclared')) return { name: method, conduct: reflection };
  const first = call.kind === 'Call' ? firstUnresolvedLink(file, call) : call;
  if (!resolveCall(file, first).gap) return { name: method || 'new', conduct: STORES_OUT_OF_SIGHT };
  const types = first.kind === 'Call' ? ownersOf(file, first) : missing ? possibleNamesOf(file, missing) : [];
  if (types.length > 0 && types.every((type) => file.project.library.isJdkPackage(withoutLastSegment(type))))
    return undefined;
  const known = conductAmong(types, method);
  const name = label(only(types) ?? '', method);
  if (!known) return { name: name || (missing ?? 'new'), conduct: UNKNOWN_CONDUCT, missing };
  if (first === call || known.isExact) return { name, conduct: known.value };
  // Further down a chain of calls, the receiver may be another library's: `context.getBean(Mapper.class).read(…)`.
  const mayHaveLeft = call.kind === 'Call' && linksBefore(call, first).some((link) => link.name.startsWith('get'));
  const onObject = mayHaveLeft ? UNKNOWN_CONDUCT.onObject : known.value.onObject;
  return { name, conduct: { onClass: [...known.value.onClass, ...UNKNOWN_CONDUCT.onClass], onObject }, missing };
}

function isLoggingCall(file: JavaFile, { name, qualifier }: Call, callee: string): boolean {
  const receiver = qualifier && 'name' in qualifier && qualifier.kind !== 'Call' ? qualifier.name : '';
  const isStatic = !qualifier || !isValue(file, qualifier) || /log/i.test(receiver);
  return (
    (isStatic && LOGGER_FACTORIES.test(name)) || LOGGERS.test(receiver) || LOGGERS.test(withoutLastSegment(callee))
  );
}

function firstUnresolvedLink(file: JavaFile, call: Call): Call {
  return file.memo(firstUnresolvedLink, call, () => {
    const before = call.qualifier && withoutParentheses(call.qualifier);
    const isUnresolved = before?.kind === 'Call' && resolveCall(file, before).candidates.length === 0;
    return isUnresolved ? firstUnresolvedLink(file, before) : call;
  });
}

function linksBefore(call: Call, first: Invocation): Call[] {
  const before = call === first ? undefined : call.qualifier && withoutParentheses(call.qualifier);
  return before?.kind === 'Call' ? [before, ...linksBefore(before, first)] : [];
}

/** What a method does if any of these types may declare it. A table that names the method vouches for it. */
export function conductAmong(types: readonly string[], method?: string): Entry<Conduct> | undefined {
  const entries = types.map((type) => knownConduct(type, method));
  const known = entries.filter((entry) => entry !== undefined);
  const exact = known.find(({ isExact }) => isExact);
  if (exact || known.length < entries.length) return exact;
  if (known.length < 2) return known[0];
  const [onClass, onObject] = [
    known.flatMap(({ value }) => value.onClass),
    known.flatMap(({ value }) => value.onObject),
  ];
  return { value: { onClass, onObject }, isExact: false };
}

function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** The missing types that may declare an unresolved method. Empty where that could be any type. */
function ownersOf(file: JavaFile, call: Call): string[] {
  if (call.qualifier) return missingTypesIn(file, declaredTypeOf(file, withoutParentheses(call.qualifier)));
  const imports = file.unit.imports.filter(({ isStatic }) => isStatic);
  const named = imports.filter(({ isOnDemand, name }) => !isOnDemand && lastSegment(name) === call.name);
  if (named.length > 0) return named.map(({ name }) => withoutLastSegment(name));
  const onDemand = imports.filter(({ isOnDemand, name }) => isOnDemand && !file.imports.qualified(name));
  return [...(file.classAround(call)?.nest ?? []).flatMap(missingSupertypesOf), ...onDemand.map(({ name }) => name)];
}

/** Unlike an expression's type, this never blames a missing type that only casts doubt on the name. */
function declaredTypeOf(file: JavaFile, receiver: Expression): Type {
  if (receiver.kind === 'Call') {
    const { candidates, gap } = resolveCall(file, receiver);
    if (gap) return only(candidates)?.method.result ?? { kind: 'unknown' };
  }
  if (receiver.kind !== 'Name' && receiver.kind !== 'FieldAccess') return qualifierType(file, receiver);
  const meaning = meaningOf(file, receiver);
  if (meaning.kind === 'unknown')
    return { kind: 'unknown', missing: receiver.kind === 'Name' ? receiver.name : undefined };
  if (meaning.kind !== 'variable') return qualifierType(file, receiver);
  const { variable } = meaning;
  if (variable.kind === 'field') return variable.type;
  const declaration = variable.kind === 'Variable' ? variable.parent : variable;
  const initializer = variable.kind === 'Variable' ? file.initializerOf(variable) : undefined;
  const isWritten = (declaration && 'type' in declaration && declaration.type) || initializer?.kind === 'New';
  return isWritten ? typeOfLocal(file, variable) : { kind: 'unknown' };
}

function missingTypesIn(file: JavaFile, type: Type): string[] {
  return upperBounds(type).flatMap((bound) => {
    if (bound.kind === 'class') return missingSupertypesOf(bound.symbol);
    return bound.kind === 'unknown' && bound.missing ? possibleNamesOf(file, bound.missing) : [];
  });
}

function missingSupertypesOf({ hierarchy }: ClassSymbol): string[] {
  return [...hierarchy.classes].flatMap(({ file, supertypes }) =>
    supertypes.flatMap((type) => {
      if (type.kind !== 'unknown') return [];
      return file && type.missing ? possibleNamesOf(file, type.missing) : [type.missing ?? '?'];
    }),
  );
}

/** Under an import on demand, a missing type is known by its simple name alone. */
export function possibleNamesOf(file: JavaFile, missing: string): string[] {
  if (/^[a-z].*\./.test(missing)) return [missing];
  const isInLibrary = (name: string): boolean => isLibraryPackage(file.project, withoutLastSegment(name));
  const onDemand = file.unit.imports.filter(({ isOnDemand, isStatic }) => isOnDemand && !isStatic);
  const names = /^[A-Z]/.test(missing) ? onDemand.map(({ name }) => `${name}.${missing}`).filter(isInLibrary) : [];
  return names.length > 0 ? names : [missing];
}
