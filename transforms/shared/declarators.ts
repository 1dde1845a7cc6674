import { addModifierTo } from '../../src/edits/declarations.js';
import type { Edit } from '../../src/edits/edit.js';
import type { Candidate, Context } from '../../src/edits/transform.js';
import type { Obstacle } from '../../src/semantics/hazards/obstacle.js';
import type { JavaFile } from '../../src/semantics/java-file.js';
import type { FieldDeclaration, LocalDeclaration, Variable } from '../../src/syntax/ast.js';
import type { ModifierKeyword } from '../../src/syntax/flags.js';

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
