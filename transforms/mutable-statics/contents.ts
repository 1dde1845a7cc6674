import {
  constantValue,
  descendants,
  isNull,
  plainAssignmentOf,
  resolveCall,
  returnerOf,
  typeOf,
  usesOfVariable,
  variableOf,
  withoutParentheses,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type Type,
  type VariableSymbol,
} from '../../src/semantics/index.js';
import { Flag, type Call, type Expression } from '../../src/syntax/index.js';

/** How many variables and methods a value is followed back through. */
const MAX_DEPTH = 5;

/** Wrappers of the JDK that pass every change on to their first argument. */
const WRAPPER = /^(synchronized|checked)[A-Z]|^(newSetFromMap|asLifoQueue)$/;
/** The collectors whose result can be changed. */
const COLLECTOR = /^(to(List|Set|Map|ConcurrentMap|Collection)|groupingBy(Concurrent)?)$/;
/** Factories that are named after the mutable class that they make, as `newArrayList` is. */
const FACTORY = /^new(Array|Linked|Hash|Tree|Concurrent|Identity|Enum|CopyOnWrite)/;

interface Value {
  file: JavaFile;
  expression: Expression;
}

/** Whether the field holds an array that is not plainly empty. */
export function holdsElements(field: FieldSymbol): boolean {
  const { file } = field.owner;
  return field.type.kind === 'array' && file !== undefined && !originsOfVariable(file, field, 0).every(isEmpty);
}

/** Whether the sources show that the field holds a collection that can be changed. */
export function holdsMutableCollection(field: FieldSymbol): boolean {
  const { type, owner } = field;
  if (!isCollection(type) || !owner.file) return false;
  const origins = originsOfVariable(owner.file, field, 0).filter(({ expression }) => !isNull(expression));
  return origins.some(isMutable) || (origins.length > 0 && isMutableClass(type));
}

function isEmpty({ file, expression }: Value): boolean {
  if (expression.kind === 'ArrayInitializer') return expression.elements.length === 0;
  if (expression.kind !== 'NewArray') return isNull(expression);
  const [length] = expression.lengths;
  return length ? constantValue(file, length)?.value === 0 : expression.initializer?.elements.length === 0;
}

function isMutable({ file, expression }: Value): boolean {
  if (isMutableClass(typeOf(file, expression))) return true;
  if (expression.kind !== 'Call') return false;
  const [first] = expression.arguments;
  if (expression.name === 'collect') return first?.kind === 'Call' && COLLECTOR.test(first.name);
  if (expression.name === 'asList') return first !== undefined && isDeclaredIn(file, expression, 'java.util.Arrays');
  return FACTORY.test(expression.name);
}

function isCollection(type: Type): boolean {
  return classesOf(type).some(({ qualifiedName }) => ['java.util.Collection', 'java.util.Map'].includes(qualifiedName));
}

/** The JDK's read-only collections have no public class, so each of its classes that can be named is mutable. */
function isMutableClass(type: Type): boolean {
  const isOfJdk = ({ qualifiedName, flags, isInterface }: ClassSymbol): boolean =>
    qualifiedName === 'java.util.EnumSet' ||
    (qualifiedName.startsWith('java.util.') && !isInterface && !(flags & Flag.abstract));
  return isCollection(type) && classesOf(type).some(isOfJdk);
}

function classesOf(type: Type): ClassSymbol[] {
  return type.kind === 'class' ? [...type.symbol.hierarchy.classes] : [];
}

function isDeclaredIn(file: JavaFile, call: Call, className: string): boolean {
  return resolveCall(file, call).candidates.some(({ method }) => method.owner.qualifiedName === className);
}

/** The expressions that may have made the value, as far as the sources show them. */
function originsOf(file: JavaFile, outer: Expression, depth: number): Value[] {
  const expression = withoutParentheses(outer);
  const of = (inner: Expression): Value[] => originsOf(file, inner, depth);
  if (expression.kind === 'Cast') return of(expression.operand);
  if (expression.kind === 'Conditional') return [...of(expression.consequent), ...of(expression.alternative)];
  const variable = depth < MAX_DEPTH ? variableOf(file, expression) : undefined;
  const found = variable
    ? originsOfVariable(file, variable, depth + 1)
    : depth < MAX_DEPTH && expression.kind === 'Call'
      ? originsOfCall(file, expression, depth + 1)
      : [];
  return found.length > 0 ? found : [{ file, expression }];
}

function originsOfVariable(user: JavaFile, variable: VariableSymbol, depth: number): Value[] {
  const file = variable.kind === 'field' ? variable.owner.file : user;
  const declaration = variable.kind === 'field' ? variable.declaration : variable;
  if (!file || declaration?.kind !== 'Variable') return [];
  const initializer = file.initializerOf(declaration);
  const origins = initializer ? originsOf(file, initializer, depth) : [];
  if (initializer && variable.kind === 'field' && variable.isFinal) return origins;
  for (const write of [...usesOfVariable(file, variable, 'writes')]) {
    const value = write.isCertain && plainAssignmentOf(write.node)?.value;
    if (!value) continue;
    // `list = unmodifiableList(list)`: what a local held before is not what is handed on.
    if (variable.kind !== 'field' && write.node.parent?.parent?.parent === declaration.parent?.parent)
      origins.length = 0;
    origins.push(...originsOf(write.file, value, depth));
  }
  return origins;
}

function originsOfCall(file: JavaFile, call: Call, depth: number): Value[] {
  const [first] = call.arguments;
  if (first && WRAPPER.test(call.name) && isDeclaredIn(file, call, 'java.util.Collections'))
    return originsOf(file, first, depth);
  const [only, ...others] = resolveCall(file, call).candidates;
  const { declaration, owner } = only?.method ?? {};
  const home = others.length === 0 ? owner?.file : undefined;
  const block = declaration && home?.blockOf(declaration);
  if (!home || !block) return [];
  return descendants(block, 'Return').flatMap(({ value }) =>
    value && returnerOf(value) === declaration ? originsOf(home, value, depth) : [],
  );
}
