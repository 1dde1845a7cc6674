import { changeFor } from '../../dist/src/run/changes.js';

import { runOnTexts } from '../../dist/src/run/text.js';
import { FIXTURES } from '../support/fixtures.js';
import { describeWithJdk } from '../support/jdk.js';
import { FAILURE, runPrograms } from '../support/programs.js';

/** The program with every other choice accepted, as a user might in review. */
async function halfAccepted({ input, options }, parity) {
  let count = 0;
  const results = await runOnTexts(input, options);
  const changed = results.filter(({ change }) => change);
  const accepted = (result) => result.groups.filter(() => count++ % 2 === parity).flat();
  return {
    ...input,
    ...Object.fromEntries(changed.map((result) => [result.path, changeFor(result.change, accepted(result)).after])),
  };
}

describeWithJdk(
  'fixtures under javac',
  () => {
    const fixtures = FIXTURES.filter(({ compiles }) => compiles);
    const printed = new Map();

    beforeAll(async () => {
      const programs = [];
      for (const each of fixtures)
        programs.push(each.input, each.output, await halfAccepted(each, 0), await halfAccepted(each, 1));
      const distinct = [...new Set(programs.map((files) => JSON.stringify(files)))];
      const outputs = runPrograms(distinct.map((files) => JSON.parse(files)));
      const outputOf = (files) => outputs[distinct.indexOf(JSON.stringify(files))];
      fixtures.forEach(({ name }, index) => printed.set(name, programs.slice(4 * index, 4 * index + 4).map(outputOf)));
    }, 400_000);

    test.each(fixtures)('$name compiles and behaves the same, in whole and in part', ({ name, prints }) => {
      const [before, after, ...parts] = printed.get(name);
      for (const output of [before, after, ...parts]) expect(output).not.toMatch(FAILURE);
      expect(after).toBe(prints ?? before);
      if (prints === undefined) expect(parts).toEqual([before, before]);
    });
  },
  { minimum: 25 },
);
