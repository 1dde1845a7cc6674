// JSP and GSP: code in markup.

import type { Dialect } from './dialects.js';

const JSP_OPENING = /<%--|<%@|<%[=!]?|<jsp:(?:scriptlet|declaration|expression)>/g;
const GSP_OPENING = /<%--|%\{--|<%@|<%[=!]?|[$%]\{/g;
const ATTRIBUTE = /\b(import|extends|class|type|beanName)\s*=\s*["']([^"'<>]*)/g;

export interface Page {
  /** The text with all but its code blanked, so that offsets stay. */
  code: string;
  /** The attributes of tags and directives that may name classes. */
  attributes: { name: string; value: string; offset: number }[];
}

export function pageOf(text: string, dialect: Dialect): Page {
  const openings = dialect.name === 'groovy' ? GSP_OPENING : JSP_OPENING;
  const page: Page = { code: '', attributes: [] };
  for (let at = 0; at < text.length;) {
    openings.lastIndex = at;
    const { 0: opening, index } = openings.exec(text) ?? { 0: '', index: text.length };
    const start = index + opening.length;
    const found = text.indexOf(closingOf(opening), start);
    const end = found < 0 ? text.length : found;
    for (const match of text.slice(at, opening === '<%@' ? end : index).matchAll(ATTRIBUTE)) {
      page.attributes.push({ name: match[1] ?? '', value: match[2] ?? '', offset: at + match.index });
    }
    // The line break ends a comment in the code before it.
    if (!/--|@|^$/.test(opening)) page.code += '\n'.padEnd(start - page.code.length) + text.slice(start, end);
    at = end;
  }
  return page;
}

function closingOf(opening: string): string {
  if (opening.endsWith('--')) return opening === '<%--' ? '--%>' : '--}%';
  if (opening.startsWith('<jsp:')) return opening.replace('<', '</');
  return opening.endsWith('{') ? '}' : '%>';
}
