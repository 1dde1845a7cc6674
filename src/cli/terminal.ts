import { isAbsolute, relative, sep } from 'node:path';
import picocolors from 'picocolors';

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Control characters but the tab, line separators, and the marks that reorder text from right to left. */
const ACTIVE_CHARACTERS = /[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu;

/** Text from a user's files, made unable to act on a terminal or to start a line of its own. */
export function visible(text: string): string {
  return text.replace(ACTIVE_CHARACTERS, (character) => {
    const code = character.charCodeAt(0);
    return code <= 0xff ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16)}`;
  });
}

/** For a line of a log. A CI runner takes `::` at its start, and `##[` anywhere, for a command. */
export function inert(text: string): string {
  return visible(text)
    .replace(/^(\s*)::/, '$1\\x3a:')
    .replaceAll('##[', '##\\x5b');
}

export function inertLines(text: string): string {
  return text.split('\n').map(inert).join('\n');
}

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  return picocolors.createColors(Boolean(stream.isTTY) && !process.env['NO_COLOR'] && process.env['TERM'] !== 'dumb');
}

/** Relative to the working folder where the file lies beneath it, with forward slashes. */
export function shortPath(path: string): string {
  const fromHere = relative(process.cwd(), path);
  const isOutside = fromHere.split(sep, 1)[0] === '..' || isAbsolute(fromHere);
  return (isOutside ? path : fromHere || '.').replaceAll(sep, '/');
}

export function number(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(value: number, noun: string): string {
  return `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
}
