import type {
  Block,
  Case,
  ClassDeclaration,
  Expression,
  Node,
  Parameter,
  Pattern,
  Statement,
  Variable,
} from '../../syntax/ast.js';
import { breaksOutOf, canCompleteNormally } from '../flow/reachability.js';
import type { JavaFile } from '../project/java-file.js';
import { append, firstOf } from '../util.js';

export type Local = Variable | Parameter;

/** Each map is absent where it would be empty, as it is for most blocks. */
interface Declarations {
  variables: Map<string, Variable> | undefined;
  classes: Map<string, ClassDeclaration> | undefined;
  /** The statements that may put a pattern variable in scope for those after them, by its name. */
  binders: Map<string, Statement[]> | undefined;
}

export function declarationsIn(file: JavaFile, scope: Block | Case): Declarations {
  return file.memo(declarationsIn, scope, () => {
    const found: Declarations = { variables: undefined, classes: undefined, binders: undefined };
    for (const statement of scope.statements) {
      if (statement.kind === 'ClassDeclaration') (found.classes ??= new Map()).set(statement.name, statement);
      else if (statement.kind === 'LocalDeclaration') {
        for (const variable of statement.variables) (found.variables ??= new Map()).set(variable.name, variable);
      } else {
        const condition = conditionOf(statement);
        for (const { name } of condition ? [...bindings(condition, true), ...bindings(condition, false)] : NONE) {
          append((found.binders ??= new Map()), name, statement);
        }
      }
    }
    return found;
  });
}

/** The local, parameter or pattern variable that a node puts in scope for one of its children (JLS 6.3). */
export function localDeclaredBy(file: JavaFile, scope: Node, child: Node, name: string): Local | undefined {
  switch (scope.kind) {
    case 'Block':
      return declaredBefore(file, scope, child, name);
    case 'LocalDeclaration':
      return scope.variables.find((variable) => variable.name === name && variable.start <= child.start);
    case 'Method':
      if (child !== scope.body) return undefined;
      if (scope.role !== 'compact-constructor' || scope.parent?.kind !== 'ClassDeclaration') {
        return named(scope.parameters, name);
      }
      return named(scope.parent.components, name);
    case 'Lambda':
      return named(scope.parameters, name);
    case 'Catch':
      return scope.parameter.name === name ? scope.parameter : undefined;
    case 'ForEach':
      return child === scope.body && scope.variable.name === name ? scope.variable : undefined;
    case 'For': {
      const isRepeated = scope.condition !== undefined && child.start >= scope.condition.end;
      const bound = isRepeated ? named(bindings(scope.condition, true), name) : undefined;
      return bound ?? declaredInHeader(scope.initializers, child, name);
    }
    case 'Try':
      return child.start <= scope.body.start ? declaredInHeader(scope.resources, child, name) : undefined;
    case 'While':
      return child === scope.body ? named(bindings(scope.condition, true), name) : undefined;
    case 'If':
    case 'Conditional':
      return child === scope.condition ? undefined : named(bindings(scope.condition, child === scope.consequent), name);
    case 'Binary':
      if (child !== scope.right || (scope.operator !== '&&' && scope.operator !== '||')) return undefined;
      return named(bindings(scope.left, scope.operator === '&&'), name);
    case 'Case':
      return (
        declaredBefore(file, scope, child, name) ??
        named(scope.labels.flatMap(patternVariables), name) ??
        (child === scope.guard ? undefined : named(bindings(scope.guard, true), name))
      );
    case 'Switch':
    case 'SwitchExpression': {
      const variable = switchVariables(file, scope.cases).get(name);
      return variable && variable.start < child.start ? variable : undefined;
    }
    default:
      return undefined;
  }
}

/** A local declared in one statement group is in scope in the later ones. */
function switchVariables(file: JavaFile, cases: readonly Case[]): Map<string, Variable> {
  return file.memo(switchVariables, cases, () => {
    const variables = cases.flatMap((group) => [...(declarationsIn(file, group).variables?.values() ?? [])]);
    return new Map(variables.map((variable) => [variable.name, variable]));
  });
}

function named<Item extends Local>(locals: readonly Item[], name: string): Item | undefined {
  return locals.find((local) => local.name === name);
}

function declaredInHeader(parts: readonly Node[], child: Node, name: string): Local | undefined {
  return firstOf(parts, (part) =>
    part.kind === 'LocalDeclaration' && part.end <= child.start ? named(part.variables, name) : undefined,
  );
}

function declaredBefore(file: JavaFile, scope: Block | Case, child: Node, name: string): Local | undefined {
  const { variables, binders } = declarationsIn(file, scope);
  const variable = variables?.get(name);
  if (variable && variable.start < child.start) return variable;
  return (
    binders &&
    firstOf(binders.get(name) ?? [], (statement) =>
      statement.end <= child.start ? named(introducedBy(file, statement), name) : undefined,
    )
  );
}

function conditionOf(statement: Statement): Expression | undefined {
  if (statement.kind === 'Labeled') return conditionOf(statement.body);
  const { kind } = statement;
  return kind === 'If' || kind === 'While' || kind === 'Do' || kind === 'For' ? statement.condition : undefined;
}

/** JLS 6.3.2. */
function introducedBy(file: JavaFile, statement: Statement): readonly Parameter[] {
  if (statement.kind === 'If') {
    const thenCompletes = canCompleteNormally(file, statement.consequent);
    const elseCompletes = !statement.alternative || canCompleteNormally(file, statement.alternative);
    return thenCompletes === elseCompletes ? [] : bindings(statement.condition, thenCompletes);
  }
  if (breaksOutOf(file, statement)) return [];
  return statement.kind === 'Labeled' ? introducedBy(file, statement.body) : bindings(conditionOf(statement), false);
}

/** The pattern variables that an expression introduces when it has this value (JLS 6.3.1). */
function bindings(expression: Expression | undefined, when: boolean): readonly Parameter[] {
  switch (expression?.kind) {
    case 'Parenthesized':
      return bindings(expression.expression, when);
    case 'Unary':
      return expression.operator === '!' ? bindings(expression.operand, !when) : NONE;
    case 'Binary': {
      if (expression.operator !== (when ? '&&' : '||')) return NONE;
      const [left, right] = [bindings(expression.left, when), bindings(expression.right, when)];
      return right.length === 0 ? left : [...left, ...right];
    }
    case 'InstanceOf':
      return when ? patternVariables(expression.test) : NONE;
    default:
      return NONE;
  }
}

const NONE: readonly Parameter[] = [];

function patternVariables(pattern: Pattern | Node): readonly Parameter[] {
  if (pattern.kind === 'Parameter') return [pattern];
  return pattern.kind === 'RecordPattern' ? pattern.components.flatMap(patternVariables) : NONE;
}
