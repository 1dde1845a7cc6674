import { startsLine } from '../../edits/layout.js';
import type { JavaFile } from '../../semantics/project/java-file.js';
import type { Span } from '../../syntax/ast.js';
import { checkstyleDirectives } from './checkstyle.js';
import { codeAfter, lineAbout, lineAt, WHOLE_FILE, type Directive, type Scope } from './directive.js';
import { blanket, byKeys } from './keys.js';

/** Every directive has one of these, and most files have none. */
const CUE =
  /finalist-ignore|NO(?:PMD|SONAR|CS)|noinspection|[Cc]heck[Ss]tyle|CHECKSTYLE|CS[.:_ ]?(?:O[FN]|IGN|SUP)|@cs|cso[fn]/;

const OWN_MARKER = /^\/[/*][\s*/]*finalist-ignore(-file)?(?![\w-])(.*)/;
const LINE_MARKER = /\bNO(?:PMD|SONAR)/g;
const NO_INSPECTION = /^\/[/*]\s*(file:\s*)?noinspection\s+([\w.-]+(?:\s*,\s*[\w.-]+)*)/;
const NO_INSPECTION_TAG = /@noinspection\s+([\w.-]+(?:(?:,[\s*]*|[ \t]+)[\w.-]+)*)/g;

/** `transformNames` are all that one of our own comments can mean. */
export function directivesIn(file: JavaFile, transformNames: ReadonlySet<string>): Directive[] {
  if (!CUE.test(file.text)) return [];
  const comments = file.tokens.comments.filter((comment) => CUE.test(file.textOf(comment)));
  return [
    ...comments.flatMap((comment) => ownMarker(file, comment, transformNames)),
    ...comments.flatMap((comment) => [...lineMarkers(file, comment), ...noInspection(file, comment)]),
    ...checkstyleDirectives(file, comments),
  ];
}

/** The leading words that name transforms limit the marker to those. The words after them only explain. */
function ownMarker(file: JavaFile, comment: Span, transformNames: ReadonlySet<string>): Directive[] {
  const match = OWN_MARKER.exec(file.textOf(comment));
  if (!match) return [];
  const words = (match[2] ?? '').split(/[\s,:[\]*/]+/).filter(Boolean);
  const end = words.findIndex((word) => !transformNames.has(word));
  const names = end < 0 ? words : words.slice(0, end);
  const scope: Scope = match[1] ? WHOLE_FILE : { kind: 'heading', line: lineAbout(file, comment) };
  return [{ offset: comment.start, scope, silences: ({ name }) => names.length === 0 || names.includes(name) }];
}

/** PMD and Sonar silence every rule on the marker's own line, whatever words follow. */
function lineMarkers(file: JavaFile, comment: Span): Directive[] {
  return [...file.textOf(comment).matchAll(LINE_MARKER)].map(({ index }) => ({
    offset: comment.start,
    scope: { kind: 'heading', line: lineAt(file, comment.start + index) },
    silences: blanket,
  }));
}

/** IntelliJ's comment, and its Javadoc tag. */
function noInspection(file: JavaFile, comment: Span): Directive[] {
  const text = file.textOf(comment);
  const [, isForFile, listed] = NO_INSPECTION.exec(text) ?? [];
  const lists = listed ? [listed] : [...text.matchAll(NO_INSPECTION_TAG)].map(([, ids = '']) => ids);
  if (lists.length === 0) return [];
  const silences = byKeys(lists.flatMap((ids) => ids.split(/[\s,*]+/)));
  const scopes: Scope[] = [isForFile ? WHOLE_FILE : { kind: 'construct', start: codeAfter(file, comment) }];
  if (!startsLine(file.text, comment.start)) scopes.push({ kind: 'heading', line: lineAt(file, comment.start) });
  return scopes.map((scope) => ({ offset: comment.start, scope, silences }));
}
