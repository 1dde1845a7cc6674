import { commentsIn, type Style } from '../../src/edits/index.js';
import {
  encloses,
  isStatementExpression,
  isPrimitive,
  isSameType,
  siblingsOf,
  signatureOf,
  statementIn,
  targetsOf,
  typeOfLocal,
  writeOf,
  type JavaFile,
} from '../../src/semantics/index.js';
import type { Expression, Lambda, Name, Span, Statement } from '../../src/syntax/index.js';
import { declaredType, inferredType } from './local-type.js';
import { lineCount, readsBeforeWrite, regionOf, type Reassigned, type Region } from './reassigned.js';
import { mayRename, type RenameChoice } from './renaming.js';
import { valueOfChoice, valueOfWrite, type Value } from './values.js';

/** The value is returned at once, and needs no local. */
export interface Returned {
  kind: 'returned';
  value: Value;
  /** `return `, unless that is there. */
  lead: string;
  /** The `return p;` that goes. */
  dropped?: Span;
}

export interface Declared {
  kind: 'declared';
  region: Region;
  typeName: string;
  /** The write that becomes the declaration. Without one, the local starts as a copy. */
  value?: Value;
  /** The uses that become the local's. */
  uses: readonly Name[];
  isFinal: boolean;
  /** The parameter gets the new name, and the local the old one. */
  renamesParameter: boolean;
}

export type Plan = Returned | Declared;

/** Renaming uses on this many lines is more than renaming the parameter. */
const LINES_WORTH_A_RENAME = 4;

/** Chooses the shape of the edit: the shortest that keeps types, conversions and comments. */
export function planFor(file: JavaFile, style: Style, found: Reassigned, rename: RenameChoice): Plan {
  const region = regionOf(file, found);
  const returned = returnedInPlace(file, found, region);
  if (returned) return returned;
  const first = firstValue(file, style, found, region);
  const returnedNext = first && returnedByNext(file, found, region, first);
  if (returnedNext) return returnedNext;

  const { parameter, body, uses, writes } = found;
  const isWorthIt = rename === 'everywhere' || lineCount(file, region.uses) >= LINES_WORTH_A_RENAME;
  const renamesParameter = isWorthIt && mayRename(file, found, rename);
  const common = {
    kind: 'declared',
    typeName: declaredType(file, parameter),
    renamesParameter,
    isFinal: false,
  } as const;
  if (renamesParameter && body.kind === 'Block' && region.uses.length < uses.length) {
    return { ...common, region: { statement: statementIn(body, uses[0] ?? writes[0]), uses }, uses };
  }

  // The point of renaming is that the body stays as it is.
  const staysAsItIs = renamesParameter && region.statement?.kind === 'If';
  const kept = staysAsItIs ? [] : readsBeforeWrite(found, region);
  const copy = { ...common, region, uses: region.uses.filter((use) => !kept.includes(use)) };
  if (!first || !region.statement) return copy;
  // `var` takes the value's own type.
  const typeName = parameter.type || first.isExact ? common.typeName : inferredType(file, parameter, region.statement);
  if (!typeName) return copy;
  const isOnlyWrite = writes.length === first.targets.length;
  if (staysAsItIs && !isOnlyWrite) return copy;
  const wantsFinal = isOnlyWrite && style.writesFinalLocals;
  // JLS 4.12.4: `final` would make a constant of it.
  if (wantsFinal && first.mayBeConstant && style.rules.demandsFinalLocals) return copy;
  const later = region.uses.filter(({ start }) => start >= (region.statement?.end ?? 0));
  return { ...common, region, typeName, value: first, uses: later, isFinal: wantsFinal && !first.mayBeConstant };
}

