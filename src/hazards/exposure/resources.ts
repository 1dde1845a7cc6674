import { UNKNOWN_ROLE, type Power } from '../../frameworks/index.js';
import {
  cached,
  MethodSymbol,
  overriddenMethods,
  type ClassSymbol,
  type FieldSymbol,
  type Project,
  type SourceRecord,
} from '../../semantics/index.js';
import { unsafe, type Obstacles } from '../obstacle.js';
import { classesAliased, classesCalled } from './class-names.js';
import type { Exposures } from './exposures.js';
import { isJdk, knownXml } from './knowledge.js';
import { OTHER_CODE } from './other-languages.js';

export const RESOURCE_REASONS = {
  'named-in-file': unsafe('`{}` names the class, or one that holds it, for a framework that may fill or proxy it.'),
};

/** A value in a resource, which may be the name of a class. */
interface Value {
  text: string;
  offset: number;
  /** The key, the element, or `element.attribute`. */
  key: string;
}

const XML_PART = /<!--[^]*?-->|<(?:[\w-]+:)?([\w.$-]+)((?:"[^"]*"|'[^']*'|[^<>"'])*)>([^<]*)/g;
const ATTRIBUTE = /([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const LINE = /^(?![ \t]*[#!])[ \t"'-]*([^\n=:"']*)(?:["']?[ \t]*[=:])?(.*)/gm;
const QUALIFIED_NAME = /(?<![\w.$/])(?:[a-z]\w*\.)+[A-Z][\w$]*(?:\.[A-Z][\w$]*)*/g;
/** A key that says that its class is data, and not a plugin. */
const DATA_KEY =
  /(?:(?<![a-z])(?:types?|entity|entities|model|dto)|Types?|Entity|Model|(?:result|value|key|target|item|record|entity|embeddable)\W?[cC]lass|class(?:-[ab]|\.name))$/;

function* valuesOfXml(text: string): Generator<Value> {
  let root: string | undefined;
  for (const { index, 0: whole, 1: element, 2: attributes = '', 3: content = '' } of text.matchAll(XML_PART)) {
    if (element === undefined) continue;
    if (root === undefined && knownXml((root = element))) return;
    // A serializer names elements after classes.
    yield { text: element, offset: index, key: 'type' };
    for (const attribute of attributes.matchAll(ATTRIBUTE)) {
      const offset = index + whole.indexOf(attributes) + attribute.index;
      yield { text: attribute[2] ?? attribute[3] ?? '', offset, key: `${element}.${attribute[1]}` };
    }
    // Text with spaces in it is prose.
    if (!/\w\s+\w/.test(content)) yield { text: content.trim(), offset: index, key: element };
  }
}

function* valuesOfLines(text: string): Generator<Value> {
  for (const { index, 1: key = '', 2: rest = '' } of text.matchAll(LINE)) {
    // A class in a key is most often a logger's, so it only counts on a line of its own.
    yield { text: rest.trim() === '' ? key : rest.trim(), offset: index, key: rest.trim() === '' ? '' : key.trim() };
  }
}

function classesOf(project: Project, { text, key }: Value): ClassSymbol[] {
  if (/^[\w$]+$/.test(text))
    return /\..*type$/i.test(key)
      ? classesAliased(project, text)
      : /^[A-Z]/.test(text)
        ? classesCalled(project, text)
        : [];
  return (text.match(QUALIFIED_NAME) ?? []).flatMap((name) => classesCalled(project, name));
}

function isAccessor({ name, parameters }: MethodSymbol): boolean {
  const isOfAnyData = /^(<init>|toString|equals|hashCode|clone|compareTo)$/.test(name);
  return isOfAnyData || (parameters.length === 0 ? /^(get|is)[A-Z]/ : /^set[A-Z]/).test(name);
}

/** A plugin is named so that it can be made and then called through a supertype. Data inherits only accessors. */
function isPlugin(symbol: ClassSymbol): boolean {
  return [...symbol.hierarchy.classes]
    .filter((owner) => !isJdk(owner))
    .flatMap(({ methods }) => [...methods.values()].flat())
    .filter((method) => !method.isStatic && !method.isPrivate && !isAccessor(method))
    .some((method) => method.owner !== symbol || overriddenMethods(method).length > 0);
}

/** For each class, by qualified name, the resources that name it or a subclass. */
export type Mentions = ReadonlyMap<string, ReadonlySet<SourceRecord>>;

export function visitResources(exposures: Exposures, project: Project): Mentions {
  const mentions = new Map<string, Set<SourceRecord>>();
  const plugins = new Map<ClassSymbol, boolean>();
  for (const record of project.sources.others.filter(({ path }) => !OTHER_CODE.test(path))) {
    const text = project.sources.textOf(record);
    for (const value of /^\W{0,3}\s*</.test(text) ? valuesOfXml(text) : valuesOfLines(text)) {
      const known = knownXml(value.key.includes('.') ? value.key : '');
      for (const symbol of known?.length === 0 ? [] : classesOf(project, value)) {
        const isData =
          DATA_KEY.test(value.key) || symbol.isInterface || !cached(plugins, symbol, () => isPlugin(symbol));
        const powers: readonly Power[] = known ?? (isData ? UNKNOWN_ROLE.onOwner : ['subclasses', 'sees']);
        exposures.add([symbol], false, powers, {
          kind: 'file',
          name: record.baseName,
          place: { record, offset: value.offset },
        });
        for (const owner of known ? [] : symbol.hierarchy.classes)
          cached(mentions, owner.qualifiedName, () => new Set()).add(record);
      }
    }
  }
  return mentions;
}

/** Beside the name of its class, a field's name may be there for a framework to set it. */
export function* namesInResources(
  { owner, name }: FieldSymbol,
  mentions: Mentions,
): Obstacles<typeof RESOURCE_REASONS> {
  const { project } = owner;
  const word = name.replaceAll('$', '\\$');
  for (const record of mentions.get(owner.qualifiedName) ?? []) {
    // As a value, an element, an attribute, or the last part of a longer key.
    const offset = project.sources
      .textOf(record)
      .search(new RegExp(`["'<]${word}["'>\\s]|(?<=\\S)\\.${word}\\s*[=:]|[ \\t]${word}\\s*[=:]`));
    if (offset >= 0) yield { code: 'named-in-file', place: { record, offset }, detail: record.baseName };
  }
}
