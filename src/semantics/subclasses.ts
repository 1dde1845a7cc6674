import type { Node } from '../syntax/ast.js';
import { Flag } from '../syntax/flags.js';
import type { Tokens } from '../syntax/tokens.js';
import type { JavaFile, Place } from './java-file.js';
import type { ClassSymbol } from './model/class-symbol.js';
import type { MethodSymbol } from './model/member-symbols.js';
import { CONSTRUCTOR } from './model/summarize.js';
import { contains, upperBounds, type Type } from './model/types.js';
import { haveSameSignature } from './names/members.js';
import { filesThatSee } from './names/references.js';
import { typeOfNode } from './names/type-references.js';
import type { Project } from './project.js';
import { declaresClass, withToken } from './screens.js';
import type { SourceRecord } from './sources.js';
import { typeOf } from './typing/expression-types.js';
import { firstOf } from './util.js';

/** An implicit constructor has the access of its class (JLS 8.8.9). */
export function hasOnlyPrivateConstructors(symbol: ClassSymbol): boolean {
  const constructors = symbol.methods.get(CONSTRUCTOR) ?? [];
  return constructors.every((each) => (each.declaration ? each.isPrivate : symbol.flags & Flag.private));
}

/** A class in the sources that extends this one, or may. */
export function subclassOf(symbol: ClassSymbol): Place | undefined {
  const isConfined = hasOnlyPrivateConstructors(symbol) && symbol.declaration?.modifiers.annotations.length === 0;
  const files =
    symbol.file && (isConfined || symbol.isLocal) ? [symbol.file] : symbol.project.filesWithWord(symbol.name);
  return firstOf(files, (file) =>
    firstOf(file.mentions(symbol.name, mayBeExtended), (node) => {
      const { parent } = node;
      const heir = parent?.kind === 'New' && parent.type === node ? parent.body : parent;
      if (heir?.kind !== 'ClassDeclaration' || (heir === parent && heir.superclass !== node)) return undefined;
      const { superclass } = file.classOf(heir);
      return !superclass || superclass.qualifiedName === symbol.qualifiedName ? file.at(node) : undefined;
    }),
  );
}

/** What follows a superclass: a body, type arguments, constructor arguments and a body, or the next clause. */
function mayBeExtended(tokens: Tokens, index: number): boolean {
  const next = tokens.text(index + 1);
  return next === '('
    ? tokens.text(tokens.partner(index + 1) + 1) === '{'
    : ['{', '<', 'implements', 'permits'].includes(next);
}

/** A method in the sources that overrides this one, or may. */
export function overriderOf(method: MethodSymbol): Place | undefined {
  const mentionsName = withToken(method.name);
  const screen = (tokens: Tokens, from: number, to: number): boolean =>
    declaresClass(tokens, from, to) && mentionsName(tokens, from, to);
  return firstOf(filesThatSee(method), (file) =>
    firstOf(file.nodes(['Method'], screen), (node) => {
      const other = node.name === method.name ? file.methodOf(node) : undefined;
      if (!other || other === method || other.summary.parameters.length !== method.summary.parameters.length)
        return undefined;
      const { classes, gap } = other.owner.hierarchy;
      const isUnsure = [...method.parameters, ...other.parameters].some((type) =>
        contains(type, ({ kind }) => kind === 'unknown'),
      );
      const overrides = classes.has(method.owner)
        ? other.owner !== method.owner && (isUnsure || haveSameSignature(other, method, other.owner))
        : gap !== undefined && [...classes].some((each) => !each.isInterface && each.supertypes[0]?.kind === 'unknown');
      return overrides ? file.at(node) : undefined;
    }),
  );
}

/** A cast, `instanceof` or `==` that only compiles because a subclass could implement an interface (JLS 5.1.6.1). */
export function castThatNeedsSubclass(symbol: ClassSymbol): Place | undefined {
  const { project } = symbol;
  const { byClass, unresolved } = project.fact(castThatNeedsSubclass, undefined, () => surveyCasts(project));
  const mentioned = (): Place | undefined =>
    unresolved.size === 0
      ? undefined
      : firstOf(project.filesWithWord(symbol.name), (file) => unresolved.get(file.record));
  return byClass.get(symbol.qualifiedName) ?? mentioned();
}

