import type { Handover } from '../../frameworks/handover-tables.js';
import {
  CONSTRUCTOR,
  contains,
  declarationOf,
  isClass,
  lastSegment,
  resolveCall,
  targetsOf,
  typeOf,
  typeOfLocal,
  typeOfNode,
  upperBounds,
  withToken,
  type ClassSymbol,
  type JavaFile,
  type MethodSymbol,
  type Place,
  type Project,
  type SourceRecord,
  type Type,
  type VariableSymbol,
} from '../../semantics/index.js';
import type { Call, Expression, Node, Parameter, Variable } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import { BackwardTrace } from './backward-trace.js';

export interface HandedClasses {
  /** By qualified name. */
  exact: Map<string, Place>;
  withSubclasses: Map<string, Place>;
  /** Files that may hand over any class that they name, since they do not parse. */
  unreadable: ReadonlySet<SourceRecord>;
}

/** Finds the classes that the project hands to a framework in one way. */
export class HandoverSearch {
  private readonly exact = new Map<string, Place>();
  private readonly withSubclasses = new Map<string, Place>();
  private readonly trace: BackwardTrace;

  constructor(
    private readonly project: Project,
    private readonly handover: Handover,
  ) {
    this.trace = new BackwardTrace(project, {
      visit: (file, value) => {
        this.add(typeOf(file, value), file.at(value));
        const isClassOf = value.kind === 'Call' && (value.name === 'getClass' || value.name === 'getSuperclass');
        return isClassOf && value.qualifier ? [value.qualifier] : [];
      },
      follows: mayStandForClass,
    });
  }

  run(): HandedClasses {
    const { project } = this;
    const { fragments, calls, annotations, telltaleCalls } = this.handover;
    const users = new Set(fragments.flatMap((fragment) => project.sources.containing(fragment)));
    this.trace.survey(users, (file) => {
      const screen = withToken(...calls, ...annotations);
      for (const node of file.nodes(['Call', 'New', 'Variable', 'Parameter'], screen)) this.visit(file, node);
    });
    if (telltaleCalls) this.visitIndirectUsers(users, users.size > 0 ? calls : telltaleCalls);
    return { exact: this.exact, withSubclasses: this.withSubclasses, unreadable: this.trace.unreadable };
  }

  /** `Json.MAPPER.readValue(text, Order.class)` needs no import of the framework. */
  private visitIndirectUsers(direct: ReadonlySet<SourceRecord>, calls: readonly string[]): void {
    const { project } = this;
    const records = calls.flatMap((name) => project.sources.containing(name)).filter((record) => !direct.has(record));
    this.trace.survey(new Set(records), (file) => {
      for (const call of file.nodes(['Call'], withToken(...calls))) {
        if (calls.includes(call.name) && this.mayReachFramework(file, call)) this.visit(file, call);
      }
    });
  }

  private mayReachFramework(file: JavaFile, call: Call): boolean {
    const { fragments, telltaleCalls } = this.handover;
    const { candidates, gap } = resolveCall(file, call);
    const owners = [gap?.missing ?? '', ...candidates.map(({ method }) => method.owner.qualifiedName)];
    if (owners.some((owner) => fragments.some((fragment) => owner.includes(fragment)))) return true;
    if (candidates.some(({ method }) => method.owner.file)) return false;
    // Under an import on demand, a missing type is known by its simple name alone.
    const mayBeAnything = candidates.length === 0 && !gap?.missing?.includes('.');
    return mayBeAnything || Boolean(telltaleCalls?.includes(call.name));
  }

  private visit(file: JavaFile, node: Node): void {
    const { calls } = this.handover;
    if (node.kind === 'Variable' || node.kind === 'Parameter') this.visitVariable(file, node);
    else if (node.kind === 'New' && node.type && calls.includes(node.type.name)) {
      for (const argument of node.type.typeArguments ?? []) this.add(typeOfNode(file, argument), file.at(node));
      for (const operand of node.arguments) this.trace.follow(file, operand);
    } else if (node.kind === 'Call' && calls.includes(node.name)) {
      for (const operand of operandsOf(node)) this.trace.follow(file, operand);
      const isImplied = this.handover.infersClass && node.arguments.length === 0;
      for (const target of isImplied ? targetsOf(file, node) : []) this.add(target, file.at(node));
    }
  }

  private visitVariable(file: JavaFile, variable: Variable | Parameter): void {
    const { annotations } = declarationOf(variable).modifiers;
    if (!annotations.some(({ name }) => this.handover.annotations.includes(lastSegment(name)))) return;
    const type = (variable.kind === 'Variable' && file.fieldOf(variable)?.type) || typeOfLocal(file, variable);
    const constructors = type.kind === 'class' ? (type.symbol.methods.get(CONSTRUCTOR) ?? []) : [];
    const isBuiltWithMocks =
      variable.kind === 'Variable' &&
      !variable.initializer &&
      constructors.some(({ summary }) => summary.parameters.length > 0);
    if (!this.handover.prefersConstructor || !isBuiltWithMocks) this.add(type, file.at(variable));
  }

  private add(type: Type, place: Place): void {
    contains(type, (part) => {
      const open = part.kind === 'wildcard' ? part.upper : undefined;
      if (open?.kind === 'class' && isProjectClass(open.symbol))
        this.withSubclasses.set(open.symbol.qualifiedName, place);
      if (part.kind === 'class') this.addClass(part.symbol, place);
      return false;
    });
  }

  private addClass(symbol: ClassSymbol, place: Place): void {
    // A type token is an anonymous subclass that only carries its supertype's arguments.
    if (symbol.name === '') symbol.supertypes.forEach((supertype) => this.add(supertype, place));
    if (!isProjectClass(symbol) || this.exact.has(symbol.qualifiedName)) return;
    this.exact.set(symbol.qualifiedName, place);
    for (const supertype of symbol.supertypes) this.add(supertype, place);
    if (!this.handover.isDeep) return;
    for (const field of symbol.fields.values())
      if (!(field.flags & (Flag.static | Flag.transient))) this.add(field.type, place);
  }
}

function isProjectClass(symbol: ClassSymbol): boolean {
  return symbol.file !== undefined && !['java.lang.Object', 'java.lang.Class'].includes(symbol.qualifiedName);
}

/** An `Object` is only followed through locals and parameters, since a field or result of that type may be anything. */
function mayStandForClass(type: Type, holder: VariableSymbol | MethodSymbol): boolean {
  const isMember = holder.kind === 'field' || holder.kind === 'method';
  if (holder.kind === 'Variable') return true;
  return upperBounds(type).some(
    (bound) => contains(bound, isClassObject) || (!isMember && isClass(bound, 'java.lang.Object')),
  );
}

function isClassObject(type: Type): boolean {
  return isClass(type, 'java.lang.Class') || isClass(type, 'java.lang.reflect.Type');
}

/** The expressions that say which class a call is about. A lookup of one named field is not about the whole class. */
function operandsOf({ name, qualifier, arguments: operands }: Call): readonly Expression[] {
  if (!/^get((Declared)?Fields?|Modifiers)$/.test(name)) return operands;
  return qualifier && operands[0]?.kind !== 'Literal' ? [qualifier] : [];
}
