import type { Node } from '../../syntax/ast.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { JavaFile } from '../project/java-file.js';
import { isStaticMember, memberAround } from '../tree.js';

/** Not in a static context, nor before `super(...)` has returned (JLS 8.1.3, 8.8.7). */
export function hasInstanceAt(file: JavaFile, node: Node, symbol: ClassSymbol): boolean {
  const member = memberAround(node);
  const around = file.classAround(node);
  if (!member || !around?.declaration || isStaticMember(member)) return false;
  if (around !== symbol) return around.isInner && hasInstanceAt(file, around.declaration, symbol);
  const constructor = member.kind === 'Method' && member.role !== 'method' ? file.blockOf(member) : undefined;
  const call = constructor?.statements.find(({ kind }) => kind === 'ConstructorCall');
  return !call || call.end <= node.start;
}
