import type { Expression, Node } from '../../syntax/ast.js';
import { intern } from '../../syntax/intern.js';
import { literalValue } from '../../syntax/literals.js';
import { BackwardTrace, isOwn } from '../backward-trace.js';
import type { JavaFile, Place } from '../java-file.js';
import type { MethodSymbol } from '../model/member-symbols.js';
import { contains, isString, type Type } from '../model/types.js';
import { variableOf } from '../names/meaning.js';
import { isTooCommonToFollow, MAX_FILES_FOLLOWED } from '../names/references.js';
import type { Project } from '../project.js';
import { withToken } from '../screens.js';
import type { SourceRecord } from '../sources.js';
import { ancestor } from '../tree.js';
import { typeOf } from '../typing/expression-types.js';
import { resolveCall, type Invocation } from '../typing/overloads.js';
import { append } from '../util.js';
import { EXACT_LOOKUPS, kindFoundBy, LISTINGS, LOOKUPS, type MemberKind } from './lookup-tables.js';
import { stringFactsOf } from './string-facts.js';

export interface ComputedNames {
  /** Where each is written as a literal. */
  places: Map<string, Place>;
  /** Helpers whose name is in too many files to search them all, with their classes. Only files that name the class were. */
  commonHelpers: Map<string, string[]>;
  /** Files that may pass on any name, since they do not parse. */
  unreadable: ReadonlySet<SourceRecord>;
}

/** The strings that reach a lookup by way of variables and the project's own methods. */
export function computedNames(project: Project, kind: MemberKind): ComputedNames {
  return project.fact(computedNames, kind, () => traceNames(project.afresh(), kind));
}

function traceNames(project: Project, kind: MemberKind): ComputedNames {
  const places = new Map<string, Place>();
  const commonHelpers = new Map<string, string[]>();
  const followParametersAround = (file: JavaFile, node: Node): void => {
    for (const parameter of ancestor(node, 'Method')?.parameters ?? []) trace.followVariable(file, parameter);
  };
  const trace: BackwardTrace = new BackwardTrace(project, {
    visit(file, value) {
      const name = value.kind === 'Literal' && value.type === 'string' ? String(literalValue(value)) : undefined;
      if (name !== undefined && !places.has(name)) places.set(intern(name), file.at(value));
      // Beside a lookup, a name that comes out of a stream or a builder is most likely made from a parameter.
      if (lookingUp.has(file.record) && isOpaque(file, value)) followParametersAround(file, value);
      return partsOfString(value);
    },
    follows: (type, holder) => holdsStrings(type) && (holder.kind !== 'method' || !isTooCommonToFollow(holder)),
    callersAmong(files, method, writtenName) {
      // The calls of a lookup are judged each by itself.
      if (isLookup(method)) return [];
      if (files.length <= MAX_FILES_FOLLOWED) return files;
      append(commonHelpers, writtenName, method.owner.qualifiedName);
      const naming = new Set(project.sources.withWord(method.owner.name));
      return files.filter(({ record }) => naming.has(record));
    },
  });

  const callees = [LISTINGS[kind], ...[...LOOKUPS].filter((lookup) => kindFoundBy(lookup) === kind)];
  const stems = new Set(callees.map((callee) => /Field|Method|VarHandle|Setter|Getter/.exec(callee)?.[0] ?? callee));
  const records = [...stems].flatMap((stem) => project.sources.withWordAround(stem, callees));
  const mayCompute = (record: SourceRecord): boolean => {
    const { indirectLookups, isUnreadable } = stringFactsOf(project, record);
    return isUnreadable || callees.some((callee) => indirectLookups.has(callee));
  };
  const lookingUp = new Set(records.filter(mayCompute));
  trace.survey(lookingUp, (file) => {
    for (const call of file.nodes(['Call', 'New'], withToken(...callees))) {
      const callee = (call.kind === 'Call' ? call.name : call.type?.name) ?? '';
      if (callee === LISTINGS[kind]) {
        followParametersAround(file, call);
      } else if (callees.includes(callee)) {
        for (const operand of computedNameOperands(file, call))
          if (mayBeLookup(file, call)) trace.follow(file, operand);
      }
    }
  });
  return { places, commonHelpers, unreadable: trace.unreadable };
}

/** An instance method of the project that is called `getField` is followed like any other. */
function isLookup(method: MethodSymbol): boolean {
  return EXACT_LOOKUPS.has(method.name) || (LOOKUPS.has(method.name) && (method.isStatic || !isOwn(method)));
}

function mayBeLookup(file: JavaFile, call: Invocation): boolean {
  const { candidates } = resolveCall(file, call);
  return call.kind === 'New' || candidates.length === 0 || candidates.some(({ method }) => isLookup(method));
}

/** The name is the first argument that is a string. Any before it whose type is unknown may be that one. */
function computedNameOperands(file: JavaFile, call: Invocation): Expression[] {
  const operands: Expression[] = [];
  for (const operand of call.arguments) {
    const type = typeOf(file, operand);
    if (operand.kind !== 'Literal' && (type.kind === 'unknown' || isString(type))) operands.push(operand);
    if (isString(type)) break;
  }
  return operands;
}

function holdsStrings(type: Type): boolean {
  return type.kind === 'unknown' ? type.missing === undefined : contains(type, isString);
}

function partsOfString(value: Expression): readonly Expression[] {
  if (value.kind === 'Binary') return [value.left, value.right];
  return value.kind === 'Call' && value.qualifier ? [value.qualifier] : [];
}

/** Whether the value's origin is lost here. */
function isOpaque(file: JavaFile, value: Expression): boolean {
  if (value.kind !== 'Name') return value.kind === 'Call' || value.kind === 'New';
  const variable = variableOf(file, value);
  return variable?.kind === 'Parameter' && variable.parent?.kind !== 'Method';
}
