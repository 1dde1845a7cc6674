import type { Edit } from '../edits/edit.js';
import type { Expression, Modifiers, Node, NodeOfKind, Parameter, Span, Variable } from '../syntax/ast.js';
import type { ModifierKeyword } from '../syntax/flags.js';

/** What a user's transform sees of a file: the code as the transforms before it left it. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
  /** Every node of these kinds, in source order. */
  nodes<Kind extends Node['kind']>(...kinds: Kind[]): NodeOfKind<Kind>[];
  textOf(span: Span): string;
  /** The qualified name of an expression's or a variable's erased type. Undefined where it is not certain. */
  typeOf(node: Expression | Variable | Parameter): string | undefined;
  /** The names in this file that assign or increment the variable, or may. */
  writesTo(variable: Variable | Parameter): Expression[];
  hasModifier(declaration: { modifiers: Modifiers }, keyword: ModifierKeyword): boolean;
  addModifier(declaration: { modifiers: Modifiers }, keyword: ModifierKeyword): Edit[];
  removeModifier(declaration: { modifiers: Modifiers }, keyword: ModifierKeyword): Edit[];
}

/** One thing that a transform could change. Without a reason it is safe. */
export interface Proposal<Code extends string = string> {
  node: Node;
  message: string;
  edits?: readonly Edit[];
  reason?: Code;
  /** The node that the reason points to. By default, `node`. */
  cause?: Node;
}

export interface TransformDefinition<Code extends string = string, Options extends object = Record<string, unknown>> {
  /** Lower-case words joined by hyphens. */
  name: string;
  summary: string;
  reasons?: Readonly<Record<Code, { outcome: 'unsafe' | 'skipped'; message: string }>>;
  /** The defaults, which the config file overrides. */
  options?: Options;
  find(file: SourceFile, options: Options): Iterable<Proposal<NoInfer<Code>>>;
}

/** Declares a transform, to be the default export of its module. */
export function defineTransform<Code extends string = never, Options extends object = Record<string, never>>(
  definition: TransformDefinition<Code, Options>,
): TransformDefinition<Code, Options> {
  return definition;
}
