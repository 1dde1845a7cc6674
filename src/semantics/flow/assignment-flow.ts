import type {
  Assignment,
  ClassDeclaration,
  Do,
  Expression,
  For,
  ForEach,
  Lambda,
  Node,
  Switch,
  SwitchExpression,
  Try,
  Unary,
  While,
} from '../../syntax/ast.js';
import { forEachChild } from '../../syntax/walk.js';
import { constantValue } from '../constants/evaluate.js';
import { isPrimitive } from '../model/types.js';
import { variableOf, type VariableSymbol } from '../names/meaning.js';
import type { JavaFile } from '../project/java-file.js';
import { initializersOf, isIncrement, isPlainThis, switchYielding, withoutParentheses } from '../tree.js';
import { typeOf } from '../typing/expression-types.js';
import { canCompleteNormally, isExhaustive, jumpTarget } from './reachability.js';

/** One bit for each variable: which are definitely assigned, and which definitely unassigned. */
export interface State {
  assigned: bigint;
  unassigned: bigint;
}

/** Why a variable cannot be a blank final. */
export interface Fault {
  kind: 'assigned-twice' | 'read-before-assigned' | 'not-always-assigned';
  at: Node;
}

interface Branches {
  whenTrue: State;
  whenFalse: State;
}

/** A jump on its way to its target. */
interface Exit {
  target?: Node;
  kind: 'Break' | 'Continue' | 'Return' | 'Yield';
  from: Node;
  state: State;
  branches?: Branches;
}

function join(a: State, b: State): State {
  return { assigned: a.assigned & b.assigned, unassigned: a.unassigned & b.unassigned };
}

/** Follows code as if some variables were final, by JLS 16. Where javac departs from the text, this follows javac. */
export class AssignmentFlow {
  readonly faults = new Map<VariableSymbol, Fault>();
  state: State;
  /** Runs where `super(...)` returns. */
  afterSuper?: () => void;

  private readonly bits = new Map<VariableSymbol, bigint>();
  private readonly names = new Set<string>();
  private readonly all: bigint;
  /** The variables for which unreachable code holds vacuously: inside a lambda, none of those outside it. */
  private vacuous: bigint;
  /** Unassigned everywhere so far in the innermost `try` block. */
  private unassignedInTry: bigint;
  private exits: Exit[] = [];

  constructor(
    private readonly file: JavaFile,
    variables: readonly VariableSymbol[],
  ) {
    variables.forEach((variable, index) => {
      this.bits.set(variable, 1n << BigInt(index));
      this.names.add(variable.name);
    });
    this.all = this.vacuous = this.unassignedInTry = (1n << BigInt(variables.length)) - 1n;
    this.state = { assigned: 0n, unassigned: this.all };
  }

  /** Every variable must be assigned at the end of the code followed so far, and at each of its returns. */
  finish(end: Node): void {
    for (const { state, from } of [...this.exits, { state: this.state, from: end }]) {
      for (const [variable, bit] of this.bits)
        if (!(state.assigned & bit)) this.fault(variable, 'not-always-assigned', from);
    }
    this.exits = [];
  }

