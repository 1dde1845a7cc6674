// Everything exported here is a promise to users. docs/api.md describes it.

import type { FileResult, Finding } from './engine/model.js';
import { chosenChange, type Grouped } from './run/groups.js';
import type { TextOptions } from './run/text.js';

export type { Edit } from './edits/edit.js';
export { SettingsError, type Finding } from './engine/model.js';
export {
  defineTransform,
  type Proposal,
  type SourceFile,
  type TransformDefinition,
} from './engine/transform-definition.js';
export { run, write, type AnalysedFile, type RunOptions, type RunResult } from './run/run.js';
export type { Node, NodeOfKind } from './syntax/ast.js';
export type { TextOptions };

export interface TextResult extends Omit<FileResult, 'path'>, Grouped {
  /** The text with every applied finding, or with only these, which must make up whole groups. */
  apply(findings?: readonly Finding[]): string;
}

/** Analyses one compilation unit, with the JDK and the class path as its only surroundings. */
export async function runOnText(text: string, options: TextOptions = {}): Promise<TextResult> {
  // Loaded late, so that a module which only defines a transform does not pay for the parser.
  const { runOnTexts } = await import('./run/text.js');
  const [result] = await runOnTexts({ 'Text.java': text }, options);
  if (!result) throw new Error('The text was not analysed.');
  const { findings, groups, change, problem, missingTypes } = result;
  return {
    findings,
    groups,
    change,
    problem,
    missingTypes,
    apply: (chosen) => chosenChange(result, chosen)?.after ?? text,
  };
}
