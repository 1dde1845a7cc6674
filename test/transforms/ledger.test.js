import fc from 'fast-check';
import { applyEdits } from '../../dist/src/edits/edit.js';
import { Ledger } from '../../dist/src/engine/ledger.js';
import { Round } from '../../dist/src/engine/round.js';

const rounds = fc.array(
  fc.array(fc.tuple(fc.nat(30), fc.nat(4), fc.stringMatching(/^[A-Z]{0,3}$/)), { maxLength: 6 }),
  { maxLength: 5 },
);

test('rounds of edits, kept as edits of the original, give the same text', () => {
  const original = 'abcdefghijklmnopqrstuvwxyz';
  fc.assert(
    fc.property(rounds, (all) => {
      let ledger = Ledger.of(original);
      let expected = original;
      for (const proposals of all) {
        const round = new Round();
        for (const [at, length, text] of proposals) {
          const start = Math.min(at, expected.length);
          round.add('owner', [{ start, end: Math.min(start + length, expected.length), text }]);
        }
        expected = round.edits.reduceRight(
          (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
          expected,
        );
        ledger = ledger.with(round.edits);
      }
      expect(ledger.text).toBe(expected);
      expect(applyEdits(original, ledger.edits)).toBe(expected);
      [...expected].forEach((letter, offset) => {
        if (/[a-z]/.test(letter) && ledger.entangled.length === 0)
          expect(original[ledger.toOriginal(offset)]).toBe(letter);
      });
    }),
    { seed: 1, numRuns: 2000 },
  );
});
