import { EXACT_LOOKUPS, kindFoundBy, LISTINGS, LOOKUPS, type MemberKind } from '../../frameworks/lookup-tables.js';
import {
  ancestor,
  append,
  cached,
  calleeName,
  contains,
  isClass,
  isString,
  isTooCommonToFollow,
  MAX_FILES_FOLLOWED,
  resolveCall,
  typeOf,
  typeOfLocal,
  typeOfNode,
  withToken,
  type Invocation,
  type JavaFile,
  type MethodSymbol,
  type Place,
  type Project,
  type SourceRecord,
  type Type,
  type VariableSymbol,
} from '../../semantics/index.js';
import type { Call, Expression, Method, New, Node } from '../../syntax/ast.js';
import { intern } from '../../syntax/intern.js';
import { literalValue } from '../../syntax/literals.js';
import { stringFactsOf } from './string-facts.js';
import { isOwn, upstreamOf, ValueFlow, type Slot } from './value-flow.js';

export interface ComputedNames {
  /** Where each is written as a literal, and the class that it is looked up in, if that is plain. */
  literals: Map<string, { place: Place; className?: string }[]>;
  /** Helpers whose name is in too many files to search them all, with their classes. Only files that name the class were. */
  commonHelpers: Map<string, string[]>;
  /** Files that may pass on any name, since they do not parse. */
  unreadable: ReadonlySet<SourceRecord>;
}

/** Stands for a class whose private members are out of reach. */
const NO_CLASS = '';

/** The strings that reach a lookup by way of variables and the project's own methods. */
export function computedNames(project: Project, kind: MemberKind): ComputedNames {
  return project.sharedFact(`computed ${kind} names`, (fresh) => new NameSearch(fresh, kind).run());
}

/** Further than this, the search spreads over most of a large program's strings. docs/safety.md states the limit. */
export const MAX_STEPS = 5;

type Names = Slot<{ name: string; place: Place }>;

