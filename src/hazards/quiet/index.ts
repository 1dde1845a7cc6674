import {
  CONSTRUCTOR,
  encloses,
  erasedName,
  evaluate,
  evaluateVariable,
  findMethods,
  initializersOf,
  isErasedSubtype,
  isIncrement,
  isOverridable,
  isPlainThis,
  isPrimitive,
  isString,
  isValue,
  meaningOf,
  memberAround,
  resolveCall,
  typeOf,
  typeOfNode,
  unboxed,
  UnreadableSource,
  variableOf,
  withoutParentheses,
  writeOf,
  type ClassSymbol,
  type FieldSymbol,
  type Invocation,
  type JavaFile,
  type MethodSymbol,
  type Type,
} from '../../semantics/index.js';
import type { Body, Expression, FieldAccess, Name, Node } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import { walk } from '../../syntax/walk.js';
import { bareConstructors, initializedBefore, isInitializedAt } from '../class-initialization.js';
import { getsLogger, isEnumConstant, isListed, meets, namesClass } from './calls.js';
import { FILLING_CALLS, QUIET_CALLS, QUIET_PACKAGES, READING_CALLS } from './jdk.js';

/** Whether nobody could tell when the class is initialized: it only builds values and stores them in its own fields. */
export function initializesQuietly(symbol: ClassSymbol): boolean {
  const { file, declaration } = symbol;
  if (!file || !declaration) return isQuietWhenCompiled(symbol);
  // Classes that initialize each other can tell which came first.
  return file.guardedMemo(initializesQuietly, symbol, false, () => {
    if (symbol.hierarchy.gap || !initializedBefore(symbol).every(initializesQuietly)) return false;
    const proof = new QuietProof(symbol);
    return (
      initializersOf(declaration, true).every((body) => proof.ofBody(file, body)) &&
      bareConstructors(symbol).every((constructor) => proof.ofMethod(constructor))
    );
  });
}

/** Whether nobody could tell if this call or creation were never evaluated. */
export function isQuietInvocation(file: JavaFile, invocation: Expression & Invocation): boolean {
  return new QuietProof(undefined).ofCode(file, invocation, invocation);
}

function isQuietWhenCompiled({ packageName, isInterface, summary }: ClassSymbol): boolean {
  return (
    QUIET_PACKAGES.test(packageName) || (isInterface && summary.fields.every(({ constant }) => constant !== undefined))
  );
}

/** Following more bodies than this gives no proof. */
const MAX_BODIES = 500;

/** They do nothing of their own, so they are as quiet as their parts. */
const INERT: ReadonlySet<Node['kind']> = new Set([
  ...(['Block', 'LocalDeclaration', 'Variable', 'Modifiers', 'ExpressionStatement', 'If', 'Return', 'Empty'] as const),
  ...(['Literal', 'This', 'Parenthesized', 'Conditional', 'ArrayInitializer', 'ClassLiteral', 'Unary'] as const),
  ...(['PrimitiveType', 'NamedType', 'ArrayType', 'WildcardType'] as const),
]);

/** Code is quiet only if each of its parts is known not to throw, wait, or touch what other code can see. */
class QuietProof {
  private readonly bodies = new Map<Body, boolean>();

  /** `initializing` is the class whose static fields nobody else can see yet. */
  constructor(private readonly initializing: ClassSymbol | undefined) {}

  ofBody(file: JavaFile, body: Body): boolean {
    const known = this.bodies.get(body);
    if (known !== undefined || this.bodies.size >= MAX_BODIES) return known ?? false;
    this.bodies.set(body, false);
    try {
      this.bodies.set(body, this.ofCode(file, file.open(body), body.parent ?? body));
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
    }
    return this.bodies.get(body) ?? false;
  }

  /** The locals that are declared in `scope` end with it. */
  ofCode(file: JavaFile, code: Node, scope: Node): boolean {
    let isQuiet = true;
    walk(code, (node) => {
      // Making a function runs none of it, and no call that could is quiet.
      if (node.kind === 'Lambda' || node.kind === 'Annotation' || getsLogger(file, node) || namesClass(node))
        return false;
      return (isQuiet &&= INERT.has(node.kind) || this.ofNode(file, node, scope));
    });
    return isQuiet;
  }

