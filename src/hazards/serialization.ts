import {
  ancestor,
  encloses,
  evaluateVariable,
  initializersOf,
  type Answer,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type Use,
} from '../semantics/index.js';
import type { Node } from '../syntax/ast.js';
import { Flag } from '../syntax/flags.js';
import { obstacle, unsafe, type Obstacles } from './obstacle.js';
import { allowsRelease } from './release.js';

export const SERIAL_REASONS = {
  'serial-version': unsafe(
    'The class is Serializable with no `serialVersionUID`, and the edit changes the computed one.',
  ),
  'serial-lambda': unsafe('A Serializable lambda would capture something else, which changes its serial form.'),
  'unknown-supertype': unsafe('The supertype {} was not found, so the class may be Serializable.'),
};

type Hazards = Obstacles<typeof SERIAL_REASONS>;

export function implementsSerializable({ hierarchy: { classes, gap } }: ClassSymbol): Answer {
  const isMarked = [...classes].some(({ qualifiedName }) => qualifiedName === 'java.io.Serializable');
  return isMarked ? 'yes' : gap ? 'unknown' : 'no';
}

/** Whether serialization looks for its special methods and fields in the class. In an enum it never does (Serialization 1.12). */
export function hasSerialHooks(symbol: ClassSymbol): Answer {
  const isEnum = [symbol, symbol.superclass].some((each) => each?.summary.classKind === 'enum');
  return symbol.isInterface || isEnum ? 'no' : implementsSerializable(symbol);
}

/** Records are left out too: their serial form is their components (Serialization 1.13). */
export function isSerializable(symbol: ClassSymbol): Answer {
  return symbol.summary.classKind === 'record' ? 'no' : hasSerialHooks(symbol);
}

/** What follows from changing anything that the default `serialVersionUID` is computed from (Serialization 4.6). */
export function* serialVersionChange(symbol: ClassSymbol): Hazards {
  const { file, declaration } = symbol;
  const declared = symbol.fields.get('serialVersionUID');
  if (!file || !declaration || (declared?.isStatic && declared.isFinal)) return;
  const answer = isSerializable(symbol);
  if (answer === 'yes') yield obstacle('serial-version', file, declaration);
  if (answer !== 'unknown') return;
  const missing = symbol.hierarchy.gap?.missing;
  yield { ...obstacle('unknown-supertype', file, declaration, missing ? `\`${missing}\`` : 'of this class'), missing };
}

/** Whether serialization gives this field a meaning once it is static and final. */
export function isSerialControl({ name }: FieldSymbol): boolean {
  return name === 'serialVersionUID' || name === 'serialPersistentFields';
}

/** Private static and private transient fields are not part of the computation. */
export function* fieldInSerialVersion(field: FieldSymbol): Hazards {
  const { owner, declaration } = field;
  if (field.isStatic && isSerialControl(field) && owner.file && declaration && hasSerialHooks(owner) !== 'no') {
    yield obstacle('serial-version', owner.file, declaration);
  }
  if (!field.isPrivate || !(field.flags & (Flag.static | Flag.transient))) yield* serialVersionChange(owner);
}

/** A constant needs no static initializer, and whether a class has one is part of the computation. */
export function* constantInSerialVersion(field: FieldSymbol, uses: readonly Use[]): Hazards {
  const { owner } = field;
  const { file, declaration } = owner;
  if (!file || !declaration || isSerializable(owner) === 'no') return;
  const keepsInitializer = file.memo(constantInSerialVersion, owner, () =>
    initializersOf(declaration, true).some(({ parent }) => {
      const other = parent?.kind === 'Variable' ? file.fieldOf(parent) : undefined;
      return !other || !evaluateVariable(file, other, 'at-most');
    }),
  );
  if (!keepsInitializer || (field.isPrivate && hasAccessor(owner, uses))) yield* serialVersionChange(owner);
}

/** javac drops an `assert` that is constantly true, and with the last one a field and perhaps the static initializer. */
export function* assertInSerialVersion(file: JavaFile, condition: Node): Hazards {
  const statement = ancestor(condition, 'Assert');
  const owner = statement && encloses(statement.condition, condition) ? file.classAround(statement) : undefined;
  if (owner) yield* serialVersionChange(owner);
}

/** Before Java 11, javac gives a private member that another class uses a synthetic accessor, which counts too. */
export function hasAccessor(owner: ClassSymbol, uses: readonly Use<Node>[]): boolean {
  return uses.some(({ file, node }) => file.classAround(node) !== owner && !allowsRelease(file, 11));
}
