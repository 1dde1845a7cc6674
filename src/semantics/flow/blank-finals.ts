import type { ClassDeclaration, Method, Node, Variable } from '../../syntax/ast.js';
import type { FieldSymbol } from '../model/member-symbols.js';
import type { VariableSymbol } from '../names/meaning.js';
import type { Use } from '../names/references.js';
import type { JavaFile } from '../project/java-file.js';
import { ancestor, initializersOf, isPlainThis, isStaticMember, memberAround, plainAssignmentOf } from '../tree.js';
import { AssignmentFlow, type Fault } from './assignment-flow.js';

/** Whether a write is of the only form and in the only places that a blank final field allows (JLS 8.3.1.2, 16). */
export function initializes({ file, node }: Use, field: FieldSymbol): boolean {
  const isSimple = node.kind === 'Name' || (!field.isStatic && isPlainThis(node.qualifier));
  if (file !== field.owner.file || !isSimple || !plainAssignmentOf(node)) return false;
  if (ancestor(node, 'Lambda', 'ClassDeclaration') !== field.owner.declaration) return false;
  const member = memberAround(node);
  if (!member || isStaticMember(member) !== field.isStatic) return false;
  return member.kind !== 'Method' || member.role !== 'method';
}

/** What javac would say against a field, were it final and had it no initializer (JLS 16.8, 16.9). */
export function blankFieldFault(file: JavaFile, field: FieldSymbol): Fault | undefined {
  const { owner, isStatic } = field;
  const { declaration } = owner;
  if (!declaration) return undefined;
  const faults = file.memo(blankFieldFault, isStatic ? owner : declaration, () => {
    const blank = [...owner.fields.values()].filter(
      (each) => each.isStatic === isStatic && !each.isFinal && each.declaration?.kind === 'Variable',
    );
    return followInitialization(file, declaration, new AssignmentFlow(file, blank), isStatic);
  });
  return faults.get(field);
}

function followInitialization(
  file: JavaFile,
  type: ClassDeclaration,
  flow: AssignmentFlow,
  isStatic: boolean,
): Map<VariableSymbol, Fault> {
  const initializers = initializersOf(type, isStatic);
  const initialize = (): void => initializers.forEach((body) => flow.follow(body));
  const constructors = type.members.filter(
    (member): member is Method => member.kind === 'Method' && member.role !== 'method',
  );
  if (isStatic || constructors.length === 0) {
    initialize();
    flow.finish(type);
    return flow.faults;
  }
  const start = flow.state;
  flow.afterSuper = initialize;
  for (const constructor of constructors) {
    const block = file.blockOf(constructor);
    flow.state = start;
    if (!block?.statements.some(({ kind }) => kind === 'ConstructorCall')) initialize();
    if (block) flow.follow(block);
    flow.finish(constructor);
  }
  return flow.faults;
}

/** What javac would say against a local with no initializer, were it final. */
export function blankLocalFault(file: JavaFile, local: Variable): Fault | undefined {
  const holder = local.parent?.parent;
  const scope = holder?.kind === 'Case' ? holder.parent : holder;
  if (!scope) return undefined;
  const faults = file.memo(blankLocalFault, scope, () => {
    const blank = statementsOf(scope).flatMap((statement) =>
      statement.kind === 'LocalDeclaration' ? statement.variables.filter(({ initializer }) => !initializer) : [],
    );
    const flow = new AssignmentFlow(file, blank);
    flow.follow(scope);
    return flow.faults;
  });
  return faults.get(local);
}

function statementsOf(scope: Node): readonly Node[] {
  if (scope.kind === 'Block') return scope.statements;
  if (scope.kind === 'For') return scope.initializers;
  return 'cases' in scope ? scope.cases.flatMap(({ statements }) => statements) : [];
}
