import type { ModifierKeyword } from './flags.js';

/** A half-open range of UTF-16 offsets into the file's text as it was read. */
export interface Span {
  start: number;
  end: number;
}

/** Runs from the node's first token to its last. Names have their Unicode escapes decoded. */
interface Base<Kind extends string> extends Span {
  kind: Kind;
  /** Absent on the compilation unit alone. */
  parent?: Node;
}

interface Named {
  name: string;
  nameStart: number;
  nameEnd: number;
}

// Declarations

export interface CompilationUnit extends Base<'CompilationUnit'> {
  /** Empty for the unnamed package. */
  packageName: string;
  packageDeclaration?: Span;
  imports: Import[];
  /** A compact source file (JLS 7.3) has one implicit class. */
  types: ClassDeclaration[];
  module?: ModuleDeclaration;
}

export interface ModuleDeclaration {
  name: string;
  /** Packages exported to everyone. */
  exports: string[];
  requiresTransitive: string[];
}

export interface Import extends Base<'Import'> {
  /** Dotted, without `.*`. */
  name: string;
  isStatic: boolean;
  isOnDemand: boolean;
  isModule: boolean;
}

export type ClassKind = 'class' | 'interface' | 'enum' | 'record' | 'annotation';

/** An anonymous or implicit class has the name '', no modifiers and no supertypes of its own. */
export interface ClassDeclaration extends Base<'ClassDeclaration'>, Named {
  classKind: ClassKind;
  modifiers: Modifiers;
  typeParameters: TypeParameter[];
  superclass?: NamedType;
  /** After `implements`, or after an interface's `extends`. */
  interfaces: NamedType[];
  permits: NamedType[];
  components: Parameter[];
  /** In source order, enum constants first. */
  members: Member[];
}

export type Member = ClassDeclaration | FieldDeclaration | Method | Initializer | EnumConstant;

/** When nothing is written, an empty span at the start of the declaration. */
export interface Modifiers extends Base<'Modifiers'> {
  /** The written keywords as `Flag` bits. */
  flags: number;
  keywords: (Span & { keyword: ModifierKeyword })[];
  annotations: Annotation[];
}

export interface Annotation extends Base<'Annotation'> {
  /** Dotted, as written. */
  name: string;
  elements: AnnotationElement[];
}

export interface AnnotationElement extends Base<'AnnotationElement'> {
  /** 'value' where none is written. */
  name: string;
  value: Expression;
}

export interface TypeParameter extends Base<'TypeParameter'> {
  name: string;
  bounds: TypeNode[];
}

export interface FieldDeclaration extends Base<'FieldDeclaration'> {
  modifiers: Modifiers;
  type: TypeNode;
  variables: Variable[];
}

/** One declarator, from its name to the end of its initializer. */
export interface Variable extends Base<'Variable'>, Named {
  /** Bracket pairs after the name. */
  dimensions: number;
  /** A field's is always a `Body`, and a local's never. */
  initializer?: Expression | Body;
}

/** Also a constructor, which has no result type, and an annotation's element. */
export interface Method extends Base<'Method'>, Named {
  role: 'method' | 'constructor' | 'compact-constructor';
  modifiers: Modifiers;
  typeParameters: TypeParameter[];
  resultType?: TypeNode;
  /** Bracket pairs after the parameter list. */
  dimensions: number;
  /** Whether a receiver parameter (`Foo this`) is written. It is not among `parameters`. */
  hasReceiver: boolean;
  parameters: Parameter[];
  thrown: TypeNode[];
  body?: Body;
  defaultValue?: Expression;
}

/** Declared by a method, record, lambda, catch clause, enhanced `for` or type pattern: the parent tells which. */
export interface Parameter extends Base<'Parameter'>, Named {
  modifiers: Modifiers;
  /** Absent for `var` and where nothing is written. Without the `...` and the brackets after the name. */
  type?: TypeNode;
  isVar: boolean;
  isVarargs: boolean;
  dimensions: number;
}

export interface Initializer extends Base<'Initializer'> {
  isStatic: boolean;
  body: Body;
}

export interface EnumConstant extends Base<'EnumConstant'>, Named {
  modifiers: Modifiers;
  hasClassBody: boolean;
  /** Holds a `New` with no type. Absent where the name stands alone. */
  body?: Body;
}

