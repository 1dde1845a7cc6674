import type { TypeLibrary } from '../../syntax/summary.js';
import { ClassSymbol } from '../model/class-symbol.js';
import { classType, UNKNOWN, type Type } from '../model/types.js';
import { cached, withoutLastSegment } from '../util.js';
import { JavaFile, UnreadableSource, type Place } from './java-file.js';
import { Memos } from './memos.js';
import { PackageIndex, type Location } from './package-index.js';
import type { SourceRecord, Sources } from './sources.js';

/** The edits that the run may make in any file and that can make an expression constant. */
export interface Prospects {
  finalFields: boolean;
  finalLocals: boolean;
  /** `instance.FIELD` may become `Type.FIELD`. */
  staticFieldsByClass: boolean;
  /** The same for an instance constant, which becomes static. */
  instanceConstantsByClass: boolean;
}

export interface ProjectOptions {
  /** The files that are read are the whole program. */
  closedWorld: boolean;
  /** The names of the transforms that run, for judging edits that are only wrong together. */
  transforms: ReadonlySet<string>;
  prospects: Prospects;
  annotations: { harmless: readonly string[]; blocking: readonly string[] };
  /** Whether a token scan may rule a body out. */
  shortcuts: boolean;
}

/** Divides jobs between threads that all ask for the same ones, under the same name. The results are plain data. */
export interface Exchange {
  gather<Part>(name: string, jobs: readonly (() => Part)[]): Part[];
}

const ALONE: Exchange = { gather: (_, jobs) => jobs.map((job) => job()) };

/** Enough that the threads finish a survey at about the same time. */
const SURVEY_PARTS = 32;

/** Files whose tokens and bodies stay in memory for the next analysis. */
const FILES_KEPT_OPEN = 24;

/** Finds classes by name. It parses a file's outline when a name first leads there. */
export class Project {
  outlineCount = 0;
  /** Counts the revisions that gave a field another name, after which every class must look its fields up again. */
  renamings = 0;
  readonly resolvingSupertypes = new Set<ClassSymbol>();
  private readonly files = new Map<SourceRecord, JavaFile>();
  private readonly compiled = new Map<string, ClassSymbol | undefined>();
  /** From the least recently used on, each with the number of its opening. */
  private readonly open = new Map<JavaFile, number>();
  private openings = 0;
  private readonly memos = new Memos();
  /** Where shared facts are found, since no file is revised there. */
  private unrevised?: Project;

  constructor(
    readonly sources: Sources,
    readonly library: TypeLibrary,
    readonly options: ProjectOptions,
    private readonly exchange = ALONE,
    private readonly facts = new Memos(),
  ) {}

  /** A project with no outlines or symbols yet, which still knows the facts that this one found. */
  afresh(): Project {
    return new Project(this.sources, this.library, this.options, this.exchange, this.facts);
  }

  /** The project for the next analysis: this one, or the one in which facts were found if it has parsed more. */
  successor(): Project {
    const { unrevised } = this;
    this.unrevised = undefined;
    return unrevised && unrevised.outlineCount > this.outlineCount ? unrevised : this;
  }

  get objectType(): Type {
    return this.jdkType('java.lang.Object');
  }

  file(record: SourceRecord): JavaFile {
    return cached(this.files, record, () => new JavaFile(this, record));
  }

  filesWithWord(word: string): JavaFile[] {
    return this.sources.withWord(word).map((record) => this.file(record));
  }

  /** A top-level class as seen from a file. 'unknown' when it is declared twice, or in a file that does not parse. */
  topLevelClass(packageName: string, name: string, from?: SourceRecord): ClassSymbol | 'unknown' | undefined {
    const found = this.nearestClass(this.packageIndex(packageName), name, from);
    return found ?? this.compiledClass(packageName ? `${packageName}.${name}` : name);
  }

  /** The class that a class file names. Sources come first, as they do for javac. */
  binaryClass(binaryName: string): ClassSymbol | undefined {
    const compiled = this.compiledClass(binaryName);
    const packageName = withoutLastSegment(binaryName);
    if (this.packageIndex(packageName).locations.length === 0) return compiled;
    const path = compiled?.nest.reverse().map(({ name }) => name);
    const [outermost = '', ...members] = path ?? binaryName.slice(packageName ? packageName.length + 1 : 0).split('$');
    const top = this.topLevelClass(packageName, outermost);
    if (top === 'unknown') return undefined;
    return members.reduce<ClassSymbol | undefined>((outer, name) => outer?.memberType(name), top);
  }

  jdkType(binaryName: string): Type {
    return this.memo(Project, binaryName, () => {
      const symbol = this.binaryClass(binaryName);
      return symbol ? classType(symbol) : UNKNOWN;
    });
  }

  /** Remembers an answer for the life of the project, so it must hold no node and not change with an edit. */
  memo<Value>(question: object, key: unknown, compute: () => Value): Value {
    return this.memos.get(question, key, compute);
  }

  /** As `memo`, for plain data with no symbol in it, which outlives the project. */
  fact<Value>(question: object, key: unknown, compute: () => Value): Value {
    return this.facts.get(question, key, compute);
  }

  /** A fact that one thread finds for all, in the sources as they were read. It holds no function or class of ours. */
  sharedFact<Value>(name: string, compute: (project: Project) => Value): Value {
    return this.fact(ALONE, name, () => this.exchange.gather(name, [() => compute(this.asRead)])[0] as Value);
  }

