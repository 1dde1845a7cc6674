import fc from 'fast-check';

/**
 * Seeded random Java statements that read and write the given int variables through every kind of control flow.
 * They call `c()`, `n()` and `use(int)`. Some samples have unreachable statements; javac sorts those out.
 */
export function randomBodies({ seed, count, variables, writeChance, inLambdas }) {
  const seeds = fc.sample(fc.array(fc.nat(9999), { minLength: 300, maxLength: 300 }), {
    seed,
    numRuns: count,
    unbiased: true,
  });
  return seeds.map((numbers) => new Writer(numbers, variables, writeChance, inLambdas).body());
}

class Writer {
  names = 0;

  constructor(numbers, variables, writeChance, inLambdas) {
    Object.assign(this, { numbers, variables, writeChance, inLambdas });
  }

  /** When the numbers run out, the first option is taken, which is always a leaf. */
  pick(options) {
    const option = options[(this.numbers.pop() ?? 0) % options.length];
    return typeof option === 'function' ? option() : option;
  }

  chance(probability) {
    return (this.numbers.pop() ?? 9999) < probability * 10000;
  }

  variable() {
    return this.pick(this.variables);
  }

  body() {
    const scope = { depth: 0, jumps: ['return;'] };
    return `${this.statement(scope)} ${this.chance(0.5) ? this.statement(scope) : ''}`;
  }

  value(scope) {
    if (scope.depth > 3 || this.chance(0.7)) return this.pick(['n()', 'n()', '1', '2', 'n()', () => this.variable()]);
    const inner = { depth: scope.depth + 1, jumps: [] };
    return this.pick([
      () => `(${this.variable()} = n())`,
      () => `(${this.condition(inner)} ? ${this.value(inner)} : ${this.value(inner)})`,
      () =>
        `switch (n()) { case 0 -> ${this.value(inner)}; default -> { ${this.statement({ ...inner, jumps: ['yield 3;'] })} yield 4; } }`,
    ]);
  }

  condition(scope) {
    if (scope.depth > 3 || this.chance(0.5)) return this.pick(['c()', 'c()', 'c()', 'true', 'false', 'ON']);
    const inner = () => this.condition({ ...scope, depth: scope.depth + 1 });
    return this.pick([
      () => `(${this.variable()} = n()) > 1`,
      () => `(${this.variable()} = n()) > 1`,
      () => `!(${inner()})`,
      () => `(${inner()} && ${inner()})`,
      () => `(${inner()} || ${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () => `switch (n()) { case 0 -> ${inner()}; default -> ${inner()}; }`,
    ]);
  }

  leaf(scope) {
    if (this.chance(this.writeChance))
      return `${this.variable()} ${this.chance(0.9) ? '=' : '+='} ${this.value(scope)};`;
    return this.pick([
      'n();',
      'n();',
      () => `use(${this.value(scope)});`,
      'throw new Error();',
      ...scope.jumps,
      ...scope.jumps,
    ]);
  }

  statement(scope) {
    if (scope.depth > 2 || this.chance(0.15 + 0.25 * scope.depth)) return this.leaf(scope);
    const block = (...jumps) => {
      const inner = { depth: scope.depth + 1, jumps: [...scope.jumps, ...jumps] };
      return `{ ${this.statement(inner)} ${this.chance(0.3) ? this.statement(inner) : ''} }`;
    };
    const loop = () => block('break;', 'continue;');
    const [test, name] = [() => this.condition(scope), `v${this.names++}`];
    const later = [
      () => `{ Runnable ${name} = () -> { if (${this.pick(['c()', 'false'])}) use(${this.variable()}); }; }`,
      () => `new Object() { int ${name} = ${this.variable()}; };`,
    ];
    return this.pick([
      () => `if (${test()}) ${block()} else ${block()}`,
      () => `if (${test()}) ${block()} else ${block()}`,
      () => `if (${test()}) ${block()}`,
      () => `while (${test()}) { n(); ${loop()} }`,
      () => `do { n(); ${loop()} } while (${test()});`,
      () => `for (${this.pick(['', () => `${this.variable()} = 0`])}; ${this.pick(['', test])}; n()) ${loop()}`,
      () => `for (int ${name} : new int[2]) ${loop()}`,
      () => `${name}: ${block(`break ${name};`)}`,
      () =>
        `switch (n()) { case 0: ${block('break;')} ${this.pick(['', 'break;'])} ${this.pick(['default', 'case 1'])}: ${block('break;')} }`,
      () => `switch (n()) { case 0 -> ${block('break;')} ${this.pick(['default', 'case 1'])} -> ${block('break;')} }`,
      () => `try ${block()} catch (RuntimeException ${name}) ${block()}`,
      () => `try ${block()} finally ${block()}`,
      () => `try ${block()} catch (RuntimeException ${name}) ${block()} finally ${block()}`,
      () => `synchronized (int.class) ${block()}`,
      () => `assert ${test()};`,
      ...(this.inLambdas ? later : []),
    ]);
  }
}