/**
 * Code that an outline leaves unparsed until it is asked for. Bodies inside another body come with their content.
 * 'block' holds a `Block`, 'value' a field's initializer and 'enum-constant' a `New`.
 */
export interface Body extends Base<'Body'> {
  form: 'block' | 'value' | 'enum-constant';
  content?: Block | Expression;
}

// Types. Their annotations lie inside the span and have no nodes.

export type TypeNode = PrimitiveType | NamedType | ArrayType | WildcardType | CompoundType;

export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';

export interface PrimitiveType extends Base<'PrimitiveType'> {
  name: PrimitiveName;
}

/** `a.b.C<T>` is C qualified by b qualified by a. */
export interface NamedType extends Base<'NamedType'> {
  qualifier?: NamedType;
  name: string;
  /** Empty for a diamond. */
  typeArguments?: TypeNode[];
}

export interface ArrayType extends Base<'ArrayType'> {
  element: TypeNode;
}

export interface WildcardType extends Base<'WildcardType'> {
  upper?: TypeNode;
  lower?: TypeNode;
}

/** `A | B` in a catch clause, `A & B` in a cast. */
export interface CompoundType extends Base<'CompoundType'> {
  operator: '|' | '&';
  types: TypeNode[];
}

// Statements

export type Statement =
  | Block
  | LocalDeclaration
  | ClassDeclaration
  | ExpressionStatement
  | ConstructorCall
  | If
  | While
  | Do
  | For
  | ForEach
  | Switch
  | Try
  | Synchronized
  | Labeled
  | Break
  | Continue
  | Return
  | Yield
  | Throw
  | Assert
  | Empty;

export interface Block extends Base<'Block'> {
  statements: Statement[];
}

/** Ends after its semicolon as a statement, and before it in a `for` header or as a resource. */
export interface LocalDeclaration extends Base<'LocalDeclaration'> {
  modifiers: Modifiers;
  /** Absent for `var`. */
  type?: TypeNode;
  variables: Variable[];
}

export interface ExpressionStatement extends Base<'ExpressionStatement'> {
  expression: Expression;
}

/** `this(...);` or `super(...);`, with its semicolon. */
export interface ConstructorCall extends Base<'ConstructorCall'> {
  target: 'this' | 'super';
  qualifier?: Expression;
  typeArguments: TypeNode[];
  arguments: Expression[];
}

export interface If extends Base<'If'> {
  condition: Expression;
  consequent: Statement;
  alternative?: Statement;
}

export interface While extends Base<'While'> {
  condition: Expression;
  body: Statement;
}

export interface Do extends Base<'Do'> {
  body: Statement;
  condition: Expression;
}

export interface For extends Base<'For'> {
  initializers: (LocalDeclaration | Expression)[];
  condition?: Expression;
  updates: Expression[];
  body: Statement;
}

export interface ForEach extends Base<'ForEach'> {
  variable: Parameter;
  iterable: Expression;
  body: Statement;
}

export interface Switch extends Base<'Switch'> {
  selector: Expression;
  cases: Case[];
}

/** One `case` or `default` label and what follows it, up to the next. */
export interface Case extends Base<'Case'> {
  labels: (Expression | Pattern)[];
  isDefault: boolean;
  guard?: Expression;
  isArrow: boolean;
  /** After an arrow, one block, throw or expression statement, in a switch expression too. */
  statements: Statement[];
}

export interface Try extends Base<'Try'> {
  resources: (LocalDeclaration | Expression)[];
  body: Block;
  catches: Catch[];
  finalizer?: Block;
}

export interface Catch extends Base<'Catch'> {
  parameter: Parameter;
  body: Block;
}

export interface Synchronized extends Base<'Synchronized'> {
  lock: Expression;
  body: Block;
}

export interface Labeled extends Base<'Labeled'> {
  label: string;
  body: Statement;
}

export interface Break extends Base<'Break'> {
  label?: string;
}

export interface Continue extends Base<'Continue'> {
  label?: string;
}

export interface Return extends Base<'Return'> {
  value?: Expression;
}

export interface Yield extends Base<'Yield'> {
  value: Expression;
}

export interface Throw extends Base<'Throw'> {
  value: Expression;
}

export interface Assert extends Base<'Assert'> {
  condition: Expression;
  message?: Expression;
}

export type Empty = Base<'Empty'>;

// Patterns. A type pattern is a `Parameter`, and so is a bare `_`, which has no type.

export type Pattern = Parameter | RecordPattern;

