import { addModifierTo, type Candidate, type Context, type Edit } from '../../src/edits/index.js';
import type { Obstacle } from '../../src/hazards/index.js';
import type { JavaFile } from '../../src/semantics/index.js';
import type { FieldDeclaration, LocalDeclaration, ModifierKeyword, Variable } from '../../src/syntax/index.js';

export interface Declarator<Code extends string> {
  variable: Variable;
  message: string;
  obstacles: Iterable<Obstacle<Code>>;
  note?: string;
  /** Edits that go with the modifier. */
  moreEdits?: () => Edit[];
}

/** Decides `int a, b;` as a unit: its variables share the edits that add the modifier, and split it if need be. */
export function* modifyDeclarators<Code extends string>(
  file: JavaFile,
  context: Pick<Context<Code, unknown>, 'decide'>,
  declaration: FieldDeclaration | LocalDeclaration,
  keyword: ModifierKeyword,
  declarators: readonly Declarator<Code>[],
): Generator<Candidate<Code>> {
  const decided = declarators.map((each) => ({ ...each, ...context.decide(each.variable, each.obstacles) }));
  const chosen = new Set(decided.filter(({ isApplied }) => isApplied).map(({ variable }) => variable));
  let shared: Edit[] | undefined;
  for (const { variable, message, obstacles, note, moreEdits } of decided) {
    const edits = (): Edit[] => [
      ...(shared ??= addModifierTo(file, declaration, chosen, keyword)),
      ...(moreEdits?.() ?? []),
    ];
    yield { node: variable, subject: variable.name, message, obstacles, note, edits, group: declaration };
  }
}
