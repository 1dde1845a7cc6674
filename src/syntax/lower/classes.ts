import type {
  Block,
  Body,
  ClassDeclaration,
  ClassKind,
  Expression,
  Method,
  NamedType,
  New,
  Parameter,
  TypeNode,
  TypeParameter,
} from '../ast.js';
import { NONE, type Children, type Lowering } from './children.js';
import { detachLiterals, takeModifiers } from './modifiers.js';
import { asBody, unnamedClass } from './nodes.js';
import { takeNamedType } from './types.js';

const lowerClass: Lowering = (children) => {
  const { tokens } = children;
  const declaration = unnamedClass(NONE, children.start, children.end);
  declaration.modifiers = takeModifiers(children, true);
  const isAnnotation = children.accept('@');
  const keyword = tokens.text(children.token()) as ClassKind;
  declaration.classKind = isAnnotation ? 'annotation' : keyword;
  const name = children.token();
  declaration.name = tokens.text(name);
  declaration.nameStart = tokens.start(name);
  declaration.nameEnd = tokens.end(name);
  // Without type parameters, the next list may be that of `permits`.
  if (tokens.text(name + 1) === '<') declaration.typeParameters = children.optionalList() ?? NONE;
  if (children.accept('(')) declaration.components = children.nodes(')');
  if (keyword === 'class' && children.accept('extends')) declaration.superclass = children.node<NamedType>();
  if (children.accept('implements') || children.accept('extends')) declaration.interfaces = children.commaSeparated();
  declaration.permits = children.optionalList() ?? NONE;
  declaration.members = children.nodes();
  return declaration;
};

const lowerPermits: Lowering = (children) => {
  const types: NamedType[] = [];
  // Each type follows `permits` or a comma.
  while (children.remaining > 0) types.push(takeNamedType(children, children.tokens.start(children.token() + 1)));
  return types;
};

function lowerMethod(children: Children, role: Method['role']): Method {
  const { start, end, tokens } = children;
  const modifiers = takeModifiers(children);
  const typeParameters = children.optionalList<TypeParameter>() ?? NONE;
  // JLS 8.4: annotations after the type parameters count as the method's own.
  if (children.at('Annotation'))
    modifiers.annotations = modifiers.annotations.concat(children.nodesOfKind('Annotation'));
  const resultType = children.optionalNode<TypeNode>();
  const name = children.token();
  const hasParameterList = children.accept('(');
  const hasReceiver = children.optionalList() !== undefined;
  const parameters = hasParameterList ? children.nodes<Parameter>(')') : NONE;
  const dimensions = children.dimensions();
  const thrown = children.accept('throws') ? children.commaSeparated<TypeNode>() : NONE;
  const defaultValue = children.accept('default') ? detachLiterals(children.node()) : undefined;
  const code = children.optionalNode<Block | Body>();
  return {
    kind: 'Method',
    start,
    end,
    parent: undefined,
    name: tokens.text(name),
    nameStart: tokens.start(name),
    nameEnd: tokens.end(name),
    role,
    modifiers,
    typeParameters,
    resultType,
    dimensions,
    hasReceiver,
    parameters,
    thrown,
    body: code && asBody('block', code),
    defaultValue,
  };
}

const lowerInitializer: Lowering = (children) => {
  const { start, end } = children;
  const isStatic = children.accept('static');
  return {
    kind: 'Initializer',
    start,
    end,
    parent: undefined,
    isStatic,
    body: asBody('block', children.node<Block>()),
  };
};

/** Takes the arguments and class body that end a creation. An enum constant may lack either. */
function takeCreation(children: Children, start: number, typeArguments: TypeNode[], type?: NamedType): New {
  const { end, tokens } = children;
  const args = children.accept('(') ? children.nodes<Expression>(')') : NONE;
  let body: ClassDeclaration | undefined;
  if (children.remaining > 0) {
    const open = children.token();
    body = unnamedClass(children.nodes(), tokens.start(open), end);
  }
  return {
    kind: 'New',
    start,
    end,
    parent: undefined,
    qualifier: undefined,
    typeArguments,
    type,
    arguments: args,
    body,
  };
}

export const CLASSES: Record<string, Lowering> = {
  classDeclaration: lowerClass,
  interfaceDeclaration: lowerClass,
  classPermits: lowerPermits,
  interfacePermits: lowerPermits,
  methodDeclaration: (children) => lowerMethod(children, 'method'),
  interfaceMethodDeclaration: (children) => lowerMethod(children, 'method'),
  annotationInterfaceElementDeclaration: (children) => lowerMethod(children, 'method'),
  constructorDeclaration: (children) => lowerMethod(children, 'constructor'),
  compactConstructorDeclaration: (children) => lowerMethod(children, 'compact-constructor'),
  // An empty list marks its place.
  receiverParameter: () => NONE,
  instanceInitializer: lowerInitializer,
  staticInitializer: lowerInitializer,

  enumConstant(children) {
    const { start, end, tokens, lastToken } = children;
    const modifiers = takeModifiers(children);
    const name = children.token();
    let body = children.optionalNode<Body>();
    if (children.remaining > 0) body = asBody('enum-constant', takeCreation(children, tokens.start(name + 1), NONE));
    return {
      kind: 'EnumConstant',
      start,
      end,
      parent: undefined,
      name: tokens.text(name),
      nameStart: tokens.start(name),
      nameEnd: tokens.end(name),
      modifiers,
      hasClassBody: tokens.text(lastToken) === '}',
      body,
    };
  },

  unqualifiedClassInstanceCreationExpression(children) {
    children.accept('new');
    const typeArguments = children.optionalList<TypeNode>() ?? NONE;
    return takeCreation(children, children.start, typeArguments, children.node<NamedType>());
  },
};