class NameSearch {
  private readonly commonHelpers: ComputedNames['commonHelpers'] = new Map();
  /** By the class that the names are looked up in. */
  private readonly starts = new Map<string | undefined, Names>();
  private readonly flow: ValueFlow<Names['origins'][number]>;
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
    this.flow = new ValueFlow(project, {
      visit: (file, value, slot) => this.visitValue(file, value, slot),
      follows: mayHoldName,
      callersAmong: (files, method, writtenName) => this.callersAmong(files, method, writtenName),
      maxSteps: MAX_STEPS,
    });
    this.computing = new Set(
      [...stems].flatMap((stem) => project.sources.withWordAround(stem, callees)).filter(mayCompute),
    );
  }

  run(): ComputedNames {
    this.flow.survey(this.computing, (file) => {
      for (const call of file.nodes(['Call', 'New'], withToken(...this.callees))) this.visitCall(file, call);
      if (stringFactsOf(this.project, file.record).indirectLookups.has(LISTINGS[this.kind])) this.visitListings(file);
    });
    this.flow.finish();
    const literals: ComputedNames['literals'] = new Map();
    for (const [className, start] of this.starts) {
      for (const { origins } of upstreamOf(start, new Set())) {
        for (const { name, place } of origins) append(literals, name, { place, className });
      }
    }
    return { literals, commonHelpers: this.commonHelpers, unreadable: this.flow.unreadable };
  }

  private visitCall(file: JavaFile, call: Call | New): void {
    const callee = calleeName(call) ?? '';
    if (!this.callees.includes(callee)) return;
    // `Class.getField` only finds public fields, and many libraries have a `getField` for their own records.
    const isPublicOnly = callee === 'getField' && call.arguments.length === 1;
    const start = this.startFor(isPublicOnly ? NO_CLASS : classNamedBefore(file, call));
    for (const operand of computedNameOperands(file, call))
      if (mayBeLookup(file, call)) this.flow.follow(file, operand, start);
  }

  /** A file that goes through all members may pick one by any string that it is given or compares. */
  private visitListings(file: JavaFile): void {
    const calls = file.nodes(['Call']);
    const classes = new Set(
      calls.filter(({ name }) => name === LISTINGS[this.kind]).map((call) => classNamedBefore(file, call)),
    );
    for (const start of [...classes].map((className) => this.startFor(className))) {
      this.followStringParameters(file, listingMethods(calls, LISTINGS[this.kind]), start);
      for (const operand of calls.flatMap(comparedWithName)) this.flow.follow(file, operand, start);
    }
  }

  private startFor(className: string | undefined): Names {
    return cached(this.starts, className, () => this.flow.start());
  }

  private visitValue(file: JavaFile, value: Expression, slot: Names): readonly Expression[] {
    if (value.kind === 'Literal' && value.type === 'string') {
      slot.origins.push({ name: intern(String(literalValue(value))), place: file.at(value) });
    }
    // Beside a lookup, a name may be made from a parameter in ways that cannot be followed.
    if (value.kind !== 'Literal' && this.computing.has(file.record)) {
      this.followStringParameters(file, methodsAround(value), slot);
    }
    return partsOfString(value);
  }

  private followStringParameters(file: JavaFile, methods: readonly Method[], slot: Names): void {
    for (const parameter of methods.flatMap(({ parameters }) => parameters)) {
      if (contains(typeOfLocal(file, parameter), isString)) this.flow.followVariable(file, parameter, slot);
    }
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

/** The `X` of `X.class.lookup(…)`. */
function classNamedBefore(file: JavaFile, { qualifier }: Call | New): string | undefined {
  const type = qualifier?.kind === 'ClassLiteral' ? typeOfNode(file, qualifier.type) : undefined;
  return type?.kind === 'class' ? type.symbol.qualifiedName : undefined;
}

function methodsAround(node: Node): Method[] {
  const method = ancestor(node, 'Method');
  return method ? [method, ...methodsAround(method)] : [];
}

/** An instance method of the project that is called `getField` is followed like any other. */
function isLookup(method: MethodSymbol): boolean {
  return EXACT_LOOKUPS.has(method.name) || (LOOKUPS.has(method.name) && (method.isStatic || !isOwn(method)));
}

function mayBeLookup(file: JavaFile, call: Invocation): boolean {
  const { candidates } = resolveCall(file, call);
  return call.kind === 'New' || candidates.length === 0 || candidates.some(({ method }) => isLookup(method));
}

/** The name is the first string after the target, which can be a string too. One of unknown type may be either. */
function computedNameOperands(file: JavaFile, call: Invocation): Expression[] {
  const operands: Expression[] = [];
  for (const operand of call.arguments) {
    const type = typeOf(file, operand);
    if (operand.kind !== 'Literal' && (type.kind === 'unknown' || isString(type))) operands.push(operand);
    if (isString(type) && operand !== call.arguments[0]) break;
  }
  return operands;
}

/** An `Object` is only followed through locals and parameters, since a field or result of that type may be anything. */
export function mayHoldName(type: Type, holder: VariableSymbol | MethodSymbol): boolean {
  if (holder.kind === 'method' && isTooCommonToFollow(holder)) return false;
  if (type.kind === 'unknown') return type.missing === undefined;
  const isLocal = holder.kind === 'Variable' || holder.kind === 'Parameter';
  const isWider = (part: Type): boolean =>
    isClass(part, 'java.lang.CharSequence') || (isLocal && isClass(part, 'java.lang.Object'));
  return contains(type, (part) => isString(part) || isWider(part));
}

export function partsOfString(value: Expression): readonly Expression[] {
  if (value.kind === 'Binary') return [value.left, value.right];
  if (value.kind === 'New') return /(List|Set)$/.test(value.type?.name ?? '') ? value.arguments : [];
  if (value.kind !== 'Call') return [];
  const passesOn = /^(requireNonNull|checkNotNull|of|asList|copyOf|stream)$/.test(value.name);
  return [...(value.qualifier ? [value.qualifier] : []), ...(passesOn ? value.arguments : [])];
}

/** The methods of a file that list members, themselves or by calling each other. */
function listingMethods(calls: readonly Call[], listing: string): Method[] {
  const names = new Set([listing]);
  const methods: Method[] = [];
  for (const name of names) {
    for (const method of calls.flatMap((call) => (call.name === name ? methodsAround(call) : []))) {
      methods.push(method);
      names.add(method.name);
    }
  }
  return methods;
}

/** The other operands of `field.getName().equals(…)` and its like. */
function comparedWithName({ name, qualifier, arguments: operands }: Call): Expression[] {
  const all = /^(equals|equalsIgnoreCase|contains)$/.test(name) ? [...(qualifier ? [qualifier] : []), ...operands] : [];
  const others = all.filter((each) => each.kind !== 'Call' || each.name !== 'getName');
  return others.length < all.length ? others : [];
}
