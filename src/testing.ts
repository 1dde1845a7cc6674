import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FileResult } from './engine/model.js';
import { runOnTexts, type TextOptions } from './run/text.js';

export interface FixtureOptions extends TextOptions {
  /** Writes what the transforms do as the expectation, instead of comparing. */
  update?: boolean;
}

/**
 * Runs transforms on the Java files in `input/`, where any others are evidence. Throws unless exactly the files in `output/` change, to those bytes,
 * `reasons.txt` lists every finding that has a reason, and a second run changes nothing.
 */
export async function checkFixture(location: string | URL, { update, ...options }: FixtureOptions = {}): Promise<void> {
  const folder = typeof location === 'string' ? location : fileURLToPath(location);
  const input = readTexts(join(folder, 'input'));
  assert(
    Object.keys(input).some((path) => path.endsWith('.java')),
    `${folder} has no Java files in input/.`,
  );
  const results = await runOnTexts(input, options);
  const output = changedFiles(results);
  const reasons = results.flatMap(({ path, findings }) =>
    findings.flatMap(({ line, transform, subject, outcome, reason }) =>
      reason
        ? `${path}:${line} ${`${transform} ${subject}`.trim()}: ${outcome} ${reason.code} (${reason.path}:${reason.line})\n`
        : [],
    ),
  );
  const reasonsPath = join(folder, 'reasons.txt');
  if (update) {
    for (const stale of [join(folder, 'output'), reasonsPath]) rmSync(stale, { recursive: true, force: true });
    for (const [path, text] of Object.entries(output)) writeText(join(folder, 'output', path), text);
    if (reasons.length > 0) writeText(reasonsPath, reasons.join(''));
  }
  assert.deepEqual(output, readTexts(join(folder, 'output')));
  assert.equal(
    reasons.join(''),
    existsSync(reasonsPath) ? readFileSync(reasonsPath, 'utf8').replaceAll('\r\n', '\n') : '',
  );
  const again = changedFiles(await runOnTexts({ ...input, ...output }, options));
  assert.deepEqual(Object.keys(again), [], `A second run changes ${Object.keys(again).join(', ')} again.`);
}

function changedFiles(results: readonly FileResult[]): Record<string, string> {
  for (const { path, problem } of results) {
    if (problem) assert.fail(`${path}${problem.place ? `:${problem.place.line}` : ''}: ${problem.message}`);
  }
  return Object.fromEntries(results.flatMap(({ path, change }) => (change ? [[path, change.after]] : [])));
}

function readTexts(folder: string): Record<string, string> {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  const files = paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
  return Object.fromEntries(files.map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]));
}

function writeText(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
