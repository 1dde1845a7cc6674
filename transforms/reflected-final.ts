import { builtIn, removeModifier, type Candidate } from '../src/edits/index.js';
import {
  CONSTANT_REASONS,
  fieldInSerialVersion,
  hazardsOfLosingConstant,
  IMMUTABILITY_REASONS,
  immutabilityChecks,
  LOMBOK_REASONS,
  lombokAgainstFinal,
  obstacle,
  skipped,
  SMART_CAST_REASONS,
  smartCasts,
  unsafe,
  writerOf,
  type Obstacles,
  type Writer,
} from '../src/hazards/index.js';
import {
  declaresClass,
  evaluateVariable,
  has,
  usesOfField,
  type FieldSymbol,
  type JavaFile,
} from '../src/semantics/index.js';
import type { FieldDeclaration } from '../src/syntax/index.js';

const reasons = {
  'resource-needs-final': skipped('It is used as the resource of a `try`, which must be `final`.'),
  'constant-hides-write': unsafe('As a constant it hides what reflection sets, and reads would now see that value.'),
  'writer-skips-final': unsafe('`{}` passes over the field while it is `final`, and would now fill it.'),
  ...CONSTANT_REASONS,
  ...IMMUTABILITY_REASONS,
  ...LOMBOK_REASONS,
  ...SMART_CAST_REASONS,
};

export const reflectedFinal = builtIn({
  name: 'reflected-final',
  summary: 'Remove `final` from instance fields that reflection is shown to write.',
  reasons,

  *find(file): Generator<Candidate<keyof typeof reasons>> {
    for (const declaration of file.nodes(['FieldDeclaration'], declaresClass)) {
      if (!has(declaration, 'final')) continue;
      const fields = declaration.variables.flatMap((variable) => file.fieldOf(variable) ?? []);
      // The fields of one declaration lose `final` together.
      const writer = fields.flatMap((field) => (!field.isStatic && writerOf(field)) || [])[0];
      const [first] = declaration.variables;
      if (!writer || !first) continue;
      const subject = fields.map(({ name }) => name).join(', ');
      yield {
        node: first,
        subject,
        message: `Remove \`final\` from field \`${subject}\`, which \`${writer.name}\` writes ${where(file, writer)}`,
        obstacles: obstaclesTo(file, declaration, fields, writer),
        note: 'Without `final`, another thread may see the object before this field is set (JLS 17.5).',
        edits: () => removeModifier(file, declaration.modifiers, 'final'),
      };
    }
  },
});

function where({ project }: JavaFile, { place: { record, offset } }: Writer): string {
  const line = project.sources
    .textOf(record)
    .slice(0, offset)
    .split(/\r\n?|\n/).length;
  return `(${record.baseName}.java:${line})`;
}

function* obstaclesTo(
  file: JavaFile,
  declaration: FieldDeclaration,
  fields: readonly FieldSymbol[],
  writer: Writer,
): Obstacles<typeof reasons> {
  for (const field of fields) {
    yield* lombokAgainstFinal(field);
    yield* immutabilityChecks(field.owner);
    yield* smartCasts(field);
    for (const use of usesOfField(field)) {
      if (use.node.parent?.kind === 'Try') yield obstacle('resource-needs-final', use.file, use.node); // JLS 14.20.3
    }
    if (evaluateVariable(file, field, 'now')) yield obstacle('constant-hides-write', file, declaration);
    yield* hazardsOfLosingConstant(file, field);
    yield* fieldInSerialVersion(field);
  }
  if (writer.skipsFinal) yield { code: 'writer-skips-final', place: writer.place, detail: writer.name };
}
