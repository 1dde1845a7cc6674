import type { Expression, FieldAccess, Name, Node } from '../../syntax/ast.js';
import type { ClassSymbol } from '../model/class-symbol.js';
import type { FieldSymbol } from '../model/member-symbols.js';
import { dueTo, missingClass, UNKNOWN, upperBounds, type ClassType, type Type, type Unknown } from '../model/types.js';
import type { JavaFile } from '../project/java-file.js';
import { withoutParentheses } from '../tree.js';
import { typeOf } from '../typing/expression-types.js';
import { localDeclaredBy, type Local } from './local-scopes.js';
import { findField } from './members.js';
import { lookUpType, selectType } from './type-references.js';

export type VariableSymbol = Local | FieldSymbol;

export interface VariableMeaning {
  kind: 'variable';
  variable: VariableSymbol;
  /** For a field, the type in which it was found. */
  site?: ClassType;
  /** A supertype that could not be found, and might declare a field that takes the name first. */
  doubt?: Unknown;
}

export type Meaning =
  | VariableMeaning
  | { kind: 'type'; type: Type }
  | { kind: 'package'; name: string }
  | { kind: 'array-length' }
  | Unknown;

/** What a name or a dotted name stands for (JLS 6.5.2). */
export function meaningOf(file: JavaFile, expression: Name | FieldAccess): Meaning {
  if (expression.kind === 'Name') return simpleMeaning(file, expression);
  return file.memo(meaningOf, expression, () => qualifiedMeaning(file, expression));
}

/** The variable that an expression names, in parentheses or not. */
export function variableOf(file: JavaFile, expression: Expression): VariableSymbol | undefined {
  const inner = withoutParentheses(expression);
  const meaning = inner.kind === 'Name' || inner.kind === 'FieldAccess' ? meaningOf(file, inner) : undefined;
  return meaning?.kind === 'variable' ? meaning.variable : undefined;
}

/** Whether a supertype that could not be found may declare a field that takes this name first. */
export function isDoubted(file: JavaFile, name: Name): boolean {
  const meaning = meaningOf(file, name);
  return meaning.kind === 'variable' && meaning.doubt !== undefined;
}

/** The type that a qualifier names, as opposed to a value of it. */
export function typeNamedBy(file: JavaFile, qualifier: Expression): Type | undefined {
  const meaning =
    qualifier.kind === 'Name' || qualifier.kind === 'FieldAccess' ? meaningOf(file, qualifier) : undefined;
  if (meaning?.kind === 'package') return missingClass(meaning.name);
  return meaning?.kind === 'type' ? meaning.type : undefined;
}

/** Whether a qualifier surely stands for a value, not for a type or a package. */
export function isValue(file: JavaFile, qualifier: Expression): boolean {
  // A name that is no variable is not looked up as a type, which could mean parsing another file.
  if (qualifier.kind === 'Name') return variableNamed(file, qualifier)?.kind === 'variable';
  if (qualifier.kind !== 'FieldAccess') return true;
  return isValue(file, qualifier.qualifier) || meaningOf(file, qualifier).kind === 'variable';
}

/** What a simple variable name means at a node (JLS 6.3, 6.4.1). */
export function lookUpVariable(file: JavaFile, name: string, at: Node): VariableMeaning | Unknown | undefined {
  let doubt: Unknown | undefined;
  for (let child = at, scope = at.parent; scope; child = scope, scope = scope.parent) {
    if (scope.kind !== 'ClassDeclaration') {
      const variable = localDeclaredBy(file, scope, child, name);
      if (variable) return { kind: 'variable', variable, doubt };
    } else if (child !== scope.modifiers) {
      const symbol: ClassSymbol = file.classOf(scope);
      const variable = findField(symbol, name);
      if (variable) return { kind: 'variable', variable, site: symbol.thisType, doubt };
      doubt ??= symbol.hierarchy.gap;
    }
  }
  const imported = file.imports.field(name);
  return imported?.kind === 'field' ? { kind: 'variable', variable: imported, doubt } : (doubt ?? imported);
}

function variableNamed(file: JavaFile, name: Name): VariableMeaning | Unknown | undefined {
  return file.memo(variableNamed, name, () => enumLabel(file, name) ?? lookUpVariable(file, name.name, name));
}

function simpleMeaning(file: JavaFile, name: Name): Meaning {
  const variable = variableNamed(file, name);
  if (variable?.kind === 'variable' || !isQualifier(name)) return variable ?? UNKNOWN;
  const type = lookUpType(file, name.name, name);
  if (type) return { kind: 'type', type };
  return variable && !leadsToClass(file, name, name.name) ? variable : { kind: 'package', name: name.name };
}

/** Whether the dotted name that starts with this package name goes on to a class. */
function leadsToClass(file: JavaFile, { parent }: Expression, packageName: string): boolean {
  if (parent?.kind !== 'FieldAccess') return false;
  return (
    file.imports.inPackage(packageName, parent.name) !== undefined ||
    leadsToClass(file, parent, `${packageName}.${parent.name}`)
  );
}

/** JLS 14.11.1: over an enum, a simple name as a label is one of its constants, whatever else is in scope. */
function enumLabel(file: JavaFile, name: Name): VariableMeaning | Unknown | undefined {
  const { parent } = name;
  const owner = parent?.kind === 'Case' && parent.guard !== name ? parent.parent : undefined;
  if (owner?.kind !== 'Switch' && owner?.kind !== 'SwitchExpression') return undefined;
  const [selector] = upperBounds(typeOf(file, owner.selector));
  const inScope = selector?.kind === 'unknown' ? lookUpVariable(file, name.name, name) : undefined;
  // A parameter is never a constant, so the unknown type is an enum.
  if (inScope?.kind === 'variable' && inScope.variable.kind === 'Parameter') return UNKNOWN;
  const isEnum = selector?.kind === 'class' && selector.symbol.summary.classKind === 'enum';
  const variable = isEnum ? selector.symbol.fields.get(name.name) : undefined;
  return variable && { kind: 'variable', variable };
}

function isQualifier(expression: Expression): boolean {
  const { parent } = expression;
  return parent !== undefined && parent.kind !== 'New' && 'qualifier' in parent && parent.qualifier === expression;
}

function qualifiedMeaning(file: JavaFile, access: FieldAccess): Meaning {
  const { qualifier, name } = access;
  const left = qualifier.kind === 'Name' || qualifier.kind === 'FieldAccess' ? meaningOf(file, qualifier) : undefined;
  if (left?.kind === 'package') return asMeaning(selectType(file, left.name, name));
  const field = fieldOfType(left?.kind === 'type' ? left.type : typeOf(file, qualifier), name);
  if (field.kind === 'variable' && left?.kind === 'variable') return { ...field, doubt: left.doubt };
  if (field.kind !== 'unknown' || left?.kind !== 'type' || !isQualifier(access)) return field;
  return asMeaning(selectType(file, left.type, name));
}

function asMeaning(found: Type | string): Meaning {
  return typeof found === 'string' ? { kind: 'package', name: found } : { kind: 'type', type: found };
}

function fieldOfType(type: Type, name: string): Meaning {
  let unknown = UNKNOWN;
  for (const site of upperBounds(type)) {
    if (site.kind === 'array' && name === 'length') return { kind: 'array-length' };
    if (site.kind === 'unknown') unknown = dueTo(site);
    if (site.kind !== 'class') continue;
    const variable = findField(site.symbol, name);
    if (variable) return { kind: 'variable', variable, site };
    unknown = site.symbol.hierarchy.gap ?? unknown;
  }
  return unknown;
}
