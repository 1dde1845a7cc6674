import type { ClassDeclaration, New, Node, TypeNode } from '../../syntax/ast.js';
import type { BinaryTypeReference, NamedTypeReference, TypeReference } from '../../syntax/summary.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { MethodSymbol } from '../model/member-symbols.js';
import { OWN_TYPE } from '../model/summarize.js';
import {
  arrayOf,
  classType,
  isMissingClass,
  missingClass,
  withinMissingClass,
  primitive,
  UNKNOWN,
  type ClassType,
  type Type,
} from '../model/types.js';
import type { JavaFile } from '../project/java-file.js';
import { typeOf } from '../typing/expression-types.js';
import { asSupertype } from '../typing/subtyping.js';
import { firstOf } from '../util.js';
import { declarationsIn } from './local-scopes.js';
import { findMemberType, findMemberTypes } from './members.js';

/** Where a type is written. In a source file that is a node; in a class file, a class and perhaps a method. */
export interface TypeScope {
  owner: ClassSymbol;
  method?: MethodSymbol;
  at?: Node;
}

export function resolveType(reference: TypeReference, scope: TypeScope): Type {
  const { owner, at } = scope;
  return resolve(reference, (named) => {
    if (named === OWN_TYPE) return classType(owner);
    if (named.kind === 'BinaryType') return binaryType(named, scope);
    if (owner.file && at) return namedType(owner.file, named, at);
    const variables = [scope.method, ...owner.nest].flatMap((generic) => generic?.typeParameters ?? []);
    return variables.find(({ name }) => name === named.name) ?? UNKNOWN;
  });
}

export function typeOfNode(file: JavaFile, node: TypeNode): Type {
  return file.memo(typeOfNode, node, () => resolveInSource(file, node, node));
}

function resolveInSource(file: JavaFile, reference: TypeReference, at: Node): Type {
  return resolve(reference, (named) => (named.kind === 'NamedType' ? namedType(file, named, at) : UNKNOWN));
}

function resolve(reference: TypeReference, byName: (named: NamedTypeReference | BinaryTypeReference) => Type): Type {
  switch (reference.kind) {
    case 'PrimitiveType':
      return primitive(reference.name);
    case 'ArrayType':
      return arrayOf(resolve(reference.element, byName));
    case 'WildcardType': {
      const { upper, lower } = reference;
      return { kind: 'wildcard', upper: upper && resolve(upper, byName), lower: lower && resolve(lower, byName) };
    }
    case 'CompoundType': {
      const types = reference.types.map((part) => resolve(part, byName));
      return reference.operator === '&' ? { kind: 'intersection', types } : commonSupertypes(types);
    }
    default:
      return byName(reference);
  }
}

/** The type of a multi-catch parameter (JLS 14.20): the nearest supertypes that all alternatives share. */
function commonSupertypes(types: readonly Type[]): Type {
  const symbols = types.flatMap((type) => (type.kind === 'class' && !type.symbol.hierarchy.gap ? [type.symbol] : []));
  if (symbols.length < types.length) return UNKNOWN;
  const shared = [...(symbols[0]?.hierarchy.classes ?? [])].filter((each) =>
    symbols.every((one) => one.inherits(each)),
  );
  const nearest = shared.filter((each) => !shared.some((other) => other !== each && other.inherits(each)));
  if (nearest.some((symbol) => symbol.typeParameters.length > 0)) return UNKNOWN;
  return { kind: 'intersection', types: nearest.map((symbol) => classType(symbol)) };
}

function binaryType(reference: BinaryTypeReference, scope: TypeScope): Type {
  const symbol = scope.owner.project.binaryClass(reference.binaryName);
  const outer = reference.outer && binaryType(reference.outer, scope);
  const typeArguments = reference.typeArguments?.map((argument) => resolveType(argument, scope));
  if (!symbol) return missingClass(reference.binaryName, typeArguments);
  return classType(symbol, typeArguments, outer?.kind === 'class' ? outer : undefined);
}

function namedType(file: JavaFile, reference: NamedTypeReference, at: Node): Type {
  const found = typeOrPackage(file, reference, at);
  return typeof found === 'string' ? missingClass(found) : found;
}

/** JLS 6.5.4 and 6.5.5. A string is a package. */
function typeOrPackage(file: JavaFile, reference: NamedTypeReference, at: Node): Type | string {
  const { qualifier, name } = reference;
  const found = qualifier
    ? selectType(file, typeOrPackage(file, qualifier, at), name)
    : (lookUpType(file, name, at) ?? name);
  if (typeof found === 'string' && !reference.typeArguments) return found;
  return withArguments(file, typeof found === 'string' ? missingClass(found) : found, reference, at);
}

