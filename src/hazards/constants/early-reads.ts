import {
  CONSTRUCTOR,
  evaluateVariable,
  findMethods,
  functionalMethod,
  initializersOf,
  isOverridable,
  isTooCommonToFollow,
  overriddenMethods,
  overridersOf,
  qualifierType,
  resolveCall,
  typeNamedBy,
  typeOf,
  typeOfNode,
  upperBounds,
  valueIfFinal,
  variableOf,
  type ClassSymbol,
  type FieldSymbol,
  type JavaFile,
  type MethodSymbol,
  type Place,
  type Type,
} from '../../semantics/index.js';
import type { Body, MethodReference, Node } from '../../syntax/ast.js';
import { walk } from '../../syntax/walk.js';
import { bareConstructors, initializedBefore } from '../class-initialization.js';
import { getsLogger, namesClass } from '../quiet/calls.js';

/** Following more calls than this gives no proof. */
const MAX_CALLS = 200;

/** They run code that is chosen by name. */
const REFLECTIVE =
  /^java\.(lang\.(Class\.forName|reflect\.\w+\.(invoke|newInstance|get)|invoke\.)|util\.(ServiceLoader|ResourceBundle)\.|io\.ObjectInput)/;

/** Code that runs before a static field's initializer and may read the field (JLS 12.4.2). */
export function earlyRead(field: FieldSymbol): { place: Place; missing?: string } | undefined {
  const { owner, declaration } = field;
  const { file } = owner;
  if (!file || !declaration) return undefined;
  const constant = valueIfFinal(file, field, 'at-most');
  if (typeof constant === 'object' && [0, 0n, false].some((zero) => Object.is(constant.value, zero))) return undefined;
  const trace = file.memo(earlyRead, owner, () => new InitializationTrace(owner));
  const culprit = trace.readerOf(field);
  return culprit && culprit.start < declaration.start ? { place: file.at(culprit), missing: trace.missing } : undefined;
}

/**
 * Follows a class's initialization through the project's sources, step by step and only as far as it is asked to.
 * Library code is taken to call back only into what it is handed, be that an object or a class.
 */
class InitializationTrace {
  /** The class whose absence ended the trace. It could be one of the project's own. */
  missing?: string;
  private readonly seen = new Set<Body | ClassSymbol>();
  /** The step that first reads each of the class's fields, by name. */
  private readonly readers = new Map<string, Node>();
  private readonly remaining: Body[];
  /** The class itself, for what runs before its fields, and then each initializer. */
  private step?: Node;
  /** The step at which the trace met code that it cannot follow. */
  private lostAt?: Node;
  private calls = 0;

  constructor(private readonly owner: ClassSymbol) {
    const { declaration } = owner;
    this.remaining = declaration ? initializersOf(declaration, true).toReversed() : [];
    this.step = declaration;
    this.seen.add(owner);
    this.beforeFields(owner);
  }

  readerOf({ name, declaration }: FieldSymbol): Node | undefined {
    const { file } = this.owner;
    const isEarlier = (): boolean => (this.remaining.at(-1)?.start ?? Infinity) < (declaration?.start ?? 0);
    while (file && !this.lostAt && isEarlier()) {
      const body = (this.step = this.remaining.pop());
      if (body) this.follow(file, body);
    }
    return this.readers.get(name) ?? this.lostAt;
  }

  private follow(file: JavaFile, body: Body): void {
    if (this.seen.has(body)) return;
    this.seen.add(body);
    walk(file.open(body), (node) => {
      if (getsLogger(file, node) || namesClass(node)) return false;
      if (!this.lostAt) this.visit(file, node);
      return !this.lostAt;
    });
  }

