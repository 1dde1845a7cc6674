import type { ClassKind, PrimitiveName } from './ast.js';

/** What the index knows of one type, whether it came from a source file or a class file. */
export interface TypeSummary {
  /** The simple name; '' for an anonymous class. */
  name: string;
  classKind: ClassKind;
  /** `Flag` bits, the implicit ones included. */
  flags: number;
  typeParameters: readonly TypeParameterSummary[];
  superclass?: TypeReference;
  interfaces: readonly TypeReference[];
  fields: readonly FieldSummary[];
  /** Constructors are named '<init>' and have only the parameters that the source shows. Nothing synthetic. */
  methods: readonly MethodSummary[];
  /** Simple names of the member types declared here. */
  memberTypes: readonly string[];
  /** The names of a record's components, in order. */
  components: readonly string[];
}

export interface TypeParameterSummary {
  name: string;
  bounds: readonly TypeReference[];
}

export interface FieldSummary {
  name: string;
  flags: number;
  type: TypeReference;
  /** A class file's ConstantValue: a bigint for long, a string for String, else a number (boolean and char too). */
  constant?: number | bigint | string;
}

export interface MethodSummary {
  name: string;
  /** An interface's default method has `Flag.default`. */
  flags: number;
  typeParameters: readonly TypeParameterSummary[];
  /** With `isVarargs`, the last is the array type. */
  parameters: readonly TypeReference[];
  isVarargs: boolean;
  result: TypeReference;
  thrown: readonly TypeReference[];
}

/** All that a call shows of its method without any types: the name, and the number of arguments that it takes. */
export function callShape(name: string, arity: number | 'any'): string {
  return `${name}/${arity}`;
}

/** A type as it is written. Every type node of the AST is one. A class file's type variable is a 'NamedType'. */
export type TypeReference =
  | { kind: 'PrimitiveType'; name: PrimitiveName }
  | NamedTypeReference
  | BinaryTypeReference
  | { kind: 'ArrayType'; element: TypeReference }
  | { kind: 'WildcardType'; upper?: TypeReference; lower?: TypeReference }
  | { kind: 'CompoundType'; operator: '|' | '&'; types: readonly TypeReference[] };

export interface NamedTypeReference {
  kind: 'NamedType';
  qualifier?: NamedTypeReference;
  name: string;
  typeArguments?: readonly TypeReference[];
}

export interface BinaryTypeReference {
  kind: 'BinaryType';
  /** As in JLS 13.1: `java.util.Map$Entry`. */
  binaryName: string;
  typeArguments?: readonly TypeReference[];
  /** The enclosing type, where the signature gives it type arguments. */
  outer?: BinaryTypeReference;
}

export interface CompiledType {
  summary: TypeSummary;
  /** For a member type, the binary name of the type that declares it. */
  enclosing?: string;
  origin: 'jdk' | 'classpath';
  /** False in a JDK package that is not exported to everyone. */
  isExported: boolean;
  /** Whether its own code, on the class path, deals with `java.lang.reflect.Field`. */
  usesFieldReflection?: boolean;
}

/** Compiled types: the JDK's, then the class path's. */
export interface TypeLibrary {
  /** Whether there is no class path. */
  readonly isOnlyJdk: boolean;
  find(binaryName: string): CompiledType | undefined;
  hasPackage(packageName: string): boolean;
  /** Whether the package is the JDK's, exported or not. */
  isJdkPackage(packageName: string): boolean;
  /** Whether a class of the JDK, not an interface, has a static method of this `callShape`. */
  isJdkStaticMethod(shape: string): boolean;
  /** The packages that `import module` brings in (JLS 7.5.5); undefined for an unknown module. */
  packagesOfModule(moduleName: string): readonly string[] | undefined;
}
