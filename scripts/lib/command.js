import { parseArgs } from 'node:util';
import { keepScratchFolders } from './folders.js';

/** Reads `[part...] [options]`, with --help and --keep. No part means all of them. */
export function parseCommand(usage, allParts, ownOptions) {
  try {
    const { values, positionals } = parseArgs({
      options: { ...ownOptions, help: { type: 'boolean', short: 'h' }, keep: { type: 'boolean' } },
      allowPositionals: true,
    });
    if (values.help) {
      console.log(usage);
      process.exit(0);
    }
    const unknown = positionals.find((part) => !allParts.includes(part));
    if (unknown) throw new Error(`Unknown argument '${unknown}'`);
    if (values.keep) keepScratchFolders();
    return { parts: positionals.length > 0 ? positionals : allParts, options: values };
  } catch (error) {
    return refuse(usage, error.message);
  }
}

export function refuse(usage, message) {
  console.error(`${message}\n\n${usage}`);
  process.exit(2);
}

/** A table cell for a check. One that fails says why at once and makes the script fail at its end. */
export function check(holds, explanation) {
  if (holds) return 'yes';
  console.error(`FAILED ${explanation}`);
  process.exitCode = 1;
  return 'NO';
}

/** As Markdown, to go into the docs as it is. */
export function printTable(title, header, rows) {
  const cells = [header, ...rows].map((row) =>
    header.map((_, column) => (row[column] ?? '').toLocaleString('en-US').replaceAll('|', '\\|')),
  );
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  const lines = cells.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

/** `[key, count]` pairs, the most frequent first. */
export function tally(keys) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}
