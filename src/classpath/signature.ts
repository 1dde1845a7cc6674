import type { PrimitiveName } from '../syntax/ast.js';
import type { BinaryTypeReference, MethodSummary, TypeParameterSummary, TypeReference } from '../syntax/summary.js';
import { dotted } from './class-file.js';
import { FormatError } from './errors.js';

// The grammar of JVMS 4.7.9.1. It covers descriptors (JVMS 4.3) too.

export interface ClassSignature {
  typeParameters: TypeParameterSummary[];
  /** The superclass, then the interfaces. Empty for `Object`. */
  supertypes: TypeReference[];
}

export type MethodSignature = Pick<MethodSummary, 'typeParameters' | 'parameters' | 'result' | 'thrown'>;

export function parseClassSignature(text: string): ClassSignature {
  const parser = new SignatureParser(text);
  const typeParameters = parser.typeParameters();
  const supertypes: TypeReference[] = [];
  while (!parser.isDone()) supertypes.push(parser.type());
  return { typeParameters, supertypes };
}

export function parseFieldSignature(text: string): TypeReference {
  const parser = new SignatureParser(text);
  const type = parser.type();
  if (!parser.isDone()) parser.fail();
  return type;
}

export function parseMethodSignature(text: string): MethodSignature {
  const parser = new SignatureParser(text);
  const typeParameters = parser.typeParameters();
  const parameters: TypeReference[] = [];
  const thrown: TypeReference[] = [];
  parser.expect('(');
  while (!parser.accept(')')) parameters.push(parser.type());
  const result = parser.type();
  while (parser.accept('^')) thrown.push(parser.type());
  if (!parser.isDone()) parser.fail();
  return { typeParameters, parameters, result, thrown };
}

const PRIMITIVES: Readonly<Record<string, PrimitiveName>> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  V: 'void',
  Z: 'boolean',
};

/** Above the 255 dimensions that an array may have, and far below what the stack holds. */
const MAX_DEPTH = 500;
const NAME = /[^.;[<>:]+/y;

class SignatureParser {
  private position = 0;

  constructor(private readonly text: string) {}

  typeParameters(): TypeParameterSummary[] {
    const parameters: TypeParameterSummary[] = [];
    if (!this.accept('<')) return parameters;
    while (!this.accept('>')) {
      const name = this.name();
      const bounds: TypeReference[] = [];
      // The class bound is empty where the first bound is an interface.
      if (this.text.startsWith('::', this.position)) this.position++;
      while (this.accept(':')) bounds.push(this.type());
      parameters.push({ name, bounds });
    }
    return parameters;
  }

  type(depth = 0): TypeReference {
    if (depth > MAX_DEPTH) this.fail();
    if (this.accept('L')) return this.classType(depth);
    if (this.accept('[')) return { kind: 'ArrayType', element: this.type(depth + 1) };
    if (this.accept('T')) {
      const name = this.name();
      this.expect(';');
      return { kind: 'NamedType', name };
    }
    return { kind: 'PrimitiveType', name: PRIMITIVES[this.text.charAt(this.position++)] ?? this.fail() };
  }

  isDone(): boolean {
    return this.position === this.text.length;
  }

  accept(character: string): boolean {
    if (this.text[this.position] !== character) return false;
    this.position++;
    return true;
  }

  expect(character: string): void {
    if (!this.accept(character)) this.fail();
  }

  fail(): never {
    throw new FormatError(`the signature ${JSON.stringify(this.text.slice(0, 100))} is malformed`);
  }

  private classType(depth: number): BinaryTypeReference {
    let type = this.withArguments(dotted(this.name()), depth);
    while (this.accept('.')) {
      if (++depth > MAX_DEPTH) this.fail();
      const outer = type;
      type = this.withArguments(`${outer.binaryName}$${this.name()}`, depth);
      if (outer.typeArguments ?? outer.outer) type.outer = outer;
    }
    this.expect(';');
    return type;
  }

  private withArguments(binaryName: string, depth: number): BinaryTypeReference {
    if (!this.accept('<')) return { kind: 'BinaryType', binaryName };
    const typeArguments: TypeReference[] = [];
    while (!this.accept('>')) typeArguments.push(this.typeArgument(depth + 1));
    return { kind: 'BinaryType', binaryName, typeArguments };
  }

  private typeArgument(depth: number): TypeReference {
    if (this.accept('*')) return { kind: 'WildcardType' };
    if (this.accept('+')) return { kind: 'WildcardType', upper: this.type(depth) };
    if (this.accept('-')) return { kind: 'WildcardType', lower: this.type(depth) };
    return this.type(depth);
  }

  private name(): string {
    NAME.lastIndex = this.position;
    const name = NAME.exec(this.text)?.[0] ?? this.fail();
    this.position += name.length;
    return name;
  }
}
