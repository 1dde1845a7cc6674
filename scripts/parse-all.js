// Parses every body of every Java file under a folder, and prints counts and times.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isParseFailure } from '../dist/src/syntax/errors.js';
import { Lines } from '../dist/src/syntax/lines.js';
import { parseBody, parseOutline } from '../dist/src/syntax/parse.js';
import { scan } from '../dist/src/syntax/scanner.js';
import { walk } from '../dist/src/syntax/walk.js';
import { filesIn } from './lib/folders.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node scripts/parse-all.js FOLDER');
  process.exit(2);
}

const counts = { files: 0, tokens: 0, bodies: 0, failures: 0 };
const microseconds = { read: 0, scan: 0, outline: 0, bodies: 0 };

function timed(phase, work) {
  const before = process.cpuUsage();
  const result = work();
  microseconds[phase] += process.cpuUsage(before).user;
  return result;
}

function parseBodies(tokens, unit) {
  walk(unit, (node) => {
    if (node.kind !== 'Body') return true;
    parseBody(tokens, node);
    counts.bodies++;
    return false;
  });
}

for (const name of filesIn(folder, '.java')) {
  const path = join(folder, name);
  const source = timed('read', () => readFileSync(path, 'utf8'));
  counts.files++;
  try {
    const tokens = timed('scan', () => scan(source));
    counts.tokens += tokens.count;
    const unit = timed('outline', () => parseOutline(tokens));
    timed('bodies', () => parseBodies(tokens, unit));
  } catch (error) {
    if (!isParseFailure(error)) throw error;
    const { line, column } = new Lines(source).positionOf(error.offset);
    console.error(`${path}:${line}:${column}: ${error.message}`);
    counts.failures++;
  }
}

const list = (values, format) => Object.entries(values).map(format).join(', ');
const seconds = (value) => `${(value / 1e6).toFixed(2)} s`;
console.log(list(counts, ([name, count]) => `${count} ${name}`));
console.log(
  `user CPU: ${list({ ...microseconds, total: process.cpuUsage().user }, ([name, time]) => `${name} ${seconds(time)}`)}`,
);
console.log(`peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
process.exitCode = counts.failures > 0 ? 1 : 0;