  /** As `sharedFact`, for one that each thread finds a part of. `combine` gets the parts in the order of the files. */
  dividedFact<Part, Value>(
    name: string,
    compute: (project: Project, records: readonly SourceRecord[]) => Part,
    combine: (parts: readonly Part[]) => Value,
  ): Value {
    return this.fact(ALONE, name, () => {
      const project = this.asRead;
      const { records } = this.sources;
      const size = Math.ceil(records.length / SURVEY_PARTS);
      const jobs = Array.from({ length: SURVEY_PARTS }, (_, index) => () => {
        project.trim();
        return compute(project, records.slice(index * size, (index + 1) * size));
      });
      return combine(this.exchange.gather(name, jobs));
    });
  }

  /** Called by a file that holds tokens, bodies or answers about them. */
  markOpen(file: JavaFile): void {
    const opening = this.open.get(file) ?? this.openings++;
    this.open.delete(file);
    this.open.set(file, opening);
  }

  /** Searches files one by one, and does not keep the trees of those in which it finds nothing. */
  *search<Found>(files: readonly JavaFile[], find: (file: JavaFile) => Iterable<Found>): Generator<Found> {
    for (const file of files) {
      let isNeeded = this.open.has(file);
      for (const found of find(file)) {
        isNeeded = true;
        yield found;
      }
      if (!isNeeded) this.close(file);
    }
  }

  /**
   * As `search`, for what concerns one class, where many classes may ask about the same `name`. `find` tells which
   * class each thing that it meets is about, or that it could be any. A file is then only searched again for those.
   */
  searchAbout<Found>(
    { question, name, owner }: { question: object; name: string; owner: ClassSymbol },
    files: readonly JavaFile[],
    find: (file: JavaFile, meets: (symbol: ClassSymbol | 'any') => void) => Iterable<Found>,
  ): Generator<Found> {
    const known = this.memo(question, name, () => new Map<JavaFile, readonly string[]>());
    const { shortcuts } = this.options;
    return this.search(files, function* (file) {
      const isAsRead = shortcuts && !file.isRevised;
      if (isAsRead && known.get(file)?.includes(owner.qualifiedName) === false) return;
      const met = new Set<ClassSymbol | 'any'>();
      yield* find(file, (symbol) => met.add(symbol));
      const names = [...met].flatMap((symbol) => (symbol === 'any' ? [] : symbol.qualifiedName));
      if (isAsRead && !met.has('any')) known.set(file, names);
    });
  }

  /** Visits files without keeping their trees, and returns those that do not parse. */
  survey(records: Iterable<SourceRecord>, visit: (file: JavaFile) => void): SourceRecord[] {
    const unreadable: SourceRecord[] = [];
    const [wereOpen, firstOpening] = [this.open.size, this.openings];
    for (const record of records) {
      try {
        visit(this.file(record));
      } catch (error) {
        if (!(error instanceof UnreadableSource)) throw error;
        unreadable.push(record);
      }
      if (this.open.size < wereOpen + FILES_KEPT_OPEN) continue;
      for (const [file, opening] of this.open) if (opening >= firstOpening) this.close(file);
    }
    return unreadable;
  }

  /** For a file that a survey could not read. Throws if its own text is the cause, which the engine reports as such. */
  placeOfUnreadable(record: SourceRecord): Place {
    this.file(record).openAll();
    return { record, offset: 0 };
  }

  close(file: JavaFile): void {
    file.close();
    this.open.delete(file);
  }

  forgetAnswers(): void {
    for (const file of this.open.keys()) file.forgetAnswers();
  }

  /** Called between analyses: of all but the last few files, only the outlines stay. */
  trim(): void {
    this.forgetAnswers();
    for (const file of this.open.keys()) {
      if (this.open.size <= FILES_KEPT_OPEN) break;
      this.close(file);
    }
  }

  compiledClass(binaryName: string): ClassSymbol | undefined {
    const known = this.compiled.get(binaryName);
    const compiled = known ? undefined : this.library.find(binaryName);
    if (!compiled) return known;
    // A well-formed enclosing class has a shorter name, which also ends the recursion.
    const isMember = compiled.enclosing !== undefined && compiled.enclosing.length < binaryName.length;
    const enclosing = isMember ? this.compiledClass(compiled.enclosing ?? '') : undefined;
    const symbol = new ClassSymbol(this, withoutLastSegment(binaryName), compiled.summary.name, enclosing, {
      compiled,
    });
    this.compiled.set(binaryName, symbol);
    return symbol;
  }

  private get asRead(): Project {
    return (this.unrevised ??= this.afresh());
  }

  private packageIndex(packageName: string): PackageIndex {
    return this.fact(PackageIndex, packageName, () => new PackageIndex(this.sources, packageName));
  }

  private nearestClass(
    index: PackageIndex,
    name: string,
    from: SourceRecord | undefined,
  ): ClassSymbol | 'unknown' | undefined {
    const distance = ({ root, module }: Location): number =>
      root === from?.root ? 0 : module === from?.module ? 1 : 2;
    for (const nearness of [0, 1, 2]) {
      if (!index.locations.some((location) => distance(location) === nearness)) continue;
      const among = (records: readonly SourceRecord[] | undefined): ClassSymbol | 'unknown' | undefined => {
        const found = records?.flatMap((record) =>
          distance(record) === nearness ? this.declaredIn(record, name) : [],
        );
        return found && found.length > 1 ? 'unknown' : found?.[0];
      };
      const found = among(index.filesCalled(name)) ?? among(index.otherFilesDeclaring(name));
      if (found) return found;
    }
    return undefined;
  }

  private declaredIn(record: SourceRecord, name: string): (ClassSymbol | 'unknown')[] {
    try {
      const symbol = this.file(record).topLevelClass(name);
      return symbol ? [symbol] : [];
    } catch (error) {
      if (error instanceof UnreadableSource) return ['unknown'];
      throw error;
    }
  }
}
