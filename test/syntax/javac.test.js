import { describeWithJdk } from '../support/jdk.js';
import { readSamples } from './support.js';
import { compareWithJavac } from './tree-facts.js';

describeWithJdk(
  'javac',
  () => {
    test('builds the same trees from the samples', async () => {
      const paths = readSamples().map(({ path }) => path);
      const results = [];
      for await (const result of compareWithJavac(paths)) results.push(result);
      expect(results).toMatchObject(paths.map((path) => ({ path, isAccepted: true, onlyJavac: [], onlyOurs: [] })));
    });
  },
  { minimum: 25 },
);
