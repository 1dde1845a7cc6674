import { Flag } from '../../dist/src/syntax/flags.js';

// Summaries as Java would write them, so that expectations are easy to read.

function typeText(type) {
  switch (type.kind) {
    case 'ArrayType':
      return `${typeText(type.element)}[]`;
    case 'WildcardType':
      if (type.upper) return `? extends ${typeText(type.upper)}`;
      return type.lower ? `? super ${typeText(type.lower)}` : '?';
    case 'BinaryType': {
      const typeArguments = type.typeArguments ? `<${type.typeArguments.map(typeText).join(', ')}>` : '';
      const outer = type.outer ? ` in ${typeText(type.outer)}` : '';
      return type.binaryName.replace(/^java\.\w+\./, '') + typeArguments + outer;
    }
    default:
      return type.name;
  }
}

function flagsText(flags) {
  const known = Object.entries(Flag).filter(([, bit]) => flags & bit);
  const unknown = known.reduce((rest, [, bit]) => rest & ~bit, flags);
  return [...known.map(([name]) => name), ...(unknown ? [`0x${unknown.toString(16)}`] : [])].join(' ');
}

function typeParametersText(parameters) {
  const texts = parameters.map(({ name, bounds }) => `${name} extends ${bounds.map(typeText).join(' & ')}`);
  return texts.length > 0 ? `<${texts.join(', ')}>` : '';
}

const words = (...parts) => parts.filter(Boolean).join(' ');
const clause = (keyword, types) => types.length > 0 && `${keyword} ${types.map(typeText).join(', ')}`;

export function headerText({ flags, classKind, name, typeParameters, superclass, interfaces }) {
  const supertypes = [clause('extends', superclass ? [superclass] : []), clause('implements', interfaces)];
  return words(flagsText(flags), classKind, name + typeParametersText(typeParameters), ...supertypes);
}

export function fieldText({ flags, type, name }) {
  return words(flagsText(flags), typeText(type), name);
}

export function methodText({ flags, typeParameters, result, name, parameters, isVarargs, thrown }) {
  const call = `${name}(${parameters.map(typeText).join(', ')}${isVarargs ? '...' : ''})`;
  return words(flagsText(flags), typeParametersText(typeParameters), typeText(result), call, clause('throws', thrown));
}
