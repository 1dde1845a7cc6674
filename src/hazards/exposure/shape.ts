import { INERT, RUN } from '../../frameworks/index.js';
import { CONSTRUCTOR, upperBounds, type ClassSymbol, type MethodSymbol, type Type } from '../../semantics/index.js';
import { Flag } from '../../syntax/flags.js';
import { annotationsOf, roleOf } from './annotations.js';
import { isJdk } from './knowledge.js';

/** The JDK's types that a mapper can make from text. */
const JDK_DATA =
  /^java\.(lang\.(?!Runnable|Thread|ClassLoader|Process|Appendable|AutoCloseable)\w+|(math|time|text)\.(?!Clock|InstantSource|.*Format).*|util\.(?!Random|Timer|Scanner|Comparator)\w+|util\.(regex|concurrent\.atomic)\.\w+|util\.concurrent\.(Concurrent|CopyOn|Time)\w+|sql\.(Date|Time\w*)|net\.(UR[IL]|Inet\w+)|io\.(File|Serializable)|nio\.(\w+|file\.Path|charset\.Charset)|awt\.(Color|Point|Dimension|Rectangle))$/;

/** The JDK's types that run code or hold a connection. */
const MACHINERY =
  /^java\.(lang\.(Thread(Local|Group)?|ClassLoader|Process)|util\.(Timer|concurrent\.ExecutorService)|net\.\w*Socket|sql\.Connection)$/;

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
    // Lombok may add a constructor that takes nothing.
    if (declaration.modifiers.annotations.some(({ name }) => name.endsWith('NoArgsConstructor'))) return false;
    return (symbol.methods.get(CONSTRUCTOR) ?? []).every((constructor) => needsCollaborators(symbol, constructor));
  });
}

function isTest({ file, declaration }: ClassSymbol): boolean {
  const methods = declaration?.members.filter((member) => member.kind === 'Method') ?? [];
  return methods.some(({ modifiers }) => modifiers.annotations.some((each) => file && roleOf(file, each) === RUN));
}

/** Itself, or in an object of its own. A field that is transient or has an annotation may be hidden from a mapper. */
function keepsMachinery({ hierarchy }: ClassSymbol, depth = 2): boolean {
  return [...hierarchy.classes].some(({ qualifiedName, file, fields }) => {
    if (MACHINERY.test(qualifiedName)) return true;
    return (file && depth > 0 ? [...fields.values()] : [])
      .filter((field) => !(field.flags & (Flag.static | Flag.transient)))
      .filter((field) => annotationsOf(field).every((each) => file && roleOf(file, each) === INERT))
      .some(({ type }) => type.kind === 'class' && keepsMachinery(type.symbol, depth - 1));
  });
}

function needsCollaborators(symbol: ClassSymbol, { declaration, parameters }: MethodSymbol): boolean {
  const { file } = symbol;
  const annotations = [declaration, ...(declaration?.parameters ?? [])].flatMap(
    (each) => each?.modifiers.annotations ?? [],
  );
  const roles = annotations.map((each) => file && roleOf(file, each));
  // An annotation that is not known may tell a mapper to call this constructor.
  if (parameters.length === 0 || roles.some((role) => !role || role.onOwner.includes('reads'))) return false;
  return roles.some((role) => role?.field === 'written') || isManaged(symbol) || parameters.some(isCollaborator);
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

/** Data shows its state: as fields, through accessors, or in `equals` and `toString`, which Lombok may generate. */
function looksLikeData(symbol: ClassSymbol): boolean {
  const { summary, hierarchy, declaration, file } = symbol;
  const annotations = declaration?.modifiers.annotations ?? [];
  if (summary.classKind === 'enum' || summary.classKind === 'record' || summary.flags & Flag.sealed) return true;
  if (annotations.some((each) => file && roleOf(file, each)?.onOwner.includes('reads') !== false)) return true;
  if (symbol.isInterface) return false;
  if (hierarchy.gap || annotations.some(({ name }) => /Data|Value|Getter/.test(name))) return true;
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
