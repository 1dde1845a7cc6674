import { ADAPTATIONS } from '../../dist/src/syntax/grammar/adaptations.js';
import { expandGrammar } from '../../scripts/grammar/expand.js';
import { readGrammar } from '../../scripts/grammar/read.js';

const rules = readGrammar(new URL('../../node_modules/java-parser/src/productions/', import.meta.url));

test('no call that builds a tree is left to Chevrotain', () => {
  const code = expandGrammar(rules, ADAPTATIONS);
  expect(code).toContain('function compilationUnitRule(');
  expect(code).not.toMatch(/\$\.(CONSUME|SUBRULE|OR|OPTION|MANY|AT_LEAST)/);
});

test.each([
  ['choices', 'block.OR'],
  ['conditions', 'block.MANY4'],
  ['choices', 'primary.MANY'],
  ['conditions', 'statement.OR'],
  ['extraBeginnings', 'blok'],
  ['overrides', 'blok'],
  ['lowerings', 'blok'],
])('the build refuses %s for %s, which the grammar does not have', (table, key) => {
  const adaptations = { ...ADAPTATIONS, [table]: { ...ADAPTATIONS[table], [key]: 'Less' } };
  expect(() => expandGrammar(rules, adaptations)).toThrow(`The grammar has no ${key}.`);
});
