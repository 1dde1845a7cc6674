import { runOnTexts } from '../../dist/src/run/text.js';
import { checkFixture } from '../../dist/src/testing.js';
import { FIXTURES } from '../support/fixtures.js';

const update = process.env.UPDATE_FIXTURES === '1';

describe.each(FIXTURES)('$name', ({ folder, input, options }) => {
  test('gives the expected bytes and reasons, and then settles', () => checkFixture(folder, { ...options, update }));

  test('gives the same findings with the shortcuts off', async () => {
    expect(await runOnTexts(input, options, false)).toEqual(await runOnTexts(input, options));
  });
});
