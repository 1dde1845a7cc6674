import type { Call, Expression, Node, Parameter, Variable } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { JavaFile, Place } from '../java-file.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import { CONSTRUCTOR } from '../model/summarize.js';
import { contains, isClass, upperBounds, type Type } from '../model/types.js';
import { variableOf } from '../names/meaning.js';
import { typeOfNode } from '../names/type-references.js';
import type { Project } from '../project.js';
import { withToken } from '../screens.js';
import { declarationOf, withoutParentheses } from '../tree.js';
import { typeOf, typeOfLocal } from '../typing/expression-types.js';
import { targetsOf } from '../typing/lambdas.js';
import { resolveCall } from '../typing/overloads.js';
import { lastSegment } from '../util.js';
import type { Handover } from './handover-tables.js';

/** How many of the project's own methods may lie between a class and the framework. */
const MAX_WRAPPERS = 3;

/** Finds the classes that the project hands to a framework in one way. */
export class HandoverSearch {
  /** By qualified name. */
  readonly exact = new Map<string, Place>();
  readonly withSubclasses = new Map<string, Place>();
  private readonly wrappers = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly handover: Handover,
  ) {}

  run(): Pick<HandoverSearch, 'exact' | 'withSubclasses'> {
    const { fragments, calls, annotations } = this.handover;
    const records = new Set(fragments.flatMap((fragment) => this.project.sources.containing(fragment)));
    this.project.survey(records, (file) => {
      const screen = withToken(...calls, ...annotations);
      for (const node of file.nodes(['Call', 'New', 'Variable', 'Parameter'], screen)) this.visit(file, node);
    });
    return { exact: this.exact, withSubclasses: this.withSubclasses };
  }

  private visit(file: JavaFile, node: Node): void {
    const { calls } = this.handover;
    if (node.kind === 'Variable' || node.kind === 'Parameter') this.visitVariable(file, node);
    else if (node.kind === 'New' && node.type && calls.includes(node.type.name)) {
      for (const argument of node.type.typeArguments ?? []) this.add(typeOfNode(file, argument), file.at(node));
      for (const operand of node.arguments) this.follow(file, operand, 0);
    } else if (node.kind === 'Call' && calls.includes(node.name)) {
      for (const operand of operandsOf(node)) this.follow(file, operand, 0);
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

  private follow(file: JavaFile, written: Expression, depth: number): void {
    const operand = withoutParentheses(written);
    if (
      operand.kind === 'Call' &&
      (operand.name === 'getClass' || operand.name === 'getSuperclass') &&
      operand.qualifier
    ) {
      this.follow(file, operand.qualifier, depth);
    }
    this.add(typeOf(file, operand), file.at(operand));
    const variable = variableOf(file, operand);
    const initializer = variable?.kind === 'Variable' ? file.initializerOf(variable) : undefined;
    if (depth >= MAX_WRAPPERS) return;
    if (initializer) this.follow(file, initializer, depth + 1);
    else if (variable?.kind === 'Parameter') this.followCallers(file, variable, depth + 1);
  }

  private followCallers(file: JavaFile, parameter: Parameter, depth: number): void {
    const { parent } = parameter;
    const method = parent?.kind === 'Method' ? file.methodOf(parent) : undefined;
    if (parent?.kind !== 'Method' || !method || !standsForAnyClass(typeOfLocal(file, parameter))) return;
    const index = parent.parameters.indexOf(parameter);
    const key = `${file.path}:${file.at(parameter).offset}:${depth}`;
    if (this.wrappers.size === this.wrappers.add(key).size) return;
    // The JDK's own reflection, such as serialization, has rules of its own.
    if (method.owner.packageName.startsWith('java.')) return;
    const records = method.isPrivate ? [file.record] : this.project.sources.containing(parent.name);
    this.project.survey(records, (caller) => {
      for (const call of caller.nodes(['Call', 'New'], withToken(parent.name))) {
        const argument =
          (call.kind === 'Call' ? call.name : call.type?.name) === parent.name ? call.arguments[index] : undefined;
        if (!argument) continue;
        if (resolveCall(caller, call).candidates.some((candidate) => candidate.method === method))
          this.follow(caller, argument, depth);
      }
    });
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

function standsForAnyClass(type: Type): boolean {
  const general = ['java.lang.Object', 'java.lang.Class', 'java.lang.reflect.Type'];
  return upperBounds(type).some((bound) => general.some((name) => isClass(bound, name)));
}

/** The expressions that say which class a call is about. A lookup of one named field is not about the whole class. */
function operandsOf({ name, qualifier, arguments: operands }: Call): readonly Expression[] {
  if (!/^get((Declared)?Fields?|Modifiers)$/.test(name)) return operands;
  return qualifier && operands[0]?.kind !== 'Literal' ? [qualifier] : [];
}
