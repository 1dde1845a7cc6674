import {
  COMPILER_ANNOTATIONS,
  HARMLESS,
  INERT,
  INERT_SIMPLE_NAMES,
  LOGGER_FACTORIES,
  LOGGERS,
  MANAGES,
  MOCK_PACKAGES,
  MOCKED,
  STANDARD_PACKAGES,
  STANDARD_TYPES,
  STORES_OUT_OF_SIGHT,
  UNKNOWN_CONDUCT,
  UNKNOWN_ROLE,
  USUAL_ANNOTATIONS,
  usualConduct,
  type Conduct,
  type Role,
} from '../../../frameworks/index.js';
import { cached, lastSegment, type ClassSymbol, type MethodSymbol, type Project } from '../../../semantics/index.js';
import { combineRoles, isIn } from '../annotations.js';
import { classesAliased, classesCalled } from '../class-names.js';
import { isJdk, isLibraryPackage, knownConduct, knownRole, vouchedFor } from '../knowledge.js';
import { classesOf } from './members.js';
import type { Script } from './script.js';
import { is, isClassName, type Word } from './words.js';

/** The simple names that the project's scripts declare. */
export interface Declared {
  classes: ReadonlySet<string>;
  functions: ReadonlySet<string>;
}

/** Says what a script's names stand for, by its imports and the tables of libraries. */
export class Names {
  private readonly classes = new Map<string, ClassSymbol[]>();
  private methods: Set<string> | undefined;

  constructor(
    private readonly project: Project,
    private readonly script: Script,
    private readonly declared: Declared,
  ) {}

  /** The classes of the Java sources that a name may stand for. */
  javaClasses(name: string): ClassSymbol[] {
    const { project, script } = this;
    return cached(this.classes, name, () => {
      const found = script.imports.possibleNames(name).flatMap((each) => classesCalled(project, each));
      // A page also has the imports of those that include it.
      const mayBeAny = script.dialect.isPage && found.length === 0 && !script.imports.spelledOut(name);
      return (mayBeAny ? classesAliased(project, name) : found).filter((each) => each.name === this.simpleName(name));
    });
  }

  simpleName(name: string): string {
    return lastSegment(this.script.imports.spelledOut(name) ?? name);
  }

  roleOf({ text }: Word): Role {
    const names = this.inLibraries(text);
    const { harmless, blocking } = this.project.options.annotations;
    if (names.some(isIn(blocking))) return UNKNOWN_ROLE;
    if (COMPILER_ANNOTATIONS.test(text) || INERT_SIMPLE_NAMES.has(lastSegment(text))) return INERT;
    const usual = this.isOwnClass(text) ? [] : USUAL_ANNOTATIONS.filter((each) => lastSegment(each) === text);
    const entries = (names.length > 0 ? names : usual).map((name) => {
      if (isIn(harmless)(name) || STANDARD_PACKAGES.test(name)) return { value: INERT, isExact: false };
      return MOCK_PACKAGES.test(name) && !name.includes('Inject') ? { value: MOCKED, isExact: false } : knownRole(name);
    });
    return combineRoles(vouchedFor(entries) ?? []) ?? UNKNOWN_ROLE;
  }

  /** What is done with the type arguments of a supertype. */
  conductOfSupertype({ text }: Word): Conduct {
    const classes = this.javaClasses(text);
    if (classes.length === 0) return this.conductOfType(text, '') ?? UNKNOWN_CONDUCT;
    const isAllOwn = ({ hierarchy }: ClassSymbol): boolean =>
      !hierarchy.gap && [...hierarchy.classes].every((each) => each.file ?? isJdk(each));
    return classes.every(isAllOwn) ? STORES_OUT_OF_SIGHT : UNKNOWN_CONDUCT;
  }

  /** What the function or constructor that this word names does. The project's own only store what they get. */
  conductOf(call: Word): Conduct {
    const [method = '', receiver = ''] = call.text.split('.').reverse();
    if (LOGGER_FACTORIES.test(method) || LOGGERS.test(receiver)) return HARMLESS;
    if (isClassName(call)) return this.conductOfConstructor(call.text);
    const type = this.typeAtStartOf(call.chainStart ?? call);
    const byType = type === undefined || this.isOwnClass(type) ? undefined : this.conductThrough(type, call);
    return byType ?? usualConduct(method) ?? (this.isOwnMethod(method) ? STORES_OUT_OF_SIGHT : UNKNOWN_CONDUCT);
  }

  /** For a call's result, a method's name alone does not show that it is the project's: its receiver must. */
  conductOfSource(call: Word): Conduct {
    const conduct = this.conductOf(call);
    if (conduct !== STORES_OUT_OF_SIGHT || usualConduct(lastSegment(call.text))) return conduct;
    return this.typeAtStartOf(call.chainStart ?? call) === undefined ? UNKNOWN_CONDUCT : conduct;
  }

