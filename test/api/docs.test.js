import { runOnText } from 'java-finalist';
import { BUILT_IN_TRANSFORMS } from '../../dist/src/engine/catalog.js';
import { finalist, read, ROOT } from '../support/command.js';
import { compile, describeWithJdk } from '../support/jdk.js';

/** The two sides of each `diff` block on a page, and the flags that the line above it names. */
function examplesOf(page) {
  return [...page.matchAll(/([^\n]*)\n\n```diff\n([^]*?)```/g)].map(([, above, diff]) => {
    const side = (other) =>
      diff
        .split('\n')
        .filter((line) => !line.startsWith(other))
        .map((line) => line.slice(1))
        .join('\n');
    return {
      before: side('+'),
      after: side('-'),
      unsafe: above.includes('--unsafe'),
      closedWorld: above.includes('--closed-world'),
    };
  });
}

const pages = BUILT_IN_TRANSFORMS.filter(({ isReport }) => !isReport).map((info) => ({
  ...info,
  page: read(ROOT, `docs/transforms/${info.name}.md`),
}));

describe.each(pages)('the page of $name', ({ name, page }) => {
  test('shows what the transform does', async () => {
    const examples = examplesOf(page);
    expect(examples).not.toEqual([]);
    for (const { before, after, ...flags } of examples) {
      expect((await runOnText(before, { transforms: [name], ...flags })).apply()).toBe(after);
    }
  });
});

test.each(BUILT_IN_TRANSFORMS.filter(({ isReport }) => isReport))('the report $name has a page', ({ name }) => {
  expect(read(ROOT, `docs/transforms/${name}.md`)).toContain(`# ${name}\n`);
});

test('the page of mutable-statics shows what it lists', async () => {
  const [, text] = /```java\n([^]*?)```/.exec(read(ROOT, 'docs/transforms/mutable-statics.md'));
  const { findings } = await runOnText(`import java.util.*; ${text}`, { transforms: ['mutable-statics'] });
  expect(findings.map(({ reason }) => reason.code)).toEqual(text.match(/(?<=\/\/ ).*/g));
});

describeWithJdk('the examples on those pages', () => {
  test.each(['before', 'after'])('compile %s the edit', (side) => {
    const texts = pages.flatMap(({ page }) => examplesOf(page).map((example) => example[side]));
    const files = Object.fromEntries(texts.map((text, i) => [`p${i}/Example.java`, `package p${i}; ${text}`]));
    expect(compile(files)).toMatchObject({ ok: true });
  });
});

test("the README's diff is part of a dry run of examples/", () => {
  const lines = finalist(ROOT, ['--dry-run', 'examples']).stdout.split('\n');
  const shown = /```diff\n([^]*?)```/
    .exec(read(ROOT, 'README.md'))[1]
    .split('\n')
    .filter((line) => /^[+-]/.test(line));
  expect(shown.length).toBeGreaterThan(4);
  expect(lines).toEqual(expect.arrayContaining(shown));
});

test('the page on your own transforms shows the example that is tested', () => {
  for (const file of ['is-empty.js', 'is-empty.test.js']) {
    expect(read(ROOT, 'docs/api.md')).toContain(read(ROOT, `docs/own-transform/${file}`));
  }
});
