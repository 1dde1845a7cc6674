import { beginningsIn } from './beginnings.js';

/**
 * Writes the rules as plain functions, with each call of Chevrotain expanded in place: `MANY` to `while`, `OPTION` to
 * `if`, `OR` to `switch`. Returns the body of `defineRules`; src/syntax/grammar/java-parser.d.ts gives its parameters.
 */
export function expandGrammar(rules, adaptations) {
  return new Expansion(rules, adaptations).code();
}

class Expansion {
  /** The code of each value that is made once, and the name of its constant. */
  #constants = new Map();
  #used = new Set();

  constructor(rules, adaptations) {
    this.rules = rules;
    this.adaptations = adaptations;
    this.beginningOf = beginningsIn(rules, adaptations.extraBeginnings);
  }

  code() {
    const functions = [...this.rules].flatMap(([name, rule]) => this.#rule(name, rule));
    const { extraBeginnings, ...tables } = this.adaptations;
    const stray = [
      ...Object.entries(tables).flatMap(([name, table]) =>
        Object.keys(table).filter((key) => !this.#used.has(`${name} ${key}`)),
      ),
      ...Object.keys(extraBeginnings).filter((name) => !this.rules.has(name)),
    ];
    if (stray.length > 0) throw new Error(`The grammar has no ${stray.join(', ')}.`);
    const constants = [...this.#constants].map(([value, name]) => `const ${name} = ${value};`);
    const exported = [...this.rules.keys()].map((name) => `${name}: ${name}Rule,`);
    return [...constants, ...functions, 'return {', ...exported, '};'].join('\n');
  }

  /** A rule with an override gets the name of its caller, and any other its own arguments. */
  #rule(name, { parameters, steps }) {
    const own = this.#steps(steps, name);
    const override = this.#adaptation('overrides', name);
    const lowering = this.#adaptation('lowerings', name);
    const original = override ? [`function ${name}Original() {`, ...own, '}'] : [];
    const body = override ? [`${override}($, ${name}Original, caller);`] : own;
    const lowered = lowering
      ? ['const first = $.position, base = $.enter();', ...body, `$.leave(${lowering}, base, first);`]
      : body;
    return [...original, `function ${name}Rule(${override ? 'caller' : parameters}) {`, ...lowered, '}'];
  }

  #steps(steps, rule) {
    return steps.flatMap((step) => {
      switch (step.type) {
        case 'code':
          return step.text;
        case 'token':
          return `$.consume(${this.#constant('token', `t.${step.name}`)});`;
        case 'rule':
          return `${step.name}Rule(${step.name in this.adaptations.overrides ? `'${rule}'` : step.args.join(', ')});`;
        case 'OR':
          return this.#choice(step, rule);
        default:
          return this.#optional(step, rule);
      }
    });
  }

  #optional({ type, site, alternatives: [{ gate, steps }] }, rule) {
    const begins = `${this.#kindsBeginning(steps)}[$.kinds[$.position]] === 1`;
    const condition = this.#adaptation('conditions', site);
    const test = [begins, condition ? `${condition}($.ahead, $.position)` : gate].filter(Boolean).join(' && ');
    return [`${type === 'MANY' ? 'while' : 'if'} (${test}) {`, ...this.#steps(steps, rule), '}'];
  }

  #choice({ site, alternatives }, rule) {
    const choice = this.#adaptation('choices', site);
    const names = JSON.stringify(alternatives.map(({ steps }) => nameOf(steps)));
    const kinds = alternatives.map(({ steps }) => this.#kindsBeginning(steps));
    const fallback = alternatives.findLastIndex(({ steps }) => this.beginningOf(steps).canBeEmpty);
    const fork = this.#constant('fork', `new Fork('${rule}', ${names}, [${kinds}], ${fallback}, ${choice})`);
    const gates = alternatives.flatMap(({ gate }, index) => (gate && !choice ? `(${gate} ? 0 : ${1 << index})` : []));
    const cases = alternatives.flatMap(({ steps }, index) => [`case ${index}:`, ...this.#steps(steps, rule), 'break;']);
    return [`switch ($.choose(${fork}, ${gates.join(' | ') || 0})) {`, ...cases, '}'];
  }

  #kindsBeginning(steps) {
    const types = [...this.beginningOf(steps).tokens].sort().map((name) => `t.${name}`);
    return this.#constant('kinds', `kindsOf([${types.join(', ')}])`);
  }

  #adaptation(table, key) {
    this.#used.add(`${table} ${key}`);
    return key in this.adaptations[table] ? this.#constant(table, `adaptations.${table}['${key}']`) : undefined;
  }

  #constant(prefix, value) {
    if (!this.#constants.has(value)) this.#constants.set(value, `${prefix}${this.#constants.size}`);
    return this.#constants.get(value);
  }
}

/** An alternative is named after the rule or token type that it begins with. */
function nameOf([first]) {
  if (first?.type === 'OPTION' || first?.type === 'MANY') return nameOf(first.alternatives[0].steps);
  return first?.name ?? '';
}
