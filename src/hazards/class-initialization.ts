import {
  CONSTRUCTOR,
  isStaticMember,
  memberAround,
  type ClassSymbol,
  type JavaFile,
  type MethodSymbol,
} from '../semantics/index.js';
import type { Node } from '../syntax/ast.js';
import { Flag } from '../syntax/flags.js';

/** Whether code at this node can only run once the class's initialization has begun (JLS 12.4.1). */
export function isInitializedAt(file: JavaFile, node: Node, target: ClassSymbol): boolean {
  let at: Node | undefined = node;
  for (const symbol of file.classAround(node)?.nest ?? []) {
    if (symbol === target || (!target.isInterface && !symbol.isInterface && symbol.inherits(target))) return true;
    const member = at && memberAround(at);
    const needsInstance = symbol.isInner && member !== undefined && !isStaticMember(member);
    if (!symbol.isLocal && !needsInstance && !isReachedThroughOuter(symbol)) return false;
    at = symbol.declaration;
  }
  return false;
}

/** A private class whose siblings offer no way in is only reached through its top-level class. */
function isReachedThroughOuter(symbol: ClassSymbol): boolean {
  const outer = symbol.enclosing;
  if (!outer || outer.enclosing) return false;
  const isShut = (name: string): boolean => {
    const sibling = outer.memberType(name);
    const hasStatics = sibling?.declaration?.members.some(
      (member) => member.kind === 'ClassDeclaration' || isStaticMember(member),
    );
    return sibling !== undefined && Boolean(sibling.flags & Flag.private || (sibling.isInner && !hasStatics));
  };
  return outer.file?.memo(isReachedThroughOuter, outer, () => outer.summary.memberTypes.every(isShut)) ?? false;
}

/** An enum constant with no arguments has no body in the tree, but calls a constructor all the same. */
export function bareConstructors({ declaration, methods }: ClassSymbol): readonly MethodSymbol[] {
  const hasBareConstant = declaration?.members.some((member) => member.kind === 'EnumConstant' && !member.body);
  return hasBareConstant ? (methods.get(CONSTRUCTOR) ?? []) : [];
}

/** The supertypes that are initialized along with a class, before it (JLS 12.4.2). */
export function initializedBefore(symbol: ClassSymbol): ClassSymbol[] {
  const hasCode = ({ isInterface, summary }: ClassSymbol): boolean =>
    !isInterface || summary.methods.some(({ flags }) => !(flags & (Flag.abstract | Flag.static)));
  return symbol.isInterface ? [] : [...symbol.hierarchy.classes].filter((each) => each !== symbol && hasCode(each));
}
