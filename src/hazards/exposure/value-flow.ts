import {
  cached,
  callsConstructor,
  CONSTRUCTOR,
  descendants,
  either,
  filesThatSee,
  functionalMethod,
  isOverridable,
  lastSegment,
  mayDeclareMethod,
  overriddenMethods,
  resolveCall,
  resultsOfSwitch,
  returnerOf,
  targetsOf,
  typeOf,
  usesOfLocal,
  variableOf,
  withoutParentheses,
  withParentheses,
  withToken,
  writeOf,
  type FieldSymbol,
  type Invocation,
  type JavaFile,
  type Local,
  type MethodSymbol,
  type Project,
  type SourceRecord,
  type Type,
  type VariableSymbol,
} from '../../semantics/index.js';
import type { Expression, Lambda, Method, Node, Parameter } from '../../syntax/ast.js';

/** Something that values pass through: a variable, a parameter, a result, or the start of a trace. */
export class Slot<Origin> {
  readonly inputs = new Set<Slot<Origin>>();
  readonly origins: Origin[] = [];
  /** The fewest members between a start and this slot. Until one leads here, it is not searched. */
  steps = Infinity;

  /** `search` finds the inputs that lie in other members. */
  constructor(readonly search?: () => void) {}
}

export interface FlowRules<Origin> {
  /** Notes a value's origins in the slot, and returns the operands that it may come from. */
  visit(file: JavaFile, value: Expression, slot: Slot<Origin>): readonly Expression[];
  /** Whether to follow what is given to a variable, or returned by a method, of this type. */
  follows(type: Type, holder: VariableSymbol | MethodSymbol): boolean;
  /** Which of the files that can see a method to search for its callers. By default, all. */
  callersAmong?(files: readonly JavaFile[], method: MethodSymbol, writtenName: string): readonly JavaFile[];
  maxSteps?: number;
}

/** A trace stops at the JDK, even where its sources are at hand: its reflection, such as serialization, has rules of its own. */
export function isOwn({ owner }: FieldSymbol | MethodSymbol): boolean {
  return owner.file !== undefined && !owner.packageName.startsWith('java.');
}

/** The methods by which a collection or a stored function is given a value. */
export const STORES = /^(add|put|set$|offer|push|compute|merge|accept|apply)/;

type Search = 'arguments' | 'constructions' | 'results' | 'elements' | 'writes';

/**
 * Follows values back to where they come from: through variables, collections, arguments and results, in all the
 * sources. A file is searched once for each name, however many members share it, so the work is linear.
 */
export class ValueFlow<Origin> {
  /** The files that were to be searched and do not parse. */
  readonly unreadable = new Set<SourceRecord>();
  /** By place, since a file's nodes are made anew when it is opened again. */
  private readonly slots = new Map<string, Slot<Origin>>();
  private readonly reached: Slot<Origin>[] = [];
  private readonly searched = new Map<string, Set<SourceRecord>>();
  private readonly pending = new Map<SourceRecord, [Search, string][]>();

  constructor(
    private readonly project: Project,
    private readonly rules: FlowRules<Origin>,
  ) {}

  start(): Slot<Origin> {
    return Object.assign(new Slot<Origin>(), { steps: 0 });
  }

  survey(records: Iterable<SourceRecord>, visit: (file: JavaFile) => void): void {
    for (const record of this.project.survey(records, visit)) this.unreadable.add(record);
  }

  /** Makes the searches that the starts lead to. */
  finish(): void {
    this.survey(this.filesToSearch(), (file) => {
      const searches = this.pending.get(file.record) ?? [];
      this.pending.delete(file.record);
      for (const [search, name] of searches) this[search](file, name);
    });
  }

  link(slot: Slot<Origin>, input: Slot<Origin>): void {
    slot.inputs.add(input);
    const steps = slot.steps + (input.search ? 1 : 0);
    if (steps >= input.steps || steps > (this.rules.maxSteps ?? Infinity)) return;
    // Without a limit, the count need not be kept exact.
    input.steps = this.rules.maxSteps ? steps : 0;
    this.reached.push(input);
  }

  follow(file: JavaFile, written: Expression, slot: Slot<Origin>): void {
    const value = withoutParentheses(written);
    for (const operand of [...operandsPassedOn(value), ...this.rules.visit(file, value, slot)])
      this.follow(file, operand, slot);
    const variable = variableOf(file, value);
    if (variable && this.rules.follows(typeOf(file, value), variable)) this.followVariable(file, variable, slot);
    if (value.kind !== 'Call') return;
    for (const { method } of resolveCall(file, value).candidates) {
      if (isOwn(method) && this.rules.follows(typeOf(file, value), method)) this.link(slot, this.resultOf(method));
    }
  }

