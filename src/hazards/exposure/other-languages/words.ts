import { lastSegment } from '../../../semantics/index.js';
import type { Token } from './scanner.js';

/** A token among its neighbours. A pair of brackets is one word, which has the words between them as its children. */
export interface Word extends Token {
  previous?: Word;
  next?: Word;
  parent?: Word;
  children: readonly Word[];
  /** The first word of the chain `a.b().c()` that it goes on with. */
  chainStart?: Word;
  /** Annotations and modifiers are no neighbours: they hang on the word that they precede. */
  annotations: readonly Word[];
  hasModifiers: boolean;
  isAnnotation: boolean;
}

const CLOSERS: ReadonlyMap<string, string> = new Map(Object.entries({ ')': '(', ']': '[', '}': '{', '>': '<' }));
/** What shows that a `<` before it was a comparison. */
const NOT_IN_TYPE = /^([)\]{};=+/-]|&&|\|\||[=!<>]=|)$/;
const MODIFIER =
  /^(public|protected|private|internal|static|final|abstract|open|sealed|data|inner|value|override|suspend|inline|operator|infix|lateinit|const|vararg|lazy|implicit|transient|volatile|synchronized)$/;
/** Deeper brackets stay plain signs, which bounds the cost of each look up or down. */
const MAX_DEPTH = 64;
const NONE: readonly Word[] = [];

/** All the words, in the order of the text. */
export function wordsOf(tokens: readonly Token[]): Word[] {
  const closers = pairBrackets(tokens);
  const all: Word[] = [];
  const nest = (from: number, to: number, parent?: Word): Word[] => {
    const row: Word[] = [];
    for (let i = from, token = tokens[i]; token && i < to; token = tokens[++i]) {
      const word = newWord(token, parent);
      all.push(word);
      row.push(word);
      const closer = closers.get(i);
      if (closer === undefined) continue;
      word.children = nest(i + 1, closer, word);
      i = closer;
    }
    return link(withoutModifiers(row));
  };
  nest(0, tokens.length);
  return all;
}

function newWord({ kind, text, content, offset, startsLine, isJoined }: Token, parent: Word | undefined): Word {
  return {
    kind,
    text,
    content,
    offset,
    startsLine,
    isJoined,
    parent,
    children: NONE,
    annotations: NONE,
    hasModifiers: false,
    isAnnotation: false,
  };
}

/** The index of each opening bracket's partner. */
function pairBrackets(tokens: readonly Token[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: { text: string; index: number }[] = [];
  for (const [index, { text, isJoined }] of tokens.entries()) {
    while (open.at(-1)?.text === '<' && NOT_IN_TYPE.test(text)) open.pop();
    const opensType = text === '<' && (isJoined || tokens[index + 1]?.isJoined);
    if ((opensType || /^[([{]$/.test(text)) && open.length < MAX_DEPTH) open.push({ text, index });
    const opener = CLOSERS.get(text);
    if (!opener || (text === '>' && open.at(-1)?.text !== '<')) continue;
    const depth = open.findLastIndex((each) => each.text === opener);
    const [partner] = depth < 0 ? [] : open.splice(depth);
    if (partner) closers.set(partner.index, index);
  }
  return closers;
}

function withoutModifiers(row: readonly Word[]): Word[] {
  const kept: Word[] = [];
  let annotations: Word[] = [];
  let first: Word | undefined;
  for (let i = 0, word = row[i]; word; word = row[++i]) {
    // `return@label` is no annotation.
    if (word.text === '@' && !(word.isJoined && row[i - 1]?.kind === 'name')) {
      // Kotlin may say where it goes: `@field:Id`.
      i += row[i + 2]?.text === ':' && /^[a-z]+$/.test(row[i + 1]?.text ?? '') ? 3 : 1;
      const [name, list] = [row[i], row[i + 1]];
      if (!name) break;
      name.isAnnotation = true;
      annotations.push(name);
      if (list?.text === '(' && !list.startsLine) link(row.slice(i, ++i + 1));
    } else if (!isModifier(word, row[i + 1])) {
      if (first) Object.assign(word, { annotations, hasModifiers: true, startsLine: first.startsLine });
      if (first) [annotations, first] = [[], undefined];
      kept.push(word);
      continue;
    }
    first ??= word;
  }
  return kept;
}

/** Many modifiers are also fine names for a variable. */
function isModifier({ text }: Word, next: Word | undefined): boolean {
  const startsDeclaration =
    next?.kind === 'name' ? !/^(as|in|is|to|else|instanceof)$/.test(next.text) : next?.text === '@';
  return startsDeclaration && !next?.startsLine && MODIFIER.test(text);
}

function link(row: Word[]): Word[] {
  let previous: Word | undefined;
  for (const word of row) {
    word.previous = previous;
    if (previous) {
      previous.next = word;
      const goesOn = previous.text === '.' || word.text === '.' || (/^[([{<!]$/.test(word.text) && !word.startsLine);
      if (goesOn && (previous.kind !== 'sign' || previous.chainStart))
        word.chainStart = previous.chainStart ?? previous;
    }
    previous = word;
  }
  return row;
}

export function is(word: Word | undefined, ...texts: string[]): boolean {
  return word !== undefined && texts.includes(word.text);
}

/** By convention: it starts with a capital. */
export function isClassName(word: Word | undefined): boolean {
  return word?.kind === 'name' && !word.isAnnotation && /^\p{Lu}/u.test(lastSegment(word.text));
}

/** This word and those after it, up to the end of the statement, the argument or one of `ends`. */
export function phraseFrom(first: Word | undefined, ...ends: string[]): Word[] {
  const phrase: Word[] = [];
  for (let word = first; word && !is(word, ',', ';', '=', ...ends); word = word.next) {
    if (word !== first && word.startsLine && !is(word, '.', ':') && !is(word.previous, '.', ':')) break;
    phrase.push(word);
  }
  return phrase;
}

/** The names of classes among these words and inside them, but not in the default values of parameters. */
export function classNamesIn(words: readonly Word[]): Word[] {
  let isInValue = false;
  return words.flatMap((word) => {
    if (is(word, '=', ',')) isInValue = word.text === '=';
    return isInValue ? [] : isClassName(word) ? [word] : classNamesIn(word.children);
  });
}
