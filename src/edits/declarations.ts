import type { JavaFile } from '../semantics/index.js';
import type { FieldDeclaration, LocalDeclaration, Variable } from '../syntax/ast.js';
import type { ModifierKeyword } from '../syntax/flags.js';
import { applyEdits, type Edit } from './edit.js';
import {
  indentationAt,
  insert,
  replace,
  separatorAt,
  skipBlanks,
  skipBlanksBack,
  startsLine,
  withLeadingComments,
} from './layout.js';
import { addModifier } from './modifiers.js';

/** Gives some variables of a declaration a modifier. Unless that is all of them, each gets a declaration of its own. */
export function addModifierTo(
  file: JavaFile,
  declaration: FieldDeclaration | LocalDeclaration,
  chosen: ReadonlySet<Variable>,
  keyword: ModifierKeyword,
): Edit[] {
  const addition = addModifier(file, declaration.modifiers, keyword);
  const [first, ...others] = declaration.variables;
  if (!first || chosen.size === 0) return [];
  if (chosen.size === declaration.variables.length) return [addition];

  const { text, tokens } = file;
  const { start } = declaration;
  const plain = `${text.slice(start, skipBlanksBack(text, first.start))} `;
  const modified = applyEdits(plain, [insert(addition.start - start, addition.text)]);
  // A suppression comment covers one line, so its variables must stay on it.
  const surroundings =
    text.slice(withLeadingComments(file, start), start) + file.lines.textOf(file.lines.positionOf(start).line);
  const separator = surroundings.includes('finalist-ignore') ? ' ' : separatorAt(file, start);
  const edits = chosen.has(first) ? [addition] : [];
  for (const variable of others) {
    const head = chosen.has(variable) ? modified : plain;
    const index = tokens.indexAt(variable.start) - 1;
    const comma = { start: tokens.starts[index] ?? 0, end: tokens.ends[index] ?? 0 };
    const previousEnd = tokens.ends[index - 1] ?? 0;
    if (startsLine(text, variable.start)) {
      const indentation = { start: skipBlanksBack(text, variable.start), end: variable.start };
      edits.push(replace(comma, ';'), replace(indentation, indentationAt(file, start) + head));
    } else if (startsLine(text, comma.start)) {
      const lead = { start: skipBlanksBack(text, comma.start), end: skipBlanks(text, comma.end) };
      edits.push(insert(previousEnd, ';'), replace(lead, indentationAt(file, start) + head));
    } else {
      edits.push(replace({ start: comma.start, end: skipBlanks(text, comma.end) }, `;${separator}${head}`));
    }
  }
  return edits;
}
