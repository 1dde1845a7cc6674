// XML is scanned, not parsed: a template or a fragment is evidence too.

import { knownXml } from '../knowledge.js';
import { TAG, type Resource, type Value } from './keys.js';

/** The roots of MyBatis, iBATIS, Hibernate, JPA, JDO, Castor and Dozer. */
const MAPPING_ROOT = /^(mapper|sqlMap|persistence|jdo|orm)$|mappings?$/i;
/** These only wrap a value, whose meaning is in the `name` or `key` around it. */
const WRAPPER = /^(value|list|set|array)$/;
const PACKAGE_KEY = /(^|[.-])package(\.name)?$/;
const MAX_PACKAGES = 100;

const ELEMENT_NAME = /[\w.$:-]+/y;
const ATTRIBUTE = /\s*([\w.:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const SECTIONS: readonly (readonly [string, string])[] = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
];

interface Tag {
  element: string;
  attributes: { name: string; text: string; offset: number }[];
  end: number;
}

export function readXml(text: string): Resource {
  const values: Value[] = [];
  let root: string | undefined;
  /** The key for the text inside each open element. */
  const open: string[] = [];
  const addText = (from: number, to: number): void => {
    const content = text.slice(from, to).trim();
    // Text with spaces in it is prose.
    if (content && !/\w\s+\w/.test(content))
      values.push({ text: content, offset: text.indexOf(content, from), key: open.at(-1) ?? '' });
  };
  const find = (mark: string, from: number): number => {
    const found = text.indexOf(mark, from);
    return found < 0 ? text.length : found;
  };
  for (let at = find('<', 0); at < text.length;) {
    const [opening = '<', closing = '>'] = SECTIONS.find(([each]) => text.startsWith(each, at)) ?? [];
    const tag = tagAt(text, at);
    const end = find(closing, tag?.end ?? at + opening.length);
    if (closing === ']]>') addText(at + opening.length, end);
    if (text.startsWith('</', at)) open.pop();
    if (tag) {
      if (root === undefined && knownXml((root = tag.element))) break;
      const label = tag.attributes.find(({ name }) => name === 'name' || name === 'key')?.text;
      // A serializer names elements after classes.
      values.push({ text: tag.element, offset: at, key: TAG });
      for (const { name, text, offset } of tag.attributes) {
        values.push({ text, offset, key: name === 'value' && label ? label : `${tag.element}.${name}` });
      }
      const inherited = WRAPPER.test(tag.element)
        ? open.at(-1)
        : /^(property|entry|prop|param)$/.test(tag.element)
          ? label
          : undefined;
      if (text[end - 1] !== '/') open.push(inherited ?? tag.element);
    }
    at = find('<', end);
    addText(end + closing.length, at);
  }
  const packages = new Set(values.filter(({ key }) => PACKAGE_KEY.test(key)).map((value) => value.text));
  return { values, isMapping: MAPPING_ROOT.test(root ?? ''), packages: [...packages].slice(0, MAX_PACKAGES) };
}

function tagAt(text: string, at: number): Tag | undefined {
  ELEMENT_NAME.lastIndex = at + 1;
  const name = ELEMENT_NAME.exec(text)?.[0];
  if (!name) return undefined;
  const tag: Tag = { element: withoutPrefix(name), attributes: [], end: ELEMENT_NAME.lastIndex };
  ATTRIBUTE.lastIndex = tag.end;
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    const [whole, attribute = '', double, single] = match;
    tag.attributes.push({
      name: withoutPrefix(attribute),
      text: double ?? single ?? '',
      offset: match.index + whole.indexOf(attribute),
    });
    tag.end = ATTRIBUTE.lastIndex;
  }
  return tag;
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
