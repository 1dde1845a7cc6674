import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Parser from '@rgrove/parse-xml';
import { decodeLeniently, isKnownEncoding } from '../files/encoding.js';
import { causeOf, FileError } from '../files/errors.js';

export interface XmlElement {
  /** Without a namespace prefix. */
  name: string;
  attributes: Readonly<Record<string, string>>;
  children: readonly XmlElement[];
  /** What stands directly in the element, trimmed. */
  text: string;
}

const DECLARED_ENCODING = /^\s*<\?xml[^>]*\bencoding\s*=\s*["']([^"']+)/;

const require = createRequire(import.meta.url);

/** The root element. No DTD is read, and an entity that XML lacks, such as `&oslash;` in a pom, stays as it is written. */
export function readXml(path: string): XmlElement {
  const parser = require('@rgrove/parse-xml') as typeof Parser;
  const convert = (element: Parser.XmlElement): XmlElement => ({
    name: element.name.slice(element.name.indexOf(':') + 1),
    attributes: element.attributes,
    children: element.children.filter((node) => node instanceof parser.XmlElement).map(convert),
    text: element.children
      .map((node) => (node instanceof parser.XmlText ? node.text : ''))
      .join('')
      .trim(),
  });
  try {
    const { root } = parser.parseXml(textOfFile(path).trimStart(), { ignoreUndefinedEntities: true });
    if (!root) throw new Error('it has no root element');
    return convert(root);
  } catch (error) {
    throw new FileError(`Cannot read it as XML: ${causeOf(error).split('\n', 1).join('')}.`);
  }
}

function textOfFile(path: string): string {
  const bytes = readFileSync(path);
  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1];
  return decodeLeniently(bytes, declared && isKnownEncoding(declared) ? declared : undefined).utf8.toString();
}

/** Every element at the end of this path of names. */
export function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  let found = element ? [element] : [];
  for (const name of names) {
    const next: XmlElement[] = [];
    for (const { children } of found) for (const each of children) if (each.name === name) next.push(each);
    found = next;
  }
  return found;
}

export function child(element: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  return childrenOf(element, ...names)[0];
}

/** Undefined for an empty element too. */
export function textOf(element: XmlElement | undefined, ...names: string[]): string | undefined {
  return child(element, ...names)?.text || undefined;
}

/** In document order, without the element itself. */
export function descendantsOf(element: XmlElement | undefined): XmlElement[] {
  return element?.children.flatMap((each) => [each, ...descendantsOf(each)]) ?? [];
}
