import { addImport, commentsIn, precede, replace, type Edit } from '../../src/edits/index.js';
import {
  CAPTURE_REASONS,
  captureChange,
  hasNoEffect,
  isLocalOrConstant,
  isNeededToCompile,
  isUnderOwnSuppression,
  mayBeDropped,
  obstacle,
  skipped,
  statementStartingWith,
  unsafe,
  warning,
  WARNING_REASONS,
  warningsOfNaming,
  type Obstacles,
} from '../../src/hazards/index.js';
import {
  descendants,
  evaluateVariable,
  isStatementExpression,
  isValue,
  meaningOf,
  resolveCall,
  usesOfLocal,
  variableOf,
  withoutParentheses,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type Local,
  type MethodSymbol,
  type TypeName,
} from '../../src/semantics/index.js';
import type { Call, Expression, FieldAccess, Span, Statement } from '../../src/syntax/index.js';

export const QUALIFIER_REASONS = {
  'qualifier-has-effect': unsafe('Evaluating the qualifier may do something, and the edit would drop it.'),
  'qualifier-needed': skipped('The qualifier assigns a variable or throws an exception that other code relies on.'),
  'unnameable-type': skipped('No class that has this member can be named here.'),
  ...CAPTURE_REASONS,
  ...WARNING_REASONS,
};

export type Access = (Call | FieldAccess) & { qualifier: Expression };

export function isThroughValue(file: JavaFile, node: Call | FieldAccess): node is Access {
  return node.qualifier !== undefined && isValue(file, node.qualifier);
}

/** Takes the instance out of `instance.member`, for a member that is static or is to become so. */
export class Requalification {
  private readonly isIdle: boolean;
  /** The statement before which the qualifier is evaluated instead, if it does something. */
  readonly keptBefore: Statement | undefined;

  /** `name` takes the instance's place. Without one, the member's name stands alone. */
  constructor(
    private readonly file: JavaFile,
    readonly access: Access,
    members: readonly (FieldSymbol | MethodSymbol)[],
    readonly name: TypeName | undefined,
  ) {
    const { qualifier } = access;
    this.isIdle = hasNoEffect(file, qualifier, classInitializedBy(file, access, members));
    const canStandAlone = isStatementExpression(withoutParentheses(qualifier)) && !isUnderOwnSuppression(access);
    this.keptBefore = !this.isIdle && canStandAlone ? statementStartingWith(file, qualifier) : undefined;
  }

  *obstacles(): Obstacles<typeof QUALIFIER_REASONS> {
    const { file, access, name } = this;
    const { qualifier } = access;
    if (name) yield* warningsOfNaming(file, access, name.symbol);
    if (this.keptBefore) return;
    if (!this.isIdle)
      yield obstacle(isNeededToCompile(file, qualifier) ? 'qualifier-needed' : 'qualifier-has-effect', file, qualifier);
    yield* hazardsOfDropping(file, qualifier);
  }

  /** `leaving` are the imports that are removed at the same time. */
  importEdits(leaving?: readonly Span[]): Edit[] {
    const imported = this.name?.needsImport;
    return imported ? addImport(this.file, imported.qualifiedName, leaving) : [];
  }

  edits(leaving?: readonly Span[]): Edit[] {
    const { file, access, name, keptBefore } = this;
    const { qualifier } = access;
    const inner = withoutParentheses(qualifier);
    const span = { start: qualifier.start, end: name ? qualifier.end : access.nameStart };
    const around = [
      { start: span.start, end: inner.start },
      { start: inner.end, end: span.end },
    ];
    const text = (keptBefore ? around : [span]).map((each) => commentsIn(file, each)).join('') + (name?.text ?? '');
    // `return(x).y` has no space to spare, and after `/` a comment would begin too early (JLS 3.7).
    const wouldJoin = (text.startsWith('/') ? /\// : /[\p{L}\p{N}_$]/u).test(file.text[span.start - 1] ?? '');
    return [
      ...this.importEdits(leaving),
      ...(keptBefore ? precede(file, keptBefore, `${file.textOf(inner)};`) : []),
      replace(span, (wouldJoin ? ' ' : '') + text),
    ];
  }
}

/** What can show when the expression goes, even if evaluating it does nothing. */
export function* hazardsOfDropping(file: JavaFile, expression: Expression): Obstacles<typeof QUALIFIER_REASONS> {
  for (const node of descendants(expression, 'Name', 'This', 'Super', 'Call', 'New')) {
    const variable = variableOf(file, node);
    if (variable && variable.kind !== 'field') {
      yield* captureChange(file, node, variable);
      if (isResourceOfNoUse(file, variable)) yield* warning(file, node, 'try');
    } else if (usesThis(file, node)) yield* captureChange(file, node);
  }
}

/** The class that the access itself initializes, with nothing that could notice in between (JLS 12.4.1). */
function classInitializedBy(
  file: JavaFile,
  access: Access,
  members: readonly (FieldSymbol | MethodSymbol)[],
): ClassSymbol | undefined {
  const [member, ...others] = members;
  if (!member || others.some(({ owner }) => owner !== member.owner)) return undefined;
  if (access.kind === 'Call')
    return access.arguments.every((each) => isLocalOrConstant(file, each)) ? member.owner : undefined;
  const isRead = access.parent?.kind !== 'Assignment' || access.parent.target !== access;
  return member.kind === 'field' && isRead && !evaluateVariable(file, member, 'at-most') ? member.owner : undefined;
}

function usesThis(file: JavaFile, node: Expression): boolean {
  if (node.kind === 'Name') {
    const meaning = meaningOf(file, node);
    return meaning.kind === 'variable' && meaning.variable.kind === 'field' && !meaning.variable.isStatic;
  }
  if (node.kind !== 'Call' && node.kind !== 'New') return true;
  const isOnThis = ({ isStatic, owner }: MethodSymbol): boolean => (node.kind === 'Call' ? !isStatic : owner.isInner);
  return !node.qualifier && resolveCall(file, node).candidates.some(({ method }) => isOnThis(method));
}

/** A resource that its block only names on the way to members which are static, or may become so. */
function isResourceOfNoUse(file: JavaFile, local: Local): boolean {
  const statement = local.parent?.kind === 'LocalDeclaration' ? local.parent.parent : undefined;
  return statement?.kind === 'Try' && usesOfLocal(file, local).every((use) => mayBeDropped(file, use, statement));
}
