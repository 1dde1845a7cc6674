import { runOnTexts } from '../../dist/src/run/text.js';

/** A class that any mapper could fill. */
export function data(name, more = '') {
  const field = name[0].toLowerCase() + name.slice(1);
  return `class ${name} ${more} { private int[] ${field} = {}; }`;
}

/** Puts each text in package `app`, as `A.java`, `B.java` and so on. Other files are given by name. */
export function project(texts, others = {}) {
  const java = [texts].flat().map((text, i) => {
    const name = /\b(?:class|interface|enum|record) (\w+)/.exec(text)?.[1] ?? `File${i}`;
    return [`app/${name}.java`, `package app; import java.util.*; ${text}`];
  });
  return { ...Object.fromEntries(java), ...others };
}

export async function findingsOf(files, options) {
  const results = await runOnTexts(files, { transforms: ['final-fields'], ...options });
  expect(results.flatMap(({ problem }) => problem ?? [])).toEqual([]);
  return results.flatMap(({ findings }) => findings);
}

/** Every declaration whose name starts with "held" must be held back, and each that starts with "free" edited. */
export async function expectAsNamed(files, options) {
  const findings = (await findingsOf(files, options)).filter(({ subject }) => /^(held|free)/i.test(subject));
  const outcomes = findings.map(({ subject, applied, reason }) => ({ subject, applied, reason: reason?.code }));
  expect(outcomes.length).toBeGreaterThan(0);
  expect(outcomes.filter(({ subject, applied }) => applied !== /^free/i.test(subject))).toEqual([]);
  return findings;
}