/** The region's first statement as a value, if it does nothing but write the parameter. */
function firstValue(file: JavaFile, style: Style, found: Reassigned, { statement }: Region): Value | undefined {
  const { parameter, writes } = found;
  const [first, second] = writes;
  const type = typeOfLocal(file, parameter);
  if (statement?.kind === 'If') {
    const next = statementAfter(statement);
    // The two halves of a clamp look alike, and should stay so.
    if (next?.kind === 'If' && writes.some((write) => encloses(next, write))) return undefined;
    const own = writes.filter((write) => encloses(statement, write));
    return valueOfChoice(file, style, type, statement, own);
  }
  if (statement?.kind !== 'ExpressionStatement' || statement.expression !== writeOf(first)) return undefined;
  return second && second.start < statement.end ? undefined : valueOfWrite(file, type, first);
}

/** `return p += E;`, or a lambda that is one write. */
function returnedInPlace(file: JavaFile, found: Reassigned, region: Region): Returned | undefined {
  const { parameter, owner, body, writes } = found;
  const write = writeOf(writes[0]);
  if (!write || writes.length > 1 || (write.kind === 'Unary' && write.isPostfix)) return undefined;
  const isReturned = region.statement
    ? region.statement.kind === 'Return' && region.statement.value === write
    : owner.kind === 'Lambda' && body === write && returnsValue(file, owner, write);
  if (!isReturned || region.uses.some((use) => !encloses(write, use)) || commentsIn(file, write)) return undefined;
  const value = valueOfWrite(file, typeOfLocal(file, parameter), writes[0]);
  return value && returnsAlike(file, found, value, write) ? { kind: 'returned', value, lead: '' } : undefined;
}

/** A write, and then `return p;`. */
function returnedByNext(file: JavaFile, found: Reassigned, region: Region, value: Value): Returned | undefined {
  const { statement, uses } = region;
  const next = statement && statementAfter(statement);
  if (!statement || next?.kind !== 'Return' || !next.value || next.value !== uses.at(-1)) return undefined;
  const dropped = { start: statement.end, end: next.end };
  if (commentsIn(file, dropped) || !returnsAlike(file, found, value, next.value)) return undefined;
  return { kind: 'returned', value, lead: 'return ', dropped };
}

function statementAfter(statement: Statement): Statement | undefined {
  const siblings = siblingsOf(statement) ?? [];
  return siblings[siblings.indexOf(statement) + 1];
}

/** Whether the value reaches the result by the conversions that it took through the parameter. */
function returnsAlike(file: JavaFile, { parameter, owner }: Reassigned, value: Value, returned: Expression): boolean {
  if (owner.kind === 'Lambda') {
    // A constant can be narrowed, and so fit another overload (JLS 5.2).
    if (value.isExact && !value.mayBeConstant) return true;
    if (!hasOneSignature(file, owner)) return false;
    // Inference boxes a primitive (JLS 18.2.2), so the result need not be known.
    if (value.isExact || value.isUnboxed) return true;
    return targetsOf(file, returned).some((result) => isSameType(result, typeOfLocal(file, parameter)));
  }
  const { type, dimensions, isVarargs } = parameter;
  const hasSameType =
    type &&
    owner.resultType &&
    file.textOf(type) === file.textOf(owner.resultType) &&
    dimensions + Number(isVarargs) === owner.dimensions;
  return hasSameType || value.isExact || value.isUnboxed;
}

/** Whether nothing that the lambda returns can choose among overloads (JLS 15.12.2.5). */
function hasOneSignature(file: JavaFile, lambda: Lambda): boolean {
  const signature = targetsOf(file, lambda, lambda).length === 1 ? signatureOf(file, lambda) : undefined;
  // JLS 18.5.3: written parameter types can give a target with wildcards another signature.
  return !!signature?.parameters.every((type, index) => {
    const parameter = lambda.parameters[index];
    return parameter && (!parameter.type || isSameType(type, typeOfLocal(file, parameter)));
  });
}

/** A statement expression fits a void lambda too, and as a block it might fit another overload (JLS 15.27.2). */
export function returnsValue(file: JavaFile, lambda: Lambda, body: Expression): boolean | undefined {
  if (!isStatementExpression(body)) return true;
  const result = targetsOf(file, lambda, lambda).length === 1 ? signatureOf(file, lambda)?.result : undefined;
  return result && !isPrimitive(result, 'void');
}