  ofMethod(method: MethodSymbol): boolean {
    const { owner, declaration, name, flags, summary } = method;
    const { file } = owner;
    if (!file || !owner.declaration || flags & (Flag.native | Flag.synchronized) || summary.thrown.length > 0)
      return false;
    const own = declaration?.body;
    if (name !== CONSTRUCTOR) return own !== undefined && this.ofBody(file, own);
    const bodies = [...initializersOf(owner.declaration, false), ...(own ? [own] : [])];
    const isFinalized = findMethods(owner, 'finalize').some((each) => each.owner.file && each.owner.superclass);
    return !isFinalized && bodies.every((body) => this.ofBody(file, body)) && this.ofImplicitSuper(method, file);
  }

  private ofImplicitSuper({ owner, declaration }: MethodSymbol, file: JavaFile): boolean {
    if (declaration && file.blockOf(declaration)?.statements.some(({ kind }) => kind === 'ConstructorCall'))
      return true;
    const { superclass } = owner;
    if (!superclass || /^java\.lang\.(Object|Enum|Record)$/.test(superclass.qualifiedName))
      return superclass !== undefined;
    const called = superclass.methods.get(CONSTRUCTOR)?.find(({ parameters }) => parameters.length === 0);
    return called !== undefined && this.ofMethod(called);
  }

  private ofNode(file: JavaFile, node: Node, scope: Node): boolean {
    switch (node.kind) {
      case 'Name':
      case 'FieldAccess':
        return this.ofName(file, node, scope);
      case 'Call':
      case 'New':
      case 'ConstructorCall':
        return this.ofInvocation(file, node);
      case 'Binary':
        return isTotal(file, node.operator, node.left, node.right);
      case 'Assignment':
        return node.operator === '=' || isTotal(file, node.operator.slice(0, -1), node.target, node.value);
      case 'Cast': {
        const [from, to] = [typeOf(file, node.operand), typeOfNode(file, node.type)];
        return from.kind === 'primitive' || isErasedSubtype(from, to) === 'yes';
      }
      case 'NewArray':
        return node.lengths.every((length) => meets(file, length, 'size'));
      case 'MethodReference':
        return node.qualifier.kind === 'Name' && !isValue(file, node.qualifier);
      default:
        return false;
    }
  }

  private ofName(file: JavaFile, name: Name | FieldAccess, scope: Node): boolean {
    const meaning = meaningOf(file, name);
    if (meaning.kind !== 'variable')
      return meaning.kind === 'package' || (meaning.kind === 'type' && meaning.type.kind === 'class');
    const { variable, doubt } = meaning;
    const write = writeOf(name);
    const isOnOther = name.kind === 'FieldAccess' && !isPlainThis(name.qualifier) && isValue(file, name.qualifier);
    if (doubt || isOnOther) return false;
    if (variable.kind === 'field' && isJdkConstant(variable)) return true;
    if ((write?.kind !== 'Assignment' || write.operator !== '=') && mayBeNullBox(typeOf(file, name))) return false;
    if (variable.kind !== 'field') return !write || encloses(scope, variable);
    // What a collection's field starts with must stay there, for `fillsOwnCollection`.
    const isRefilled = write && !isIncrement(write) && variable.type.kind !== 'primitive' && hasInitializer(variable);
    if (isRefilled || variable.flags & Flag.volatile) return false;
    if (!variable.isStatic)
      return !write || (isInConstruction(name, scope) && meaning.site?.symbol === file.classAround(name));
    if (variable.owner === this.initializing) return true;
    if (write || typeof evaluateVariable(file, variable, 'now') === 'object') return !write;
    // One that this run may make a constant is never written, so the answer is the same before and after.
    const isFixed = isEnumConstant(file, name) || typeof evaluateVariable(file, variable, 'at-most') === 'object';
    return isFixed && this.mayUse(file, name, variable.owner);
  }

