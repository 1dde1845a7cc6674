import type { Node } from '../../syntax/ast.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { JavaFile } from '../project/java-file.js';
import { lookUpVariable } from './meaning.js';
import { findField, isAccessible } from './members.js';
import { lookUpType } from './type-references.js';

export interface TypeName {
  text: string;
  /** The class that must be imported for the text to work. */
  needsImport?: ClassSymbol;
}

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
    if (inScope?.kind === 'class' && inScope.symbol === symbol && !isObscured) return { text: name };
    if (symbol.isLocal || symbol.compiled?.isExported === false) return undefined;
    if (enclosing) {
      const outer = findField(enclosing, name) ? undefined : this.nameAt(enclosing, at);
      return outer && { ...outer, text: `${outer.text}.${name}` };
    }
    if (packageName === '' || file.imports.inPackage(packageName, name) !== symbol) return undefined;
    if (!inScope && !isObscured && this.claim(symbol, at)) return { text: name, needsImport: symbol };
    const [first = ''] = packageName.split('.');
    return this.isVariable(first, at) || lookUpType(file, first, at) ? undefined : { text: symbol.qualifiedName };
  }

  private isVariable(name: string, at: Node): boolean {
    return lookUpVariable(this.file, name, at)?.kind === 'variable';
  }

  /** An import must not change what any other name in the file means, nor lose to an inherited member type. */
  private claim(symbol: ClassSymbol, at: Node): boolean {
    const { file } = this;
    const isUsed = file.tokensNamed(symbol.name).some((index) => file.tokens.text(index - 1) !== '.');
    const mayBeInherited = file.classAround(at)?.nest.some(({ hierarchy }) => hierarchy.gap);
    if (isUsed || mayBeInherited || (this.claimed.get(symbol.name) ?? symbol) !== symbol) return false;
    this.claimed.set(symbol.name, symbol);
    return true;
  }
}