/** The operand of a cast need not name its class, so every file is looked at, once. */
function surveyCasts(project: Project): { byClass: Map<string, Place>; unresolved: Map<SourceRecord, Place> } {
  const byClass = new Map<string, Place>();
  const unresolved = new Map<SourceRecord, Place>();
  const unreadable = project.survey(project.sources.records, (file) => {
    for (const node of file.nodes(['Cast', 'InstanceOf', 'Binary', 'Case', 'RecordPattern'])) {
      for (const [from, to] of conversionsAt(file, node)) {
        const isBlind = from.kind === 'unknown' && from.missing === undefined && node.kind !== 'Binary';
        if (isBlind && upperBounds(to).some(mayBeInterface)) unresolved.set(file.record, file.at(node));
        for (const name of crossedClasses(from, to)) if (!byClass.has(name)) byClass.set(name, file.at(node));
      }
    }
  });
  for (const record of unreadable) unresolved.set(record, { record, offset: 0 });
  return { byClass, unresolved };
}

function conversionsAt(file: JavaFile, node: Node): [Type, Type][] {
  const tested = (test: Node): Type[] => {
    const type = test.kind === 'Parameter' || test.kind === 'RecordPattern' ? test.type : test;
    return type?.kind === 'NamedType' || type?.kind === 'ArrayType' || type?.kind === 'CompoundType'
      ? [typeOfNode(file, type)]
      : [];
  };
  const pairs = (operand: () => Type, tests: readonly Node[]): [Type, Type][] =>
    tests.flatMap(tested).map((type) => [operand(), type]);
  if (node.kind === 'Cast') {
    const isFunction = node.operand.kind === 'Lambda' || node.operand.kind === 'MethodReference';
    return isFunction ? [] : pairs(() => typeOf(file, node.operand), [node.type]);
  }
  if (node.kind === 'InstanceOf') return pairs(() => typeOf(file, node.operand), [node.test]);
  if (node.kind === 'Case' && node.parent && 'selector' in node.parent) {
    const { selector } = node.parent;
    return pairs(() => typeOf(file, selector), node.labels);
  }
  if (node.kind === 'RecordPattern') {
    const record = typeOfNode(file, node.type);
    if (record.kind !== 'class') return [];
    const { fields, summary } = record.symbol;
    const declared = summary.components.map((name) => fields.get(name)?.type ?? record);
    // A generic component has the type that the tested value gives it, which may be any class in that type.
    const tested = (type: Type): Type => (type.kind === 'variable' ? { kind: 'unknown' } : type);
    return node.components.flatMap((component, i) => pairs(() => tested(declared[i] ?? record), [component]));
  }
  const isComparison = node.kind === 'Binary' && (node.operator === '==' || node.operator === '!=');
  if (!isComparison || node.right.kind === 'Literal' || node.left.kind === 'Literal') return [];
  return [[typeOf(file, node.left), typeOf(file, node.right)]];
}

function mayBeInterface(type: Type): boolean {
  return type.kind === 'unknown' || (type.kind === 'class' && type.symbol.isInterface);
}

/** The classes on one side of a conversion that meet, on the other, an interface which they do not implement. */
function crossedClasses(from: Type, to: Type, depth = 0): string[] {
  const parts = (type: Type): readonly Type[] =>
    type.kind === 'wildcard' ? [type.upper ?? type.lower ?? []].flat().flatMap(parts) : upperBounds(type);
  const crossed = (a: Type, b: Type): string[] => {
    const isClass = a.kind === 'class' && !a.symbol.isInterface;
    return isClass && mayBeInterface(b) && !(b.kind === 'class' && a.symbol.inherits(b.symbol))
      ? [a.symbol.qualifiedName]
      : [];
  };
  return parts(from).flatMap((a) =>
    parts(to).flatMap((b) => {
      if (a.kind === 'array' && b.kind === 'array') return crossedClasses(a.element, b.element, depth);
      const nested =
        a.kind === 'class' && b.kind === 'class' && depth < 2
          ? a.arguments.flatMap((x) => b.arguments.flatMap((y) => crossedClasses(x, y, depth + 1)))
          : [];
      return [...crossed(a, b), ...crossed(b, a), ...nested];
    }),
  );
}
