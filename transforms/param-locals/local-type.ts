import {
  ancestor,
  descendants,
  isRaw,
  lookUpType,
  TypeNamer,
  typeOfLocal,
  typeOfNode,
  type ClassType,
  type JavaFile,
  type Type,
  type TypeVariable,
} from '../../src/semantics/index.js';
import type { Node, Parameter } from '../../src/syntax/index.js';

/** The type as the parameter declares it. `var` gives a copy of any other parameter the same type. */
export function declaredType(file: JavaFile, { type, dimensions, isVarargs }: Parameter): string {
  return type ? file.textOf(type) + '[]'.repeat(dimensions + Number(isVarargs)) : 'var';
}

/** The inferred type of a lambda's parameter, if all of it is known and can be written at this node with no new import. */
export function inferredType(file: JavaFile, parameter: Parameter, at: Node): string | undefined {
  return spell(file, typeOfLocal(file, parameter), at);
}

function spell(file: JavaFile, type: Type, at: Node): string | undefined {
  switch (type.kind) {
    case 'primitive':
      return type.name;
    case 'class':
      return spellClass(file, type, at);
    case 'variable':
      return isInUse(file, type, at) ? type.name : undefined;
    case 'array': {
      const element = spell(file, type.element, at);
      return element && `${element}[]`;
    }
    case 'wildcard': {
      const bound = type.lower ?? type.upper;
      const text = bound && spell(file, bound, at);
      return bound ? text && `? ${type.lower ? 'super' : 'extends'} ${text}` : '?';
    }
    default:
      return undefined;
  }
}

function spellClass(file: JavaFile, type: ClassType, at: Node): string | undefined {
  const { symbol } = type;
  // Naming a raw type brings a warning, and so may a class that the file has never named, if it is deprecated.
  const isFamiliar = symbol.packageName.startsWith('java.') || file.tokensNamed(symbol.name).length > 0;
  const needsOuterArguments = symbol.isInner && symbol.nest.slice(1).some((each) => each.typeParameters.length > 0);
  if (isRaw(type) || !isFamiliar || needsOuterArguments) return undefined;
  const name = new TypeNamer(file).nameAt(symbol, at);
  if (!name || name.needsImport || name.text.startsWith(`${symbol.packageName}.`)) return undefined;
  const typeArguments = type.arguments.map((argument) => spell(file, argument, at));
  if (typeArguments.includes(undefined)) return undefined;
  return typeArguments.length > 0 ? `${name.text}<${typeArguments.join(', ')}>` : name.text;
}

/** Whether the variable is in scope, and the method already names it: the net lets no other one into new text. */
function isInUse(file: JavaFile, variable: TypeVariable, at: Node): boolean {
  const method = ancestor(at, 'Method');
  if (!method || lookUpType(file, variable.name, at) !== variable) return false;
  return descendants(method, 'NamedType').some((name) => typeOfNode(file, name) === variable);
}
