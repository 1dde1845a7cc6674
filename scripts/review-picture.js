// Draws docs/review.svg from what a real review puts on a real terminal. Needs tmux and a build.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const SOURCE = `import java.util.ArrayList;
import java.util.List;

class Cart {
  private List<String> items = new ArrayList<>();

  void add(String item) {
    item = item.trim();
    items.add(item);
  }

  String size(String unit) {
    return unit.valueOf(items.size()) + unit;
  }
}
`;
const [COLUMNS, CELL_WIDTH, LINE_HEIGHT, MARGIN] = [84, 8.4, 19, 16];
const [BACKGROUND, FOREGROUND, DIM] = ['#1c1f26', '#dde1e8', '#8d95a3'];
const COLORS = { 31: '#f08a8a', 32: '#8fd694', 33: '#e6c67a', 36: '#7cc7dd' };
const STYLE_CODES = {
  1: { bold: true },
  2: { dim: true },
  7: { inverse: true },
  22: { bold: false, dim: false },
  27: { inverse: false },
  39: { color: undefined },
};

async function captureReview() {
  const folder = mkdtempSync(join(tmpdir(), 'finalist-picture-'));
  const tmux = (...words) => execFileSync('tmux', ['-S', join(folder, 'socket'), ...words], { encoding: 'utf8' });
  writeFileSync(join(folder, 'Cart.java'), SOURCE);
  const bin = fileURLToPath(new URL('../bin/finalist.js', import.meta.url));
  tmux(
    'new-session',
    '-d',
    '-x',
    `${COLUMNS}`,
    '-y',
    '60',
    '-c',
    folder,
    'env',
    '-u',
    'NO_COLOR',
    process.execPath,
    bin,
  );
  try {
    while (!tmux('capture-pane', '-p').includes('Apply file')) await setTimeout(200);
    return tmux('capture-pane', '-p', '-e').trim().split('\n');
  } finally {
    tmux('kill-server');
    rmSync(folder, { recursive: true });
  }
}

let style = {};

function drawLine(line, row) {
  const y = MARGIN + row * LINE_HEIGHT;
  let column = 0;
  let shapes = '';
  for (const piece of `[m${line}`.split('\x1b')) {
    const [, codes, text] = /^\[([\d;]*)m(.*)/.exec(piece);
    for (const code of codes.split(';').filter(Boolean)) {
      style = code === '0' ? {} : { ...style, ...(code in COLORS ? { color: COLORS[code] } : STYLE_CODES[code]) };
    }
    const word = text.trim();
    const x = (MARGIN + (column + text.indexOf(word)) * CELL_WIDTH).toFixed(1);
    const width = (word.length * CELL_WIDTH).toFixed(1);
    column += text.length;
    if (word === '') continue;
    const color = style.color ?? (style.dim ? DIM : FOREGROUND);
    if (style.inverse) shapes += `<rect x="${x}" y="${y}" width="${width}" height="${LINE_HEIGHT}" fill="${color}"/>`;
    const look = `fill="${style.inverse ? BACKGROUND : color}"${style.bold ? ' font-weight="bold"' : ''}`;
    const escaped = word.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(' ', '\u00a0');
    shapes += `<text x="${x}" y="${y + 14}" textLength="${width}" ${look}>${escaped}</text>`;
  }
  return shapes;
}

const lines = ['$ finalist', '', ...(await captureReview())];
const [width, height] = [Math.ceil(COLUMNS * CELL_WIDTH) + 2 * MARGIN, lines.length * LINE_HEIGHT + 2 * MARGIN];
const picture = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14">`,
  `<rect width="100%" height="100%" rx="8" fill="${BACKGROUND}"/>`,
  ...lines.map(drawLine).filter(Boolean),
  '</svg>\n',
];
writeFileSync(new URL('../docs/review.svg', import.meta.url), picture.join('\n'));
