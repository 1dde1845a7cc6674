import { runOnTexts } from '../../dist/src/run/text.js';
import { checkFixture } from '../../dist/src/testing.js';
import { caughtByNet, FIXTURES } from '../support/fixtures.js';

const update = process.env.UPDATE_FIXTURES === '1';

describe.each(FIXTURES)('$name', ({ folder, input, options }) => {
  test('gives the expected bytes and reasons, and then settles', () => checkFixture(folder, { ...options, update }));

  test('gives the same findings with the shortcuts off, and never needs the net', async () => {
    const results = await runOnTexts(input, options);
    expect(await runOnTexts(input, options, false)).toEqual(results);
    expect(caughtByNet(results)).toEqual([]);
  });
});
