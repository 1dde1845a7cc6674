import {
  allowsRelease,
  ancestor,
  encloses,
  evaluateVariable,
  initializersOf,
  targetsOf,
  upperBounds,
  type Answer,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type Type,
  type Use,
} from '../semantics/index.js';
import type { Node } from '../syntax/ast.js';
import { Flag } from '../syntax/flags.js';
import { obstacle, unsafe, type Obstacles } from './obstacle.js';

export const SERIAL_REASONS = {
  'serial-version': unsafe(
    'The class is Serializable with no `serialVersionUID`, and the edit changes the computed one.',
  ),
  'serial-lambda': unsafe('A Serializable lambda would capture something else, which changes its serial form.'),
  'unknown-supertype': unsafe('The supertype {} was not found, so the class may be Serializable.'),
};

type Hazards = Obstacles<typeof SERIAL_REASONS>;

/** Enums and records are left out: their serial form does not depend on what the transforms change. */
export function isSerializable(symbol: ClassSymbol): Answer {
  const { classes, gap } = symbol.hierarchy;
  const names = [...classes].map(({ qualifiedName }) => qualifiedName);
  if (symbol.isInterface || symbol.summary.classKind === 'record' || names.includes('java.lang.Enum')) return 'no';
  if (names.includes('java.io.Serializable')) return 'yes';
  return gap && symbol.summary.classKind !== 'enum' ? 'unknown' : 'no';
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
  if (field.isStatic && isSerialControl(field) && owner.file && declaration && isSerializable(owner) !== 'no') {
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

/** A local class has a field for each local that it captures, unless that is a constant. */
export function* captureInSerialVersion(file: JavaFile, local: Node, use: Node): Hazards {
  for (const symbol of file.classAround(use)?.nest ?? []) {
    if (symbol.declaration && !encloses(symbol.declaration, local)) yield* serialVersionChange(symbol);
  }
  yield* captureInSerialLambda(file, use, local);
}

/** A lambda is stored with what it captures: the local, or else `this`. */
export function* captureInSerialLambda(file: JavaFile, use: Node, local?: Node): Hazards {
  const isMarked = (type: Type): boolean =>
    type.kind === 'class' &&
    [...type.symbol.hierarchy.classes].some(({ qualifiedName }) => qualifiedName === 'java.io.Serializable');
  for (let lambda = ancestor(use, 'Lambda'); lambda; lambda = ancestor(lambda, 'Lambda')) {
    if (local && encloses(lambda, local)) return;
    const targets = targetsOf(file, lambda, lambda).flatMap((target) => upperBounds(target));
    if (targets.some(isMarked)) yield obstacle('serial-lambda', file, lambda);
  }
}

/** Before Java 11, javac gives a private member that another class uses a synthetic accessor, which counts too. */
export function hasAccessor(owner: ClassSymbol, uses: readonly Use<Node>[]): boolean {
  return uses.some(({ file, node }) => file.classAround(node) !== owner && !allowsRelease(file, 11));
}
