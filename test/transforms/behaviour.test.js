import { changeFor } from '../../dist/src/run/changes.js';
import { runOnTexts } from '../../dist/src/run/text.js';
import { FIXTURES } from '../support/fixtures.js';
import { describeWithJdk } from '../support/jdk.js';
import { examinePrograms, FAILURE } from '../support/programs.js';

/** The program with every other choice accepted, as a user might in review, and with the other half. */
async function halvesAccepted({ input, options }) {
  const changed = (await runOnTexts(input, options)).filter(({ change }) => change);
  return [0, 1].map((parity) => {
    let count = 0;
    const accepted = (result) => result.groups.filter(() => count++ % 2 === parity).flat();
    const texts = changed.map((result) => [result.path, changeFor(result.change, accepted(result)).after]);
    return { ...input, ...Object.fromEntries(texts) };
  });
}

describeWithJdk(
  'fixtures under javac',
  () => {
    const fixtures = FIXTURES.filter(({ compiles }) => compiles);
    const examined = new Map();

    beforeAll(async () => {
      const programs = [];
      for (const each of fixtures) {
        const versions = [each.input, each.output, ...(await halvesAccepted(each))];
        programs.push(...versions.map((files) => ({ ...files, ...each.hidden })));
      }
      const distinct = [...new Set(programs.map((files) => JSON.stringify(files)))];
      const outputs = examinePrograms(distinct.map((files) => JSON.parse(files)));
      const outputOf = (files) => outputs[distinct.indexOf(JSON.stringify(files))];
      fixtures.forEach(({ name }, index) => examined.set(name, programs.slice(4 * index, 4 * index + 4).map(outputOf)));
    }, 400_000);

    test.each(fixtures)('$name compiles and behaves the same, in whole and in part', ({ name, prints }) => {
      const [before, after, ...parts] = examined.get(name).map(({ printed }) => printed);
      for (const output of [before, after, ...parts]) expect(output).not.toMatch(FAILURE);
      expect(after).toBe(prints ?? before);
      if (prints === undefined) expect(parts).toEqual([before, before]);
    });

    test.each(fixtures)('$name gains no warning, in whole or in part', ({ name }) => {
      const [before, ...versions] = examined.get(name).map(({ warnings }) => warnings);
      const count = (warnings, kind) => warnings.filter((each) => each === kind).length;
      for (const after of versions)
        expect(after.filter((kind) => count(after, kind) > count(before, kind))).toEqual([]);
    });
  },
  { minimum: 25 },
);