  followVariable(file: JavaFile, variable: VariableSymbol, slot: Slot<Origin>): void {
    if (variable.kind !== 'field') this.followLocal(file, variable, slot);
    else if (isOwn(variable)) this.link(slot, this.fieldSlot(variable));
  }

  followReturns(file: JavaFile, method: Method, slot: Slot<Origin>): void {
    const block = file.blockOf(method);
    for (const { value } of block ? descendants(block, 'Return') : []) {
      if (value && returnerOf(value) === method) this.follow(file, value, slot);
    }
  }

  private followLocal(file: JavaFile, local: Local, user: Slot<Origin>): void {
    const key = `${file.path}:${local.start}`;
    const isNew = !this.slots.has(key);
    const slot = this.slotAt(key);
    this.link(user, slot);
    if (!isNew) return;
    const initializer = local.kind === 'Variable' ? file.initializerOf(local) : undefined;
    const given = [initializer ?? [], suppliersOf(local), usesOfLocal(file, local).flatMap(valuesGivenTo)];
    for (const value of given.flat()) this.follow(file, value, slot);
    if (local.kind === 'Parameter') this.followParameter(file, local, slot);
  }

  private followParameter(file: JavaFile, parameter: Parameter, slot: Slot<Origin>): void {
    const { parent } = parameter;
    if (parent?.kind === 'ClassDeclaration') {
      const field = file.classOf(parent).fields.get(parameter.name);
      if (field) this.followVariable(file, field, slot);
    }
    if (parent?.kind !== 'Method' && parent?.kind !== 'Lambda') return;
    const declared = parent.kind === 'Method' ? file.methodOf(parent) : implementedBy(file, parent);
    for (const method of declared ? [declared, ...overriddenMethods(declared)] : []) {
      if (isOwn(method)) this.link(slot, this.parameterOf(method, parent.parameters.indexOf(parameter)));
    }
    // A function is called through the variable that holds it.
    const holder = parent.kind === 'Lambda' && parent.parent?.kind === 'Body' ? parent.parent.parent : parent.parent;
    if (holder?.kind === 'Variable') this.followVariable(file, file.fieldOf(holder) ?? holder, slot);
  }

  private slotAt(key: string, search?: (slot: Slot<Origin>) => void): Slot<Origin> {
    return cached(this.slots, key, () => {
      const slot: Slot<Origin> = new Slot(search && (() => search(slot)));
      return slot;
    });
  }

  private fieldSlot(field: FieldSymbol): Slot<Origin> {
    return this.slotAt(keyOf(field), (slot) => {
      const { owner, name, declaration } = field;
      if (declaration?.kind !== 'Parameter') return this.request('writes', name, filesThatSee(field));
      for (const constructor of owner.methods.get(CONSTRUCTOR) ?? []) {
        this.link(slot, this.parameterOf(constructor, owner.summary.components.indexOf(name)));
      }
    });
  }

  private resultOf(method: MethodSymbol): Slot<Origin> {
    return this.slotAt(keyOf(method), (slot) => {
      const { owner, name, declaration } = method;
      // A record's accessor has no declaration.
      const component = declaration ? undefined : owner.fields.get(name);
      if (component) this.link(slot, this.fieldSlot(component));
      else if (owner.summary.classKind === 'annotation') {
        this.link(slot, this.slotAt(`@${owner.name}.${name}`));
        this.request('elements', owner.name, this.project.filesWithWord(owner.name));
      } else if (owner.file) this.request('results', name, isOverridable(method) ? filesThatSee(method) : [owner.file]);
    });
  }

  private parameterOf(method: MethodSymbol, index: number): Slot<Origin> {
    return this.slotAt(`${keyOf(method)}#${index}`, (slot) => {
      const isConstructor = method.name === CONSTRUCTOR;
      const name = isConstructor ? method.owner.name : method.name;
      const files = filesThatSee(method, name);
      const callers = this.rules.callersAmong?.(files, method, name) ?? files;
      if (callers.length === 0) return;
      this.request(isConstructor ? 'constructions' : 'arguments', name, callers);
      // A call that does not resolve may be to anything: a missing library can return the project's own classes.
      for (const position of [index, 'any']) this.link(slot, this.slotAt(`?${name}#${position}`));
    });
  }

  private request(search: Search, name: string, files: readonly JavaFile[]): void {
    const done = cached(this.searched, `${search} ${name}`, () => new Set());
    for (const { record } of files) {
      if (done.size < done.add(record).size) cached(this.pending, record, () => []).push([search, name]);
    }
  }

