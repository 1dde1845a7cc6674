import { declarationOf, encloses, type JavaFile } from '../../semantics/index.js';
import type { ClassDeclaration, Method, Parameter, Span, Variable } from '../../syntax/ast.js';
import { unsafe, type Obstacles } from '../obstacle.js';
import { commentsAbove, commentsOn, headingsOver, type Declaration } from './comments.js';
import { clausesOf, makesClaim, type Claim } from './wording.js';

export const INTENT_REASONS = {
  'stated-intent': unsafe('A comment seems to say that it is not `{}` on purpose.'),
};

type Keyword = 'final' | 'static';

/** What an author may have said against each modifier, by the kind of declaration. */
const OBJECTIONS: Readonly<Record<Keyword, Partial<Record<Declaration['kind'], readonly Claim[]>>>> = {
  final: {
    FieldDeclaration: ['not-final', 'written-from-outside', 'not-inlined'],
    LocalDeclaration: ['not-final', 'not-inlined'],
    Parameter: ['not-final'],
    ClassDeclaration: ['not-final', 'open'],
    Method: ['not-final', 'open'],
  },
  static: {
    FieldDeclaration: ['not-static', 'written-from-outside', 'not-inlined'],
    Method: ['not-static'],
  },
};

const ONLY_MODIFIERS = /^(?:(?:public|protected|private|static|final|transient|volatile)(?: |$))+$/;
const WISH = /\b(?:todo|fixme|xxx)\b/i;

/** The comments that speak against giving this declaration the modifier. */
export function* statedIntent(
  file: JavaFile,
  node: ClassDeclaration | Method | Parameter | Variable,
  keyword: Keyword,
): Obstacles<typeof INTENT_REASONS> {
  const declaration = (node.kind === 'Variable' ? declarationOf(node) : node) as Declaration;
  const claims = OBJECTIONS[keyword][declaration.kind] ?? [];
  const heading = { start: declaration.modifiers.keywords[0]?.start ?? declaration.start, end: node.nameStart };
  const objects = (comment: Span): boolean => {
    const clauses = clausesAt(file, comment);
    if (claims.some((claim) => makesClaim(clauses, claim))) return true;
    // The modifier is commented out, or remarked on in the place where it would stand.
    const isInPlace = encloses(heading, comment) || clauses.every((clause) => ONLY_MODIFIERS.test(clause));
    return isInPlace && !WISH.test(file.textOf(comment)) && clauses.some((each) => each.split(' ').includes(keyword));
  };
  const found =
    [...commentsOn(file, declaration), ...justificationsOn(declaration)].find(objects) ??
    (declaration.kind === 'FieldDeclaration'
      ? (headingsOver(file, declaration).find(objects) ?? remarkOnFields(file, declaration.parent, claims))
      : undefined);
  if (found) yield { code: 'stated-intent', place: file.placeOf(found.start), detail: keyword };
}

/** The explanation in another tool's suppression is a comment too, whichever rule it is for. */
function justificationsOn({ modifiers }: Declaration): Span[] {
  return modifiers.annotations.flatMap(({ elements }) => elements.filter(({ name }) => name === 'justification'));
}

/** A class's comment may speak for all its fields. */
function remarkOnFields(file: JavaFile, type: Span | undefined, claims: readonly Claim[]): Span | undefined {
  if (!type) return undefined;
  return file.memo(claims, type, () =>
    commentsAbove(file, type).find((comment) => {
      const clauses = clausesAt(file, comment).filter((clause) => /\bfields\b/.test(clause));
      return claims.some((claim) => makesClaim(clauses, claim));
    }),
  );
}

function clausesAt(file: JavaFile, comment: Span): string[] {
  return file.memo(clausesAt, comment.start, () => clausesOf(file.textOf(comment)));
}
