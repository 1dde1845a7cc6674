import { runOnTexts } from '../../dist/src/run/text.js';

/** Expects the reason for just those candidates whose names begin with `held`, and all others to be edited. */
export async function expectHeld(code, texts, options) {
  const results = await runOnTexts(typeof texts === 'string' ? { 'A.java': texts } : texts, options);
  expect(results.flatMap(({ problem }) => problem ?? [])).toEqual([]);
  const findings = results.flatMap(({ findings }) => findings);
  const names = Object.values(typeof texts === 'string' ? [texts] : texts)
    .join(' ')
    .match(/\b(held|free)\w*/gi);
  const expected = names.map((name) => [name, /^held/i.test(name) ? code : 'edited']);
  const actual = findings
    .filter(({ subject }) => names.includes(subject))
    .map(({ subject, applied, reason }) => [subject, applied ? 'edited' : reason.code]);
  expect(Object.fromEntries(actual)).toEqual(Object.fromEntries(expected));
}

/** Java with `$name` for a field that could be final. */
export function withFields(text) {
  return text.replace(/\$(\w+)/g, 'private Object $1 = new Object();');
}
