// Each project sets the wording of Checkstyle's comments. These are the defaults and the wordings in common use.

import type { JavaFile } from '../../semantics/project/java-file.js';
import type { Span } from '../../syntax/ast.js';
import { lineAbout, lineAt, type Directive, type Scope } from './directive.js';
import { byKeys, canonical } from './keys.js';

/** `CHECKSTYLE:OFF`, `CHECKSTYLE.ON: Name`, `CSOFF Name`, `CheckStyle:Name OFF`. But not "turn checkstyle off" in a sentence. */
const SWITCH =
  /\b(?:checkstyle|cs)(?:[.:_ -]*|:\s*(?<before>[\w|]+) +)(?<state>off|on|disable|enable)(?![\w-])(?=(?<after>.*))/i;
/** `SUPPRESS CHECKSTYLE Name`, `CHECKSTYLE IGNORE Name`, `CHECKSTYLE.SUPPRESS: Name`, `-@cs[Name]`, `@checkstyle Name`. */
const NEARBY =
  /(?:\b(?:suppress[ _]checkstyle|(?:checkstyle|cs)[.:_ -]*(?:ignore|suppress)|no(?:checkstyle|cs))\b|@checkstyle\b|@cs(?=\[|-:))(.*)/i;
/** `FOR NEXT 3 LINES`, `(3 lines)`, `influence 3`. Google's configuration gives `CHECKSTYLE.SUPPRESS` one more line. */
const REACH = /(\d+) lines?\b|influence (\d+)/i;
const REACHES_NEXT_LINE = /next line|CHECKSTYLE\.SUPPRESS/i;
/** Checks are named in camel case, which tells them from an explanation. A few have a name of one word. */
const CHECK_NAME = /^(?:[A-Z]+[a-z]+[A-Z]\w*|checkstyle:\w+|Header|Indentation|Regexp|Translation)$/;
const EVERY_CHECK = 'all';

export function checkstyleDirectives(file: JavaFile, comments: readonly Span[]): Directive[] {
  const directives: Directive[] = [];
  const switchedOff = new Map<string, Scope & { kind: 'lines' }>();
  for (const comment of comments) {
    const line = lineAt(file, comment.start);
    const found = readSwitch(file.textOf(comment));
    if (!found) directives.push(...nearby(file, comment));
    else if (found.isOff) {
      for (const check of found.checks.filter((each) => !switchedOff.has(each))) {
        const scope = { kind: 'lines' as const, first: line, last: Infinity };
        switchedOff.set(check, scope);
        directives.push({ offset: comment.start, scope, silences: byKeys([check]) });
      }
    } else {
      for (const [check, scope] of switchedOff) {
        if (!found.checks.includes(check) && !found.checks.includes(EVERY_CHECK)) continue;
        scope.last = line;
        switchedOff.delete(check);
      }
    }
  }
  return directives;
}

function readSwitch(text: string): { isOff: boolean; checks: string[] } | undefined {
  const match = SWITCH.exec(text);
  if (!match || (/[a-z] [a-z]/.test(match[0]) && /\w/.test(text.slice(0, match.index)))) return undefined;
  const { before, state = '', after = '' } = match.groups ?? {};
  return { isOff: /off|disable/i.test(state), checks: checksIn(before ?? after) };
}

function nearby(file: JavaFile, comment: Span): Directive[] {
  const text = file.textOf(comment);
  const rest = NEARBY.exec(text)?.[1];
  if (rest === undefined) return [];
  const [, count, influence] = REACH.exec(rest) ?? [];
  const reach = Number(count ?? influence ?? REACHES_NEXT_LINE.test(text));
  const scopes: Scope[] = [
    { kind: 'heading', line: lineAbout(file, comment) },
    { kind: 'lines', first: lineAt(file, comment.start), last: lineAt(file, comment.end) + reach },
  ];
  return scopes.map((scope) => ({ offset: comment.start, scope, silences: byKeys(checksIn(rest)) }));
}

/** The checks that the text begins by naming. To name none is to mean all. */
function checksIn(text: string): string[] {
  const words = text.match(/(?:checkstyle:)?\w+/g) ?? [];
  const end = words.findIndex((word) => !CHECK_NAME.test(word));
  const names = end < 0 ? words : words.slice(0, end);
  return names.length > 0 ? names.map(canonical) : [EVERY_CHECK];
}
