import {
  CONSTRUCTOR,
  evaluateVariable,
  initializersOf,
  isOverridable,
  isStaticMember,
  meaningOf,
  memberAround,
  resolveCall,
  writeOf,
  type ClassSymbol,
  type Invocation,
  type JavaFile,
  type MethodSymbol,
} from '../semantics/index.js';
import type { Body, FieldAccess, Name, Node } from '../syntax/ast.js';
import { Flag } from '../syntax/flags.js';
import { walk } from '../syntax/walk.js';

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
  const isShut = (name: string): boolean => {
    const sibling = outer.memberType(name);
    const hasStatics = sibling?.declaration?.members.some(
      (member) => member.kind === 'ClassDeclaration' || isStaticMember(member),
    );
    return sibling !== undefined && Boolean(sibling.flags & Flag.private || (sibling.isInner && !hasStatics));
  };
  return outer.file?.memo(isReachedThroughOuter, outer, () => outer.summary.memberTypes.every(isShut)) ?? false;
}

const QUIET_JDK = /^java\.(lang|util|math|time|text|nio\.charset)\./;
const NOISY_JDK =
  /^java\.(lang\.(System|Runtime|Thread|Class|Process|reflect)|util\.(Timer|ServiceLoader|concurrent\.Exec|logging\.(?!Level)|Date|\w*Calendar))/;
/** They read the clock or the environment, or throw on bad text. */
const NOISY_METHODS = /^(now|[gs]etDefault.*|systemDefault.*|get(Boolean|Integer|Long)|parse.*|decode|.*[rR]andom.*)$/;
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
export function bareConstructors({ declaration, methods }: ClassSymbol): readonly MethodSymbol[] {
  const hasBareConstant = declaration?.members.some((member) => member.kind === 'EnumConstant' && !member.body);
  return hasBareConstant ? (methods.get(CONSTRUCTOR) ?? []) : [];
}

function isQuiet(file: JavaFile, body: Body): boolean {
  return file.guardedMemo(isQuiet, body, false, () => {
    let quiet = true;
    walk(file.open(body), (node) => {
      // A lambda that is passed on may run at once; one that is stored does not.
      const isStored = node.parent?.kind === 'Body' || node.parent?.kind === 'Assignment';
      if (node.kind === 'Lambda' && isStored) return false;
      if (node.kind === 'Call' && LOGGER_FACTORIES.has(node.name)) return quiet;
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
  if (writeOf(name)) return false;
  if (field.isFinal && (evaluateVariable(file, field, 'now') || isQuietLibrary(field.owner))) return true;
  // One that this run may make a constant is never written, so the answer is the same before and after.
  return evaluateVariable(file, field, 'at-most') !== undefined && initializesQuietly(field.owner);
}

function isQuietLibrary({ qualifiedName }: ClassSymbol): boolean {
  return QUIET_JDK.test(qualifiedName) && !NOISY_JDK.test(qualifiedName);
}

function isQuietCall(file: JavaFile, call: Invocation): boolean {
  const { candidates, gap } = resolveCall(file, call);
  if (gap || candidates.length === 0 || (call.kind === 'New' && call.body)) return false;
  return candidates.every(({ method }) =>
    isQuietLibrary(method.owner)
      ? !NOISY_METHODS.test(method.name)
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

export function isInitializedWithSubclass({ isInterface, summary }: ClassSymbol): boolean {
  return !isInterface || summary.methods.some(({ flags }) => !(flags & (Flag.abstract | Flag.static)));
}
