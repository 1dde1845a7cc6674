// The ways in which a script lets a library get at a class. Each is a rule over one word and its neighbours.

import {
  ABOUT_CLASS,
  isStandardFunction,
  NAME_OF_CLASS,
  STORES_OUT_OF_SIGHT,
  UNKNOWN_CONDUCT,
  UNKNOWN_ROLE,
  type Conduct,
  type Power,
} from '../../../frameworks/index.js';
import { lastSegment } from '../../../semantics/index.js';
import { classesOf, signatureOf } from './members.js';
import type { Names } from './names.js';
import type { Mention, Script } from './script.js';
import { classNamesIn, is, isClassName, phraseFrom, type Word } from './words.js';

/** A place where a script gives classes, or their objects, to code that it does not hold. */
export interface Handover {
  classes: readonly Mention[];
  /** Asked only if one of the classes is the project's. */
  powers: (names: Names) => readonly Power[];
  /** It may be a subclass that gets there. */
  isOpen: boolean;
  /** Where it happens, if not where the classes are written. */
  offset?: number;
}

type Rule = (word: Word, script: Script) => Handover | undefined;

const RULES: readonly Rule[] = [classObject, typeArguments, objectArgument, returnedResult, castResult];
const NO_CALLS = [
  'if',
  'while',
  'for',
  'when',
  'switch',
  'catch',
  'return',
  'throw',
  'else',
  'try',
  'in',
  'assert',
  'super',
  'this',
  'constructor',
  'match',
];

export function* handoversIn(script: Script): Generator<Handover> {
  for (const word of script.words) {
    for (const rule of word.kind === 'name' ? RULES : []) {
      const handover = rule(word, script);
      if (handover) yield handover;
    }
  }
  // `val order: Order = mapper.readValue(text)`
  for (const { types, value } of script.members) {
    const handover = result(types, lastCallFrom(value, script));
    if (handover) yield handover;
  }
  // `interface Orders : Repository<Order, Long>`
  for (const supertype of script.headings.flatMap(({ supertypes }) => supertypes)) {
    yield {
      classes: typeArgumentsOf(supertype, script),
      isOpen: true,
      powers: (names) => onTypes(names.conductOfSupertype(supertype)),
    };
  }
  // `@Post fun open(order: Order)`, or the same with the annotation on the class
  for (const member of script.members) {
    const onClass = member.parameters ? (script.ownerOf(member)?.annotations ?? []) : [];
    const annotations = [...member.first.annotations, ...onClass];
    const powers = (names: Names): Power[] => annotations.flatMap((each) => names.roleOf(each).onTypes);
    if (annotations.length > 0) yield { classes: signatureOf(member), isOpen: true, powers };
  }
  // `<jsp:useBean class="app.Order"/>`
  yield { classes: script.inMarkup, isOpen: false, powers: () => UNKNOWN_CONDUCT.onClass };
}

/** `read(text, Order::class.java)` */
function classObject(word: Word, script: Script): Handover | undefined {
  const found = classObjectAt(word, script);
  if (!found || ABOUT_CLASS.test(found.asked)) return undefined;
  const call = callAround(word, script);
  if (NAME_OF_CLASS.test(found.asked) && !call) return undefined;
  const powers = (names: Names): readonly Power[] => {
    if (!call || (found.asked && !NAME_OF_CLASS.test(found.asked))) return UNKNOWN_CONDUCT.onClass;
    if (!call.isAnnotation) return names.conductOf(call).onClass;
    const role = names.roleOf(call);
    return role === UNKNOWN_ROLE ? UNKNOWN_CONDUCT.onClass : [...role.onOwner, ...role.onTypes];
  };
  return { classes: found.classes, isOpen: false, powers };
}

/** With the member that is then asked of it, if any. */
function classObjectAt(word: Word, script: Script): { classes: Mention[]; asked: string } | undefined {
  const { text, offset, next } = word;
  const askedIn = (rest: string): string =>
    rest.split('.').find((part) => !/^(class|java|javaObjectType|)$/.test(part)) ?? '';
  if (is(next, '::') && /^class\b/.test(next?.next?.text ?? ''))
    return { classes: [word], asked: askedIn(next?.next?.text ?? '') };
  if (text === 'classOf' && next) {
    return { classes: classNamesIn([next]), asked: is(next.next, '.') ? askedIn(next.next?.next?.text ?? '') : '' };
  }
  const end = text.search(/\.class\b/);
  if (end > 0) return { classes: [{ text: text.slice(0, end), offset }], asked: askedIn(text.slice(end)) };
  return script.dialect.name === 'groovy' && isBareClass(word, script) ? { classes: [word], asked: '' } : undefined;
}

