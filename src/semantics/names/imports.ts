import type { Import } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { FieldSymbol, MethodSymbol } from '../model/member-symbols.js';
import { classType, missingClass, UNKNOWN, type Type, type Unknown } from '../model/types.js';
import { UnreadableSource, type JavaFile } from '../project/java-file.js';
import { cached, firstOf, groupBy, lastSegment, withoutLastSegment } from '../util.js';
import { findField, findMemberType, findMethods, isAccessible } from './members.js';

/** The names that a file's imports and its package put in scope (JLS 6.4.1, 7.5). */
export class ImportScope {
  private readonly single: Map<string, Import[]>;
  private readonly onDemand: Import[];
  private readonly hasStatic: boolean;
  private readonly types = new Map<string, Type | undefined>();

  constructor(private readonly file: JavaFile) {
    const imports = file.unit.imports.filter(({ isModule }) => !isModule);
    this.hasStatic = imports.some(({ isStatic }) => isStatic);
    this.onDemand = imports.filter(({ isOnDemand }) => isOnDemand);
    this.single = groupBy(
      imports.filter(({ isOnDemand }) => !isOnDemand),
      ({ name }) => lastSegment(name),
    );
  }

  /** Undefined where nothing of that name is known to be in scope. */
  type(name: string): Type | undefined {
    if (this.types.has(name)) return this.types.get(name);
    const type = this.findType(name);
    // While supertypes are being resolved, inherited member types are not all in view.
    if (this.file.project.resolvingSupertypes.size === 0) this.types.set(name, type);
    return type;
  }

  importsByName(name: string): boolean {
    return this.single.has(name);
  }

  /** The qualified names that a simple name could have, for a type that cannot be found. */
  possibleNames(name: string): string[] {
    const named = this.single.get(name)?.map((each) => each.name);
    return named ?? this.onDemand.map((each) => `${each.name}.${name}`);
  }

  field(name: string): FieldSymbol | Unknown | undefined {
    if (!this.hasStatic) return undefined;
    const importedBy = (imports: readonly Import[]): FieldSymbol | Unknown | undefined => {
      const { owners, gap } = this.staticOwners(imports);
      const fields = owners.flatMap((owner) => findField(owner, name) ?? []);
      return fields.find((field) => field.isStatic && this.canSee(field.flags, field.owner)) ?? gap;
    };
    return importedBy(this.single.get(name) ?? []) ?? importedBy(this.onDemand);
  }

  methods(name: string): { methods: MethodSymbol[]; gap?: Unknown } {
    const named = this.single.get(name) ?? [];
    const { owners, gap } = this.staticOwners([...named, ...this.onDemand]);
    const all = owners.flatMap((owner) => findMethods(owner, name));
    return { methods: [...new Set(all)].filter((each) => each.isStatic && this.canSee(each.flags, each.owner)), gap };
  }

  /** A class by its canonical name. */
  qualified(name: string): ClassSymbol | undefined {
    const { project, record } = this.file;
    if (project.resolvingSupertypes.size > 0) return this.findQualified(name);
    const known = project.memo(ImportScope, record.root, () => new Map<string, ClassSymbol | undefined>());
    return cached(known, name, () => this.findQualified(name));
  }

  private findQualified(name: string): ClassSymbol | undefined {
    const segments = name.split('.');
    for (let split = 1; split < segments.length; split++) {
      const top = this.inPackage(segments.slice(0, split).join('.'), segments[split] ?? '');
      if (top === 'unknown') return undefined;
      if (!top) continue;
      const members = segments.slice(split + 1);
      return members.reduce<ClassSymbol | undefined>((outer, member) => outer && findMemberType(outer, member), top);
    }
    return undefined;
  }

  inPackage(packageName: string, name: string): ClassSymbol | 'unknown' | undefined {
    return this.file.project.topLevelClass(packageName, name, this.file.record);
  }

  private findType(name: string): Type | undefined {
    const { file } = this;
    const named =
      file.topLevelClass(name) ??
      firstOf(this.single.get(name) ?? [], (each) => this.singleImport(each)) ??
      this.inPackage(file.unit.packageName, name);
    const [found, rival] = named ? [named] : this.importedOnDemand(name);
    // JLS 6.5.5.1: the name is ambiguous.
    if (rival) return UNKNOWN;
    if (found === 'unknown') return missingClass(this.single.get(name)?.[0]?.name ?? name);
    return found && classType(found);
  }

