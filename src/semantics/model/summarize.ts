import type { ClassDeclaration, EnumConstant, Method, Parameter, Variable } from '../../syntax/ast.js';
import { Flag } from '../../syntax/flags.js';
import type { FieldSummary, MethodSummary, TypeReference, TypeSummary } from '../../syntax/summary.js';

export interface SourceField extends FieldSummary {
  declaration?: Variable | EnumConstant | Parameter;
}

export interface SourceMethod extends MethodSummary {
  declaration?: Method;
}

/** A summary whose members know their declarations, where they have any. */
export interface SourceSummary extends TypeSummary {
  fields: readonly SourceField[];
  methods: readonly SourceMethod[];
}

export const CONSTRUCTOR = '<init>';
/** Stands for the summarized type itself, whose simple name an inherited member type could shadow. */
export const OWN_TYPE: TypeReference = { kind: 'NamedType', name: '' };

const VOID: TypeReference = { kind: 'PrimitiveType', name: 'void' };
const STRING: TypeReference = { kind: 'BinaryType', binaryName: 'java.lang.String' };
const CONSTANT_FLAGS = Flag.public | Flag.static | Flag.final;

export function isInterfaceKind({ classKind }: Pick<TypeSummary, 'classKind'>): boolean {
  return classKind === 'interface' || classKind === 'annotation';
}

/** Spells out what the language leaves implicit: modifiers, and the members of enums and records. */
export function summarize(type: ClassDeclaration): SourceSummary {
  const fields: SourceField[] = type.components.map((component) => ({
    name: component.name,
    flags: Flag.private | Flag.final,
    type: parameterType(component),
    declaration: component,
  }));
  const methods: SourceMethod[] = [];
  const memberTypes: string[] = [];
  for (const member of type.members) {
    if (member.kind === 'ClassDeclaration') memberTypes.push(member.name);
    else if (member.kind === 'Method') methods.push(summarizeMethod(member, type));
    else if (member.kind === 'EnumConstant') {
      fields.push({ name: member.name, flags: CONSTANT_FLAGS, type: OWN_TYPE, declaration: member });
    } else if (member.kind === 'FieldDeclaration') {
      const flags = member.modifiers.flags | (isInterfaceKind(type) ? CONSTANT_FLAGS : 0);
      for (const declaration of member.variables) {
        const fieldType = withDimensions(member.type, declaration.dimensions);
        fields.push({ name: declaration.name, flags, type: fieldType, declaration });
      }
    }
  }
  const { name, classKind, typeParameters, superclass, interfaces } = type;
  const components = type.components.map((component) => component.name);
  methods.push(...implicitMethods(type, methods));
  const flags = classFlags(type);
  return { name, classKind, flags, typeParameters, superclass, interfaces, fields, methods, memberTypes, components };
}

function classFlags(type: ClassDeclaration): number {
  let flags = type.modifiers.flags;
  if (type.classKind !== 'class' && type.parent?.kind !== 'CompilationUnit') flags |= Flag.static;
  if (type.parent?.kind === 'ClassDeclaration' && isInterfaceKind(type.parent)) flags |= Flag.public | Flag.static;
  if (isInterfaceKind(type)) flags |= Flag.abstract;
  const hasConstantBodies = type.members.some((member) => member.kind === 'EnumConstant' && member.hasClassBody);
  if (type.classKind === 'record' || (type.classKind === 'enum' && !hasConstantBodies)) flags |= Flag.final;
  return flags;
}

function summarizeMethod(method: Method, owner: ClassDeclaration): SourceMethod {
  let flags = method.modifiers.flags;
  if (isInterfaceKind(owner) && !(flags & Flag.private)) flags |= Flag.public | (method.body ? 0 : Flag.abstract);
  const parameters = method.role === 'compact-constructor' ? owner.components : method.parameters;
  return {
    name: method.role === 'method' ? method.name : CONSTRUCTOR,
    flags,
    typeParameters: method.typeParameters,
    parameters: parameters.map(parameterType),
    isVarargs: parameters.at(-1)?.isVarargs ?? false,
    result: withDimensions(method.resultType ?? VOID, method.dimensions),
    thrown: method.thrown,
    declaration: method,
  };
}

/** JLS 8.8.9, 8.9.3 and 8.10.3. */
function implicitMethods(type: ClassDeclaration, declared: readonly SourceMethod[]): SourceMethod[] {
  const lacks = (name: string, arity: number): boolean =>
    !declared.some((method) => method.name === name && method.parameters.length === arity);
  const methods = type.components
    .filter((component) => lacks(component.name, 0))
    .map((component) => implicitMethod(component.name, 0, [], parameterType(component)));
  if (type.classKind === 'enum') {
    methods.push(implicitMethod('values', Flag.static, [], withDimensions(OWN_TYPE, 1)));
    methods.push(implicitMethod('valueOf', Flag.static, [STRING], OWN_TYPE));
  }
  const hasConstructor = declared.some((method) => method.name === CONSTRUCTOR);
  if (type.classKind === 'record' || (!hasConstructor && !isInterfaceKind(type))) {
    const constructor = implicitMethod(CONSTRUCTOR, 0, type.components.map(parameterType), VOID);
    methods.push({ ...constructor, isVarargs: type.components.at(-1)?.isVarargs ?? false });
  }
  return methods;
}

function implicitMethod(name: string, flags: number, parameters: TypeReference[], result: TypeReference): SourceMethod {
  return { name, flags: flags | Flag.public, typeParameters: [], parameters, isVarargs: false, result, thrown: [] };
}

function parameterType(parameter: Parameter): TypeReference {
  return withDimensions(parameter.type ?? VOID, parameter.dimensions + Number(parameter.isVarargs));
}

function withDimensions(element: TypeReference, dimensions: number): TypeReference {
  return dimensions === 0 ? element : withDimensions({ kind: 'ArrayType', element }, dimensions - 1);
}
