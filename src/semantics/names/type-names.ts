import type { Node } from '../../syntax/ast.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { JavaFile } from '../project/java-file.js';
import { lookUpVariable } from './meaning.js';
import { findField, isAccessible, missingSupertypeAt } from './members.js';
import { lookUpType } from './type-references.js';

export interface TypeName {
  text: string;
  symbol: ClassSymbol;
  /** The class that must be imported for the text to work. */
  needsImport?: ClassSymbol;
}

/** The first words of packages that no field is called. */
const DOMAIN = /^(javax?|jakarta|jdk|com|org|net|edu|[a-z]{2})$/;

/** Chooses how to write classes in one file as the qualifier of a member (JLS 6.5.2). */
export class TypeNamer {
  /** The simple names that new imports have claimed. */
  private readonly claimed = new Map<string, ClassSymbol>();

  constructor(private readonly file: JavaFile) {}

  /** Undefined where the class cannot be named at this node. */
  nameAt(symbol: ClassSymbol, at: Node): TypeName | undefined {
    const { file } = this;
    const { name, enclosing, packageName } = symbol;
    const from = { packageName: file.unit.packageName, inClass: file.classAround(at) };
    if (name === '' || (!symbol.isLocal && !isAccessible(symbol.flags, enclosing ?? symbol, from))) return undefined;
    const inScope = lookUpType(file, name, at);
    const isObscured = this.isVariable(name, at);
    const isInScope = inScope?.kind === 'class' && inScope.symbol === symbol;
    if (isInScope && !isObscured && this.isBeyondDoubt(symbol, at)) return { text: name, symbol };
    if (symbol.isLocal || symbol.compiled?.isExported === false) return undefined;
    if (enclosing) {
      const outer = findField(enclosing, name) ? undefined : this.nameAt(enclosing, at);
      return outer && { ...outer, symbol, text: `${outer.text}.${name}` };
    }
    if (packageName === '') return isInScope && !isObscured ? { text: name, symbol } : undefined;
    if (file.imports.inPackage(packageName, name) !== symbol) return undefined;
    if (!inScope && !isObscured && this.claim(symbol, at)) return { text: name, symbol, needsImport: symbol };
    const [first = ''] = packageName.split('.');
    const mayBeInheritedField = missingSupertypeAt(this.file, at) && !DOMAIN.test(first);
    const isTaken = mayBeInheritedField || this.isVariable(first, at) || lookUpType(file, first, at);
    return isTaken ? undefined : { text: symbol.qualifiedName, symbol };
  }

  /** A class that could not be found may take the simple name, or make it ambiguous, unless the file shows otherwise. */
  private isBeyondDoubt(symbol: ClassSymbol, at: Node): boolean {
    const { file } = this;
    if (symbol.file === file || file.imports.importsByName(symbol.name) || this.isUsedAlone(symbol.name)) return true;
    if (missingSupertypeAt(this.file, at) && symbol.packageName !== 'java.lang') return false;
    if (symbol.packageName === file.unit.packageName) return true;
    // An author who only writes the qualified name may have had to.
    const importsEnd = file.unit.imports.at(-1)?.end ?? 0;
    const isOnlyQualified = file.tokensNamed(symbol.name).some((index) => file.tokens.start(index) > importsEnd);
    return !isOnlyQualified && !file.imports.hasUnknownOnDemand;
  }

  private isUsedAlone(name: string): boolean {
    const { file } = this;
    return file.tokensNamed(name).some((index) => file.tokens.text(index - 1) !== '.');
  }

  private isVariable(name: string, at: Node): boolean {
    return lookUpVariable(this.file, name, at)?.kind === 'variable';
  }

  /** An import must not change what any other name in the file means, nor lose to an inherited member type. */
  private claim(symbol: ClassSymbol, at: Node): boolean {
    const isTaken = this.isUsedAlone(symbol.name) || (this.claimed.get(symbol.name) ?? symbol) !== symbol;
    if (isTaken || missingSupertypeAt(this.file, at)) return false;
    this.claimed.set(symbol.name, symbol);
    return true;
  }
}
