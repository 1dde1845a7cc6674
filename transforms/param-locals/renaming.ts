import { replace, type Edit } from '../../src/edits/index.js';
import { firstIndex, has, lastSegment, type JavaFile } from '../../src/semantics/index.js';
import type { Method, Span } from '../../src/syntax/index.js';
import type { Reassigned } from './reassigned.js';

export type RenameChoice = 'private' | 'everywhere' | 'never';

const FOR_THE_COMPILER = ['Override', 'Deprecated', 'SuppressWarnings', 'SafeVarargs'];

/** Frameworks read the parameter names of constructors and of whatever is annotated. */
export function mayRename(file: JavaFile, { parameter, owner }: Reassigned, choice: RenameChoice): boolean {
  if (choice === 'never' || parameter.modifiers.annotations.length > 0) return false;
  if (owner.kind === 'Lambda') return true;
  const { annotations } = owner.modifiers;
  if (owner.role !== 'method' || isNamedInCall(file, parameter.name)) return false;
  if (choice === 'private') return has(owner, 'private') && annotations.length === 0;
  return annotations.every(({ name }) => FOR_THE_COMPILER.includes(lastSegment(name)));
}

/** Error Prone checks a comment like `name=` before an argument against the parameter. */
function isNamedInCall(file: JavaFile, name: string): boolean {
  return file.tokens.comments.some((comment) => /^\/\*\s*(\S+?)\s*=\s*\*\/$/.exec(file.textOf(comment))?.[1] === name);
}

/** Gives the parameter a new name in its declaration and in the method's Javadoc. */
export function renameParameter(file: JavaFile, { parameter, owner }: Reassigned, name: string): Edit[] {
  const comments = owner.kind === 'Method' ? commentsBefore(file, owner) : [];
  const mentions = comments.flatMap((comment) =>
    [...file.textOf(comment).matchAll(/(?<=@param\s+|\{@code\s+|<(?:code|tt|i|em|var)>)[\p{L}\p{N}_$]+/gu)]
      .filter(([word]) => word === parameter.name)
      .map(({ index }) => ({ start: comment.start + index, end: comment.start + index + parameter.name.length })),
  );
  return [...mentions, { start: parameter.nameStart, end: parameter.nameEnd }].map((span) => replace(span, name));
}

function commentsBefore({ tokens }: JavaFile, { start }: Method): Span[] {
  const commentAfter = (offset: number): number => firstIndex(tokens.comments, (comment) => comment.start >= offset);
  const previous = tokens.indexAt(start) - 1;
  return tokens.comments.slice(previous < 0 ? 0 : commentAfter(tokens.end(previous)), commentAfter(start));
}