/** In Groovy a class's name is its class object, and `as` may build an object or a proxy. */
function isBareClass(word: Word, script: Script): boolean {
  const { previous, next, parent } = word;
  if (!isClassName(word) || script.isDeclaring(word) || is(parent, '<')) return false;
  if (is(previous, 'as')) return true;
  const startsValue = previous
    ? is(previous, ',', ':', '=', 'return')
    : is(parent, '[') || callAround(word, script) !== undefined;
  return startsValue && (!next || next.startsLine || is(next, ',', ';'));
}

/** `mapper.read<List<Order>>(text)` */
function typeArguments(word: Word, script: Script): Handover | undefined {
  const classes = typeArgumentsOf(word, script);
  // Scala needs no parentheses for a call.
  const isCalled =
    isCall(word, script) || (script.dialect.name === 'scala' && !isClassName(word) && !script.isDeclaring(word));
  if (classes.length === 0 || !isCalled || word.text === 'classOf') return undefined;
  // The language's own `find` and `map` infer their types, so one that is told them is a library's.
  const isNamesake = isStandardFunction(lastSegment(word.text));
  return { classes, isOpen: false, powers: (names) => onTypes(isNamesake ? UNKNOWN_CONDUCT : names.conductOf(word)) };
}

/** `mapper.update(order)` and `mapper.update(Order())` */
function objectArgument(word: Word, script: Script): Handover | undefined {
  const first = is(word.previous, 'new') ? word.previous : word;
  const call = !first?.previous || is(first.previous, ',', '=', ':') ? callAround(word, script) : undefined;
  const isCreation = isClassName(word) && is(word.next, '(');
  const after = isCreation ? word.next?.next : word.next;
  if (!call || call.isAnnotation || (after && !is(after, ',', '!'))) return undefined;
  const variable = isCreation ? undefined : script.variableAt(word, word.text.replace(/^this\./, ''));
  const classes = variable ? classesOf(variable) : isCreation ? [word] : [];
  return { classes, isOpen: !isCreation, offset: word.offset, powers: (names) => names.conductOf(call).onObject };
}

/** `fun load(): Order { return response.body() }` */
function returnedResult(word: Word, script: Script): Handover | undefined {
  if (!is(word, 'return')) return undefined;
  return result(script.functionAround(word)?.types ?? [], lastCallFrom(word.next, script));
}

/** `yaml.load(text) as Order` and `(Order) yaml.load(text)` */
function castResult(word: Word, script: Script): Handover | undefined {
  const { previous, next, parent } = word;
  if (is(word, 'as') && is(previous, '(')) {
    const type = is(next, '?') ? next?.next : next;
    return type && result([type, ...typeArgumentsOf(type, script)], previous && callOf(previous, script));
  }
  const isCast = script.dialect.putsTypeFirst && !previous && is(parent, '(') && is(parent?.previous, '=', 'return');
  return isCast && parent ? result(classNamesIn([parent]), lastCallFrom(parent.next, script)) : undefined;
}

/** A library that returns one of the project's classes may have made the object. */
function result(classes: readonly Word[], call: Word | undefined): Handover | undefined {
  if (!call || is(call.previous, 'new')) return undefined;
  const powers = (names: Names): readonly Power[] => {
    const conduct = names.conductOfSource(call);
    return conduct.onClass.includes('mayWalk') ? conduct.onObject : conduct.onClass;
  };
  return { classes, isOpen: true, powers };
}

/** What only stores its arguments learns nothing from their types. */
function onTypes(conduct: Conduct): readonly Power[] {
  return conduct === STORES_OUT_OF_SIGHT ? [] : conduct.onClass;
}

function typeArgumentsOf({ next }: Word, { dialect }: Script): Word[] {
  return next && is(next, dialect.typeBracket) ? classNamesIn([next]) : [];
}

function isCall(word: Word, script: Script): boolean {
  const list = is(word.next, script.dialect.typeBracket) ? word.next?.next : word.next;
  const isName = word.kind === 'name' && !NO_CALLS.includes(word.text) && lastSegment(word.text) !== 'class';
  return isName && is(list, '(', '{') && !list?.startsLine && !script.isDeclaring(word);
}

/** The name before a list of arguments. */
function callOf({ previous }: Word, script: Script): Word | undefined {
  const name = is(previous, script.dialect.typeBracket) ? previous?.previous : previous;
  return name && isCall(name, script) ? name : undefined;
}

/** The call or annotation that has this word in its arguments, or in a list among them. */
function callAround({ parent }: Word, script: Script): Word | undefined {
  if (parent && is(parent, '[') && !parent.chainStart) return callAround(parent, script);
  return parent && is(parent, '(') ? callOf(parent, script) : undefined;
}

/** The call that gives an expression its value. */
function lastCallFrom(first: Word | undefined, script: Script): Word | undefined {
  const last = phraseFrom(first, '?:', 'as', 'return').findLast(({ kind }) => kind === 'name');
  const isGeneric = script.dialect.name === 'scala' && is(last?.next, '[');
  return last && (isGeneric || isCall(last, script)) ? last : undefined;
}
