import { pathToFileURL } from 'node:url';
import type { Edit } from '../edits/edit.js';
import { addModifier, removeModifier } from '../edits/modifiers.js';
import type { Candidate, Transform } from '../edits/transform.js';
import { obstacle } from '../hazards/obstacle.js';
import { contains, erasedName, erasure } from '../semantics/model/types.js';
import { usesOfField, writesToLocal } from '../semantics/names/references.js';
import type { JavaFile } from '../semantics/project/java-file.js';
import { has } from '../semantics/tree.js';
import { typeOf, typeOfLocal } from '../semantics/typing/expression-types.js';
import { SettingsError } from './model.js';
import type { Proposal, SourceFile, TransformDefinition } from './transform-definition.js';

export async function loadUserTransform(path: string): Promise<Transform> {
  let definition: unknown;
  try {
    ({ default: definition } = (await import(pathToFileURL(path).href)) as { default?: unknown });
  } catch (error) {
    const cause =
      error instanceof Error ? error.message.replace(/ imported from .*user-transform\.js$/, '') : String(error);
    throw new SettingsError(`${path}: The transform could not be loaded: ${cause}`);
  }
  return adapt(definition, path);
}

/** Checks a definition, and makes it a transform like the built-in ones. */
export function adapt(value: unknown, origin: string): Transform {
  const fault = faultIn(value);
  if (fault) throw new SettingsError(`${origin}: ${fault}`);
  const definition = value as TransformDefinition;
  const { name, summary, reasons = {}, options } = definition;
  return {
    name,
    summary,
    reasons,
    options,
    *find(file, context) {
      for (const proposal of definition.find(viewOf(file), context.options)) yield candidateFor(file, proposal);
    },
  };
}

function faultIn(value: unknown): string | undefined {
  const { name, summary, find, reasons = {} } = (value ?? {}) as Partial<TransformDefinition>;
  if (typeof find !== 'function') return 'Its default export must be a transform made with defineTransform().';
  if (typeof name !== 'string' || !/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name)) {
    return 'A transform needs a "name" of lower-case words joined by hyphens.';
  }
  if (typeof summary !== 'string') return 'A transform needs a "summary".';
  const [code] =
    Object.entries(reasons).find(
      ([, text]) => !['unsafe', 'skipped'].includes(text?.outcome) || typeof text.message !== 'string',
    ) ?? [];
  return code && `The reason "${code}" needs a "message", and an "outcome" of "unsafe" or "skipped".`;
}

function candidateFor(file: JavaFile, proposal: Proposal): Candidate {
  const { node, message, edits = [], reason, cause = node } = proposal;
  if (typeof node?.start !== 'number' || typeof message !== 'string')
    throw new Error('each proposal needs a "node" and a "message"');
  const isInFile = ({ start, end, text }: Edit): boolean =>
    Number.isInteger(start) &&
    Number.isInteger(end) &&
    start >= 0 &&
    start <= end &&
    end <= file.text.length &&
    typeof text === 'string';
  if (!Array.isArray(edits) || !edits.every(isInFile))
    throw new Error('"edits" must list { start, end, text } within the file');
  if (edits.length === 0 && reason === undefined) throw new Error('a proposal with no "edits" needs a "reason"');
  return {
    node,
    subject: 'name' in node ? node.name : '',
    message,
    obstacles: reason === undefined ? [] : [obstacle(reason, file, cause)],
    edits: () => edits,
  };
}

function viewOf(file: JavaFile): SourceFile {
  return {
    path: file.path,
    text: file.text,
    nodes: (...kinds) => file.nodes(kinds),
    textOf: (span) => file.textOf(span),
    typeOf(node) {
      const field = node.kind === 'Variable' ? file.fieldOf(node) : undefined;
      const type =
        node.kind === 'Variable' || node.kind === 'Parameter'
          ? (field?.type ?? typeOfLocal(file, node))
          : typeOf(file, node);
      return contains(erasure(type), ({ kind }) => kind === 'unknown') ? undefined : erasedName(type);
    },
    writesTo(variable) {
      const field = variable.kind === 'Variable' ? file.fieldOf(variable) : undefined;
      if (!field) return writesToLocal(file, variable);
      return [...usesOfField(field, 'writes')].filter((use) => use.file === file).map(({ node }) => node);
    },
    hasModifier: has,
    addModifier: (declaration, keyword) =>
      has(declaration, keyword) ? [] : [addModifier(file, declaration.modifiers, keyword)],
    removeModifier: ({ modifiers }, keyword) => removeModifier(file, modifiers, keyword),
  };
}
