import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMON_REASONS } from '../../dist/src/engine/common-reasons.js';
import { TRANSFORMS } from '../../dist/transforms/index.js';
import { read, ROOT } from '../support/command.js';

const PAGE = 'docs/reasons.md';

function table() {
  const reasons = [COMMON_REASONS, ...TRANSFORMS.map((each) => each.reasons)].flatMap(Object.entries);
  const rows = reasons.map(
    ([code, { outcome, message }]) => `| \`${code}\` | ${outcome} | ${message.replace('{}', '…')} |`,
  );
  return ['| Code | Outcome | Says |', '| --- | --- | --- |', ...new Set(rows.sort()), ''].join('\n');
}

test('the page of reasons lists exactly those that the transforms give', () => {
  const expected = read(ROOT, PAGE).replace(/^\|[^]*/m, table);
  if (process.env.UPDATE_FIXTURES === '1') writeFileSync(join(ROOT, PAGE), expected);
  expect(read(ROOT, PAGE)).toBe(expected);
});
