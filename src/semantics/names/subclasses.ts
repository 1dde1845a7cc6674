import { Flag } from '../../syntax/flags.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { MethodSymbol } from '../model/member-symbols.js';
import { CONSTRUCTOR } from '../model/summarize.js';
import { contains, erasure } from '../model/types.js';
import type { Place } from '../project/java-file.js';
import { mayBeSupertype, mayDeclareMethod } from '../project/screens.js';
import { memberType } from '../typing/subtyping.js';
import { asBound, haveSameSignature } from './members.js';
import { filesThatSee } from './references.js';

/** An implicit constructor has the access of its class (JLS 8.8.9). */
export function hasOnlyPrivateConstructors(symbol: ClassSymbol): boolean {
  const constructors = symbol.methods.get(CONSTRUCTOR) ?? [];
  return constructors.every((each) => (each.declaration ? each.isPrivate : symbol.flags & Flag.private));
}

/** A class in the sources that extends this one, or may. */
export function subclassOf(symbol: ClassSymbol): Place | undefined {
  const [first] = directSubclasses(symbol);
  return first?.place;
}

export function directSubclasses(symbol: ClassSymbol): Generator<{ heir: ClassSymbol; place: Place }> {
  const isConfined = hasOnlyPrivateConstructors(symbol) && symbol.declaration?.modifiers.annotations.length === 0;
  const files =
    symbol.file && (isConfined || symbol.isLocal) ? [symbol.file] : symbol.project.filesWithWord(symbol.name);
  const topic = { question: directSubclasses, name: symbol.name, owner: symbol };
  return symbol.project.searchAbout(topic, files, function* (file, meets) {
    for (const node of file.mentions(symbol.name, mayBeSupertype)) {
      const { parent } = node;
      const declaration = parent?.kind === 'New' && parent.type === node ? parent.body : parent;
      if (declaration?.kind !== 'ClassDeclaration' || (declaration === parent && declaration.superclass !== node))
        continue;
      const heir = file.classOf(declaration);
      const { superclass } = heir;
      meets(superclass ?? 'any');
      if (!superclass || superclass.qualifiedName === symbol.qualifiedName) yield { heir, place: file.at(node) };
    }
  });
}

function hasMissingSuperclass({ hierarchy }: ClassSymbol): boolean {
  return [...hierarchy.classes].some((each) => !each.isInterface && each.supertypes[0]?.kind === 'unknown');
}

/** The methods in the sources that override this one, or may. */
export function overridersOf(method: MethodSymbol): Generator<MethodSymbol> {
  const topic = { question: overridersOf, name: method.name, owner: method.owner };
  return method.owner.project.searchAbout(topic, filesThatSee(method), function* (file, meets) {
    for (const node of file.nodesWith(['Method'], method.name, mayDeclareMethod)) {
      const other = node.name === method.name ? file.methodOf(node) : undefined;
      if (!other) continue;
      const { classes, gap } = other.owner.hierarchy;
      for (const each of gap ? ['any' as const] : classes) meets(each);
      if (other.owner !== method.owner && mayOverride(other, method)) yield other;
    }
  });
}

function mayOverride(method: MethodSymbol, other: MethodSymbol): boolean {
  if (method.summary.parameters.length !== other.summary.parameters.length) return false;
  const { classes, gap } = method.owner.hierarchy;
  if (!classes.has(other.owner))
    return other.owner.isInterface ? gap !== undefined : hasMissingSuperclass(method.owner);
  const inherited = other.parameters.map((type) =>
    memberType(method.owner.thisType, other.owner, asBound(other, type)),
  );
  const isUnsure = [...method.parameters, ...inherited].some((type) =>
    contains(erasure(type), ({ kind }) => kind === 'unknown'),
  );
  return isUnsure || haveSameSignature(method, other, method.owner);
}
