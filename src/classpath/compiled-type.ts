import type { CompiledType, FieldSummary, MethodSummary, TypeSummary } from '../syntax/summary.js';
import { parseClassFile } from './class-file.js';
import { outlineOf, type FieldOutline, type MethodOutline, type Outline } from './outline.js';
import { parseClassSignature, parseFieldSignature, parseMethodSignature } from './signature.js';

/** Undefined unless the bytes declare `binaryName`, as a type that source code can name. */
export function readClass(bytes: Buffer, binaryName: string): CompiledType | undefined {
  const outline = outlineOf(parseClassFile(bytes));
  if (outline?.binaryName !== binaryName) return undefined;
  const { enclosing } = outline;
  const reflection = bytes.includes('java/lang/reflect/Field') && { usesFieldReflection: true };
  return { summary: summarize(outline), enclosing, origin: 'classpath', isExported: true, ...reflection };
}

export function summarize(outline: Outline): TypeSummary {
  const { name, classKind, flags, memberTypes, components } = outline;
  const { typeParameters, supertypes } = parseClassSignature(outline.signature);
  const [superclass, ...interfaces] = supertypes;
  return {
    name,
    classKind,
    flags,
    typeParameters,
    // A class file gives an interface the superclass Object; the language gives it none.
    superclass: classKind === 'interface' || classKind === 'annotation' ? undefined : superclass,
    interfaces,
    fields: outline.fields.map(summarizeField),
    methods: outline.methods.map(summarizeMethod),
    memberTypes,
    components,
  };
}

function summarizeField([name, flags, signature, constant]: FieldOutline): FieldSummary {
  const type = parseFieldSignature(signature);
  return constant === undefined ? { name, flags, type } : { name, flags, type, constant };
}

function summarizeMethod([name, flags, signature, hasVarargsBit]: MethodOutline): MethodSummary {
  const { typeParameters, parameters, result, thrown } = parseMethodSignature(signature);
  // Bytecode generators set the bit on methods that do not end in an array.
  const isVarargs = hasVarargsBit && parameters.at(-1)?.kind === 'ArrayType';
  return { name, flags, typeParameters, parameters, isVarargs, result, thrown };
}
