import type { Call, Expression, New, Node } from '../../syntax/ast.js';
import { intern } from '../../syntax/intern.js';
import { literalValue } from '../../syntax/literals.js';
import { BackwardTrace, isOwn, type TraceRules } from '../backward-trace.js';
import type { JavaFile, Place } from '../java-file.js';
import type { MethodSymbol } from '../model/member-symbols.js';
import { contains, isString, type Type } from '../model/types.js';
import { variableOf } from '../names/meaning.js';
import { isTooCommonToFollow, MAX_FILES_FOLLOWED } from '../names/references.js';
import { typeOfNode } from '../names/type-references.js';
import type { Project } from '../project.js';
import { withToken } from '../screens.js';
import type { SourceRecord } from '../sources.js';
import { ancestor } from '../tree.js';
import { typeOf } from '../typing/expression-types.js';
import { resolveCall, type Invocation } from '../typing/overloads.js';
import { append, cached } from '../util.js';
import { EXACT_LOOKUPS, kindFoundBy, LISTINGS, LOOKUPS, type MemberKind } from './lookup-tables.js';
import { stringFactsOf } from './string-facts.js';

export interface ComputedNames {
  /** Where each is written as a literal, and the class that it is looked up in, if that is plain. */
  literals: Map<string, { place: Place; className?: string }[]>;
  /** Helpers whose name is in too many files to search them all, with their classes. Only files that name the class were. */
  commonHelpers: Map<string, string[]>;
  /** Files that may pass on any name, since they do not parse. */
  unreadable: ReadonlySet<SourceRecord>;
}

/** The strings that reach a lookup by way of variables and the project's own methods. */
export function computedNames(project: Project, kind: MemberKind): ComputedNames {
  return project.fact(computedNames, kind, () => new NameSearch(project.afresh(), kind).run());
}

class NameSearch {
  private readonly literals: ComputedNames['literals'] = new Map();
  private readonly commonHelpers: ComputedNames['commonHelpers'] = new Map();
  /** By the class that the names are looked up in. */
  private readonly traces = new Map<string | undefined, BackwardTrace>();
  private readonly callees: readonly string[];
  /** The files that call a lookup with a name that is no literal, or may. */
  private readonly computing: ReadonlySet<SourceRecord>;

  constructor(
    private readonly project: Project,
    private readonly kind: MemberKind,
  ) {
    const callees = [LISTINGS[kind], ...[...LOOKUPS].filter((lookup) => kindFoundBy(lookup) === kind)];
    const stems = new Set(callees.map((callee) => /Field|Method|VarHandle|Setter|Getter/.exec(callee)?.[0] ?? callee));
    const mayCompute = (record: SourceRecord): boolean => {
      const { indirectLookups, isUnreadable } = stringFactsOf(project, record);
      return isUnreadable || callees.some((callee) => indirectLookups.has(callee));
    };
    this.callees = callees;
    this.computing = new Set(
      [...stems].flatMap((stem) => project.sources.withWordAround(stem, callees)).filter(mayCompute),
    );
  }

  run(): ComputedNames {
    this.traceFor(undefined).survey(this.computing, (file) => {
      for (const call of file.nodes(['Call', 'New'], withToken(...this.callees))) this.visitCall(file, call);
    });
    const unreadable = new Set([...this.traces.values()].flatMap((trace) => [...trace.unreadable]));
    return { literals: this.literals, commonHelpers: this.commonHelpers, unreadable };
  }

  private visitCall(file: JavaFile, call: Call | New): void {
    const callee = (call.kind === 'Call' ? call.name : call.type?.name) ?? '';
    if (!this.callees.includes(callee)) return;
    const named = call.qualifier?.kind === 'ClassLiteral' ? typeOfNode(file, call.qualifier.type) : undefined;
    const trace = this.traceFor(named?.kind === 'class' ? named.symbol.qualifiedName : undefined);
    if (callee === LISTINGS[this.kind]) followParametersAround(trace, file, call);
    for (const operand of computedNameOperands(file, call)) if (mayBeLookup(file, call)) trace.follow(file, operand);
  }

  private traceFor(className: string | undefined): BackwardTrace {
    const rules: TraceRules = {
      visit: (file, value) => this.visitValue(file, value, className),
      follows: (type, holder) => holdsStrings(type) && (holder.kind !== 'method' || !isTooCommonToFollow(holder)),
      callersAmong: (files, method, writtenName) => this.callersAmong(files, method, writtenName),
    };
    return cached(this.traces, className, () => new BackwardTrace(this.project, rules));
  }

  private visitValue(file: JavaFile, value: Expression, className: string | undefined): readonly Expression[] {
    if (value.kind === 'Literal' && value.type === 'string') {
      append(this.literals, intern(String(literalValue(value))), { place: file.at(value), className });
    }
    // Beside a lookup, a name that comes out of a stream or a builder is most likely made from a parameter.
    if (this.computing.has(file.record) && isOpaque(file, value))
      followParametersAround(this.traceFor(className), file, value);
    return partsOfString(value);
  }

  private callersAmong(files: readonly JavaFile[], method: MethodSymbol, writtenName: string): readonly JavaFile[] {
    // The calls of a lookup are judged each by itself.
    if (isLookup(method)) return [];
    if (files.length <= MAX_FILES_FOLLOWED) return files;
    append(this.commonHelpers, writtenName, method.owner.qualifiedName);
    const naming = new Set(this.project.sources.withWord(method.owner.name));
    return files.filter(({ record }) => naming.has(record));
  }
}

function followParametersAround(trace: BackwardTrace, file: JavaFile, node: Node): void {
  for (const parameter of ancestor(node, 'Method')?.parameters ?? []) trace.followVariable(file, parameter);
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
