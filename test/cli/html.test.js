import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { describeWithTool, execute, finalist, javaClass, project, ROOT } from '../support/command.js';

const MARKUP = '</script><img src=x onerror="document.title=1"><!-- $& `';
const FILES = {
  'core/pom.xml': '<project/>',
  'core/src/main/java/shop/Cart.java': `package shop;\nclass Cart {\n  // ${MARKUP}\n  private Object items = this;\n  private volatile Object state;\n  static final int limit() { return 3; }\n}\n`,
  'core/src/main/java/shop/tax/Rate.java':
    'package shop.tax;\ninterface Rate {\n  int[] STEPS = {1};\n  void set(final int percent);\n}\n',
  'web/pom.xml': '<project/>',
  'web/src/main/java/web/<b>/Page.java': javaClass('Page', { packageName: 'web' }),
  'web/src/main/java/broken/Broken.java': 'package broken; class Broken { int = ; }',
};

describeWithTool('chromium', 'the page', () => {
  let browser;
  let shop;
  function report(files, args = []) {
    const folder = project(files);
    finalist(folder, ['--reporter', 'html', '--output', 'page.html', ...args]);
    return pathToFileURL(join(folder, 'page.html')).href;
  }
  async function open(url, options) {
    const page = await browser.newPage(options);
    const events = [];
    page.on('request', (request) => request.url().startsWith(url.split('#')[0]) || events.push(request.url()));
    page.on('pageerror', (error) => events.push(error.message));
    page.on('console', (message) => events.push(message.text()));
    await page.goto(url);
    const texts = async (selector) =>
      (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));
    return { page, events, texts };
  }
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: execute(ROOT, 'sh', ['-c', 'command -v chromium']).stdout.trim(),
    });
    shop = report(FILES, ['-t', 'final-fields,redundant-final,mutable-statics']);
  });
  afterAll(() => browser?.close());

  test("counts, charts and marks the edits, loads nothing, and shows the user's text as text", async () => {
    const { page, events, texts } = await open(shop);
    expect(await page.title()).toMatch(/: 3 edits in 3 of 3 files$/);
    expect(await texts('.transform .row')).toEqual(['final-fields 2', 'redundant-final 1']);
    expect(await texts('.module .row')).toEqual(['core 2', 'web 1']);
    expect(await texts('.package .row')).toEqual(['shop 1', 'shop.tax 1', 'web 1']);
    const widths = await page.locator('.transform .bar span').evaluateAll((all) => all.map((bar) => bar.offsetWidth));
    expect(widths[0] / widths[1]).toBeCloseTo(2, 1);
    expect([await texts('ins'), await texts('del')]).toEqual([['final', 'final'], ['final']]);
    expect(await page.locator('#list').innerText()).toContain(MARKUP);
    expect(await texts('article h2')).toContain('web/src/main/java/web/<b>/Page.java');
    expect(await page.locator('#problems').textContent()).toContain('Broken.java:1: ');
    expect([await page.locator('img, #list b').count(), events]).toEqual([0, []]);
  });

  test('shows what was held back, with its reason, its cause and its step', async () => {
    const { page, texts } = await open(`${shop}#kind=held`);
    expect(await texts('.reason .label')).toEqual(['forbids-hiding']);
    expect(await texts('.finding')).toEqual([expect.stringMatching(/^6 .*limit.* To gain it, run with --/)]);
    await page.getByRole('button', { name: /cannot change/ }).click();
    expect(await texts('.reason .label')).toEqual(['volatile']);
    await page.getByRole('button', { name: /reported/ }).click();
    expect(await texts('.finding')).toEqual([expect.stringContaining('STEPS')]);
  });

  test('filters and searches with the keyboard alone', async () => {
    const { page, texts } = await open(shop);
    const focused = () => page.locator(':focus').getAttribute('id');
    do await page.keyboard.press('Tab');
    while ((await focused()) !== 'module core');
    await page.keyboard.press('Enter');
    expect([await texts('#status'), await focused()]).toEqual([['2 edits in 2 files'], 'module core']);
    await page.keyboard.type('/PERCENT');
    expect(await texts('article h2')).toEqual(['core/src/main/java/shop/tax/Rate.java']);
    await page.reload();
    expect(await texts('#status')).toEqual(['1 edit in 1 file']);
  });

  test('is dark where the system is', async () => {
    const brightness = async (colorScheme) => {
      const { page } = await open(shop, { colorScheme });
      const color = await page.locator('body').evaluate((body) => globalThis.getComputedStyle(body).backgroundColor);
      return Number(/\d+/.exec(color)[0]);
    };
    expect([(await brightness('dark')) < 50, (await brightness('light')) > 200]).toEqual([true, true]);
  });

  test('draws only the start of 20,000 edits, and more as the reader gets there', async () => {
    const methods = (file) =>
      Array.from({ length: 1000 }, (_, i) => `  void m${i}(final int p${file}x${i});\n`).join('');
    const files = Array.from({ length: 20 }, (_, file) => [
      `I${file}.java`,
      `interface I${file} {\n${methods(file)}}\n`,
    ]);
    const { page, texts } = await open(report(Object.fromEntries(files), ['-t', 'redundant-final']));
    const rows = page.locator('.line, .finding');
    const atFirst = await rows.count();
    expect([await texts('#status'), atFirst < 1000]).toEqual([['20,000 edits in 20 files'], true]);
    await page.keyboard.press('End');
    await rows.nth(atFirst).waitFor();
    await page.getByRole('searchbox').fill('p19x999');
    expect(await texts('#status')).toEqual(['1 edit in 1 file']);
    expect(await texts('.finding')).toEqual([expect.stringContaining('p19x999')]);
  });
});
