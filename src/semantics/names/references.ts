import type { Call, Expression, FieldAccess, MethodReference, Name, Node as AnyNode, Span } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { FieldSymbol, MethodSymbol } from '../model/member-symbols.js';
import { upperBounds } from '../model/types.js';
import type { JavaFile } from '../project/java-file.js';
import { mayBeWritten } from '../project/screens.js';
import { ancestor, encloses, writeOf } from '../tree.js';
import { qualifierType } from '../typing/expression-types.js';
import { resolveCall } from '../typing/overloads.js';
import type { Local } from './local-scopes.js';
import { isDoubted, meaningOf, type VariableSymbol } from './meaning.js';

export interface Use<Node = Name | FieldAccess> {
  file: JavaFile;
  node: Node;
  /** False where the name could not be resolved, so that it may or may not be this one. */
  isCertain: boolean;
}

/** The files in which a member can be named. Its own comes first, as the likeliest to settle a question. */
export function filesThatSee(member: FieldSymbol | MethodSymbol, writtenName = member.name): JavaFile[] {
  const { file, project, packageName } = member.owner;
  if (file && (member.isPrivate || member.owner.nest.some((symbol) => symbol.isLocal))) return [file];
  const isPackagePrivate = !(member.flags & (Flag.public | Flag.protected));
  const sees = (other: JavaFile): boolean =>
    other !== file && (!isPackagePrivate || other.record.packageName === packageName);
  return [...(file ? [file] : []), ...project.filesWithWord(writtenName).filter(sees)];
}

/** A name in more files than this is not followed by an analysis that has a safe answer without it. */
export const MAX_FILES_FOLLOWED = 40;

export function isTooCommonToFollow(member: FieldSymbol | MethodSymbol): boolean {
  return filesThatSee(member).length > MAX_FILES_FOLLOWED;
}

/** `owner` is needed for a record component, which is the parameter of a compact constructor. */
export function usesOfLocal(file: JavaFile, local: Local, owner = local.parent): Name[] {
  const near = owner?.kind === 'Method' && owner.body ? owner.body : local;
  const scope = scopeOf(local, owner);
  return file.mentionsNear(near, local.name).filter((node): node is Name => {
    const meaning = node.kind === 'Name' && encloses(scope, node) ? meaningOf(file, node) : undefined;
    return meaning?.kind === 'variable' && meaning.variable === local;
  });
}

/** A span that holds the local's scope. */
function scopeOf(local: Local, owner: AnyNode | undefined): Span {
  const around = owner?.kind === 'Method' || owner?.kind === 'Lambda' ? owner : ancestor(local, 'Block', 'Body');
  return { start: around === owner ? (owner?.start ?? 0) : local.start, end: around?.end ?? Infinity };
}

export function writesToLocal(file: JavaFile, local: Local, owner = local.parent): Name[] {
  if (!file.hasToken(local.name, scopeOf(local, owner), mayBeWritten)) return [];
  // A local cannot be written from inside a class, so there the name is an inherited field's.
  return usesOfLocal(file, local, owner).filter((use) => writeOf(use) && !isDoubted(file, use));
}

/** Every use in the project, found as it is asked for. */
export function usesOfField(field: FieldSymbol, only?: 'writes'): Generator<Use> {
  const { name, owner } = field;
  const topic = { question: only ? writeOf : usesOfField, name, owner };
  return owner.project.searchAbout(topic, filesThatSee(field), function* (file, meets) {
    for (const node of file.mentions(field.name, only && mayBeWritten)) {
      if ((node.kind !== 'Name' && node.kind !== 'FieldAccess') || (only && !writeOf(node))) continue;
      const meaning = meaningOf(file, node);
      if (meaning.kind === 'unknown' || (meaning.kind === 'variable' && meaning.doubt)) meets('any');
      else if (meaning.kind === 'variable' && meaning.variable.kind === 'field') meets(meaning.variable.owner);
      if (meaning.kind === 'variable' && (meaning.variable === field || isTwin(meaning.variable, field))) {
        yield { file, node, isCertain: !meaning.doubt };
      } else if (meaning.kind === 'unknown' || (meaning.kind === 'variable' && meaning.doubt && !field.isPrivate)) {
        // A private field is never inherited, so a field from an unknown supertype is some other one.
        if (!field.isPrivate || !isInheritedFromGap(file, node)) yield { file, node, isCertain: false };
      }
    }
  });
}

/** A module can hold one class in several versions, as for a multi-release jar, and any of them may be the one that runs. */
function isTwin(variable: VariableSymbol, { owner, isPrivate }: FieldSymbol): boolean {
  if (variable.kind !== 'field' || isPrivate || variable.owner.file === owner.file) return false;
  return (
    variable.owner.qualifiedName === owner.qualifiedName &&
    variable.owner.file?.record.module === owner.file?.record.module
  );
}

function isInheritedFromGap(file: JavaFile, node: Name | FieldAccess): boolean {
  return node.kind === 'Name' || isOnKnownClass(file, node.qualifier);
}

/** Whether the qualifier's class is known, and one of its supertypes is not. */
function isOnKnownClass(file: JavaFile, qualifier: Expression): boolean {
  const sites = upperBounds(qualifierType(file, qualifier));
  return sites.every((type) => type.kind === 'class' && type.symbol.hierarchy.gap);
}

export function usesOfVariable(file: JavaFile, variable: VariableSymbol, only?: 'writes'): Iterable<Use> {
  if (variable.kind === 'field') return usesOfField(variable, only);
  return (only ? writesToLocal : usesOfLocal)(file, variable).map((node) => ({ file, node, isCertain: true }));
}

/** The calls of a method and the references to it. */
export function usesOfMethod(method: MethodSymbol): Generator<Use<Call | MethodReference>> {
  return method.owner.project.search(filesThatSee(method), function* (file): Generator<Use<Call | MethodReference>> {
    for (const node of file.mentions(method.name)) {
      if (node.kind === 'MethodReference') {
        const sites = upperBounds(qualifierType(file, node.qualifier));
        const isPossible = sites.some((site) => site.kind !== 'class' || mayHave(site.symbol, method));
        if (isPossible) yield { file, node, isCertain: false };
      } else if (node.kind === 'Call') {
        const { candidates, gap } = resolveCall(file, node);
        const isCandidate = candidates.some((candidate) => candidate.method === method);
        const isUnresolved = method.isPrivate
          ? candidates.length === 0 && node.qualifier !== undefined && !isOnKnownClass(file, node.qualifier)
          : candidates.length === 0 || gap !== undefined;
        if (isCandidate || isUnresolved) yield { file, node, isCertain: candidates.length === 1 && !gap };
      }
    }
  });
}

function mayHave(symbol: ClassSymbol, method: MethodSymbol): boolean {
  return symbol.inherits(method.owner) || (!method.isPrivate && symbol.hierarchy.gap !== undefined);
}
