import { delimiter, relative } from 'node:path';
import { expandClasspath } from '../../dist/src/run/path-lists.js';
import { project } from '../support/command.js';

test('a class path takes lists, wildcards and list files', () => {
  const folder = project({
    ...Object.fromEntries(
      ['a.jar', 'lib/b.jar', 'lib/c.JAR', 'lib/x.txt', 'out/A.class', 'm/d.jar'].map((path) => [path, '']),
    ),
    'm/list.txt': Buffer.from(`\ufeffd.jar${delimiter}never-built\r\n../out\r\n`, 'utf16le'),
  });
  const entries = expandClasspath([`a.jar${delimiter}lib/*${delimiter}`, '@m/list.txt'], folder);
  expect(entries.map((entry) => relative(folder, entry))).toEqual([
    'a.jar',
    'lib/b.jar',
    'lib/c.JAR',
    'm/d.jar',
    'out',
  ]);
  expect(() => expandClasspath(['gone/*'], folder)).toThrow('gone does not exist');
  expect(() => expandClasspath(['@gone.txt'], folder)).toThrow('gone.txt: no such file');
});
