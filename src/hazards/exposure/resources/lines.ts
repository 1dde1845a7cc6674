// Properties, YAML, JSON and HOCON: keys and values on lines, where indentation nests the keys.

import { TAG, type Resource, type Value } from './keys.js';

const INDENT = /^[\s"'{[-]*/;
const FIRST_KEY = /^([^\s=:"'!][^=:"']*)["']?\s*[=:]/;
/** A run of name characters, with the mark of a YAML tag before it or that of a further key after it. */
const WORD = /(!!?|tag:yaml\.org,2002:)?([\w.$/-]+)(["']\s*:|:\s)?/g;
/** Only the innermost keys say what a value is. */
const KEYS_KEPT = 3;

export function readLines(text: string, path: string): Resource {
  const comment = path.endsWith('.properties') ? /^\s*[#!]/ : /^\s*(#|\/\/)/;
  const values: Value[] = [];
  const outer: { key: string; depth: number }[] = [];
  let isContinued = false;
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    if (comment.test(line) || line.trim() === '') continue;
    const depth = INDENT.exec(line)?.[0].length ?? 0;
    const [start = '', key] = (isContinued ? undefined : FIRST_KEY.exec(line.slice(depth))) ?? [];
    while (!isContinued && (outer.at(-1)?.depth ?? -1) >= depth) outer.pop();
    const rest = line.slice(depth + start.length);
    const keys = outer.slice(-KEYS_KEPT).map((each) => each.key);
    // A class in a key is most often a logger's, so it only counts on a line of its own.
    if (key !== undefined && rest.trim() === '') values.push({ text: key.trim(), offset: index, key: keys.join(' ') });
    if (key !== undefined) outer.push({ key, depth });
    if (/[A-Z]/.test(rest)) addValues(values, rest, index, [...keys, key ?? ''].join(' '));
    isContinued = line.endsWith('\\');
  }
  return { values, isMapping: false, packages: [] };
}

function addValues(values: Value[], rest: string, offset: number, firstKey: string): void {
  const whole = rest.trim();
  let key = firstKey;
  for (const [, tag, text = '', colon] of rest.matchAll(WORD)) {
    // A simple name among other words is prose.
    if (tag !== undefined || text.includes('.') || text === whole) values.push({ text, offset, key: tag ? TAG : key });
    if (colon) key = text;
  }
}