export interface RecordPattern extends Base<'RecordPattern'> {
  type: TypeNode;
  components: Pattern[];
}

// Expressions

export type Expression =
  | Literal
  | Name
  | FieldAccess
  | Call
  | New
  | NewArray
  | ArrayInitializer
  | ArrayAccess
  | This
  | Super
  | ClassLiteral
  | Parenthesized
  | Unary
  | Binary
  | Assignment
  | Conditional
  | Cast
  | InstanceOf
  | Lambda
  | MethodReference
  | SwitchExpression
  | Annotation;

export interface Literal extends Base<'Literal'> {
  /** A text block is a 'string'. */
  type: 'int' | 'long' | 'float' | 'double' | 'char' | 'string' | 'boolean' | 'null';
  /** As written, with Unicode escapes decoded. Never has a sign. */
  text: string;
}

/** A single identifier. Whether it means a variable, a type or a package is a question for semantics/. */
export interface Name extends Base<'Name'> {
  name: string;
}

/** Any `qualifier.name` that is not called, so each step of `java.util.List.of()` before `of` too. */
export interface FieldAccess extends Base<'FieldAccess'>, Named {
  qualifier: Expression;
}

export interface Call extends Base<'Call'>, Named {
  qualifier?: Expression;
  typeArguments: TypeNode[];
  arguments: Expression[];
}

export interface New extends Base<'New'> {
  /** The `outer` of `outer.new Inner()`. */
  qualifier?: Expression;
  typeArguments: TypeNode[];
  /** Absent for an enum constant. */
  type?: NamedType;
  arguments: Expression[];
  /** Spans the braces. */
  body?: ClassDeclaration;
}

export interface NewArray extends Base<'NewArray'> {
  /** Without any brackets. */
  element: TypeNode;
  /** All bracket pairs, with or without a length. */
  dimensions: number;
  lengths: Expression[];
  initializer?: ArrayInitializer;
}

export interface ArrayInitializer extends Base<'ArrayInitializer'> {
  elements: Expression[];
}

export interface ArrayAccess extends Base<'ArrayAccess'> {
  array: Expression;
  index: Expression;
}

export interface This extends Base<'This'> {
  qualifier?: NamedType;
}

/** Only ever the qualifier of a field access, call or method reference. */
export interface Super extends Base<'Super'> {
  qualifier?: NamedType;
}

export interface ClassLiteral extends Base<'ClassLiteral'> {
  type: TypeNode;
}

export interface Parenthesized extends Base<'Parenthesized'> {
  expression: Expression;
}

export interface Unary extends Base<'Unary'> {
  operator: '+' | '-' | '!' | '~' | '++' | '--';
  isPostfix: boolean;
  operand: Expression;
}

// prettier-ignore
export type BinaryOperator =
  | '||' | '&&' | '|' | '^' | '&' | '==' | '!=' | '<' | '>' | '<=' | '>=' | '<<' | '>>' | '>>>' | '+' | '-' | '*' | '/' | '%';

export interface Binary extends Base<'Binary'> {
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
}

export interface Assignment extends Base<'Assignment'> {
  /** '=', '+=' and so on. */
  operator: string;
  target: Expression;
  value: Expression;
}

export interface Conditional extends Base<'Conditional'> {
  condition: Expression;
  consequent: Expression;
  alternative: Expression;
}

export interface Cast extends Base<'Cast'> {
  type: TypeNode;
  operand: Expression;
}

export interface InstanceOf extends Base<'InstanceOf'> {
  operand: Expression;
  test: TypeNode | Pattern;
}

export interface Lambda extends Base<'Lambda'> {
  parameters: Parameter[];
  body: Block | Expression;
}

export interface MethodReference extends Base<'MethodReference'>, Named {
  /** A type only where it cannot be an expression: `int[]::new`, `List<T>::size`. The name may be 'new'. */
  qualifier: Expression | TypeNode;
  typeArguments: TypeNode[];
}

export interface SwitchExpression extends Base<'SwitchExpression'> {
  selector: Expression;
  cases: Case[];
}

export type Node =
  | CompilationUnit
  | Import
  | Member
  | Modifiers
  | AnnotationElement
  | TypeParameter
  | Variable
  | Parameter
  | Body
  | TypeNode
  | Statement
  | Case
  | Catch
  | RecordPattern
  | Expression;

export type NodeOfKind<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;
