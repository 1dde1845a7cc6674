import type { Body, Call, FieldAccess, MethodReference, Name, Node } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import { walk } from '../../syntax/walk.js';
import { evaluateVariable, valueIfFinal } from '../constants/evaluate.js';
import type { JavaFile, Place } from '../java-file.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { FieldSymbol, MethodSymbol } from '../model/member-symbols.js';
import { CONSTRUCTOR } from '../model/summarize.js';
import { upperBounds } from '../model/types.js';
import { meaningOf, variableOf } from '../names/meaning.js';
import { findMethods, overriddenMethods } from '../names/members.js';
import { initializersOf, isStaticMember, memberAround, writeOf } from '../tree.js';
import { qualifierType } from '../typing/expression-types.js';
import { resolveCall, type Invocation } from '../typing/overloads.js';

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
  return outer.summary.memberTypes.every((name) => {
    const sibling = outer.memberType(name);
    return sibling !== undefined && (sibling.flags & Flag.private || sibling.isInner);
  });
}

const QUIET_JDK = /^java\.(lang|util|math|time|text|nio\.charset)\./;
const NOISY_JDK =
  /^java\.(lang\.(System|Runtime|Thread|Class|Process|reflect)|util\.(Timer|ServiceLoader|concurrent\.Exec|logging\.\w*Handler))/;
const LOGGER_FACTORIES = new Set(['getLogger', 'getLog']);

/** Whether nobody could tell when the class is initialized: it only builds values and stores them in its own fields. */
export function initializesQuietly(symbol: ClassSymbol): boolean {
  const { file, declaration } = symbol;
  if (!file || !declaration) return QUIET_JDK.test(symbol.qualifiedName);
  return file.guardedMemo(initializesQuietly, symbol, true, () => {
    const { classes, gap } = symbol.hierarchy;
    const supertypes = symbol.isInterface ? [] : [...classes].filter(isInitializedWithSubclass);
    if (gap || !supertypes.every((each) => (each.isInterface && !each.file) || initializesQuietly(each))) return false;
    const isQuietConstructor = (method: MethodSymbol): boolean => isQuietSource(file, method, symbol);
    return (
      initializersOf(declaration, true).every((body) => isQuiet(file, body)) &&
      bareConstructors(symbol).every(isQuietConstructor)
    );
  });
}

/** An enum constant with no arguments has no body in the tree, but calls a constructor all the same. */
function bareConstructors({ declaration, methods }: ClassSymbol): readonly MethodSymbol[] {
  const hasBareConstant = declaration?.members.some((member) => member.kind === 'EnumConstant' && !member.body);
  return hasBareConstant ? (methods.get(CONSTRUCTOR) ?? []) : [];
}

function isQuiet(file: JavaFile, body: Body): boolean {
  return file.guardedMemo(isQuiet, body, false, () => {
    let quiet = true;
    walk(file.open(body), (node) => {
      if (node.kind === 'Lambda' || node.kind === 'ClassDeclaration') return false;
      if (node.kind === 'Call' && LOGGER_FACTORIES.has(node.name)) return false;
      if (node.kind === 'Throw' || node.kind === 'Assert' || node.kind === 'MethodReference') quiet = false;
      else if (node.kind === 'Name' || node.kind === 'FieldAccess') quiet &&= isQuietName(file, node);
      else if ('arguments' in node) quiet &&= isQuietCall(file, node);
      return quiet;
    });
    return quiet;
  });
}

function isQuietName(file: JavaFile, name: Name | FieldAccess): boolean {
  const meaning = meaningOf(file, name);
  if (meaning.kind !== 'variable' || meaning.variable.kind !== 'field') return meaning.kind !== 'unknown';
  const field = meaning.variable;
  if (field.owner === file.classAround(name)) return true;
  if (writeOf(name) || !field.isFinal) return false;
  return evaluateVariable(file, field, 'now') !== undefined || isQuietLibrary(field.owner);
}

function isQuietLibrary({ qualifiedName }: ClassSymbol): boolean {
  return QUIET_JDK.test(qualifiedName) && !NOISY_JDK.test(qualifiedName);
}

function isQuietCall(file: JavaFile, call: Invocation): boolean {
  const { candidates, gap } = resolveCall(file, call);
  if (gap || candidates.length === 0 || (call.kind === 'New' && call.body)) return false;
  return candidates.every(({ method }) =>
    isQuietLibrary(method.owner)
      ? !/^(now|setDefault.*|.*[rR]andom.*)$/.test(method.name)
      : isQuietSource(file, method, file.classAround(call)),
  );
}

function isQuietSource(file: JavaFile, method: MethodSymbol, caller: ClassSymbol | undefined): boolean {
  const { owner, declaration } = method;
  if (owner.file !== file || !owner.declaration || isOverridable(method) || method.flags & Flag.native) return false;
  const isConstructor = method.name === CONSTRUCTOR;
  if (isConstructor && !(owner.superclass && isQuietLibrary(owner.superclass))) return false;
  const bodies = [
    ...(isConstructor ? initializersOf(owner.declaration, false) : []),
    ...(declaration?.body ? [declaration.body] : []),
  ];
  return (owner === caller || initializesQuietly(owner)) && bodies.every((body) => isQuiet(file, body));
}

function isInitializedWithSubclass({ isInterface, summary }: ClassSymbol): boolean {
  return !isInterface || summary.methods.some(({ flags }) => !(flags & (Flag.abstract | Flag.static)));
}