  follow(node: Node): void {
    switch (node.kind) {
      case 'Body':
        return this.follow(this.file.open(node));
      case 'Name':
      case 'FieldAccess':
        if (node.kind === 'FieldAccess') this.follow(node.qualifier);
        return this.read(node);
      case 'Variable':
        return this.declare(node);
      case 'Assignment':
      case 'Unary':
        return node.kind === 'Assignment' || isIncrement(node)
          ? this.write(node)
          : this.follow((node as Unary).operand);
      case 'Binary':
        if (node.operator === '&&' || node.operator === '||') return this.merge(this.branch(node));
        break;
      case 'If':
      case 'Conditional': {
        const { whenTrue, whenFalse } = this.condition(node.condition);
        this.state = join(this.after(whenTrue, node.consequent), this.after(whenFalse, node.alternative));
        return;
      }
      case 'While':
      case 'Do':
      case 'For':
      case 'ForEach':
        return this.loop(node);
      case 'Switch':
      case 'SwitchExpression':
        return this.merge(this.switch(node));
      case 'Labeled':
        this.follow(node.body);
        return this.arrive(node, 'Break');
      case 'Break':
      case 'Continue':
        return this.leave({ kind: node.kind, from: node, target: jumpTarget(node), state: this.state });
      case 'Yield':
        return this.yield(node.value);
      case 'ExpressionStatement':
        return switchYielding(node.expression) ? this.yield(node.expression) : this.follow(node.expression);
      case 'Return':
      case 'Throw':
        if (node.value) this.follow(node.value);
        return this.leave(node.kind === 'Return' ? { kind: node.kind, from: node, state: this.state } : undefined);
      case 'Try':
        return this.try(node);
      case 'Assert': {
        const before = this.state;
        const { whenTrue, whenFalse } = this.condition(node.condition);
        this.after(whenFalse, node.message);
        this.state = { assigned: before.assigned, unassigned: before.unassigned & whenTrue.unassigned };
        return;
      }
      case 'Lambda':
      case 'ClassDeclaration':
        return this.deferred(node);
      case 'ConstructorCall':
        forEachChild(node, (child) => this.follow(child));
        if (node.target === 'super') this.afterSuper?.();
        else for (const variable of this.bits.keys()) if (variable.kind === 'field') this.assign(variable, node);
        return;
    }
    forEachChild(node, (child) => this.follow(child));
  }

  private after(state: State, node: Node | undefined): State {
    this.state = state;
    if (node) this.follow(node);
    return this.state;
  }

  private fault(variable: VariableSymbol, kind: Fault['kind'], at: Node): void {
    if (!this.faults.has(variable)) this.faults.set(variable, { kind, at });
  }

  /** Only a simple name, or `this.name`, counts as an access (JLS 16). */
  private tracked(expression: Expression): VariableSymbol | undefined {
    const inner = withoutParentheses(expression);
    const isSimple = inner.kind === 'Name' || (inner.kind === 'FieldAccess' && isPlainThis(inner.qualifier));
    const variable = isSimple && this.names.has(inner.name) ? variableOf(this.file, inner) : undefined;
    return variable && this.bits.has(variable) ? variable : undefined;
  }

  private read(expression: Expression): void {
    const variable = this.tracked(expression);
    const isAssigned = !variable || this.state.assigned & (this.bits.get(variable) ?? 0n);
    if (!isAssigned) this.fault(variable, 'read-before-assigned', expression);
  }

  private declare(variable: Node & { kind: 'Variable' }): void {
    const bit = this.bits.get(variable) ?? 0n;
    if (bit) this.state = { assigned: this.state.assigned & ~bit, unassigned: this.state.unassigned | bit };
    if (variable.initializer) this.follow(variable.initializer);
  }

  private write(node: Assignment | Unary): void {
    const target = node.kind === 'Unary' ? node.operand : node.target;
    const variable = this.tracked(target);
    if (!variable || node.operator !== '=') this.follow(target);
    if (node.kind === 'Assignment') this.follow(node.value);
    if (variable) this.assign(variable, node);
  }

  private assign(variable: VariableSymbol, at: Node): void {
    const bit = this.bits.get(variable) ?? 0n;
    const { assigned, unassigned } = this.state;
    if (!(unassigned & bit)) this.fault(variable, 'assigned-twice', at);
    // Both at once means that the assignment is unreachable.
    if (!(assigned & bit)) this.unassignedInTry &= ~bit;
    this.state = { assigned: assigned | bit, unassigned: unassigned & ~bit };
  }

  private merge({ whenTrue, whenFalse }: Branches): void {
    this.state = join(whenTrue, whenFalse);
  }

