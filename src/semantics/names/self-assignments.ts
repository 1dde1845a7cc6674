import type { Assignment, Name } from '../../syntax/ast.js';
import type { FieldSymbol } from '../model/member-symbols.js';
import type { JavaFile } from '../project/java-file.js';
import { memberAround, plainAssignmentOf, withoutParentheses } from '../tree.js';
import { lookUpVariable, variableOf, type VariableMeaning } from './meaning.js';

export interface SelfAssignment {
  assignment: Assignment;
  target: Name;
  /** The field that the parameter or local hides, and that was probably meant. */
  hidden: VariableMeaning & { variable: FieldSymbol };
}

/** `name = name`, where the name is a parameter or local that hides a field. */
export function selfAssignmentAt(file: JavaFile, target: Name): SelfAssignment | undefined {
  const assignment = plainAssignmentOf(target);
  const value = assignment && withoutParentheses(assignment.value);
  if (!assignment || value?.kind !== 'Name' || value.name !== target.name) return undefined;
  const member = memberAround(target);
  const isLocal = variableOf(file, target)?.kind !== 'field';
  const found = member && isLocal ? lookUpVariable(file, target.name, member) : undefined;
  if (found?.kind !== 'variable' || found.variable.kind !== 'field') return undefined;
  return { assignment, target, hidden: { ...found, variable: found.variable } };
}
