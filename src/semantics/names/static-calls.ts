import type { Call } from '../../syntax/ast.js';
import { isParseFailure } from '../../syntax/errors.js';
import { scan } from '../../syntax/scanner.js';
import { callShape } from '../../syntax/summary.js';
import type { Tokens } from '../../syntax/tokens.js';
import type { JavaFile } from '../project/java-file.js';
import type { Project } from '../project/project.js';
import type { SourceRecord } from '../project/sources.js';
import { cached } from '../util.js';

/** The static methods that other files can call, as call shapes: by package, with the public and protected under `EVERYWHERE`. */
type StaticMethods = Map<string, Set<string>>;

interface StaticMethod {
  shape: string;
  modifiers: readonly string[];
}

const EVERYWHERE = '*';
const ENDS_MEMBER = new Set([';', '{', '}', '']);

/** Says without typing anything whether a call in this file may be of a static method. It may say yes too often, but never no. */
export function staticCallScreen(file: JavaFile): (call: Call) => boolean {
  const { project, record, tokens } = file;
  if (!project.options.shortcuts || !isWorthListing(project)) return () => true;
  const all = project.dividedFact('static methods', listStaticMethods, merge);
  const own = new Set(staticMethodsIn(tokens).map(({ shape }) => shape));
  const inReach = [own, all.get(EVERYWHERE), all.get(record.packageName)];
  const exists = (shape: string): boolean =>
    inReach.some((shapes) => shapes?.has(shape)) || project.library.isJdkStaticMethod(shape);
  return ({ name, arguments: { length } }) => exists(callShape(name, length)) || exists(callShape(name, 'any'));
}

/** Listing scans every source, which only pays where many of them are analysed, and the methods of jars are not listed. */
function isWorthListing(project: Project): boolean {
  const { sources, library } = project;
  return project.fact(isWorthListing, undefined, () => {
    const editable = sources.records.filter(({ editable }) => editable).length;
    return 2 * editable >= sources.records.length && library.isOnlyJdk;
  });
}

function listStaticMethods({ sources }: Project, records: readonly SourceRecord[]): StaticMethods {
  const found: StaticMethods = new Map();
  for (const record of records) {
    for (const { shape, modifiers } of staticMethodsInText(sources.textOf(record))) {
      if (modifiers.includes('private')) continue;
      const reach = modifiers.includes('public') || modifiers.includes('protected') ? EVERYWHERE : record.packageName;
      cached(found, reach, () => new Set()).add(shape);
    }
  }
  return found;
}

function merge(parts: readonly StaticMethods[]): StaticMethods {
  const all: StaticMethods = new Map();
  for (const [reach, shapes] of parts.flatMap((part) => [...part])) {
    for (const shape of shapes) cached(all, reach, () => new Set()).add(shape);
  }
  return all;
}

/** The classes of a file that cannot be scanned are unknown, so no call is known to be of their methods. */
function staticMethodsInText(text: string): StaticMethod[] {
  try {
    return staticMethodsIn(scan(text));
  } catch (error) {
    if (isParseFailure(error)) return [];
    throw error;
  }
}

/** An enum's `values` and `valueOf` have the same shapes as those of the JDK's enums. */
function staticMethodsIn(tokens: Tokens): StaticMethod[] {
  const methods: StaticMethod[] = [];
  for (let at = -1; (at = tokens.indexOf('static', at + 1, tokens.count)) >= 0;) {
    const modifiers = wordsBefore(tokens, at);
    let next = at + 1;
    while (!ENDS_MEMBER.has(tokens.text(next)) && tokens.text(next) !== '=' && tokens.text(next) !== '(') {
      if (tokens.text(next) === '@') next = afterAnnotation(tokens, next);
      else modifiers.push(tokens.text(next++));
    }
    if (tokens.text(next) === '(')
      methods.push({ shape: callShape(tokens.text(next - 1), arityAt(tokens, next)), modifiers });
  }
  return methods;
}

/** Back to the start of the member, without the arguments of annotations. */
function wordsBefore(tokens: Tokens, index: number): string[] {
  const words: string[] = [];
  for (let at = index - 1; !ENDS_MEMBER.has(tokens.text(at)); at--) {
    if (tokens.text(at) === ')') at = tokens.partner(at);
    else words.push(tokens.text(at));
  }
  return words;
}

function afterAnnotation(tokens: Tokens, atSign: number): number {
  let next = atSign + 2;
  while (tokens.text(next) === '.') next += 2;
  return tokens.text(next) === '(' ? tokens.partner(next) + 1 : next;
}

function arityAt(tokens: Tokens, parenthesis: number): number | 'any' {
  const end = tokens.partner(parenthesis);
  let [arity, depth] = [end > parenthesis + 1 ? 1 : 0, 0];
  for (let at = parenthesis + 1; at < end; at++) {
    const text = tokens.text(at);
    if (text === '...') return 'any';
    if (text === '(') at = tokens.partner(at);
    else if (text === '<') depth++;
    else if (text === '>') depth--;
    else if (text === ',' && depth === 0) arity++;
  }
  return arity;
}
