import { builtIn } from '../src/edits/index.js';
import { declaresClass, has, overriddenMethods } from '../src/semantics/index.js';
import { Flag } from '../src/syntax/index.js';
import { finalParameter, PARAMETER_REASONS } from './shared/parameters.js';

export const inheritFinalParams = builtIn({
  name: 'inherit-final-params',
  summary: "Copy `final` from an abstract or interface method's parameters to its implementations.",
  reasons: PARAMETER_REASONS,
  suppressedBy: ['PMD.MethodArgumentCouldBeFinal', 'LocalCanBeFinal', 'FinalParameters', 'FinalLocalVariable', 'Var'],

  *find(file) {
    // The `final` that it gives a default method says nothing of intent.
    const isAddingFinal = file.project.options.transforms.has('final-params');
    for (const method of file.nodes(['Method'], declaresClass)) {
      const symbol =
        method.body && method.role === 'method' && method.parameters.length > 0 ? file.methodOf(method) : undefined;
      if (!symbol) continue;
      const contracts = overriddenMethods(symbol)
        .filter(({ flags, owner }) => flags & Flag.abstract || (owner.isInterface && !isAddingFinal))
        .flatMap(({ declaration }) => declaration ?? []);
      for (const [index, parameter] of method.parameters.entries()) {
        const isAsked = contracts.some(({ parameters }) => has(parameters[index] ?? parameter, 'final'));
        if (isAsked && !has(parameter, 'final')) yield finalParameter(file, parameter);
      }
    }
  },
});
