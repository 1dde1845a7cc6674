import type { FieldSymbol } from '../../semantics/index.js';
import { annotationsOf, roleOf } from './annotations.js';
import { otherWriters } from './obstacles.js';
import { setterOf } from './writers/field-sets.js';
import { mapperOf } from './writers/mapped-fields.js';
import type { Writer } from './writers/writer.js';

export { IMMUTABILITY_REASONS, immutabilityChecks } from './writers/immutability.js';
export type { Writer };

export function writerOf(field: FieldSymbol): Writer | undefined {
  const { file } = field.owner;
  if (!file) return undefined;
  const injection = annotationsOf(field).find((each) => roleOf(file, each)?.field === 'written');
  if (injection) return { name: `@${injection.name}`, place: file.at(injection) };
  const writer = setterOf(field) ?? mapperOf(field);
  if (!writer) return undefined;
  // Unless something holds final-fields back, it would undo the edit.
  const [hold] = otherWriters(field);
  return hold && writer;
}