  private conductOfConstructor(type: string): Conduct {
    return this.isOwnClass(type)
      ? STORES_OUT_OF_SIGHT
      : (usualConduct(type) ?? this.conductOfType(type, '') ?? UNKNOWN_CONDUCT);
  }

  /** For a call in a chain that starts with this type, which is not the project's. Undefined where that shows nothing. */
  private conductThrough(type: string, call: Word): Conduct | undefined {
    const method = lastSegment(call.text);
    const known = this.conductOfType(type, method);
    if (known === STORES_OUT_OF_SIGHT) return usualConduct(method) ?? STORES_OUT_OF_SIGHT;
    // Further down the chain, the receiver may be another library's.
    if (call.chainStart) return known && { ...known, onClass: [...known.onClass, ...UNKNOWN_CONDUCT.onClass] };
    const isImported = this.script.imports.spelledOut(type) !== undefined && !this.declared.functions.has(type);
    return known ?? (isImported || /^[A-Z]/.test(type) ? UNKNOWN_CONDUCT : undefined);
  }

  /** The class in `Gson().…`, `Json.parse` or `mapper.read`, or the function itself where it has no receiver. */
  private typeAtStartOf(start: Word): string | undefined {
    const parts = start.text.replace(/^this\./, '').split('.');
    const variable = this.script.variableAt(start, parts[0] ?? '');
    if (variable) {
      const type = classesOf(variable)[0]?.text;
      return type && (parts.length <= 2 || this.isOwnClass(type)) ? type : undefined;
    }
    const end = parts.findLastIndex((part) => /^[A-Z].*[a-z]/.test(part));
    if (end >= 0) return parts.slice(0, end + 1).join('.');
    return parts.length === 1 && is(start.next, '(', '<', '[', '{') ? parts[0] : undefined;
  }

  private conductOfType(type: string, method: string): Conduct | undefined {
    const isFunction = /^[a-z]\w*$/.test(type);
    const isSpelledOut = this.script.imports.spelledOut(type) !== undefined;
    if (!isSpelledOut && STANDARD_TYPES.test(type)) return STORES_OUT_OF_SIGHT;
    const entries = this.inLibraries(type).map((name) => {
      if (STANDARD_PACKAGES.test(name)) return { value: STORES_OUT_OF_SIGHT, isExact: false };
      return MOCK_PACKAGES.test(name) ? { value: MANAGES, isExact: false } : knownConduct(name, method);
    });
    // A function that is not imported by name may as well be inherited, or the language's own.
    if (isFunction && !isSpelledOut && (usualConduct(type) ?? this.isOwnMethod(type))) return undefined;
    return vouchedFor(entries)?.reduce((a, b) =>
      a === b ? a : { onClass: [...a.onClass, ...b.onClass], onObject: [...a.onObject, ...b.onObject] },
    );
  }

  /** What a name may stand for outside the project. */
  private inLibraries(name: string): string[] {
    const { imports } = this.script;
    const full = imports.spelledOut(name);
    if (full) return [full];
    const packages = [...imports.onDemand].filter((each) => isLibraryPackage(this.project, each));
    return this.isOwnClass(name) ? [] : packages.map((each) => `${each}.${name}`);
  }

  isOwnClass(name: string): boolean {
    return this.declared.classes.has(this.simpleName(name)) || this.javaClasses(name).length > 0;
  }

  /** One that a script declares, or a Java class that this one names or gets from those. */
  private isOwnMethod(name: string): boolean {
    return this.declared.functions.has(name) || (this.methods ??= this.javaMethodNames()).has(name);
  }

  /** Without the generic ones, which may return what a library has made. */
  private javaMethodNames(): Set<string> {
    const { words, imports } = this.script;
    const types = new Set(words.map(({ text }) => (imports.spelledOut(text) ?? text).replace(/\.[a-z]\w*$/, '')));
    const named = methodsOf([...types].flatMap((type) => (/[A-Z]/.test(type) ? this.javaClasses(type) : [])));
    const further = methodsOf(named.flatMap(({ result }) => (result.kind === 'class' ? result.symbol : [])));
    const plain = [...named, ...further].filter(({ declaration }) => !declaration?.typeParameters?.length);
    return new Set(plain.map(({ name }) => name));
  }
}

function methodsOf(classes: readonly ClassSymbol[]): MethodSymbol[] {
  const owners = new Set([...new Set(classes)].flatMap(({ hierarchy }) => [...hierarchy.classes]));
  return [...owners].flatMap(({ file, methods }) => (file ? [...methods.values()].flat() : []));
}
