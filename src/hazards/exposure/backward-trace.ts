import {
  CONSTRUCTOR,
  descendants,
  filesThatSee,
  isOverridable,
  overriddenMethods,
  overridersOf,
  resolveCall,
  resultsOfSwitch,
  typeOfLocal,
  usesOfVariable,
  variableOf,
  withoutParentheses,
  withParentheses,
  withToken,
  writeOf,
  type FieldSymbol,
  type Invocation,
  type JavaFile,
  type MethodSymbol,
  type Project,
  type SourceRecord,
  type Type,
  type VariableSymbol,
} from '../../semantics/index.js';
import type { Expression, Node, Parameter } from '../../syntax/ast.js';

interface TraceRules {
  /** Takes note of a value, and returns the operands that it may come from. */
  visit(file: JavaFile, expression: Expression): readonly Expression[];
  /** Whether to follow what is given to a variable, or returned by a method, of this type. */
  follows(type: Type, holder: VariableSymbol | MethodSymbol): boolean;
  /** Which of the files that can see a method to search for its callers. By default, all. */
  callersAmong?(files: readonly JavaFile[], method: MethodSymbol, writtenName: string): readonly JavaFile[];
}

/** A trace stops at the JDK, even where its sources are at hand: its reflection, such as serialization, has rules of its own. */
export function isOwn({ owner }: FieldSymbol | MethodSymbol): boolean {
  return owner.file !== undefined && !owner.packageName.startsWith('java.');
}

/** Further than this, a trace spreads over most of a large program and says nothing. docs/safety.md states the limit. */
const MAX_STEPS = 5;

/** Follows values back to where they come from: through variables, arguments and results, in all the sources. */
export class BackwardTrace {
  /** The files that were to be searched and do not parse. */
  readonly unreadable = new Set<SourceRecord>();
  /** The fewest steps in which each declaration was reached. */
  private readonly followed = new Map<string, number>();
  /** The methods and fields between the start and the value in hand. */
  private steps = 0;

  constructor(
    private readonly project: Project,
    private readonly rules: TraceRules,
  ) {}

  survey(records: Iterable<SourceRecord>, visit: (file: JavaFile) => void): void {
    for (const record of this.project.survey(records, visit)) this.unreadable.add(record);
  }

  follow(file: JavaFile, written: Expression): void {
    const value = withoutParentheses(written);
    for (const operand of [...operandsPassedOn(value), ...this.rules.visit(file, value)]) this.follow(file, operand);
    const variable = variableOf(file, value);
    if (variable) this.followVariable(file, variable);
    if (value.kind !== 'Call') return;
    for (const { method } of resolveCall(file, value).candidates) this.step(() => this.followResults(method));
  }

  followVariable(user: JavaFile, variable: VariableSymbol): void {
    const isField = variable.kind === 'field';
    const [file, declaration] = isField ? [variable.owner.file, variable.declaration] : [user, variable];
    if (!file || !declaration || (isField && !isOwn(variable)) || !this.isNew(file, declaration)) return;
    if (!this.rules.follows(isField ? variable.type : typeOfLocal(file, variable), variable)) return;
    const initializer = declaration.kind === 'Variable' ? file.initializerOf(declaration) : undefined;
    if (initializer) this.follow(file, initializer);
    if (!isField) this.followWrites(file, variable);
    else if (!initializer || !variable.isFinal) this.step(() => this.followWrites(file, variable));
    for (const supplier of suppliersOf(declaration)) this.follow(file, supplier);
    if (declaration.kind === 'Parameter') this.step(() => this.followCallers(file, declaration));
  }

  private followWrites(file: JavaFile, variable: VariableSymbol): void {
    for (const write of [...usesOfVariable(file, variable, 'writes')]) {
      const assignment = writeOf(write.node);
      if (assignment?.kind === 'Assignment') this.follow(write.file, assignment.value);
    }
  }

  private followResults(method: MethodSymbol): void {
    const { owner, name, declaration } = method;
    const { file } = owner;
    if (!file || !isOwn(method) || !this.rules.follows(method.result, method)) return;
    // A record's accessor has no declaration.
    const component: FieldSymbol | undefined = declaration ? undefined : owner.fields.get(name);
    if (component) this.followVariable(file, component);
    if (!declaration || !this.isNew(file, declaration)) return;
    const block = file.blockOf(declaration);
    for (const { value } of block ? descendants(block, 'Return') : []) if (value) this.follow(file, value);
    for (const overrider of isOverridable(method) ? [...overridersOf(method)] : []) this.followResults(overrider);
  }

