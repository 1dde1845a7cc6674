import { INERT, JDK_DATA, JDK_MACHINERY, LOMBOK_MARKS, RUN } from '../../frameworks/index.js';
import { CONSTRUCTOR, FieldSymbol, upperBounds, type ClassSymbol, type Type } from '../../semantics/index.js';
import type { Annotation } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import { annotationsOf, roleOf } from './annotations.js';
import { isJdk } from './knowledge.js';

/**
 * A service is a class that no mapper could build from data: it is a test, it keeps machinery in its fields, or each of its
 * constructors needs an enclosing instance or a collaborator.
 */
export function isService(symbol: ClassSymbol): boolean {
  const { file, declaration } = symbol;
  if (!file || !declaration || symbol.isInterface) return false;
  if (symbol.isInner) return true;
  return file.guardedMemo(isService, symbol, false, () => {
    if (keepsMachinery(symbol) || isTest(symbol)) return true;
    return !hasMappedField(symbol) && constructorsOf(symbol).every((each) => needsCollaborators(symbol, each));
  });
}

interface Constructor {
  parameters: readonly Type[];
  annotations: readonly Annotation[];
}

/** With those that Lombok generates, which take the place of the implicit one. */
export function constructorsOf({ declaration, methods, fields }: ClassSymbol): Constructor[] {
  const instanceFields = [...fields.values()].filter(({ isStatic }) => !isStatic);
  const isRequired = (field: FieldSymbol): boolean =>
    field.isFinal && field.declaration?.kind === 'Variable' && !field.declaration.initializer;
  const generated = (declaration?.modifiers.annotations ?? []).flatMap(({ name }) => {
    const kind = LOMBOK_MARKS.constructorKind.exec(name)?.[1];
    const taken = kind === 'All' ? instanceFields : kind === 'Required' ? instanceFields.filter(isRequired) : [];
    return kind ? [{ parameters: taken.map(({ type }) => type), annotations: [] }] : [];
  });
  const written = (methods.get(CONSTRUCTOR) ?? [])
    .filter((each) => each.declaration || generated.length === 0)
    .map(({ parameters, declaration: node }) => ({
      parameters,
      annotations: node ? [node, ...node.parameters].flatMap(({ modifiers }) => modifiers.annotations) : [],
    }));
  return [...written, ...generated];
}

/** An annotation that is not known may be a mapper's. */
function mayMap({ file }: ClassSymbol, annotation: Annotation): boolean {
  return (file && roleOf(file, annotation))?.onOwner.includes('reads') ?? true;
}

function hasMappedField(symbol: ClassSymbol): boolean {
  const isMapped = (owner: ClassSymbol): boolean =>
    [...owner.fields.values()].some(
      (field) => !field.isStatic && annotationsOf(field).some((each) => mayMap(owner, each)),
    );
  return !isManaged(symbol) && [...symbol.hierarchy.classes].some((owner) => owner.file && isMapped(owner));
}

export function isTest({ file, declaration }: ClassSymbol): boolean {
  const methods = declaration?.members.filter((member) => member.kind === 'Method') ?? [];
  return methods.some(({ modifiers }) => modifiers.annotations.some((each) => file && roleOf(file, each) === RUN));
}

/** Itself, or in an object of its own. A field that is transient or has an annotation may be hidden from a mapper. */
function keepsMachinery({ hierarchy }: ClassSymbol, depth = 2): boolean {
  return [...hierarchy.classes].some(({ qualifiedName, file, fields }) => {
    if (JDK_MACHINERY.test(qualifiedName)) return true;
    return (file && depth > 0 ? [...fields.values()] : [])
      .filter((field) => !(field.flags & (Flag.static | Flag.transient)))
      .filter((field) => annotationsOf(field).every((each) => file && roleOf(file, each) === INERT))
      .some(({ type }) => type.kind === 'class' && keepsMachinery(type.symbol, depth - 1));
  });
}

function needsCollaborators(symbol: ClassSymbol, { parameters, annotations }: Constructor): boolean {
  const { file } = symbol;
  if (parameters.length === 0 || annotations.some((each) => mayMap(symbol, each))) return false;
  const isInjected = annotations.some((each) => file && roleOf(file, each)?.field === 'written');
  return isInjected || isManaged(symbol) || parameters.some(isCollaborator);
}

function isManaged({ file, declaration }: ClassSymbol): boolean {
  return (declaration?.modifiers.annotations ?? []).some((each) => {
    const powers = file && roleOf(file, each)?.onOwner;
    return powers?.includes('subclasses') && !powers.includes('reads');
  });
}

/** A library's type may be data, and so may one that is missing. */
function isCollaborator(type: Type): boolean {
  const [bound] = upperBounds(type);
  if (bound?.kind !== 'class') return false;
  const { symbol } = bound;
  if (isJdk(symbol)) return !JDK_DATA.test(symbol.qualifiedName) && symbol.summary.classKind !== 'enum';
  return symbol.file !== undefined && (isManaged(symbol) || !looksLikeData(symbol) || isService(symbol));
}

/** Data is built from values, or shows its state: as fields, through accessors, or in `equals` and `toString`, which Lombok may generate. */
function looksLikeData(symbol: ClassSymbol): boolean {
  const { summary, hierarchy, declaration } = symbol;
  const annotations = declaration?.modifiers.annotations ?? [];
  if (summary.classKind === 'enum' || summary.classKind === 'record' || summary.flags & Flag.sealed) return true;
  if (annotations.some((each) => mayMap(symbol, each))) return true;
  if (symbol.isInterface) return false;
  if (hasMappedField(symbol) || constructorsOf(symbol).some(({ parameters }) => parameters.length > 0)) return true;
  if (hierarchy.gap || annotations.some(({ name }) => LOMBOK_MARKS.viewOfState.test(name))) return true;
  return [...hierarchy.classes].some(({ qualifiedName, fields, methods }) => {
    if (qualifiedName === 'java.lang.Object') return false;
    const isShown = (name: string): boolean =>
      ['', 'get', 'is'].some((prefix) =>
        methods.has(prefix ? prefix + name.charAt(0).toUpperCase() + name.slice(1) : name),
      );
    return (
      qualifiedName === 'java.io.Serializable' ||
      methods.has('equals') ||
      methods.has('toString') ||
      [...fields.values()].some((field) => !field.isStatic && (!field.isPrivate || isShown(field.name)))
    );
  });
}
