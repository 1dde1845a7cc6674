import { textIfReadable } from '../files/paths.js';

const MAX_DEPTH = 16;
/** Far above any path or class path. It stops properties that double each other. */
const MAX_LENGTH = 1 << 18;

/** A `.properties` file. One that is missing has none. */
export function readProperties(path: string): Map<string, string> {
  const text = (textIfReadable(path) ?? '').replace(/^[ \t]*[#!].*/gm, '').replace(/(?<!\\)\\\r?\n[ \t]*/g, '');
  const entries = text.matchAll(/^[ \t]*((?:[^\s=:\\]|\\.)+)[ \t]*[=:]?[ \t]*(.*)/gm);
  return new Map([...entries].map(([, name = '', value = '']) => [unescaped(name), unescaped(value).trim()]));
}

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, digits?: string, character: string = '') =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : character,
  );
}

/** Puts in each `${name}` that has a value. The others stay as they are. */
export function interpolate(text: string, valueOf: (name: string) => string | undefined): string {
  let current = text;
  for (let depth = 0; depth < MAX_DEPTH && current.includes('${'); depth++) {
    let length = current.length;
    const next = current.replace(/\$\{([^${}]+)\}/g, (whole, name: string) => {
      const value = valueOf(name) ?? whole;
      return (length += value.length) > MAX_LENGTH ? whole : value;
    });
    if (next === current) break;
    current = next;
  }
  return current;
}

export function isResolved(text: string): boolean {
  return !/[$@]\{/.test(text);
}