  private followCallers(file: JavaFile, parameter: Parameter): void {
    const { parent } = parameter;
    const isComponent = parent?.kind === 'ClassDeclaration';
    if (!isComponent && parent?.kind !== 'Method') return;
    const declared = isComponent ? file.classOf(parent).methods.get(CONSTRUCTOR) : [file.methodOf(parent)];
    const methods = (declared ?? [])
      .flatMap((method) => (method ? [method, ...overriddenMethods(method)] : []))
      .filter(isOwn);
    const index = (isComponent ? parent.components : parent.parameters).indexOf(parameter);
    const { name } = parent;
    const isConstructor = methods[0]?.name === CONSTRUCTOR;
    const screen = withToken(name, ...(isConstructor ? ['this', 'super'] : []));
    const isNamed = (call: Invocation): boolean =>
      call.kind === 'Call'
        ? call.name === name
        : isConstructor && (call.kind !== 'New' || (call.type?.name ?? name) === name);
    const files = methods.flatMap((method) => {
      const all = filesThatSee(method, name);
      return this.rules.callersAmong?.(all, method, name) ?? all;
    });
    this.survey(new Set(files.map(({ record }) => record)), (caller) => {
      for (const call of caller.nodes(['Call', 'New', 'ConstructorCall', 'MethodReference'], screen)) {
        if (call.kind === 'MethodReference') {
          for (const input of call.name === name ? inputsOf(call) : []) this.follow(caller, input);
          continue;
        }
        const given = isNamed(call) ? call.arguments.slice(index, parameter.isVarargs ? undefined : index + 1) : [];
        if (given.length === 0 || !mayCall(caller, call, (method) => methods.includes(method))) continue;
        for (const operand of given) this.follow(caller, operand);
      }
    });
  }

  /** By place, since a file's nodes are made anew when it is opened again. */
  private isNew(file: JavaFile, declaration: Node): boolean {
    const key = `${file.path}:${declaration.start}`;
    if ((this.followed.get(key) ?? Infinity) <= this.steps) return false;
    this.followed.set(key, this.steps);
    return true;
  }

  private step(go: () => void): void {
    if (this.steps === MAX_STEPS) return;
    this.steps++;
    try {
      go();
    } finally {
      this.steps--;
    }
  }
}

/** A call that does not resolve may be to anything: a missing library can return the project's own classes. */
export function mayCall(file: JavaFile, call: Invocation, isWanted: (method: MethodSymbol) => boolean): boolean {
  const { candidates } = resolveCall(file, call);
  return candidates.length === 0 || candidates.some(({ method }) => isWanted(method));
}

/** What a lambda or a method reference is applied to: `names` in `names.forEach(…)`. */
function inputsOf(callback: Expression): readonly Expression[] {
  const { parent } = withParentheses(callback);
  if (parent?.kind !== 'Call') return [];
  return [...(parent.qualifier ? [parent.qualifier] : []), ...parent.arguments].filter(
    (each) => each.end <= callback.start,
  );
}

/** The expressions that give its value to a variable which has no initializer and no caller. */
function suppliersOf({ parent }: Node): readonly Expression[] {
  switch (parent?.kind) {
    case 'ForEach':
      return [parent.iterable];
    case 'InstanceOf':
      return [parent.operand];
    case 'Lambda':
      return inputsOf(parent);
    default:
      return [];
  }
}

/** The operands that give an expression its value, or its elements. */
function operandsPassedOn(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'Cast':
      return [expression.operand];
    case 'Conditional':
      return [expression.consequent, expression.alternative];
    case 'ArrayAccess':
      return [expression.array];
    case 'NewArray':
      return expression.initializer?.elements ?? [];
    case 'ArrayInitializer':
      return expression.elements;
    case 'SwitchExpression':
      return resultsOfSwitch(expression);
    case 'New':
      return /(List|Set)$/.test(expression.type?.name ?? '') ? expression.arguments : [];
    case 'Call': {
      const { name, qualifier, arguments: operands } = expression;
      if (name === 'requireNonNull' || name === 'checkNotNull') return operands.slice(0, 1);
      if (name === 'stream' && operands.length === 0) return qualifier ? [qualifier] : [];
      return ['of', 'asList', 'copyOf', 'stream'].includes(name) ? operands : [];
    }
    default:
      return [];
  }
}
