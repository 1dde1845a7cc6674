import type { Setting } from '../../../frameworks/index.js';
import { lastSegment, type ClassSymbol, type FieldSymbol } from '../../../semantics/index.js';
import type { Annotation, Expression, Method, Parameter } from '../../../syntax/ast.js';

export type Marked = ClassSymbol | FieldSymbol | Method | Parameter;

/** The annotations whose simple names match. */
function marksOn(marked: Marked, names: RegExp): Annotation[] {
  const node = 'modifiers' in marked ? marked : marked.declaration;
  const holder = node?.kind === 'Variable' ? node.parent : node;
  const annotations = holder && 'modifiers' in holder ? (holder.modifiers?.annotations ?? []) : [];
  return annotations.filter(({ name }) => names.test(lastSegment(name)));
}

export function isMarked(marked: Marked, names: RegExp): boolean {
  return marksOn(marked, names).length > 0;
}

export function valuesOn(marked: Marked, { marks, elements }: Setting): Expression[] {
  return marksOn(marked, marks).flatMap((each) =>
    each.elements.filter(({ name }) => elements.test(name)).map(({ value }) => value),
  );
}

/** Whether one of these values is the named constant, as `READ_ONLY` is `Access.READ_ONLY`. */
export function namesConstant(values: readonly Expression[], constant: string): boolean {
  return values.some((value) => (value.kind === 'Name' || value.kind === 'FieldAccess') && value.name === constant);
}