  /** JLS 16.1.1. */
  private condition(expression: Expression | undefined): Branches {
    const value = expression ? constantValue(this.file, expression)?.value : true;
    if (expression && typeof value !== 'boolean') return this.branch(expression);
    const never = { assigned: this.all, unassigned: this.all };
    return value ? { whenTrue: this.state, whenFalse: never } : { whenTrue: never, whenFalse: this.state };
  }

  private conditionFrom(state: State, expression: Expression): Branches {
    this.state = state;
    return this.condition(expression);
  }

  /** JLS 16.1.2 to 16.1.7. */
  private branch(expression: Expression): Branches {
    if (expression.kind === 'Parenthesized') return this.branch(expression.expression);
    if (expression.kind === 'SwitchExpression') return this.switch(expression);
    if (expression.kind === 'Unary' && expression.operator === '!') {
      const { whenTrue, whenFalse } = this.condition(expression.operand);
      return { whenTrue: whenFalse, whenFalse: whenTrue };
    }
    if (expression.kind === 'Binary' && (expression.operator === '&&' || expression.operator === '||')) {
      const left = this.condition(expression.left);
      const isAnd = expression.operator === '&&';
      const right = this.conditionFrom(isAnd ? left.whenTrue : left.whenFalse, expression.right);
      if (isAnd) return { whenTrue: right.whenTrue, whenFalse: join(left.whenFalse, right.whenFalse) };
      return { whenTrue: join(left.whenTrue, right.whenTrue), whenFalse: right.whenFalse };
    }
    if (expression.kind === 'Conditional' && this.areBoolean(expression.consequent, expression.alternative)) {
      const { whenTrue, whenFalse } = this.condition(expression.condition);
      const a = this.conditionFrom(whenTrue, expression.consequent);
      const b = this.conditionFrom(whenFalse, expression.alternative);
      return { whenTrue: join(a.whenTrue, b.whenTrue), whenFalse: join(a.whenFalse, b.whenFalse) };
    }
    this.follow(expression);
    return { whenTrue: this.state, whenFalse: this.state };
  }

  private areBoolean(...expressions: Expression[]): boolean {
    return expressions.every((expression) => isPrimitive(typeOf(this.file, expression), 'boolean'));
  }

  private leave(exit: Exit | undefined): void {
    if (exit) this.exits.push(exit);
    this.state = { assigned: this.state.assigned | this.vacuous, unassigned: this.state.unassigned | this.vacuous };
  }

  private take(target: Node, kind: Exit['kind']): Exit[] {
    const arrives = (exit: Exit): boolean => exit.target === target && exit.kind === kind;
    const taken = this.exits.filter(arrives);
    if (taken.length > 0) this.exits = this.exits.filter((exit) => !arrives(exit));
    return taken;
  }

  private arrive(target: Node, kind: Exit['kind']): void {
    for (const { state } of this.take(target, kind)) this.state = join(this.state, state);
  }

  private yield(value: Expression): void {
    const branches = this.condition(value);
    this.merge(branches);
    this.leave({ kind: 'Yield', from: value, target: switchYielding(value), state: this.state, branches });
  }

  /** JLS 16.2.10 to 16.2.12. A second round finds the assignments that one round leads back to. */
  private loop(loop: While | Do | For | ForEach): void {
    if (loop.kind === 'For') loop.initializers.forEach((part) => this.follow(part));
    if (loop.kind === 'ForEach') this.follow(loop.iterable);
    const entry = this.state;
    let done = this.round(loop);
    const assignedInLoop = entry.unassigned & ~this.state.unassigned;
    const matters =
      assignedInLoop !== 0n &&
      [...this.bits].some(([variable, bit]) => assignedInLoop & bit && !this.faults.has(variable));
    if (matters) {
      this.state = { assigned: this.state.assigned, unassigned: entry.unassigned & this.state.unassigned };
      this.round(loop);
    }
    done ??= { assigned: entry.assigned, unassigned: entry.unassigned & this.state.unassigned };
    this.state = done;
    this.arrive(loop, 'Break');
  }

