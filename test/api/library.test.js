import * as api from 'java-finalist';
import * as testing from 'java-finalist/testing';
import { project } from '../support/command.js';

const { defineTransform, runOnText, SettingsError } = api;
const SOURCE = 'class A {\n  private Object lock = new Object();\n  int f(int n) {\n    n++;\n    return n;\n  }\n}\n';

test('the exports are the promised ones', () => {
  expect(Object.keys(api).sort()).toEqual(['SettingsError', 'defineTransform', 'run', 'runOnText', 'write']);
  expect(Object.keys(testing)).toEqual(['checkFixture']);
});

describe('runOnText', () => {
  test('gives findings, and applies all or some', async () => {
    const result = await runOnText(SOURCE);
    expect(result.findings.map(({ transform, line, column, outcome }) => [transform, line, column, outcome])).toEqual([
      ['final-fields', 2, 18, 'safe'],
      ['param-locals', 3, 13, 'safe'],
    ]);
    expect(result.apply()).toContain('return n + 1;');
    expect(result.apply(result.groups[0])).toBe(SOURCE.replace('private', 'private final'));
    expect(result.apply([])).toBe(SOURCE);
  });

  test('keeps an edit with the one that makes it possible', async () => {
    const result = await runOnText(SOURCE, { transforms: ['final-params', 'param-locals', 'final-fields'] });
    expect(result.groups.map((group) => group.map(({ transform }) => transform))).toEqual([
      ['final-fields'],
      ['param-locals', 'final-params'],
    ]);
    expect(() => result.apply([result.groups[1][1]])).toThrow('together');
  });

  test('reports a syntax error inside a body, and changes nothing', async () => {
    const broken = SOURCE.replace('return n;', 'return n +;');
    const result = await runOnText(broken);
    expect(result.problem).toMatchObject({ kind: 'syntax', place: { line: 5, column: 15 } });
    expect(result.apply()).toBe(broken);
  });

  test.each([
    [{ unsafe: 'false' }, '"unsafe" must be a boolean'],
    [{ release: 'abc' }, '"release" must be an integer'],
    [{ transforms: 'final-params' }, '"transforms" must be an array'],
    [{ options: { 'param-locals': { prefix: 7 } } }, 'prefix" must be a string'],
  ])('refuses the options %j', async (options, message) => {
    const error = await runOnText(SOURCE, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SettingsError);
    expect(error.message).toContain(message);
  });

  test('refuses transforms that undo each other, and names that it does not know', async () => {
    await expect(runOnText(SOURCE, { transforms: ['remove-final', 'final-locals'] })).rejects.toThrow(
      'undo each other',
    );
    await expect(runOnText(SOURCE, { transforms: ['nothing'] })).rejects.toBeInstanceOf(SettingsError);
  });

  test("gives a user's transform the code as the built-in ones left it", async () => {
    const unwritten = defineTransform({
      name: 'unwritten',
      summary: 'Add `final` to what is never written.',
      *find(file) {
        for (const node of file.nodes('Parameter')) {
          if (file.writesTo(node).length === 0)
            yield { node, message: file.typeOf(node), edits: file.addModifier(node, 'final') };
        }
      },
    });
    const result = await runOnText(SOURCE, { transforms: [unwritten, 'param-locals'] });
    expect(result.findings.at(-1)).toMatchObject({ transform: 'unwritten', message: 'int', line: 3 });
    expect(result.apply()).toContain('f(final int n)');
  });
});

describe('checkFixture', () => {
  const output = SOURCE.replace('private', 'private final');
  const check = (files) =>
    testing.checkFixture(project({ 'input/A.java': SOURCE, ...files }), { transforms: ['final-fields'] });

  test('passes on the exact bytes', () => expect(check({ 'output/A.java': output })).resolves.toBeUndefined());

  test.each([
    ['other bytes', { 'output/A.java': `${output}\n` }],
    ['a change that is not expected', {}],
    [
      'a reason that is not given',
      { 'output/A.java': output, 'reasons.txt': 'A.java:2 final-fields lock: skipped volatile\n' },
    ],
  ])('fails on %s', (_, files) => expect(check(files)).rejects.toMatchObject({ code: 'ERR_ASSERTION' }));
});
