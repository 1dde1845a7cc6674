import type { FieldAccess, Method, Name, NamedType, Node } from '../../syntax/ast.js';
import { walk } from '../../syntax/walk.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { MethodSymbol } from '../model/member-symbols.js';
import { contains, isMissingClass, type Type } from '../model/types.js';
import type { JavaFile } from '../project/java-file.js';
import { encloses, isPlainThis } from '../tree.js';
import { typeOf } from '../typing/expression-types.js';
import { resolveCall } from '../typing/overloads.js';
import { withoutLastSegment } from '../util.js';
import { meaningOf } from './meaning.js';
import { missingSupertypeAt } from './members.js';
import { typeOfNode } from './type-references.js';

export interface InstanceUse {
  node: Node;
  /** 'unknown' where a name does not resolve, and so may be an inherited member. */
  kind: 'instance' | 'type-variable' | 'unknown';
  /** Where the use is only a call on `this`, the methods that it may reach. */
  callees?: readonly MethodSymbol[];
}

/** Everything in a method that a static context would not allow (JLS 8.1.3). */
export function instanceUses(file: JavaFile, method: Method): InstanceUse[] {
  const uses: InstanceUse[] = [];
  const isOutside = ({ declaration, file: home }: ClassSymbol): boolean =>
    home !== file || !declaration || !encloses(method, declaration);
  const outerVariables = typeVariablesAround(file, method);
  const mentionsOuterVariable = (type: Type): boolean => contains(type, (part) => outerVariables.has(part));
  /** Making an inner class takes the enclosing instance, and making a local one takes what it captures. */
  const needsEnclosing = (type: Type): boolean =>
    type.kind === 'class' && type.symbol.isInner && isOutside(type.symbol);

  /** Its simple name brings in the enclosing class's type arguments. */
  const isInnerOfGeneric = (type: Type): boolean =>
    type.kind === 'class' &&
    isOutside(type.symbol) &&
    contains(type.outer, (part) => part.kind === 'class' && part.symbol.typeParameters.length > 0);

  if (method.body) file.open(method.body);
  walk(method, (node) => {
    const use = (kind: InstanceUse['kind'], callees?: readonly MethodSymbol[]): void =>
      void uses.push({ node, kind, callees });
    switch (node.kind) {
      case 'This':
      case 'Super': {
        const own = node.qualifier && node.kind === 'This' ? typeOf(file, node) : file.classAround(node)?.thisType;
        const isReceiver = node.parent?.kind === 'Call' && node.parent.qualifier === node && isPlainThis(node);
        const isQualifiedSuper = node.kind === 'Super' && node.qualifier !== undefined;
        if (!isReceiver && (isQualifiedSuper || own?.kind !== 'class' || isOutside(own.symbol))) use('instance');
        break;
      }
      case 'Name': {
        const meaning = meaningOf(file, node);
        if (meaning.kind === 'unknown' && !isLabelOfMissingEnum(file, node)) use('unknown');
        if (meaning.kind === 'type' && isInnerOfGeneric(meaning.type)) use('type-variable');
        if (meaning.kind !== 'variable') break;
        const { variable, site, doubt } = meaning;
        if (variable.kind !== 'field') {
          if (!encloses(method, variable)) use('instance');
        } else if (!variable.isStatic && site && isOutside(site.symbol)) use('instance');
        else if (doubt) use('unknown');
        break;
      }
      case 'Call': {
        if (node.qualifier && (node.qualifier.kind !== 'This' || node.qualifier.qualifier)) break;
        const { candidates, gap } = resolveCall(file, node);
        const onThis = candidates.filter(
          ({ method: callee, site }) => (!callee.isStatic || node.qualifier) && site && isOutside(site.symbol),
        );
        if (candidates.length === 0 || gap) use('unknown');
        else if (onThis.length > 0) {
          const isDroppable = node.typeArguments.length === 0 && onThis.every((each) => !each.method.isStatic);
          use('instance', isDroppable ? onThis.map((each) => each.method) : undefined);
        }
        break;
      }
      case 'NamedType': {
        const { parent } = node;
        if (parent?.kind === 'This' || parent?.kind === 'Super') break;
        const type = typeOfNode(file, node);
        if (!node.qualifier && isInnerOfGeneric(type)) use('type-variable');
        if (parent?.kind === 'NamedType' && parent.qualifier === node) break;
        const isCreated =
          parent?.kind === 'New' ? parent.type === node && !parent.qualifier : parent?.kind === 'ClassDeclaration';
        if (mentionsOuterVariable(type)) use('type-variable');
        else if ((isCreated || parent?.kind === 'MethodReference') && needsEnclosing(type)) use('instance');
        else if ((isCreated || type.kind === 'unknown') && mayBeInheritedInner(file, node, type)) use('unknown');
        break;
      }
      case 'MethodReference': {
        const { qualifier } = node;
        const named = node.name === 'new' && (qualifier.kind === 'Name' || qualifier.kind === 'FieldAccess');
        const meaning =
          qualifier.kind === 'Name' || qualifier.kind === 'FieldAccess' ? meaningOf(file, qualifier) : undefined;
        if (meaning?.kind === 'type' && mentionsOuterVariable(meaning.type)) use('type-variable');
        else if (named && (meaning?.kind !== 'type' || needsEnclosing(meaning.type))) use('instance');
        else if (named && meaning?.kind === 'type' && mayBeInheritedInner(file, qualifier, meaning.type))
          use('unknown');
      }
    }
  });
  return uses;
}

/** Any other label that does not resolve may be an instance constant of a missing supertype. */
function isLabelOfMissingEnum(file: JavaFile, name: Name): boolean {
  const owner = name.parent?.kind === 'Case' && name.parent.guard !== name ? name.parent.parent : undefined;
  if (!owner || !('selector' in owner)) return false;
  return !missingSupertypeAt(file, name) || isMissingClass(typeOf(file, owner.selector));
}

/** Whether the name could be that of an inner class of an unresolved supertype, which shadows any other (JLS 6.4.1). */
function mayBeInheritedInner(file: JavaFile, node: Name | FieldAccess | NamedType, type: Type): boolean {
  if (!missingSupertypeAt(file, node)) return false;
  const isSimple = node.kind === 'Name' || !node.qualifier;
  const isImported = isSimple && file.imports.importsByName(node.name);
  if (type.kind === 'class')
    return isSimple && !isImported && type.symbol.file !== file && type.symbol.packageName !== 'java.lang';
  // A package's name has no capital, so such an import is that of a top-level class.
  const isTopLevel = (name: string): boolean => !/\p{Lu}/u.test(withoutLastSegment(name));
  return type.kind === 'unknown' && !(isImported && file.imports.possibleNames(node.name).every(isTopLevel));
}

function typeVariablesAround(file: JavaFile, method: Method): Set<Type> {
  const variables = new Set<Type>();
  for (let node = method.parent; node; node = node.parent) {
    const generic =
      node.kind === 'ClassDeclaration' ? file.classOf(node) : node.kind === 'Method' ? file.methodOf(node) : undefined;
    for (const variable of generic?.typeParameters ?? []) variables.add(variable);
  }
  return variables;
}