  /** JLS 6.4.1: a package that is imported on demand shadows the modules. */
  private importedOnDemand(name: string): (ClassSymbol | 'unknown')[] {
    const distinct = (found: (ClassSymbol | 'unknown' | undefined)[]): (ClassSymbol | 'unknown')[] => [
      ...new Set(found.flatMap((symbol) => this.visible(symbol) ?? [])),
    ];
    const near = distinct([
      ...this.onDemand.map((each) => this.onDemandImport(each, name)),
      this.inPackage('java.lang', name),
    ]);
    return near.length > 0 ? near : distinct(this.modulePackages().map((each) => this.inPackage(each, name)));
  }

  /** Whether something is imported on demand whose classes are not known, so that it may offer any name. */
  get hasUnknownOnDemand(): boolean {
    const { unit, project } = this.file;
    const isKnown = ({ name, isModule }: Import): boolean => {
      if (isModule) return (this.sourceModule(name) ?? project.library.packagesOfModule(name)) !== undefined;
      const owner = this.qualified(name);
      return owner
        ? !owner.hierarchy.gap
        : project.library.hasPackage(name) || project.sources.inPackage(name).length > 0;
    };
    return unit.imports.some((each) => (each.isOnDemand || each.isModule) && !isKnown(each));
  }

  /** Whether a missing class may be one of the project's own, as generated code is, and so may name any other. */
  mayBeOwnClass(missing: string): boolean {
    if (!missing.includes('.')) return !this.hasUnknownOnDemand;
    return this.file.project.sources.inPackage(withoutLastSegment(missing)).length > 0;
  }

  private singleImport({ name, isStatic }: Import): ClassSymbol | 'unknown' | undefined {
    if (!isStatic) return this.qualified(name) ?? 'unknown';
    const owner = this.qualified(withoutLastSegment(name));
    return owner ? (findMemberType(owner, lastSegment(name)) ?? (owner.hierarchy.gap && 'unknown')) : 'unknown';
  }

  private onDemandImport(each: Import, name: string): ClassSymbol | 'unknown' | undefined {
    const owner = this.qualified(each.name);
    if (!owner) return this.inPackage(each.name, name);
    const member = each.isStatic ? findMemberType(owner, name) : owner.memberType(name);
    return member && (!each.isStatic || member.flags & Flag.static) ? member : undefined;
  }

  private visible(symbol: ClassSymbol | 'unknown' | undefined): ClassSymbol | 'unknown' | undefined {
    return typeof symbol === 'object' && !this.canSee(symbol.flags, symbol) ? undefined : symbol;
  }

  private canSee(flags: number, owner: ClassSymbol): boolean {
    return isAccessible(flags, owner, { packageName: this.file.unit.packageName });
  }

  private modulePackages(): string[] {
    const { imports, types } = this.file.unit;
    const modules = new Set(imports.filter(({ isModule }) => isModule).map(({ name }) => name));
    // JLS 7.3: a compact source file imports java.base.
    if (types[0]?.name === '') modules.add('java.base');
    const packages: string[] = [];
    for (const name of modules) {
      const declared = this.sourceModule(name);
      declared?.requiresTransitive.forEach((required) => modules.add(required));
      packages.push(...(declared?.exports ?? this.file.project.library.packagesOfModule(name) ?? []));
    }
    return packages;
  }

  private sourceModule(name: string): JavaFile['unit']['module'] {
    const { project } = this.file;
    const descriptors = project.sources.inPackage('').filter(({ baseName }) => baseName === 'module-info');
    return firstOf(descriptors, (record) => {
      try {
        const { module } = project.file(record).unit;
        return module?.name === name ? module : undefined;
      } catch (error) {
        if (error instanceof UnreadableSource) return undefined;
        throw error;
      }
    });
  }

  private staticOwners(imports: readonly Import[]): { owners: ClassSymbol[]; gap?: Unknown } {
    const owners: ClassSymbol[] = [];
    let gap: Unknown | undefined;
    for (const { name, isStatic, isOnDemand } of imports) {
      if (!isStatic) continue;
      const ownerName = isOnDemand ? name : withoutLastSegment(name);
      const owner = this.qualified(ownerName);
      if (owner) owners.push(owner);
      gap ??= owner ? owner.hierarchy.gap : { kind: 'unknown', missing: ownerName };
    }
    return { owners, gap };
  }
}
