import { lastSegment, type Project, type SourceRecord } from '../../../semantics/index.js';
import { OTHER_CODE } from './dialects.js';
import { nameOf } from './members.js';
import { Script } from './script.js';
import { is } from './words.js';
import { writeAt } from './writes.js';

/** What is kept of a script, as plain data. Each map gives a word's first offset. */
export interface OtherCode {
  record: SourceRecord;
  words: ReadonlySet<string>;
  declared: readonly string[];
  /** Without the generic ones, which may pass their type on to a library. */
  functions: readonly string[];
  qualifiedWrites: ReadonlyMap<string, number>;
  plainWrites: ReadonlyMap<string, number>;
  strings: ReadonlyMap<string, number>;
  /** By simple name. */
  extended: ReadonlyMap<string, number>;
}

export function otherCode(project: Project): readonly OtherCode[] {
  const { sources } = project;
  return project.fact(otherCode, undefined, () =>
    sources.others
      .filter(({ path }) => OTHER_CODE.test(path))
      .map((record) => summarize(record, sources.textOf(record))),
  );
}

function summarize(record: SourceRecord, text: string): OtherCode {
  const script = new Script(record, text);
  const { words, headings, members, imports, inMarkup, dialect } = script;
  const firsts = (found: readonly (readonly [string, number])[]): Map<string, number> => new Map(found.toReversed());
  const writes = words.flatMap((word) => {
    const kind = writeAt(script, word);
    return kind ? { kind, entry: [word.content ?? lastSegment(word.text), word.offset] as const } : [];
  });
  const writesOf = (kind: string): Map<string, number> =>
    firsts(writes.filter((write) => write.kind === kind).map(({ entry }) => entry));
  const strings = words.flatMap(({ content = '', offset }) =>
    /^[\w$]+$/.test(content) ? [[content, offset] as const] : [],
  );
  const supertypes = [
    ...headings.flatMap((each) => each.supertypes),
    ...inMarkup.filter((each) => each.attribute === 'extends'),
  ];
  const extended = firsts(
    supertypes.map((each) => [lastSegment(imports.spelledOut(each.text) ?? each.text), each.offset]),
  );
  const names = [...words, ...inMarkup].flatMap((each) => (imports.spelledOut(each.text) ?? each.text).split('.'));
  const isGeneric = ({ first, name }: (typeof members)[number]): boolean =>
    is(first.previous, '<') || is(name.previous, '<') || is(name.next, dialect.typeBracket);
  return {
    record,
    words: new Set([...names, ...strings.map(([content]) => content), ...wordsInClassNames(script)]),
    declared: [`${record.baseName.replace(/\..*/, '')}Kt`, ...headings.map(({ name }) => name).filter(Boolean)],
    functions: members.filter((each) => each.parameters && !isGeneric(each)).map(nameOf),
    qualifiedWrites: writesOf('qualified'),
    plainWrites: writesOf('plain'),
    strings: firsts(strings),
    extended,
  };
}

/** A string may name a class too: `Class.forName("app.Order")`. */
function wordsInClassNames({ words }: Script): string[] {
  return words.flatMap(({ content = '' }) => (/^[\w$.]+$/.test(content) ? content.split(/[.$]/) : []));
}
