// Draws docs/page.png from the HTML report of a small shop, which it makes up. Needs Chromium and a build.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

/** Each letter stands for one kind of member. */
const MEMBERS = {
  f: (n) => `private List<String> ${['lines', 'notes', 'tags', 'codes'][n % 4]}${n < 4 ? '' : n} = new ArrayList<>();`,
  p: (n) => `boolean has${n || ''}Line(String text) {\n    text = text.trim();\n    return lines.contains(text);\n  }`,
  r: (n) => `interface Listener${n} { void changed(final String id); }`,
  s: (n) => `String label${n}(String unit) { return unit.valueOf(${n}); }`,
  held: (n) => `static final int limit${n}() { return 10; }`,
  fixed: (n) => `private volatile long version${n};`,
};
const CLASSES = {
  'billing/invoice/Invoice': 'f p fixed',
  'billing/invoice/Reminder': 'f f f r held',
  'billing/tax/Rates': 'f f p p s fixed',
  'orders/cart/Cart': 'f f f f p p r r s held fixed',
  'orders/cart/Coupon': 'f f p r fixed',
  'orders/stock/Shelf': 'f f f p r r r held fixed',
  'web/pages/Checkout': 'f p p s s fixed',
  'web/pages/Footer': 'fixed',
};

function writeShop(folder) {
  for (const [path, kinds] of Object.entries(CLASSES)) {
    const [module, part, name] = path.split('/');
    const counts = {};
    const members = kinds.split(' ').map((kind) => `  ${MEMBERS[kind]((counts[kind] = (counts[kind] ?? -1) + 1))}\n`);
    const file = join(folder, module, 'src/main/java/shop', part, `${name}.java`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `package shop.${part};\n\nimport java.util.*;\n\nclass ${name} {\n${members.join('\n')}}\n`);
    writeFileSync(join(folder, module, 'pom.xml'), '<project/>');
  }
}

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'finalist-picture-'));
const browser = await chromium.launch({ executablePath: execFileSync('which', ['chromium']).toString().trim() });
try {
  writeShop(join(folder, 'shop'));
  execFileSync(process.execPath, [inProject('bin/finalist.js'), '--reporter', 'html', '-o', 'page.html', 'shop'], {
    cwd: folder,
  });
  const page = await browser.newPage({ viewport: { width: 960, height: 781 } });
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  await page.screenshot({ path: inProject('docs/page.png') });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
