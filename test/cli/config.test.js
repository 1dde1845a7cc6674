import { join } from 'node:path';
import { Ajv } from 'ajv';
import { BUILT_IN_TRANSFORMS } from '../../dist/src/engine/catalog.js';
import { changedFiles, finalist, javaClass, project, read, ROOT } from '../support/command.js';

const CONFIG = 'finalist.config.json';
const schema = JSON.parse(read(ROOT, 'finalist.schema.json'));
const ASSIGNS =
  'class A {\n  private Object lock = new Object();\n  int f(int a) {\n    a++;\n    a--;\n    return a;\n  }\n}\n';

test('the config is found upwards, and its paths are relative to it', () => {
  const config = { transforms: ['param-locals'], options: { 'param-locals': { prefix: 'my' } }, exclude: ['src/old'] };
  const folder = project({
    [CONFIG]: `\ufeff${JSON.stringify(config)}`,
    'src/A.java': ASSIGNS,
    'src/old/B.java': ASSIGNS.replace('A', 'B'),
  });
  const added = (...args) => finalist(join(folder, 'src'), args).stdout.match(/^\+ .*/gm);
  expect(added()).toEqual(['+    int myA = a + 1;', '+    myA--;', '+    return myA;']);
  expect(added('-t', 'final-fields')).toHaveLength(1);
  expect(added('-t', 'final-fields', '--no-config')).toHaveLength(2);
});

test('--config names another file, whose annotation lists count', () => {
  const annotated = (name, annotation) => javaClass(name).replace('private', `@${annotation} private`);
  const folder = project({
    'team/rules.json': JSON.stringify({
      annotations: { harmless: ['com.acme.*'], blocking: ['java.lang.Deprecated'] },
    }),
    'A.java': annotated('A', 'com.acme.Audited'),
    'B.java': annotated('B', 'Deprecated'),
  });
  finalist(folder, ['-w', '--config', 'team/rules.json']);
  expect(changedFiles(folder)).toEqual(['A.java']);
});

test.each([
  ['{"exlude": []}', 'Unknown key "exlude". Did you mean "exclude"?'],
  ['{"closed-world": true}', 'Did you mean "closedWorld"?'],
  ['{"transforms": ["static-acess"]}', 'Did you mean "static-access"?'],
  ['{"options": {"final-param": {}}}', 'Did you mean "final-params"?'],
  ['{"options": {"final-params": {"minLine": 1}}}', 'in "options.final-params". Did you mean "minLines"?'],
  ['{"options": {"param-locals": {"prefix": "a b"}}}', 'must be the start of a Java name, not "a b".'],
  ['{"exclude": "old"}', '"exclude" must be an array, not "old".'],
  ['[]', 'The config must be an object'],
  ['{\n  "unsafe": true,\n}', ':3: This is not valid JSON'],
])('%j is refused', (config, message) => {
  const folder = project({ [CONFIG]: config, 'A.java': javaClass('A') });
  const { status, stderr } = finalist(folder, ['-w']);
  expect(stderr).toContain(`error: ${join(folder, CONFIG)}`);
  expect(stderr).toContain(message);
  expect([status, changedFiles(folder)]).toEqual([2, []]);
});

test('the schema is valid, and knows each built-in option and its default', () => {
  expect(new Ajv().validateSchema(schema)).toBe(true);
  const defaultsOf = ({ properties = {} } = {}) =>
    Object.fromEntries(Object.entries(properties).map(([name, option]) => [name, option.default]));
  for (const { name, options } of BUILT_IN_TRANSFORMS) {
    expect([name, defaultsOf(schema.properties.options.properties[name])]).toEqual([name, options]);
    expect(schema.properties.transforms.items.examples).toContain(name);
  }
});

test('the manual has each key, and its example is valid', () => {
  const manual = read(ROOT, 'docs/configuration.md');
  expect(Object.keys(schema.properties).filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
  const example = JSON.parse(/```json\n([^`]*)```/.exec(manual)[1]);
  expect(new Ajv().validate(schema, example)).toBe(true);
});
