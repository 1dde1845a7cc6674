import {
  erasedName,
  evaluate,
  isString,
  typeNamedBy,
  typeOf,
  variableOf,
  withoutParentheses,
  type Invocation,
  type JavaFile,
  type MethodSymbol,
} from '../../semantics/index.js';
import type { Expression, Node } from '../../syntax/ast.js';
import { LOGGER_FACTORIES, type Demand, type QUIET_CALLS } from './jdk.js';

/** Room for more than this may not be there. */
const MAX_SIZE = 1 << 24;

/** Whether one of these rows lists the method, and the arguments are as it demands. */
export function isListed(
  file: JavaFile,
  call: Invocation,
  { owner, name }: MethodSymbol,
  rows: typeof QUIET_CALLS,
): boolean {
  return rows.some(
    ({ owners, methods, takes }) =>
      owners.test(owner.qualifiedName) &&
      methods.test(name) &&
      call.arguments.every((each) => meets(file, each, takes)),
  );
}

/** By what the run may make constant too, so that the answer is the same before and after it. */
export function meets(file: JavaFile, written: Expression, demand: Demand): boolean {
  const argument = withoutParentheses(written);
  const constant = evaluate(file, argument, 'at-most');
  const value = typeof constant === 'object' ? constant.value : undefined;
  switch (demand) {
    case 'any':
      return true;
    case 'number':
      return typeOf(file, argument).kind === 'primitive';
    case 'text':
      return typeof value === 'string';
    case 'size':
      return (
        typeof constant === 'object' &&
        /^(int|long)$/.test(constant.type) &&
        Number(value) >= 0 &&
        Number(value) <= MAX_SIZE
      );
    case 'value':
      return typeof constant === 'object' || meets(file, argument, 'number') || isEnumConstant(file, argument);
    case 'list':
      return argument.kind === 'Call' && /^(of|asList)$/.test(argument.name) && isJdkFactory(file, argument);
    case 'present':
      return ['New', 'Lambda', 'MethodReference'].includes(argument.kind) || isJdkFactory(file, argument);
  }
}

export function isEnumConstant(file: JavaFile, expression: Expression): boolean {
  const variable = variableOf(file, expression);
  return variable?.kind === 'field' && variable.declaration?.kind === 'EnumConstant';
}

/** The listed ones never return null. */
function isJdkFactory(file: JavaFile, call: Expression): boolean {
  const owner = call.kind === 'Call' && call.qualifier ? typeNamedBy(file, call.qualifier) : undefined;
  return owner?.kind === 'class' && owner.symbol.packageName.startsWith('java.');
}

/** `LoggerFactory.getLogger(Main.class)` and the like, whether or not the library is at hand. */
export function getsLogger(file: JavaFile, call: Node): boolean {
  if (call.kind !== 'Call' || !call.qualifier || (call.name !== 'getLogger' && call.name !== 'getLog')) return false;
  const owner = typeNamedBy(file, call.qualifier);
  const name = owner && erasedName(owner);
  const names = name === undefined || name.includes('.') ? [name ?? ''] : file.imports.possibleNames(name);
  const isPlain = (argument: Expression): boolean =>
    argument.kind === 'ClassLiteral' ||
    namesClass(argument) ||
    (isString(typeOf(file, argument)) && meets(file, argument, 'text'));
  return names.some((each) => LOGGER_FACTORIES.has(each)) && call.arguments.every(isPlain);
}

/** `Main.class.getName()`, which does not initialize the class. */
export function namesClass(call: Node): boolean {
  return (
    call.kind === 'Call' &&
    call.qualifier?.kind === 'ClassLiteral' &&
    /^get(Simple|Canonical|Package)?Name$/.test(call.name)
  );
}
