import fc from 'fast-check';
import { patchFor } from '../../dist/src/cli/patch.js';
import { applyEdits } from '../../dist/src/edits/edit.js';
import { git, project, read } from '../support/command.js';

const text = (maxLength) =>
  fc
    .array(fc.constantFrom('a', 'b', 'é', '\n', '\n', '\r\n', '\r'), { maxLength, size: 'max' })
    .map((parts) => parts.join(''));

/** Stretches of kept, removed and added text, as a change. */
const change = fc
  .tuple(fc.array(fc.tuple(text(30), text(4), text(4)), { minLength: 1 }), text(6))
  .map(([parts, tail]) => {
    let before = '';
    const edits = parts.map(([kept, removed, added]) => {
      const start = before.length + kept.length;
      before += kept + removed;
      return { start, end: before.length, text: added };
    });
    before += tail;
    return { before, edits, after: applyEdits(before, edits) };
  });

function expectGitToApply(changes) {
  const folder = project(Object.fromEntries(changes.map(({ before }, index) => [`${index}`, before])));
  const patch = Buffer.concat(changes.map((each, index) => patchFor(`${index}`, each, 'utf-8')));
  git(folder, ['apply', '--whitespace=nowarn'], { input: patch });
  expect(changes.map((_, index) => read(folder, `${index}`))).toEqual(changes.map(({ after }) => after));
}

test('git turns the old text into the new for any edits', () => {
  expectGitToApply(
    fc.sample(change, { numRuns: 1500, seed: 1 }).filter(({ before, after }) => before && before !== after),
  );
});

test.each(['\n', '\r'])('a file with 50,000 edits and lines that end in %j', (ending) => {
  const line = `int x;${ending}`;
  const edits = Array.from({ length: 50_000 }, (_, i) => ({
    start: i * line.length,
    end: i * line.length,
    text: 'final ',
  }));
  expectGitToApply([{ before: line.repeat(50_000), edits, after: `final ${line}`.repeat(50_000) }]);
});
