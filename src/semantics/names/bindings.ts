import type { FieldAccess, MethodReference, Name, NamedType, Node } from '../../syntax/ast.js';
import { walk } from '../../syntax/walk.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { FieldSymbol, MethodSymbol } from '../model/member-symbols.js';
import { erasedName, upperBounds, type Type } from '../model/types.js';
import type { JavaFile } from '../project/java-file.js';
import { isTypeNode, qualifierType, typeOf } from '../typing/expression-types.js';
import { resolveCall, type Invocation } from '../typing/overloads.js';
import { isValue, meaningOf, typeNamedBy } from './meaning.js';
import { findMethods } from './members.js';
import { hasInstanceAt } from './static-contexts.js';
import { typeOfNode } from './type-references.js';

/** What one name or call stands for. It is plain data, so it can be compared across revisions of its file. */
export interface Binding {
  name: string;
  offset: number;
  /** Each thing that it may stand for. None where it is unknown or ambiguous. */
  targets: readonly string[];
  /** For a local or a parameter, the offset of its name in its declaration. */
  declaredAt?: number;
  /** It names a class or a package that was found. */
  isQualifier?: boolean;
  /** A type that could not be found may hold a better target. */
  isDoubted?: boolean;
  /** It needs an instance and has none, or the reverse (JLS 6.5.6.1, 15.12.3, 15.13.3). */
  isMisplaced?: boolean;
}

type Resolved = Omit<Binding, 'name' | 'offset'>;

/** The bindings in a member, in source order, but for those in the statements to skip. */
export function bindingsIn(file: JavaFile, member: Node, skips: (statement: Node) => boolean): Binding[] {
  const bindings: Binding[] = [];
  const add = (name: string, offset: number, resolved: Resolved): void =>
    void bindings.push({ name, offset, ...resolved });
  walk(member, (node) => {
    if (node.parent?.kind === 'Block' && skips(node)) return false;
    switch (node.kind) {
      case 'Body':
        return void file.open(node);
      case 'Name':
        return add(node.name, node.start, ofName(file, node));
      case 'FieldAccess':
        return add(node.name, node.nameStart, ofName(file, node));
      case 'Call':
        return add(node.name, node.nameStart, ofInvocation(file, node));
      case 'New':
        return add('new', node.type?.start ?? node.start, ofInvocation(file, node));
      case 'ConstructorCall':
        return add(node.target, node.end - 1, ofInvocation(file, node));
      case 'MethodReference':
        return add(node.name, node.nameStart, ofReference(file, node));
      case 'NamedType':
        return add(node.name, node.start, ofTypeName(file, node));
      case 'This':
      case 'Super': {
        const type = node.kind === 'This' ? typeOf(file, node) : file.classAround(node)?.thisType;
        const isMisplaced = type?.kind === 'class' && !hasInstanceAt(file, node, type.symbol);
        return add(node.kind.toLowerCase(), node.start, { targets: [node.kind], isMisplaced });
      }
    }
  });
  return bindings;
}

/** A member keeps its position in its class, whatever it is called. */
function keyOf({ kind, owner, index }: FieldSymbol | MethodSymbol): string {
  return `${kind} ${index} of ${owner.qualifiedName}`;
}

function ofName(file: JavaFile, name: Name | FieldAccess): Resolved {
  const meaning = meaningOf(file, name);
  switch (meaning.kind) {
    case 'type':
      return ofType(meaning.type);
    case 'package':
      return { targets: [meaning.name], isQualifier: true };
    case 'array-length':
      return { targets: [meaning.kind] };
    case 'unknown':
      return {
        targets: [],
        isMisplaced: name.kind === 'Name' && name.parent?.kind !== 'Case' && lacksThis(file, name),
      };
    case 'variable': {
      const { variable, site, doubt } = meaning;
      const isDoubted = doubt !== undefined;
      if (variable.kind !== 'field') return { targets: [variable.name], declaredAt: variable.nameStart, isDoubted };
      const isMisplaced = !variable.isStatic && lacksReceiver(file, name, site?.symbol);
      return { targets: [keyOf(variable)], isDoubted, isMisplaced };
    }
  }
}

function ofInvocation(file: JavaFile, call: Invocation): Resolved {
  const { candidates, gap } = resolveCall(file, call);
  const targets = candidates.map(({ method, isSpread }) => keyOf(method) + (isSpread ? '...' : ''));
  const isDoubted = gap !== undefined;
  if (call.kind !== 'Call')
    return { targets, isDoubted, isMisplaced: lacksEnclosing(file, call, candidates[0]?.method.owner) };
  const isMisplaced =
    candidates.length === 0
      ? !call.qualifier && lacksThis(file, call)
      : candidates.every(({ method, site }) => !method.isStatic && lacksReceiver(file, call, site?.symbol));
  return { targets, isDoubted, isMisplaced };
}

function ofReference(file: JavaFile, { qualifier, name }: MethodReference): Resolved {
  const sites = upperBounds(qualifierType(file, qualifier));
  const methods = sites.flatMap((site) => (site.kind === 'class' ? findMethods(site.symbol, name) : []));
  const isBound = !isTypeNode(qualifier) && isValue(file, qualifier);
  const isMisplaced = isBound && methods.length > 0 && methods.every(({ isStatic }) => isStatic);
  return { targets: methods.map(keyOf), isMisplaced };
}

function ofTypeName(file: JavaFile, name: NamedType): Resolved {
  const type = typeOfNode(file, name);
  if (type.kind !== 'variable') return ofType(type);
  const owner = file.classAround(name)?.nest.find(({ typeParameters }) => typeParameters.includes(type));
  return { targets: [`<${type.name}>`], isMisplaced: owner && !hasInstanceAt(file, name, owner) };
}

function ofType(type: Type): Resolved {
  return type.kind === 'unknown' ? { targets: [] } : { targets: [erasedName(type)], isQualifier: true };
}

function lacksThis(file: JavaFile, node: Node): boolean {
  const around = file.classAround(node);
  return around !== undefined && !hasInstanceAt(file, node, around);
}

function lacksReceiver(
  file: JavaFile,
  access: Name | FieldAccess | Invocation,
  site: ClassSymbol | undefined,
): boolean {
  if (access.kind !== 'Name' && access.qualifier) return typeNamedBy(file, access.qualifier) !== undefined;
  return site !== undefined && !hasInstanceAt(file, access, site);
}

/** JLS 15.9.2. */
function lacksEnclosing(file: JavaFile, creation: Invocation, created: ClassSymbol | undefined): boolean {
  const outer = created?.isInner && !created.isLocal && !creation.qualifier ? created.enclosing : undefined;
  const holder = outer && file.classAround(creation)?.nest.find((symbol) => symbol.inherits(outer));
  return holder !== undefined && !hasInstanceAt(file, creation, holder);
}
