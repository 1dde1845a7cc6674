/**
 * FIRST sets. Returns a function from steps to `{ tokens, canBeEmpty }`, where `tokens` names the token types that can
 * begin them. `extras` gives some rules one more. The grammar has no left recursion, so the recursion here ends.
 */
export function beginningsIn(rules, extras) {
  const known = new Map();

  function beginningOf(steps) {
    if (!known.has(steps)) {
      const tokens = new Set();
      known.set(steps, { tokens, canBeEmpty: steps.every((step) => addStep(tokens, step)) });
    }
    return known.get(steps);
  }

  /** Returns whether the step can be empty. */
  function addStep(tokens, step) {
    const add = ({ steps }) => {
      const inner = beginningOf(steps);
      for (const token of inner.tokens) tokens.add(token);
      return inner.canBeEmpty;
    };
    switch (step.type) {
      case 'code':
        return true;
      case 'token':
        tokens.add(step.name);
        return false;
      case 'rule':
        if (step.name in extras) tokens.add(extras[step.name]);
        return add(rules.get(step.name));
      default:
        return step.alternatives.map(add).includes(true) || step.type !== 'OR';
    }
  }

  return beginningOf;
}
