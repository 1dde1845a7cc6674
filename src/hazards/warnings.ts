import {
  ancestor,
  declarationOf,
  evaluate,
  isAnyType,
  isPrimitive,
  lastSegment,
  typeOf,
  unboxed,
  type ClassSymbol,
  type JavaFile,
  type World,
} from '../semantics/index.js';
import type { Annotation, Expression, Node } from '../syntax/ast.js';
import { Flag } from '../syntax/flags.js';
import { obstacle, skipped, type Obstacles } from './obstacle.js';

export const WARNING_REASONS = {
  'new-warning': skipped('javac would give a new warning, [{}], which stops a build that treats warnings as errors.'),
};

type Hazards = Obstacles<typeof WARNING_REASONS>;

/** javac's warning of this kind at the node, unless it is suppressed there. */
export function* warning(file: JavaFile, node: Node, key: string): Hazards {
  const suppresses = (annotation: Annotation): boolean => file.textOf(annotation).includes(`"${key}"`);
  if (!annotationsAround(node, 'SuppressWarnings').some(suppresses)) yield obstacle('new-warning', file, node, key);
}

function annotationsAround(node: Node | undefined, name: string): Annotation[] {
  if (!node) return [];
  const own = 'modifiers' in node ? node.modifiers.annotations.filter((each) => lastSegment(each.name) === name) : [];
  return [...own, ...annotationsAround(node.parent, name)];
}

/** For an expression that becomes constant (in the world 'at-most') or stops being so (in the world 'now'). */
export function* warningsOfConstant(file: JavaFile, operand: Expression, world: World): Hazards {
  const { parent } = operand;
  const [left, right] =
    parent?.kind === 'Binary'
      ? [parent.left, parent.right]
      : parent?.kind === 'Assignment'
        ? [parent.target, parent.value]
        : [];
  if (!left || right !== operand || !parent || !('operator' in parent)) return;
  const [type, constant] = [typeOf(file, left), evaluate(file, operand, world)];
  const isFloating = typeof constant === 'object' && (constant.type === 'float' || constant.type === 'double');
  if (world === 'at-most') {
    const mayBeZero = constant === 'unknown' || (constant !== undefined && Number(constant.value ?? 0) === 0);
    const isWhole = !isFloating && !isPrimitive(unboxed(type), 'float', 'double');
    if (/^[/%]/.test(parent.operator) && mayBeZero && isWhole) yield* warning(file, operand, 'divzero');
  } else if (parent.kind === 'Assignment' && parent.operator !== '=' && type !== typeOf(file, operand)) {
    if (isAnyType(type) || isPrimitive(type, 'byte', 'short', 'char'))
      yield* warning(file, operand, 'lossy-conversions');
  }
}

/** For writing the name of a class where it was not written. */
export function* warningsOfNaming(file: JavaFile, at: Node, symbol: ClassSymbol): Hazards {
  const { topLevel } = symbol;
  const isAuxiliary = topLevel.file && topLevel.file !== file && topLevel.file.record.baseName !== topLevel.name;
  if (isAuxiliary && !(topLevel.flags & Flag.public)) yield* warning(file, at, 'auxiliaryclass');
  // JLS 9.6.4.6.
  if (topLevel === file.classAround(at)?.topLevel) return;
  const { declaration, file: home } = symbol;
  const mark = declaration?.modifiers.annotations.find(({ name }) => lastSegment(name) === 'Deprecated');
  if (mark && /forRemoval\s*=\s*true/.test(home?.textOf(mark) ?? '')) yield* warning(file, at, 'removal');
  else if (mark && annotationsAround(at, 'Deprecated').length === 0) yield* warning(file, at, 'deprecation');
}

/** Whether code that moves out of this declaration would leave its `@SuppressWarnings` behind. */
export function isUnderOwnSuppression(node: Node): boolean {
  const variable = ancestor(node, 'Variable', 'Block');
  const annotations = variable?.kind === 'Variable' ? declarationOf(variable).modifiers.annotations : [];
  return annotations.some(({ name }) => lastSegment(name) === 'SuppressWarnings');
}