function withArguments(file: JavaFile, type: Type, { typeArguments }: NamedTypeReference, at: Node): Type {
  if (!typeArguments) return type;
  const written = (): Type[] => typeArguments.map((argument) => resolveInSource(file, argument, at));
  if (isMissingClass(type)) return { ...type, arguments: [...type.arguments, ...written()] };
  if (type.kind !== 'class') return type;
  const isDiamond = typeArguments.length === 0;
  const resolved = isDiamond ? type.symbol.typeParameters.map(() => UNKNOWN) : written();
  return classType(type.symbol, resolved, type.outer);
}

/** The member type, or the class or subpackage of a package. */
export function selectType(file: JavaFile, qualifier: Type | string, name: string): Type | string {
  if (typeof qualifier === 'string') {
    const symbol = file.imports.inPackage(qualifier, name);
    if (symbol === 'unknown') return missingClass(`${qualifier}.${name}`);
    return symbol ? classType(symbol) : `${qualifier}.${name}`;
  }
  if (isMissingClass(qualifier)) return withinMissingClass(qualifier.missing, qualifier.arguments);
  if (qualifier.kind !== 'class') return qualifier.kind === 'unknown' ? qualifier : UNKNOWN;
  const missing = qualifier.symbol.hierarchy.gap?.missing;
  return memberTypeOf(qualifier, name) ?? (missing === undefined ? UNKNOWN : withinMissingClass(missing));
}

function memberTypeOf(outer: ClassType, name: string): Type | undefined {
  const [symbol, rival] = findMemberTypes(outer.symbol, name);
  if (!symbol || rival) return rival && UNKNOWN;
  return classType(symbol, [], symbol.isInner && symbol.enclosing ? asSupertype(outer, symbol.enclosing) : undefined);
}

/** What a simple type name means at a node (JLS 6.3, 6.4.1). */
export function lookUpType(file: JavaFile, name: string, at: Node): Type | undefined {
  let child: Node | undefined;
  for (let scope: Node | undefined = at; scope; child = scope, scope = scope.parent) {
    const found = typeDeclaredBy(file, scope, child, name);
    if (found) return found;
  }
  return file.imports.type(name);
}

function typeDeclaredBy(file: JavaFile, scope: Node, child: Node | undefined, name: string): Type | undefined {
  switch (scope.kind) {
    case 'Method':
      if (!scope.typeParameters.some((parameter) => parameter.name === name)) return undefined;
      return file.methodOf(scope)?.typeParameters.find((variable) => variable.name === name);
    case 'ClassDeclaration': {
      if (!child) return undefined;
      const symbol = file.classOf(scope);
      const variable = symbol.typeParameters.find((each) => each.name === name);
      // A member type declared here shadows a type parameter, which shadows an inherited member type.
      if (isInHeader(child) || (variable && !symbol.memberType(name))) return variable;
      return findMemberType(symbol, name) && memberTypeOf(symbol.thisType, name);
    }
    case 'Block':
    case 'Case': {
      const local: ClassDeclaration | undefined = declarationsIn(file, scope).classes?.get(name);
      if (!local || !child || local.start > child.start) return undefined;
      const symbol = file.classOf(local);
      return classType(symbol, [], symbol.thisType.outer);
    }
    default:
      return undefined;
  }
}

function isInHeader(child: Node): boolean {
  return child.kind === 'NamedType' || child.kind === 'TypeParameter' || child.kind === 'Modifiers';
}

/** The class after `new`. */
export function instantiatedType(file: JavaFile, creation: New): Type {
  const { type, qualifier } = creation;
  if (!type) return file.classAround(creation)?.thisType ?? UNKNOWN;
  if (!qualifier) return typeOfNode(file, type);
  const member = selectType(file, typeOf(file, qualifier), type.name);
  return typeof member === 'string' ? UNKNOWN : withArguments(file, member, type, creation);
}

export function declaredSupertypes(symbol: ClassSymbol): Type[] {
  const { project, file, declaration, summary } = symbol;
  if (file && declaration?.parent?.kind === 'New') {
    const named = instantiatedType(file, declaration.parent);
    return named.kind === 'class' && named.symbol.isInterface ? [project.objectType, named] : [named];
  }
  // A superclass or interface node is its own place in the tree.
  const nodes = [declaration?.superclass, ...(declaration?.interfaces ?? [])];
  const written = (reference: TypeReference): Type =>
    resolveType(reference, { owner: symbol, at: firstOf(nodes, (node) => (node === reference ? node : undefined)) });
  const interfaces = summary.interfaces.map(written);
  if (symbol.qualifiedName === 'java.lang.Object') return interfaces;
  return [summary.superclass ? written(summary.superclass) : implicitSuperclass(symbol), ...interfaces];
}

function implicitSuperclass(symbol: ClassSymbol): Type {
  const { project, summary } = symbol;
  if (summary.classKind === 'record') return project.jdkType('java.lang.Record');
  if (summary.classKind === 'annotation') return project.jdkType('java.lang.annotation.Annotation');
  const base = summary.classKind === 'enum' ? project.jdkType('java.lang.Enum') : undefined;
  return base?.kind === 'class' ? classType(base.symbol, [classType(symbol)]) : project.objectType;
}
