import type { Method, Node } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { TypeParameterSummary, TypeReference } from '../../syntax/summary.js';
import { resolveType } from '../names/type-references.js';
import type { ClassSymbol } from './class-symbol.js';
import type { SourceField, SourceMethod } from './summarize.js';
import type { Type, TypeVariable } from './types.js';

/** A member is a position in its class's summary, so it stays the same symbol while its file is revised. */
abstract class MemberSymbol<Summary extends SourceField | SourceMethod> {
  constructor(
    readonly owner: ClassSymbol,
    readonly name: string,
    readonly index: number,
  ) {}

  protected abstract get siblings(): readonly Summary[];

  get summary(): Summary {
    const summary = this.siblings[this.index];
    if (summary?.name !== this.name) throw new Error(`${this.name} moved within ${this.owner.qualifiedName}`);
    return summary;
  }

  get flags(): number {
    return this.summary.flags;
  }

  get isStatic(): boolean {
    return (this.flags & Flag.static) !== 0;
  }

  get isPrivate(): boolean {
    return (this.flags & Flag.private) !== 0;
  }

  get isFinal(): boolean {
    return (this.flags & Flag.final) !== 0;
  }
}

export class FieldSymbol extends MemberSymbol<SourceField> {
  readonly kind = 'field';
  private resolved?: Type;

  protected get siblings(): readonly SourceField[] {
    return this.owner.summary.fields;
  }

  get declaration(): SourceField['declaration'] {
    return this.summary.declaration;
  }

  get type(): Type {
    return (this.resolved ??= resolveType(this.summary.type, { owner: this.owner, at: this.declaration }));
  }
}

export class MethodSymbol extends MemberSymbol<SourceMethod> {
  readonly kind = 'method';
  private variables?: readonly TypeVariable[];
  private parameterTypes?: readonly Type[];
  private resultType?: Type;

  protected get siblings(): readonly SourceMethod[] {
    return this.owner.summary.methods;
  }

  get declaration(): Method | undefined {
    return this.summary.declaration;
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.variables ??= typeVariables(this.summary.typeParameters, this.owner, (bound) => this.resolve(bound)));
  }

  get parameters(): readonly Type[] {
    return (this.parameterTypes ??= this.summary.parameters.map((type) => this.resolve(type)));
  }

  get result(): Type {
    return (this.resultType ??= this.resolve(this.summary.result));
  }

  private resolve(type: TypeReference): Type {
    const at: Node | undefined = this.declaration ?? this.owner.declaration?.components[0];
    return resolveType(type, { owner: this.owner, method: this, at });
  }
}

export function typeVariables(
  parameters: readonly TypeParameterSummary[],
  owner: ClassSymbol,
  resolve: (bound: TypeReference, index: number) => Type,
): TypeVariable[] {
  return parameters.map(({ name, bounds }, index) => {
    let resolved: readonly Type[] | undefined;
    const resolveAll = (): Type[] =>
      bounds.length > 0 ? bounds.map((bound) => resolve(bound, index)) : [owner.project.objectType];
    return { kind: 'variable', name, isCaptured: false, bounds: () => (resolved ??= resolveAll()) };
  });
}
