import { builtIn } from '../src/edits/index.js';
import { ancestor, declaresClass, either, has, withToken, type JavaFile } from '../src/semantics/index.js';
import type { Node, Parameter } from '../src/syntax/index.js';
import { finalParameter, PARAMETER_REASONS } from './shared/parameters.js';

const options = { catchParameters: false, lambdaParameters: false, minLines: 0 };

export const finalParams = builtIn({
  name: 'final-params',
  summary: 'Add `final` to parameters that are never assigned.',
  reasons: PARAMETER_REASONS,
  options,
  suppressedBy: [
    'PMD.MethodArgumentCouldBeFinal',
    'FinalParameters',
    'ParameterCanBeFinal',
    'LocalCanBeFinal',
    'FinalLocalVariable',
    'Var',
  ],

  *find(file, context) {
    const { catchParameters, lambdaParameters, minLines } = context.options;
    const screen = either(
      declaresClass,
      withToken(...(catchParameters ? ['catch'] : []), ...(lambdaParameters ? ['->'] : [])),
    );
    for (const parameter of file.nodes(['Parameter'], screen)) {
      if (has(parameter, 'final') || !isWanted(parameter, context.options)) continue;
      const method = ancestor(parameter, 'Method', 'Body');
      if (minLines === 0 || (method && lineCount(file, method) >= minLines)) yield finalParameter(file, parameter);
    }
  },
});

function isWanted({ parent, type, isVar }: Parameter, { catchParameters, lambdaParameters }: typeof options): boolean {
  if (parent?.kind === 'Method') return parent.body !== undefined;
  if (parent?.kind === 'Catch') return catchParameters && type?.kind !== 'CompoundType';
  return parent?.kind === 'Lambda' && lambdaParameters && (type !== undefined || isVar);
}

/** The lines of a body, from its opening brace to its closing one. */
function lineCount({ lines }: JavaFile, node: Node): number {
  const { start, end } = node.kind === 'Method' ? (node.body ?? node) : node;
  return lines.positionOf(end).line - lines.positionOf(start).line + 1;
}
