import type { Import } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { FieldSymbol, MethodSymbol } from '../model/member-symbols.js';
import { classType, type ClassType, type Unknown } from '../model/types.js';
import { UnreadableSource, type JavaFile } from '../project/java-file.js';
import { firstOf, groupBy, lastSegment, withoutLastSegment } from '../util.js';
import { findField, findMemberType, findMethods, isAccessible } from './members.js';

/** The names that a file's imports and its package put in scope (JLS 6.4.1, 7.5). */
export class ImportScope {
  private readonly single: Map<string, Import[]>;
  private readonly onDemand: Import[];
  private readonly types = new Map<string, ClassType | Unknown | undefined>();

  constructor(private readonly file: JavaFile) {
    const imports = file.unit.imports.filter(({ isModule }) => !isModule);
    this.onDemand = imports.filter(({ isOnDemand }) => isOnDemand);
    this.single = groupBy(
      imports.filter(({ isOnDemand }) => !isOnDemand),
      ({ name }) => lastSegment(name),
    );
  }

  /** Undefined where nothing of that name is known to be in scope. */
  type(name: string): ClassType | Unknown | undefined {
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

  private findType(name: string): ClassType | Unknown | undefined {
    const { file } = this;
    const found =
      file.topLevelClass(name) ??
      firstOf(this.single.get(name) ?? [], (each) => this.singleImport(each)) ??
      this.inPackage(file.unit.packageName, name) ??
      firstOf(this.onDemand, (each) => this.visible(this.onDemandImport(each, name))) ??
      this.visible(this.inPackage('java.lang', name)) ??
      firstOf(this.modulePackages(), (packageName) => this.visible(this.inPackage(packageName, name)));
    if (found === 'unknown') return { kind: 'unknown', missing: this.single.get(name)?.[0]?.name ?? name };
    return found && classType(found);
  }

  private singleImport({ name, isStatic }: Import): ClassSymbol | 'unknown' | undefined {
    if (!isStatic) return this.qualified(name) ?? 'unknown';
    const owner = this.qualified(withoutLastSegment(name));
    return owner ? findMemberType(owner, lastSegment(name)) : 'unknown';
  }

  private onDemandImport(each: Import, name: string): ClassSymbol | 'unknown' | undefined {
    const owner = this.file.project.memo(ImportScope, `${this.file.record.root}\n${each.name}`, () =>
      this.qualified(each.name),
    );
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
      else gap ??= { kind: 'unknown', missing: ownerName };
    }
    return { owners, gap };
  }
}
