// Kotlin, Groovy, Scala and JSP are not parsed. Their words are evidence enough.

import { LOGGER_FACTORIES, LOOKUPS, UNKNOWN_CONDUCT } from '../../frameworks/index.js';
import {
  append,
  firstOf,
  type ClassSymbol,
  type FieldSymbol,
  type MethodSymbol,
  type Place,
  type Project,
  type SourceRecord,
} from '../../semantics/index.js';
import { skipped, type Obstacles } from '../obstacle.js';
import { classesAliased, classesCalled } from './class-names.js';
import type { Exposures } from './exposures.js';

export const OTHER_LANGUAGE_REASONS = {
  'assigned-in-other-language': skipped('Code in another language may assign it.'),
};

export const OTHER_SUBCLASS_REASONS = {
  'extended-in-other-language': skipped('Code in another language may extend the class.'),
};

export const OTHER_CODE = /\.(kts?|groovy|gsp|scala|sc|aj|jspf?|jspx|tagx?)$/;
/** Groovy pays no heed to `private`, and neither does a privileged aspect. */
const SEES_PRIVATE = /\.(groovy|gsp|aj)$/;

const COMMENT_OR_STRING = /"(?:[^"\\\n]|\\.)*"|\/\/[^\n]*|\/\*[^]*?\*\//g;
const WRITE =
  /(?<![\w$])(?<!\b(?:def|val|var|final)\s+)([\w$]+)(?=\s*(?:(?:[-+*/%&|^?]|<<|>>>?)?=(?![=~>])|\+\+|--))|(?:\+\+|--)\s*(?:[\w$]+\.@?)*([\w$]+)/g;