  private ofInvocation(file: JavaFile, call: Invocation): boolean {
    const { candidates, gap } = resolveCall(file, call);
    if (gap || candidates.length === 0 || (call.kind === 'New' && (call.body || call.qualifier))) return false;
    const receiver = call.qualifier && isValue(file, call.qualifier) ? withoutParentheses(call.qualifier) : undefined;
    const rows = this.initializing ? QUIET_CALLS : [...QUIET_CALLS, ...READING_CALLS];
    return candidates.every(({ method }) => {
      const isDirect = method.isStatic || method.name === CONSTRUCTOR;
      if (isDirect && isListed(file, call, method, rows)) return true;
      if (!method.owner.file) return receiver !== undefined && this.fillsOwnCollection(file, call, receiver);
      // The run may make a method final, which must not change whether some other file's class is quiet.
      const isFixed = isDirect || method.isPrivate || (!this.initializing && !isOverridable(method));
      const isExact = receiver?.kind === 'New' || (isFixed && (!receiver || isPlainThis(receiver)));
      const returnsBox = mayBeNullBox(method.result);
      return isExact && !returnsBox && this.mayUse(file, call, method.owner) && this.ofMethod(method);
    });
  }

  /** `NAMES.add("x")`, where the class that is being initialized has just made `NAMES`. */
  private fillsOwnCollection(file: JavaFile, call: Invocation, receiver: Expression): boolean {
    const field = variableOf(file, receiver);
    if (call.kind !== 'Call' || field?.kind !== 'field' || !field.isStatic || field.owner !== this.initializing)
      return false;
    const made =
      field.declaration?.kind === 'Variable' && field.owner.file === file
        ? file.initializerOf(field.declaration)
        : undefined;
    const isMadeBefore =
      made?.kind === 'New' && !made.body && made.end < call.start && memberAround(call)?.kind === 'Initializer';
    const { owners, methods, takes } = FILLING_CALLS;
    return (
      isMadeBefore &&
      owners.test(erasedName(typeOf(file, made))) &&
      methods.test(call.name) &&
      call.arguments.length === (call.name === 'put' ? 2 : 1) &&
      call.arguments.every((argument) => meets(file, argument, takes))
    );
  }

  private mayUse(file: JavaFile, at: Node, symbol: ClassSymbol): boolean {
    return symbol === this.initializing || isInitializedAt(file, at, symbol) || initializesQuietly(symbol);
  }
}

/** Whether the operation can neither divide by zero nor call a `toString`. */
function isTotal(file: JavaFile, operator: string, left: Expression, right: Expression): boolean {
  if (operator === '==' || operator === '!=') return true;
  const types = [typeOf(file, left), typeOf(file, right)];
  if (!types.every((type) => type.kind === 'primitive' || isString(type))) return false;
  if ((operator !== '/' && operator !== '%') || types.some((type) => isPrimitive(type, 'float', 'double'))) return true;
  const divisor = evaluate(file, right, 'at-most');
  return typeof divisor === 'object' && divisor.value !== undefined && Number(divisor.value) !== 0;
}

/** Unboxing it could throw. */
function mayBeNullBox(type: Type): boolean {
  return type.kind === 'variable' || (type.kind === 'class' && unboxed(type) !== type);
}

/** `System.out` is final, and changes all the same (JLS 17.5.4). */
function isJdkConstant({ owner, isStatic, isFinal }: FieldSymbol): boolean {
  return isStatic && isFinal && !owner.file && QUIET_PACKAGES.test(owner.packageName) && owner.name !== 'System';
}

function hasInitializer({ declaration }: FieldSymbol): boolean {
  return declaration?.kind === 'Variable' && declaration.initializer !== undefined;
}

/** There `this` is the new object, provided that the code was reached by following a `new`. */
function isInConstruction(node: Node, scope: Node): boolean {
  const member = memberAround(node);
  return scope.kind !== 'Call' && scope.kind !== 'New' && (member?.kind !== 'Method' || member.role !== 'method');
}
