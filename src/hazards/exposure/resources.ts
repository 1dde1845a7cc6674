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
import { onlyNames, saysData, takesAlias, type Resource, type Value } from './resources/keys.js';
import { readLines } from './resources/lines.js';
import { readXml } from './resources/xml.js';

export const RESOURCE_REASONS = {
  'named-in-file': unsafe('`{}` names the class, or one that holds it, for a framework that may fill or proxy it.'),
};

/** Not after a slash, which makes it part of a path or an address. */
const QUALIFIED_NAME = /(?<![\w.$/])(?:[a-z]\w*\.){1,20}[A-Z][\w$]*(?:\.[A-Z][\w$]*){0,20}/g;

function classesOf(project: Project, { isMapping, packages }: Resource, { text, key }: Value): ClassSymbol[] {
  if (!/^[\w$]+$/.test(text)) return (text.match(QUALIFIED_NAME) ?? []).flatMap((name) => classesCalled(project, name));
  if (takesAlias(key, isMapping)) return classesAliased(project, text);
  const names = /^[A-Z]/.test(text) ? [text, ...packages.map((each) => `${each}.${text}`)] : [];
  return names.flatMap((name) => classesCalled(project, name));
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
    const resource = /^\W{0,3}?\s*</.test(text) ? readXml(text) : readLines(text, record.path);
    for (const value of resource.values) {
      const known = knownXml(value.key.includes('.') ? value.key : '');
      const classes = known?.length === 0 ? [] : classesOf(project, resource, value);
      for (const symbol of classes.length > 0 && onlyNames(value.key) ? [] : classes) {
        const isData =
          saysData(value.key, resource.isMapping) ||
          symbol.isInterface ||
          !cached(plugins, symbol, () => isPlugin(symbol));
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
