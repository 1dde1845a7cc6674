import type { Node } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { FieldSymbol, MethodSymbol } from '../model/member-symbols.js';
import { CONSTRUCTOR } from '../model/summarize.js';
import { erasedName, substitute, UNKNOWN, type Type, type Unknown } from '../model/types.js';
import type { JavaFile } from '../project/java-file.js';
import { memberType } from '../typing/subtyping.js';
import { firstOf } from '../util.js';

/** Where a name is written, for access control. */
export interface Viewpoint {
  packageName: string;
  inClass?: ClassSymbol;
}

/** A supertype of a class around the node that could not be found, and so may put any name in scope there. */
export function missingSupertypeAt(file: JavaFile, node: Node): Unknown | undefined {
  return firstOf(file.classAround(node)?.nest ?? [], ({ hierarchy }) => hierarchy.gap);
}

/** JLS 8.2: private members are never inherited, and package-private ones only within the package. */
function isInheritedBy(heir: ClassSymbol, flags: number, owner: ClassSymbol): boolean {
  if (flags & (Flag.public | Flag.protected)) return true;
  return !(flags & Flag.private) && heir.packageName === owner.packageName;
}

/** JLS 6.6.1, without the extra condition on protected instance members. */
export function isAccessible(flags: number, owner: ClassSymbol, from: Viewpoint): boolean {
  if (flags & Flag.public) return true;
  if (flags & Flag.private) return from.inClass?.topLevel === owner.topLevel;
  if (from.packageName === owner.packageName) return true;
  return (flags & Flag.protected) !== 0 && (from.inClass?.nest.some((outer) => outer.inherits(owner)) ?? false);
}

/** A declaration hides those of its name further up even where it is not inherited itself (JLS 8.3, 8.5). */
function declaredOrInherited<Member extends { flags: number }>(
  symbol: ClassSymbol,
  declaredIn: (owner: ClassSymbol) => Member | undefined,
  ownerOf: (member: Member) => ClassSymbol,
  path: readonly ClassSymbol[] = [],
): readonly Member[] {
  const own = declaredIn(symbol);
  if (own || path.includes(symbol)) return own ? [own] : NONE;
  let members: readonly Member[] = NONE;
  for (const supertype of symbol.supertypes) {
    if (supertype.kind !== 'class') continue;
    for (const member of declaredOrInherited(supertype.symbol, declaredIn, ownerOf, [...path, symbol])) {
      if (isInheritedBy(symbol, member.flags, ownerOf(member)) && !members.includes(member))
        members = [...members, member];
    }
  }
  return members;
}

const NONE: readonly never[] = [];

export function findField(symbol: ClassSymbol, name: string): FieldSymbol | undefined {
  const declaredIn = (owner: ClassSymbol): FieldSymbol | undefined => owner.fields.get(name);
  return symbol.lookUp('fields', name, () => declaredOrInherited(symbol, declaredIn, (field) => field.owner)[0]);
}

export function findMemberType(symbol: ClassSymbol, name: string): ClassSymbol | undefined {
  return findMemberTypes(symbol, name)[0];
}

/** With more than one, the name is ambiguous. */
export function findMemberTypes(symbol: ClassSymbol, name: string): readonly ClassSymbol[] {
  const declaredIn = (owner: ClassSymbol): ClassSymbol | undefined => owner.memberType(name);
  return symbol.lookUp('types', name, () => declaredOrInherited(symbol, declaredIn, (type) => type.enclosing ?? type));
}

/** The methods of this name that are members of the class, without those that are overridden or hidden. */
export function findMethods(symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
  return symbol.lookUp('methods', name, () => {
    const all: MethodSymbol[] = [];
    for (const owner of symbol.hierarchy.classes) {
      for (const method of owner.methods.get(name) ?? []) if (isMemberOf(symbol, method)) all.push(method);
    }
    return all.filter((method) => !all.some((other) => replaces(other, method, symbol)));
  });
}

function isMemberOf(symbol: ClassSymbol, method: MethodSymbol): boolean {
  if (method.owner === symbol) return true;
  // JLS 8.4.8 and 9.2: an interface passes on no static method, and has only Object's public ones.
  if (method.owner.isInterface ? method.isStatic : symbol.isInterface && !(method.flags & Flag.public)) return false;
  return isInheritedBy(symbol, method.flags, method.owner);
}

function replaces(method: MethodSymbol, other: MethodSymbol, site: ClassSymbol): boolean {
  if (method.owner === other.owner) return false;
  const isClassOverInterface =
    other.owner.isInterface && !method.owner.isInterface && method.owner.superclass && !(method.flags & Flag.abstract);
  return (
    (method.owner.inherits(other.owner) || Boolean(isClassOverInterface)) && haveSameSignature(method, other, site)
  );
}

/** Whether the parameter types erase alike as members of the class (JLS 8.4.2). */
export function haveSameSignature(a: MethodSymbol, b: MethodSymbol, site: ClassSymbol): boolean {
  if (a.summary.parameters.length !== b.summary.parameters.length) return false;
  const signature = (method: MethodSymbol): string => {
    const asMember = (type: Type): string => erasedName(memberType(site.thisType, method.owner, asBound(method, type)));
    return method.parameters.map(asMember).join();
  };
  const erased = (method: MethodSymbol): string => method.parameters.map(erasedName).join();
  return signature(a) === signature(b) || erased(a) === erased(b);
}

/** A method's own type variable erases as its bound does, which may be a type variable of the class (JLS 8.4.4). */
export function asBound({ typeParameters }: MethodSymbol, type: Type): Type {
  const firstBounds = new Map(typeParameters.map((variable) => [variable, variable.bounds()[0] ?? UNKNOWN]));
  // One bound may name another of the variables.
  return typeParameters.reduce((each) => substitute(each, firstBounds), type);
}

/** The methods of supertypes that this one overrides or implements (JLS 8.4.8.1). */
export function overriddenMethods(method: MethodSymbol): MethodSymbol[] {
  if (method.isStatic || method.isPrivate) return [];
  return [...method.owner.hierarchy.classes]
    .flatMap((owner) => (owner === method.owner ? [] : (owner.methods.get(method.name) ?? [])))
    .filter(
      (other) =>
        isMemberOf(method.owner, other) &&
        (haveSameSignature(method, other, method.owner) || fitsDiamond(method, other)),
    );
}

/** In `new Sink<>() {…}` the type arguments are not inferred, so a parameter of such a type matches any reference. */
function fitsDiamond({ owner, parameters }: MethodSymbol, other: MethodSymbol): boolean {
  if (owner.name !== '' || parameters.length !== other.parameters.length) return false;
  return other.parameters.every((declared, i) => {
    const [own = UNKNOWN, inherited] = [parameters[i], memberType(owner.thisType, other.owner, declared)];
    return inherited === UNKNOWN ? own.kind !== 'primitive' : erasedName(inherited) === erasedName(own);
  });
}

export function isOverridable(method: MethodSymbol): boolean {
  const isFixed = method.isStatic || method.isPrivate || method.isFinal || method.owner.flags & Flag.final;
  return !isFixed && method.name !== CONSTRUCTOR;
}
