import type { ClassDeclaration } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { CompiledType } from '../../syntax/summary.js';
import { declaredSupertypes, resolveType } from '../names/type-references.js';
import type { JavaFile } from '../project/java-file.js';
import type { Project } from '../project/project.js';
import { cached, groupBy } from '../util.js';
import { FieldSymbol, MethodSymbol, typeVariables } from './member-symbols.js';
import { isInterfaceKind, summarize, type SourceSummary } from './summarize.js';
import { classType, dueTo, type ClassType, type Type, type TypeVariable, type Unknown } from './types.js';

export type ClassOrigin = { file: JavaFile; declaration: ClassDeclaration } | { compiled: CompiledType };

export interface Hierarchy {
  /** The class and all its supertypes, superclasses first. */
  classes: ReadonlySet<ClassSymbol>;
  /** A supertype that could not be found. */
  gap?: Unknown;
}

/** A class or interface from a source file or a class file. There is one symbol for each. */
export class ClassSymbol {
  readonly qualifiedName: string;
  /** Absent for a compiled class. */
  readonly file?: JavaFile;
  readonly compiled?: CompiledType;
  declaration?: ClassDeclaration;

  private summarized?: SourceSummary;
  private variables?: readonly TypeVariable[];
  private direct?: readonly Type[];
  private all?: Hierarchy;
  private found?: Record<'fields' | 'methods' | 'types', Map<string, unknown>>;
  private renamingsSeen = 0;
  private fieldsByName?: Map<string, FieldSymbol>;
  /** The symbols of the fields as the file was read, kept while a revision has renamed one. */
  private fieldsAsRead?: Map<string, FieldSymbol>;
  private methodsByName?: Map<string, MethodSymbol[]>;
  private typesByName?: Map<string, ClassDeclaration | undefined>;
  private readonly nested = new Map<string, ClassSymbol>();

  constructor(
    readonly project: Project,
    readonly packageName: string,
    readonly name: string,
    /** The class around it, for a local or anonymous class too. */
    readonly enclosing: ClassSymbol | undefined,
    origin: ClassOrigin,
  ) {
    if ('file' in origin) ({ file: this.file, declaration: this.declaration } = origin);
    else this.compiled = origin.compiled;
    const prefix = enclosing?.qualifiedName ?? packageName;
    this.qualifiedName = prefix ? `${prefix}.${name}` : name;
  }

  get summary(): SourceSummary {
    const summary = (this.summarized ??= this.declaration ? summarize(this.declaration) : this.compiled?.summary);
    if (!summary) throw new Error(`${this.qualifiedName} has no declaration`);
    return summary;
  }

  get flags(): number {
    return this.summary.flags;
  }

  get isInterface(): boolean {
    return isInterfaceKind(this.summary);
  }

  /** Declared in a block, or anonymous. */
  get isLocal(): boolean {
    const parent = this.declaration?.parent;
    return parent !== undefined && parent.kind !== 'ClassDeclaration' && parent.kind !== 'CompilationUnit';
  }

  /** JLS 8.1.3. */
  get isInner(): boolean {
    return this.enclosing !== undefined && !(this.flags & Flag.static);
  }

  get topLevel(): ClassSymbol {
    return this.enclosing?.topLevel ?? this;
  }