function isOverridable(method: MethodSymbol): boolean {
  const isFixed = method.isStatic || method.isPrivate || method.isFinal || method.owner.flags & Flag.final;
  return !isFixed && method.name !== CONSTRUCTOR;
}

/** Following more code than this gives no proof. */
const MAX_BODIES = 100;

/** Code that runs before a static field's initializer and may read the field (JLS 12.4.2). */
export function earlyRead(field: FieldSymbol): Place | undefined {
  const { owner, declaration } = field;
  const { file } = owner;
  if (!file || !owner.declaration || !declaration) return undefined;
  const constant = valueIfFinal(file, field, 'at-most');
  const isDefaultValue = typeof constant === 'object' && [0, 0n, false].some((zero) => Object.is(constant.value, zero));
  if (isDefaultValue) return undefined;
  const search = new ReadSearch(field);
  if (search.reachesBeforeFields(owner)) return file.at(owner.declaration);
  const earlier = initializersOf(owner.declaration, true).filter((body) => body.start < declaration.start);
  const culprit = earlier.find((body) => search.reaches(file, body));
  return culprit && file.at(culprit);
}

/** Follows calls through the project's sources. Library code is taken to call back only into what it is handed. */
class ReadSearch {
  private readonly seen = new Set<Body | ClassSymbol>();
  private calls = 0;

  constructor(private readonly field: FieldSymbol) {
    this.seen.add(field.owner);
  }

  reaches(file: JavaFile, body: Body): boolean {
    if (this.seen.has(body)) return false;
    this.seen.add(body);
    let found = false;
    walk(file.open(body), (node) => !(found ||= this.reachesThrough(file, node)));
    return found;
  }

  reachesInitialization(symbol: ClassSymbol): boolean {
    const { file, declaration } = symbol;
    if (!file || !declaration || this.seen.has(symbol) || isJdkSource(symbol, this.field.owner)) return false;
    this.seen.add(symbol);
    return (
      this.reachesBeforeFields(symbol) || initializersOf(declaration, true).some((body) => this.reaches(file, body))
    );
  }

  /** The superclass and the interfaces with default methods are initialized first (JLS 12.4.2). */
  reachesBeforeFields(symbol: ClassSymbol): boolean {
    const supertypes = symbol.isInterface ? [] : [...symbol.hierarchy.classes].filter(isInitializedWithSubclass);
    if (supertypes.some((each) => this.reachesInitialization(each))) return true;
    return bareConstructors(symbol).some((constructor) => this.reachesMethod(constructor));
  }

  private reachesThrough(file: JavaFile, node: Node): boolean {
    if (node.kind === 'Name' || node.kind === 'FieldAccess') {
      const variable = variableOf(file, node);
      if (variable?.kind !== 'field') return !variable && node.name === this.field.name;
      if (variable === this.field) return true;
      return (
        variable.isStatic && !evaluateVariable(file, variable, 'now') && this.reachesInitialization(variable.owner)
      );
    }
    if (node.kind === 'MethodReference')
      return this.referenced(file, node).some((method) => this.reachesMethod(method));
    if (!('arguments' in node)) return false;
    const { candidates } = resolveCall(file, node);
    if (candidates.length === 0) return node.kind === 'Call' && this.isDeclaredHere(node);
    return candidates.some(({ method }) => this.reachesMethod(method));
  }

  private referenced(file: JavaFile, { qualifier, name }: MethodReference): MethodSymbol[] {
    return upperBounds(qualifierType(file, qualifier)).flatMap((site) =>
      site.kind === 'class' ? findMethods(site.symbol, name === 'new' ? CONSTRUCTOR : name) : [],
    );
  }

  private isDeclaredHere(call: Call): boolean {
    return this.field.owner.nest.some((symbol) => symbol.methods.has(call.name));
  }

  private reachesMethod(method: MethodSymbol): boolean {
    const { owner, declaration } = method;
    const { file } = owner;
    if (!file || isJdkSource(owner, this.field.owner)) return false;
    if (declaration?.body && this.seen.has(declaration.body)) return false;
    if (++this.calls > MAX_BODIES || isOverridable(method) || this.reachesInitialization(owner)) return true;
    return (
      (declaration?.body !== undefined && this.reaches(file, declaration.body)) ||
      (method.name === CONSTRUCTOR && this.reachesInstance(owner))
    );
  }

  /** A new object runs its initializers and its superclass's constructors, and a library may call its overrides. */
  private reachesInstance(symbol: ClassSymbol): boolean {
    const { file, declaration, superclass } = symbol;
    if (!file || !declaration) return false;
    const overrides = [...symbol.methods.values()]
      .flat()
      .filter((method) => overriddenMethods(method).some(({ owner }) => !owner.file || isJdkSource(owner, symbol)));
    const bodies = [
      ...initializersOf(declaration, false),
      ...overrides.flatMap((method) => method.declaration?.body ?? []),
    ];
    if (bodies.some((body) => this.reaches(file, body))) return true;
    return (superclass?.methods.get(CONSTRUCTOR) ?? []).some((constructor) => this.reachesMethod(constructor));
  }
}

/** The JDK is a library even where its sources are at hand, except to the code in its own package. */
function isJdkSource(symbol: ClassSymbol, user: ClassSymbol): boolean {
  return symbol.packageName.startsWith('java.') && symbol.packageName !== user.packageName;
}