  private visit(file: JavaFile, node: Node): void {
    if (node.kind === 'Name' || node.kind === 'FieldAccess') {
      const variable = variableOf(file, node);
      const mayBeOwn = !variable || (variable.kind === 'field' && variable.owner === this.owner);
      if (mayBeOwn && this.step && !this.readers.has(node.name)) this.readers.set(node.name, this.step);
      if (variable?.kind === 'field' && variable.isStatic && !evaluateVariable(file, variable, 'now'))
        this.initialize(variable.owner);
      if (!variable && !typeNamedBy(file, node)) this.meet(typeOf(file, node));
    } else if (node.kind === 'ClassLiteral') {
      const type = typeOfNode(file, node.type);
      if (type.kind === 'class') this.handOver(type.symbol);
      else this.meet(type);
    } else if (node.kind === 'MethodReference') {
      for (const method of referencedBy(file, node)) this.call(method);
    } else if ('arguments' in node) {
      const { candidates, gap } = resolveCall(file, node);
      if (gap) this.meet(gap);
      const mayBeOwn = node.kind === 'Call' && this.owner.nest.some(({ methods }) => methods.has(node.name));
      if (candidates.length === 0 && mayBeOwn) this.lostAt = this.step;
      for (const { method } of candidates) this.call(method);
    }
  }

  private meet(type: Type): void {
    if (type.kind !== 'unknown' || type.missing === undefined) return;
    this.lostAt = this.step;
    this.missing = type.missing;
  }

  /** `EnumSet.allOf` initializes the class that it is given, and other code may make an instance of it. */
  private handOver(symbol: ClassSymbol): void {
    this.initialize(symbol);
    for (const constructor of symbol.methods.get(CONSTRUCTOR) ?? []) if (symbol !== this.owner) this.call(constructor);
  }

  private initialize(symbol: ClassSymbol): void {
    const { file, declaration } = symbol;
    if (!file || !declaration || this.seen.has(symbol) || this.isLibrary(symbol)) return;
    this.seen.add(symbol);
    this.beforeFields(symbol);
    for (const body of initializersOf(declaration, true)) this.follow(file, body);
  }

  private beforeFields(symbol: ClassSymbol): void {
    const { gap } = symbol.hierarchy;
    if (gap?.missing && symbol.file?.imports.mayBeOwnClass(gap.missing)) this.meet(gap);
    for (const supertype of initializedBefore(symbol)) this.initialize(supertype);
    for (const constructor of bareConstructors(symbol)) this.call(constructor);
  }

  private call(method: MethodSymbol): void {
    const { owner } = method;
    const body = method.declaration?.body;
    // Whoever made the function may be anywhere.
    if (this.isLibrary(owner) && functionalMethod(owner) === method) this.lostAt ??= this.step;
    if (REFLECTIVE.test(`${owner.qualifiedName}.${method.name}`)) this.lostAt ??= this.step;
    if (!owner.file || this.lostAt || this.isLibrary(owner) || (body && this.seen.has(body))) return;
    if (++this.calls > MAX_CALLS || hasUnknownBody(method)) this.lostAt = this.step;
    this.initialize(owner);
    if (body) this.follow(owner.file, body);
    if (method.name === CONSTRUCTOR) this.construct(owner);
  }

  /** A new object runs its initializers and its superclass's constructors, and a library may call its overrides. */
  private construct({ file, declaration, superclass, methods, hierarchy }: ClassSymbol): void {
    if (!file || !declaration) return;
    if (hierarchy.gap) this.meet(hierarchy.gap);
    const overrides = [...methods.values()]
      .flat()
      .filter((method) => overriddenMethods(method).some(({ owner }) => this.isLibrary(owner)));
    const bodies = [
      ...initializersOf(declaration, false),
      ...overrides.flatMap((method) => method.declaration?.body ?? []),
    ];
    for (const body of bodies) this.follow(file, body);
    for (const constructor of superclass?.methods.get(CONSTRUCTOR) ?? []) this.call(constructor);
  }

  /** The JDK is a library even where its sources are at hand, except to the code in its own package. */
  private isLibrary({ file, packageName }: ClassSymbol): boolean {
    return !file || (packageName.startsWith('java.') && packageName !== this.owner.packageName);
  }
}

function hasUnknownBody(method: MethodSymbol): boolean {
  return (
    isOverridable(method) &&
    (!method.declaration?.body || isTooCommonToFollow(method) || !overridersOf(method).next().done)
  );
}

function referencedBy(file: JavaFile, { qualifier, name }: MethodReference): MethodSymbol[] {
  return upperBounds(qualifierType(file, qualifier)).flatMap((site) =>
    site.kind === 'class' ? findMethods(site.symbol, name === 'new' ? CONSTRUCTOR : name) : [],
  );
}