  get binaryName(): string {
    return this.enclosing ? `${this.enclosing.binaryName}$${this.name}` : this.qualifiedName;
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.variables ??= typeVariables(this.summary.typeParameters, this, (bound, index) =>
      resolveType(bound, { owner: this, at: this.declaration?.typeParameters[index] }),
    ));
  }

  /** The type of `this`. */
  get thisType(): ClassType {
    return classType(this, this.typeParameters, this.isInner ? this.enclosing?.thisType : undefined);
  }

  /** The direct ones, superclass first. An interface has Object in that place. */
  get supertypes(): readonly Type[] {
    if (this.direct) return this.direct;
    // An import or a cycle can lead back here while the supertypes are being resolved.
    const { resolvingSupertypes } = this.project;
    if (resolvingSupertypes.has(this)) return [];
    resolvingSupertypes.add(this);
    try {
      return (this.direct = declaredSupertypes(this));
    } finally {
      resolvingSupertypes.delete(this);
    }
  }

  get superclass(): ClassSymbol | undefined {
    const [first] = this.supertypes;
    return first?.kind === 'class' ? first.symbol : undefined;
  }

  get hierarchy(): Hierarchy {
    if (this.all) return this.all;
    const classes = new Set<ClassSymbol>([this]);
    for (const symbol of classes) if (symbol.superclass) classes.add(symbol.superclass);
    let gap: Unknown | undefined;
    for (const symbol of classes) {
      for (const supertype of symbol.supertypes) {
        if (supertype.kind === 'class') classes.add(supertype.symbol);
        else gap ??= dueTo(supertype);
      }
    }
    const hierarchy = { classes, gap };
    if (this.project.resolvingSupertypes.size === 0) this.all = hierarchy;
    return hierarchy;
  }

  /** Remembers a search of the hierarchy, unless supertypes are being resolved and it is not all there yet. */
  lookUp<Result>(space: 'fields' | 'methods' | 'types', name: string, search: () => Result): Result {
    if (this.project.resolvingSupertypes.size > 0) return search();
    if (this.renamingsSeen !== this.project.renamings) this.found?.fields.clear();
    this.renamingsSeen = this.project.renamings;
    this.found ??= { fields: new Map(), methods: new Map(), types: new Map() };
    return cached(this.found[space] as Map<string, Result>, name, search);
  }

  inherits(other: ClassSymbol): boolean {
    return this.hierarchy.classes.has(other);
  }

  /** This class and those around it, innermost first. */
  get nest(): ClassSymbol[] {
    return [this, ...(this.enclosing?.nest ?? [])];
  }

  get fields(): ReadonlyMap<string, FieldSymbol> {
    return (this.fieldsByName ??= new Map(
      this.summary.fields.map(({ name }, index) => [name, new FieldSymbol(this, name, index)]),
    ));
  }

  get methods(): ReadonlyMap<string, readonly MethodSymbol[]> {
    return (this.methodsByName ??= groupBy(
      this.summary.methods.map(({ name }, index) => new MethodSymbol(this, name, index)),
      (method) => method.name,
    ));
  }

  /** By name, each with its declaration if it has one. */
  private get memberTypes(): ReadonlyMap<string, ClassDeclaration | undefined> {
    const declared = (): ClassDeclaration[] | undefined =>
      this.declaration?.members.filter((member) => member.kind === 'ClassDeclaration');
    return (this.typesByName ??= new Map(
      declared()?.map((type) => [type.name, type]) ?? this.summary.memberTypes.map((name) => [name, undefined]),
    ));
  }

  /** A member type declared here, not an inherited one. */
  memberType(name: string): ClassSymbol | undefined {
    const known = this.nested.get(name);
    if (known || !this.memberTypes.has(name)) return known;
    const declaration = this.memberTypes.get(name);
    const symbol =
      this.file && declaration
        ? new ClassSymbol(this.project, this.packageName, name, this, { file: this.file, declaration })
        : this.project.compiledClass(`${this.binaryName}$${name}`);
    if (symbol) this.nested.set(name, symbol);
    return symbol;
  }

  /** Points the symbol at its declaration in a revision of its file, which has the same members in the same order. */
  rebind(declaration: ClassDeclaration | undefined): void {
    this.declaration = declaration;
    this.summarized = this.typesByName = undefined;
    for (const [name, member] of this.nested) member.rebind(this.memberTypes.get(name));
    if (declaration) this.followRenamedFields();
  }

  /** A renamed field is another symbol, until it has its name back. */
  private followRenamedFields(): void {
    const known = this.fieldsByName;
    if (!known || this.summary.fields.every(({ name }, index) => known.get(name)?.index === index)) return;
    const asRead = (this.fieldsAsRead ??= known);
    this.fieldsByName = new Map(
      this.summary.fields.map(({ name }, index) => {
        const same = [asRead.get(name), known.get(name)].find((field) => field?.index === index);
        return [name, same ?? new FieldSymbol(this, name, index)];
      }),
    );
    this.project.renamings++;
  }
}
