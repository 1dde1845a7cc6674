import type { Call, Expression, Node, Parameter, Variable } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { JavaFile, Place } from '../java-file.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { FieldSymbol, MethodSymbol } from '../model/member-symbols.js';
import { CONSTRUCTOR } from '../model/summarize.js';
import { contains, isClass, upperBounds, type Type } from '../model/types.js';
import { variableOf, type VariableSymbol } from '../names/meaning.js';
import { overriddenMethods } from '../names/members.js';
import { usesOfVariable } from '../names/references.js';
import { typeOfNode } from '../names/type-references.js';
import type { Project } from '../project.js';
import { withToken } from '../screens.js';
import type { SourceRecord } from '../sources.js';
import { overridersOf } from '../subclasses.js';
import { declarationOf, descendants, plainAssignmentOf, withoutParentheses } from '../tree.js';
import { typeOf, typeOfLocal } from '../typing/expression-types.js';
import { targetsOf } from '../typing/lambdas.js';
import { resolveCall } from '../typing/overloads.js';
import { lastSegment } from '../util.js';
import { isOverridable } from './class-initialization.js';
import type { Handover } from './handover-tables.js';

/** Finds the classes that the project hands to a framework in one way. */
export class HandoverSearch {
  /** By qualified name. */
  readonly exact = new Map<string, Place>();
  readonly withSubclasses = new Map<string, Place>();
  private readonly followed = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly handover: Handover,
  ) {}

  run(): Pick<HandoverSearch, 'exact' | 'withSubclasses'> {
    const { project } = this;
    const { fragments, calls, annotations, telltaleCalls } = this.handover;
    const users = new Set(fragments.flatMap((fragment) => project.sources.containing(fragment)));
    project.survey(users, (file) => {
      const screen = withToken(...calls, ...annotations);
      for (const node of file.nodes(['Call', 'New', 'Variable', 'Parameter'], screen)) this.visit(file, node);
    });
    if (telltaleCalls) this.visitIndirectUsers(users, users.size > 0 ? calls : telltaleCalls);
    return { exact: this.exact, withSubclasses: this.withSubclasses };
  }

  /** `Json.MAPPER.readValue(text, Order.class)` needs no import of the framework. */
  private visitIndirectUsers(direct: ReadonlySet<SourceRecord>, calls: readonly string[]): void {
    const { project } = this;
    const records = calls.flatMap((name) => project.sources.containing(name)).filter((record) => !direct.has(record));
    project.survey(new Set(records), (file) => {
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
    return !candidates.some(({ method }) => method.owner.file) && Boolean(telltaleCalls?.includes(call.name));
  }

  private visit(file: JavaFile, node: Node): void {
    const { calls } = this.handover;
    if (node.kind === 'Variable' || node.kind === 'Parameter') this.visitVariable(file, node);
    else if (node.kind === 'New' && node.type && calls.includes(node.type.name)) {
      for (const argument of node.type.typeArguments ?? []) this.add(typeOfNode(file, argument), file.at(node));
      for (const operand of node.arguments) this.follow(file, operand);
    } else if (node.kind === 'Call' && calls.includes(node.name)) {
      for (const operand of operandsOf(node)) this.follow(file, operand);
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

  /** Adds the classes that a value may stand for, back through variables and the project's own methods. */
  private follow(file: JavaFile, written: Expression): void {
    const operand = withoutParentheses(written);
    for (const source of sourcesOf(operand)) this.follow(file, source);
    this.add(typeOf(file, operand), file.at(operand));
    const variable = variableOf(file, operand);
    if (variable) this.followVariable(file, variable);
    else if (operand.kind === 'Call')
      for (const { method } of resolveCall(file, operand).candidates) this.followResults(method);
  }

  /** `readValue(text, type())`, where a subclass may say which class. */
  private followResults(method: MethodSymbol): void {
    if (!isOwn(method) || !upperBounds(method.result).some(isClassObject)) return;
    const { owner, name, declaration } = method;
    const component = declaration ? undefined : owner.fields.get(name);
    if (component && owner.file) this.followVariable(owner.file, component);
    if (!owner.file || !declaration || !this.isNew(owner.file, declaration)) return;
    const block = owner.file.blockOf(declaration);
    for (const { value } of block ? descendants(block, 'Return') : []) if (value) this.follow(owner.file, value);
    for (const overrider of isOverridable(method) ? [...overridersOf(method)] : []) this.followResults(overrider);
  }

  private followVariable(user: JavaFile, variable: VariableSymbol): void {
    const [file, declaration] =
      variable.kind === 'field' ? [variable.owner.file, variable.declaration] : [user, variable];
    if (!file || !declaration || !this.isNew(file, declaration)) return;
    const isGeneral = standsForAnyClass(variable.kind === 'field' ? variable.type : typeOfLocal(file, variable));
    const initializer = declaration.kind === 'Variable' ? file.initializerOf(declaration) : undefined;
    if (initializer && (isGeneral || variable.kind !== 'field')) this.follow(file, initializer);
    if (!isGeneral || (variable.kind === 'field' && !isOwn(variable))) return;
    for (const write of [...usesOfVariable(file, variable, 'writes')]) {
      const value = plainAssignmentOf(write.node)?.value;
      if (value) this.follow(write.file, value);
    }
    if (declaration.kind === 'Parameter') this.followCallers(file, declaration);
  }

  private followCallers(file: JavaFile, parameter: Parameter): void {
    const { parent } = parameter;
    const isComponent = parent?.kind === 'ClassDeclaration';
    if (!isComponent && parent?.kind !== 'Method') return;
    const declared = isComponent ? file.classOf(parent).methods.get(CONSTRUCTOR) : [file.methodOf(parent)];
    const index = (isComponent ? parent.components : parent.parameters).indexOf(parameter);
    const methods = (declared ?? [])
      .flatMap((method) => (method ? [method, ...overriddenMethods(method)] : []))
      .filter(isOwn);
    if (methods.length === 0) return;
    const { name } = parent;
    const isConstructor = methods[0]?.name === CONSTRUCTOR;
    const records = methods.every(({ isPrivate }) => isPrivate) ? [file.record] : this.project.sources.containing(name);
    this.project.survey(records, (caller) => {
      const screen = withToken(name, ...(isConstructor ? ['this', 'super'] : []));
      for (const call of caller.nodes(['Call', 'New', 'ConstructorCall'], screen)) {
        const isNamed =
          call.kind === 'Call'
            ? call.name === name
            : isConstructor && (call.kind === 'ConstructorCall' || (call.type?.name ?? name) === name);
        const operands = isNamed ? call.arguments.slice(index, parameter.isVarargs ? undefined : index + 1) : [];
        if (operands.length === 0) continue;
        if (!resolveCall(caller, call).candidates.some(({ method }) => methods.includes(method))) continue;
        for (const operand of operands) this.follow(caller, operand);
      }
    });
  }

  /** By place, since a file's nodes are made anew when it is opened again. */
  private isNew(file: JavaFile, declaration: Node): boolean {
    return this.followed.size < this.followed.add(`${file.path}:${declaration.start}`).size;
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

/** The expressions whose value, or whose class, this one passes on. */
function sourcesOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'Cast':
      return [expression.operand];
    case 'Conditional':
      return [expression.consequent, expression.alternative];
    case 'Call': {
      const { name, qualifier } = expression;
      if (name === 'requireNonNull' || name === 'checkNotNull') return expression.arguments.slice(0, 1);
      return qualifier && (name === 'getClass' || name === 'getSuperclass') ? [qualifier] : [];
    }
    default:
      return [];
  }
}

function standsForAnyClass(type: Type): boolean {
  return upperBounds(type).some((bound) => isClass(bound, 'java.lang.Object') || isClassObject(bound));
}

function isClassObject(type: Type): boolean {
  return isClass(type, 'java.lang.Class') || isClass(type, 'java.lang.reflect.Type');
}

/** The JDK's own reflection, such as serialization, has rules of its own. */
function isOwn({ owner }: FieldSymbol | MethodSymbol): boolean {
  return owner.file !== undefined && !owner.packageName.startsWith('java.');
}

/** The expressions that say which class a call is about. A lookup of one named field is not about the whole class. */
function operandsOf({ name, qualifier, arguments: operands }: Call): readonly Expression[] {
  if (!/^get((Declared)?Fields?|Modifiers)$/.test(name)) return operands;
  return qualifier && operands[0]?.kind !== 'Literal' ? [qualifier] : [];
}