  private *filesToSearch(): Generator<SourceRecord> {
    for (;;) {
      for (let slot = this.reached.pop(); slot; slot = this.reached.pop()) {
        slot.search?.();
        for (const input of slot.inputs) this.link(slot, input);
      }
      const [next] = this.pending.keys();
      if (!next) return;
      yield next;
    }
  }

  private arguments(file: JavaFile, name: string): void {
    for (const node of file.mentions(name)) {
      if (node.kind === 'Call') this.followArguments(file, node, name);
      if (node.kind !== 'MethodReference') continue;
      for (const input of inputsOf(node)) this.follow(file, input, this.slotAt(`?${name}#any`));
    }
  }

  private constructions(file: JavaFile, name: string): void {
    for (const call of file.nodes(['New', 'ConstructorCall'], either(withToken(name), callsConstructor))) {
      const written = call.kind === 'New' ? call.type?.name : undefined;
      const isOwnOrInherited = (): boolean =>
        [...(file.classAround(call)?.hierarchy.classes ?? [])].some((each) => each.name === name);
      if (written === undefined ? isOwnOrInherited() : written === name) this.followArguments(file, call, name);
    }
  }

  private followArguments(file: JavaFile, call: Invocation, name: string): void {
    if (call.arguments.length === 0) return;
    const methods = resolveCall(file, call).candidates.map(({ method }) => method);
    for (const [position, operand] of call.arguments.entries()) {
      if (methods.length === 0) this.follow(file, operand, this.slotAt(`?${name}#${position}`));
      for (const method of methods.filter(isOwn)) {
        const index = Math.min(position, method.parameters.length - 1);
        const { declaration, parameters } = method;
        const [parameter, type] = [declaration?.parameters[index], parameters[index]];
        if (!parameter || (type && this.rules.follows(type, parameter)))
          this.follow(file, operand, this.parameterOf(method, index));
      }
    }
  }

  private results(file: JavaFile, name: string): void {
    for (const node of file.nodesWith(['Method'], name, mayDeclareMethod)) {
      const method = node.name === name ? file.methodOf(node) : undefined;
      if (!method || !isOwn(method)) continue;
      const slot = this.resultOf(method);
      this.followReturns(file, node, slot);
      for (const overridden of overriddenMethods(method).filter(isOwn)) this.link(this.resultOf(overridden), slot);
    }
  }

  private elements(file: JavaFile, name: string): void {
    for (const annotation of file.nodes(['Annotation'], withToken('@'))) {
      for (const element of lastSegment(annotation.name) === name ? annotation.elements : []) {
        this.follow(file, element.value, this.slotAt(`@${name}.${element.name}`));
      }
    }
  }

  private writes(file: JavaFile, name: string): void {
    const give = (field: VariableSymbol | undefined, value: Expression | undefined): void => {
      if (value && field?.kind === 'field' && isOwn(field)) this.follow(file, value, this.fieldSlot(field));
    };
    for (const variable of file.nodes(['Variable'], withToken(name))) {
      if (variable.name === name) give(file.fieldOf(variable), file.initializerOf(variable));
    }
    for (const node of file.mentions(name)) {
      if (node.kind !== 'Name' && node.kind !== 'FieldAccess') continue;
      for (const value of valuesGivenTo(node)) give(variableOf(file, node), value);
    }
  }
}

/** The slots that values can reach this one from, and itself, apart from those in `seen`, to which they are added. */
export function* upstreamOf<Origin>(start: Slot<Origin>, seen: Set<Slot<Origin>>): Generator<Slot<Origin>> {
  const queue = [start];
  for (const slot of queue) {
    if (slot.steps === Infinity || seen.size === seen.add(slot).size) continue;
    yield slot;
    queue.push(...slot.inputs);
  }
}

function keyOf({ kind, owner, name, declaration }: FieldSymbol | MethodSymbol): string {
  return `${owner.file?.path}:${(declaration ?? owner.declaration)?.start} ${kind} ${name}`;
}

function implementedBy(file: JavaFile, lambda: Lambda): MethodSymbol | undefined {
  const [target] = targetsOf(file, lambda, lambda);
  return target?.kind === 'class' ? functionalMethod(target.symbol) : undefined;
}

/** What this use of a variable assigns to it, or stores in its array or collection. */
function valuesGivenTo(use: Expression): readonly Expression[] {
  const { parent } = use;
  if (parent?.kind === 'ArrayAccess' && parent.array === use) return valuesGivenTo(parent);
  if (parent?.kind === 'Call' && parent.qualifier === use) return STORES.test(parent.name) ? parent.arguments : [];
  const write = writeOf(use);
  return write?.kind === 'Assignment' ? [write.value] : [];
}

/** What a lambda or a method reference is applied to: `names` in `names.forEach(…)`. */
export function inputsOf(callback: Expression): readonly Expression[] {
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
    default:
      return [];
  }
}
