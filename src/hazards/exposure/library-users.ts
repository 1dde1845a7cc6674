import {
  cached,
  contains,
  declaresClass,
  type JavaFile,
  type Project,
  type SourceRecord,
  type Type,
} from '../../semantics/index.js';
import { isForeign, isOtherVendor } from './knowledge.js';

/** A class literal, or an annotation that is not the language's own. */
const SIGNS = /\.\s*class\b|@(?!(?:Override|Deprecated|SuppressWarnings|FunctionalInterface|SafeVarargs)\b)[A-Z]/;
const BEFORE_CLASS_NAME = /\.(?:[A-Z][\w$]*|\*\s*;)/g;
const PACKAGE_NAME = /(?<=(?:^|[^\w.$])((?:[a-z][\w$]*\.)*[a-z][\w$]*))/y;
const WORD = /[\w$]+/g;

/**
 * The files that may deal with a library, found without parsing the others: those that name one, and those that name a
 * class or member through which one of its objects gets out. The JDK's own sources depend on none.
 */
export class LibraryUsers {
  private readonly foreign = new Map<string, boolean>();
  private leaks: Set<string>;

  /** `leaks` are names known to lead outside the Java sources. */
  constructor(
    private readonly project: Project,
    leaks: Iterable<string>,
  ) {
    this.leaks = new Set(leaks);
  }

  /** Each file must be given to `noteLeaks` before the next is asked for. */
  *records(): Generator<SourceRecord> {
    const { sources, library } = this.project;
    let others: SourceRecord[] = [];
    for (const record of sources.records) {
      if (library.isJdkPackage(record.packageName) || record.baseName === 'module-info') continue;
      if (this.namesLibrary(record)) yield record;
      else others.push(record);
    }
    for (const tried = new Set<string>(); others.length > 0;) {
      const fresh = new Set([...this.leaks].filter((name) => tried.size < tried.add(name).size));
      if (fresh.size === 0) return;
      const users = new Set(
        others.filter((record) =>
          sources
            .textOf(record)
            .match(WORD)
            ?.some((word) => fresh.has(word)),
        ),
      );
      others = others.filter((record) => !users.has(record));
      yield* users;
    }
  }

  noteLeaks(file: JavaFile): void {
    const isLibrarys = (type: Type): boolean =>
      contains(type, (part) =>
        part.kind === 'class' ? !part.symbol.file && isForeign(part.symbol, '') : part.kind === 'unknown',
      );
    for (const type of file.nodes(['ClassDeclaration'], declaresClass)) {
      const { hierarchy, fields, methods, isLocal } = file.classOf(type);
      if (isLocal) continue;
      if ([...hierarchy.classes].some(({ supertypes }) => supertypes.some(isLibrarys))) this.leaks.add(type.name);
      for (const { name, isPrivate, type } of fields.values()) {
        // Lombok may give a private field a getter.
        if (isLibrarys(type)) this.leaks.add(isPrivate ? `get${name.charAt(0).toUpperCase()}${name.slice(1)}` : name);
      }
      for (const { name, isPrivate, result, parameters } of [...methods.values()].flat()) {
        // A function that is passed in can be given a library's object.
        const callbacks = parameters.flatMap((each) => (each.kind === 'class' ? each.arguments : []));
        if (!isPrivate && [result, ...callbacks].some(isLibrarys)) this.leaks.add(name);
      }
    }
  }

  private namesLibrary(record: SourceRecord): boolean {
    const text = this.project.sources.textOf(record);
    // In the unnamed package, no import shows where a class comes from.
    if (record.packageName === '' || SIGNS.test(text)) return true;
    for (const { index, 0: tail } of text.matchAll(BEFORE_CLASS_NAME)) {
      PACKAGE_NAME.lastIndex = index;
      const packageName = PACKAGE_NAME.exec(text)?.[1];
      const isConstant = !packageName?.includes('.') && /^\.[A-Z][A-Z\d_]*$/.test(tail);
      if (packageName && !isConstant && this.isForeignClass(packageName, tail.slice(1), record)) return true;
    }
    return false;
  }

  private isForeignClass(packageName: string, name: string, user: SourceRecord): boolean {
    const { library, sources } = this.project;
    if (library.isJdkPackage(packageName)) return false;
    const isMissing = cached(this.foreign, `${packageName}.${name}`, () =>
      sources.inPackage(packageName).every(({ baseName }) => baseName !== name && !name.startsWith('*')),
    );
    return isMissing || isOtherVendor(packageName, user.packageName);
  }
}