/** `new Alarm(snooze: 5)` sets a field in Groovy. */
const NAMED_ARGUMENT = /[(,[]\s*([\w$]+)\s*:(?!:)/g;
const STRING = /["']([\w$]+)["']/g;
const DECLARED_CLASS = /\b(?:class|object|interface|trait)\s+([A-Z][\w$]*)/g;
/** From a class's or an object's name up to its body, or an anonymous class's creation. */
const HEADING =
  /\b(?:class\s+[\w$]+|trait\s+[\w$]+|object\b)(?:[^{}()=\n]|\((?:[^()]|\([^()]*\))*\)|(?<=[:,]\s*)\n|\n(?=\s*(?:[:(]|extends\b|with\b)))*|\bnew\s+[\w$.]+[^{};\n]*\{/g;
const CLASS_NAME = /(?<![\w$])(?:[a-z][\w$]*\.)*[A-Z][\w$]*(?:\.[A-Z][\w$]*)*/g;

/** The ways in which a class itself, and not an object of it, is given to something. The class is in the group, if there is one. */
const HANDOVERS = [
  /([\w$.]+)(?:::|\.)class\b/g,
  /\b(?!\w*(?:[lL]ist|[sS]et|[mM]ap|[aA]rray|[sS]equence)(?:Of\w*)?\b|(?:is|as)InstanceOf\b)[a-z][\w$]*[<[]([A-Z][\w$.<>[\], ?]*)[>\]]/g,
  /\b(?:\w*Type\w*)[<[]([\w$.<>[\], ?]+)[>\]]/g,
  /\b(?:class|type|beanName)\s*=\s*["']([\w$.]+)["']/g,
  // A declaration with an annotation that is not for tests or the compiler, up to the end of its signature.
  /@(?!Test|Before|After|Override|Jvm|Suppress|Throws|Deprecated|Unroll|Compile|Shared|Subject|Volatile|Ignore|Disabled|Display)[A-Z][^\n]*?\s+(?:\w+ )*(?:(?:fun|def)\s[^={]*|va[lr]\s[^=\n]*|class\s+\w+\s*\([^{]*?\)(?=\s*(?:[:{]|$))|[\w$]+: [^=,)\n]*)/gm,
];
/** In Groovy a class's name is its class object. */
const GROOVY_CLASS_ARGUMENT =
  /(?:(?<!\b(?:thrown|notThrown|shouldFail|assertThrows))\(|,|\bas\s)\s*([A-Z][\w$.]*)(?=[ \t]*(?:[,)\n]|$))/g;

/** What one such file says, by word and offset. */
interface OtherCode {
  record: SourceRecord;
  words: ReadonlySet<string>;
  declared: readonly string[];
  /** Writes through another object, as `alarm.snooze = …`. */
  qualifiedWrites: Map<string, number>;
  plainWrites: Map<string, number>;
  strings: Map<string, number>;
  extended: Map<string, number>;
  handedOver: Map<string, number>;
}

export function otherCode(project: Project): readonly OtherCode[] {
  const { sources } = project;
  return project.fact(otherCode, undefined, () =>
    sources.others.filter(({ path }) => OTHER_CODE.test(path)).map((record) => read(record, sources.textOf(record))),
  );
}

function read(record: SourceRecord, original: string): OtherCode {
  const text = original.replace(COMMENT_OR_STRING, (part) => (part.startsWith('"') ? part : part.replace(/./g, ' ')));
  const found = (...patterns: RegExp[]): [string, number][] =>
    patterns.flatMap((pattern) =>
      [...text.matchAll(pattern)].map((match): [string, number] => {
        const part = match.findLast(Boolean) ?? '';
        return [part, match.index + match[0].lastIndexOf(part)];
      }),
    );
  const classesIn = (parts: readonly [string, number][]): [string, number][] =>
    parts.flatMap(([part, offset]) =>
      [...part.matchAll(CLASS_NAME)].map((name): [string, number] => [name[0], offset + name.index]),
    );
  const firsts = (parts: readonly [string, number][]): Map<string, number> => new Map(parts.toReversed());
  const isGroovy = SEES_PRIVATE.test(record.path);
  const writes = found(WRITE, ...(isGroovy ? [NAMED_ARGUMENT] : []));
  const isForLogger = (offset: number): boolean =>
    LOGGER_FACTORIES.test(/(\w+)[(<[]\s*$/.exec(text.slice(Math.max(0, offset - 40), offset))?.[1] ?? '');
  // Constructor parameters and type arguments in a heading are not extended.
  const headings = found(HEADING).map(([part, offset]): [string, number] => [
    part.replace(/^(?:class|trait|object)\s+[\w$]+|\((?:[^()]|\([^()]*\))*\)|<.*?>|\[.*?\]/g, (each) =>
      ' '.repeat(each.length),
    ),
    offset,
  ]);
  return {
    record,
    words: new Set(text.match(/[\w$]+/g)),
    declared: [`${record.baseName.replace(/\..*/, '')}Kt`, ...found(DECLARED_CLASS).map(([name]) => name)],
    qualifiedWrites: firsts(
      writes.filter(([, offset]) => /(?<!\bthis)\.@?$/.test(text.slice(Math.max(0, offset - 7), offset))),
    ),
    plainWrites: firsts(writes),
    strings: firsts(found(STRING)),
    extended: firsts(classesIn(headings).map(([name, offset]) => [name.replace(/.*\./, ''), offset])),
    handedOver: firsts(
      classesIn(found(...HANDOVERS, ...(isGroovy ? [GROOVY_CLASS_ARGUMENT] : []))).filter(
        ([, offset]) => !isForLogger(offset),
      ),
    ),
  };
}

export function visitOtherCode(exposures: Exposures, project: Project): void {
  for (const { record, handedOver, words } of otherCode(project)) {
    for (const [name, offset] of handedOver) {
      const [top = '', ...members] = name.split('.');
      const classes = /^[a-z]/.test(name)
        ? classesCalled(project, name)
        : classesAliased(project, top)
            .filter(
              (symbol) =>
                symbol.name === top && symbol.packageName.split('.').every((part) => !part || words.has(part)),
            )
            .map((symbol) => members.reduce((outer, member) => outer.memberType(member) ?? outer, symbol));
      exposures.add(classes, false, UNKNOWN_CONDUCT.onClass, {
        kind: 'file',
        name: record.baseName,
        place: { record, offset },
      });
    }
  }
}

function filesWith(project: Project, word: string): readonly OtherCode[] {
  const index = project.fact(filesWith, undefined, () => {
    const byWord = new Map<string, OtherCode[]>();
    for (const code of otherCode(project)) for (const each of code.words) append(byWord, each, code);
    return byWord;
  });
  return index.get(word) ?? [];
}

export function* assignmentsInOtherCode(
  field: FieldSymbol,
): Obstacles<typeof OTHER_LANGUAGE_REASONS & { reflection: unknown }> {
  const { owner, name, isPrivate } = field;
  for (const { record, words, qualifiedWrites, plainWrites, strings, extended } of filesWith(owner.project, name)) {
    const namesClass = words.has(owner.name);
    const write =
      qualifiedWrites.get(name) ??
      (namesClass || (!isPrivate && extended.size > 0) ? plainWrites.get(name) : undefined);
    if (write !== undefined && (!isPrivate || SEES_PRIVATE.test(record.path))) {
      yield { code: 'assigned-in-other-language', place: { record, offset: write } };
    }
    const offset = strings.get(name);
    if (offset !== undefined && (namesClass || [...LOOKUPS].some((lookup) => words.has(lookup)))) {
      yield { code: 'reflection', place: { record, offset } };
    }
  }
}

export function* subclassesInOtherCode({ project, name }: ClassSymbol): Obstacles<typeof OTHER_SUBCLASS_REASONS> {
  for (const { record, extended } of filesWith(project, name)) {
    const offset = extended.get(name);
    if (offset !== undefined) yield { code: 'extended-in-other-language', place: { record, offset } };
  }
}

/** A file that has the method's name, and extends its class or one that may be a subclass. */
export function* overridesInOtherCode({ owner, name }: MethodSymbol): Obstacles<typeof OTHER_SUBCLASS_REASONS> {
  const { project } = owner;
  for (const { record, extended } of filesWith(project, name)) {
    const place = firstOf(extended, ([supertype, offset]): Place | undefined => {
      const classes = classesAliased(project, supertype);
      const isOtherCode = otherCode(project).some(({ declared }) => declared.includes(supertype));
      const mayInherit = supertype === owner.name || isOtherCode || classes.some((each) => each.inherits(owner));
      return mayInherit ? { record, offset } : undefined;
    });
    if (place) yield { code: 'extended-in-other-language', place };
  }
}
