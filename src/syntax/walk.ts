import type { Node } from './ast.js';

type Visitor = (node: Node) => unknown;

/** Visits a node and everything below it, parents first. Returning false skips a node's children. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  const step = (current: Node): void => {
    if (visit(current) !== false) forEachChild(current, step);
  };
  step(node);
}

function each(nodes: readonly Node[], visit: Visitor): void {
  for (let index = 0; index < nodes.length; index++) visit(nodes[index] as Node);
}

/** In source order. A body that is not parsed yet has no children. The commonest kinds are tested first. */
export function forEachChild(node: Node, visit: Visitor): void {
  switch (node.kind) {
    case 'Name':
    case 'Literal':
    case 'PrimitiveType':
      return;
    case 'Call':
    case 'ConstructorCall':
      if (node.qualifier) visit(node.qualifier);
      each(node.typeArguments, visit);
      each(node.arguments, visit);
      return;
    case 'FieldAccess':
      visit(node.qualifier);
      return;
    case 'Binary':
      visit(node.left);
      visit(node.right);
      return;
    case 'NamedType':
      if (node.qualifier) visit(node.qualifier);
      if (node.typeArguments) each(node.typeArguments, visit);
      return;
    case 'Modifiers':
      each(node.annotations, visit);
      return;
    case 'Block':
      each(node.statements, visit);
      return;
    case 'ExpressionStatement':
    case 'Parenthesized':
      visit(node.expression);
      return;
    case 'Assignment':
      visit(node.target);
      visit(node.value);
      return;
    case 'Variable':
      if (node.initializer) visit(node.initializer);
      return;
    case 'Parameter':
      visit(node.modifiers);
      if (node.type) visit(node.type);
      return;
    case 'FieldDeclaration':
    case 'LocalDeclaration':
      visit(node.modifiers);
      if (node.type) visit(node.type);
      each(node.variables, visit);
      return;
    case 'If':
    case 'Conditional':
      visit(node.condition);
      visit(node.consequent);
      if (node.alternative) visit(node.alternative);
      return;
    case 'Return':
      if (node.value) visit(node.value);
      return;
    case 'Body':
      if (node.content) visit(node.content);
      return;
    case 'Method':
      visit(node.modifiers);
      each(node.typeParameters, visit);
      if (node.resultType) visit(node.resultType);
      each(node.parameters, visit);
      each(node.thrown, visit);
      if (node.defaultValue) visit(node.defaultValue);
      if (node.body) visit(node.body);
      return;
    case 'Unary':
      visit(node.operand);
      return;
    case 'CompilationUnit':
      each(node.imports, visit);
      each(node.types, visit);
      return;
    case 'ClassDeclaration':
      visit(node.modifiers);
      each(node.typeParameters, visit);
      each(node.components, visit);
      if (node.superclass) visit(node.superclass);
      each(node.interfaces, visit);
      each(node.permits, visit);
      each(node.members, visit);
      return;
    case 'Annotation':
    case 'ArrayInitializer':
      each(node.elements, visit);
      return;
    case 'AnnotationElement':
    case 'Yield':
    case 'Throw':
      visit(node.value);
      return;
    case 'TypeParameter':
      each(node.bounds, visit);
      return;
    case 'Initializer':
    case 'Labeled':
      visit(node.body);
      return;
    case 'EnumConstant':
      visit(node.modifiers);
      if (node.body) visit(node.body);
      return;
    case 'ArrayType':
      visit(node.element);
      return;
    case 'WildcardType':
      if (node.upper) visit(node.upper);
      if (node.lower) visit(node.lower);
      return;
    case 'CompoundType':
      each(node.types, visit);
      return;
    case 'While':
      visit(node.condition);
      visit(node.body);
      return;
    case 'Do':
      visit(node.body);
      visit(node.condition);
      return;
    case 'For':
      each(node.initializers, visit);
      if (node.condition) visit(node.condition);
      each(node.updates, visit);
      visit(node.body);
      return;
    case 'ForEach':
      visit(node.variable);
      visit(node.iterable);
      visit(node.body);
      return;
    case 'Switch':
    case 'SwitchExpression':
      visit(node.selector);
      each(node.cases, visit);
      return;
    case 'Case':
      each(node.labels, visit);
      if (node.guard) visit(node.guard);
      each(node.statements, visit);
      return;
    case 'Try':
      each(node.resources, visit);
      visit(node.body);
      each(node.catches, visit);
      if (node.finalizer) visit(node.finalizer);
      return;
    case 'Catch':
      visit(node.parameter);
      visit(node.body);
      return;
    case 'Synchronized':
      visit(node.lock);
      visit(node.body);
      return;
    case 'Assert':
      visit(node.condition);
      if (node.message) visit(node.message);
      return;
    case 'RecordPattern':
      visit(node.type);
      each(node.components, visit);
      return;
    case 'New':
      if (node.qualifier) visit(node.qualifier);
      each(node.typeArguments, visit);
      if (node.type) visit(node.type);
      each(node.arguments, visit);
      if (node.body) visit(node.body);
      return;
    case 'NewArray':
      visit(node.element);
      each(node.lengths, visit);
      if (node.initializer) visit(node.initializer);
      return;
    case 'ArrayAccess':
      visit(node.array);
      visit(node.index);
      return;
    case 'This':
    case 'Super':
      if (node.qualifier) visit(node.qualifier);
      return;
    case 'ClassLiteral':
      visit(node.type);
      return;
    case 'Cast':
      visit(node.type);
      visit(node.operand);
      return;
    case 'InstanceOf':
      visit(node.operand);
      visit(node.test);
      return;
    case 'Lambda':
      each(node.parameters, visit);
      visit(node.body);
      return;
    case 'MethodReference':
      visit(node.qualifier);
      each(node.typeArguments, visit);
      return;
    case 'Import':
    case 'Break':
    case 'Continue':
    case 'Empty':
      return;
    default:
      node satisfies never;
  }
}