  /** Ends in the state in which the loop repeats, and returns the one in which its condition is false. */
  private round(loop: While | Do | For | ForEach): State | undefined {
    let branches = loop.kind === 'While' || loop.kind === 'For' ? this.condition(loop.condition) : undefined;
    this.after(branches?.whenTrue ?? this.state, loop.body);
    this.arrive(loop, 'Continue');
    if (loop.kind === 'For') loop.updates.forEach((update) => this.follow(update));
    if (loop.kind === 'Do') this.state = (branches = this.condition(loop.condition)).whenTrue;
    return branches?.whenFalse;
  }

  /** JLS 16.1.6 and 16.2.9. */
  private switch(node: Switch | SwitchExpression): Branches {
    this.follow(node.selector);
    const entry = this.state;
    const enter = (): State => ({ assigned: entry.assigned, unassigned: entry.unassigned & this.state.unassigned });
    for (const group of node.cases) {
      this.state = enter();
      if (group.guard) this.state = this.branch(group.guard).whenTrue;
      group.statements.forEach((statement) => this.follow(statement));
      const [rule] = group.isArrow && node.kind === 'Switch' ? group.statements : [];
      if (rule && canCompleteNormally(this.file, rule)) {
        this.leave({ kind: 'Break', from: group, target: node, state: this.state });
      }
    }
    if (node.kind === 'Switch' && !isExhaustive(this.file, node)) this.state = enter();
    this.arrive(node, 'Break');
    let [whenTrue, whenFalse] = [this.state, this.state];
    for (const { state, branches } of this.take(node, 'Yield')) {
      whenTrue = join(whenTrue, branches?.whenTrue ?? state);
      whenFalse = join(whenFalse, branches?.whenFalse ?? state);
    }
    return { whenTrue, whenFalse };
  }

  /** JLS 16.2.15. */
  private try({ resources, body, catches, finalizer }: Try): void {
    const { exits: outerExits, unassignedInTry: outerUnassigned } = this;
    const { assigned, unassigned } = this.state;
    this.exits = [];
    this.unassignedInTry = unassigned;
    for (const part of [...resources, body]) this.follow(part);
    this.unassignedInTry &= this.state.unassigned;
    const beforeCatch = { assigned, unassigned: this.unassignedInTry };
    const end = catches.reduce((state, clause) => join(state, this.after(beforeCatch, clause.body)), this.state);
    const inner = this.exits;
    this.exits = outerExits;
    if (!finalizer) {
      this.state = end;
      this.exits.push(...inner);
    } else {
      const last = this.after({ assigned, unassigned: this.unassignedInTry }, finalizer);
      const through = (state: State): State => ({
        assigned: state.assigned | last.assigned,
        unassigned: state.unassigned & last.unassigned & end.unassigned,
      });
      if (canCompleteNormally(this.file, finalizer)) {
        this.exits.push(...inner.map((exit) => ({ ...exit, state: through(exit.state), branches: undefined })));
        this.state = through(end);
      }
    }
    this.unassignedInTry &= outerUnassigned & this.state.unassigned;
  }

  /** Code that is written here and runs later. It may read only what is assigned here (JLS 16.1.10, 16.6). */
  private deferred(node: Lambda | ClassDeclaration): void {
    const { state, vacuous, unassignedInTry, exits } = this;
    this.vacuous = 0n;
    this.exits = [];
    this.state = { assigned: state.assigned, unassigned: 0n };
    if (node.kind === 'Lambda') this.follow(node.body);
    // javac checks reads of the outer class's fields in an anonymous class's initializers, and in no other class body.
    else if (node.name === '')
      [...initializersOf(node, true), ...initializersOf(node, false)].forEach((body) => this.follow(body));
    Object.assign(this, { state, vacuous, unassignedInTry, exits });
  }
}
