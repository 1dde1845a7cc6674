import type { ClassKind } from '../syntax/ast.js';
import { Flag } from '../syntax/flags.js';
import { attribute, dotted, readAttributes, type Attributes, type ClassFile, type Member } from './class-file.js';
import type { Constant, ConstantPool } from './constant-pool.js';

/**
 * A class as its source declared it, with types still as signatures (JVMS 4.7.9.1).
 * That keeps it small, so it is also what the JDK index stores.
 */
export interface Outline {
  binaryName: string;
  name: string;
  enclosing?: string;
  classKind: ClassKind;
  flags: number;
  signature: string;
  fields: FieldOutline[];
  methods: MethodOutline[];
  memberTypes: string[];
  components: string[];
}

export type FieldOutline = [name: string, flags: number, signature: string, constant?: Constant];

/** The signature includes what the method throws. */
export type MethodOutline = [name: string, flags: number, signature: string, isVarargs: boolean];

/** Class-file bits that are no modifier. Some share their value with one: a bridge looks volatile. */
const Access = { bridge: 0x40, varargs: 0x80, interface: 0x200, synthetic: 0x1000, annotation: 0x2000, enum: 0x4000 };

const COMMON_FLAGS = Flag.public | Flag.private | Flag.protected | Flag.static | Flag.final;
const CLASS_FLAGS = COMMON_FLAGS | Flag.abstract;
const FIELD_FLAGS = COMMON_FLAGS | Flag.volatile | Flag.transient;
const METHOD_FLAGS = COMMON_FLAGS | Flag.synchronized | Flag.native | Flag.abstract | Flag.strictfp;

/** A row of InnerClasses (JVMS 4.7.6). A local class has no `outer`, an anonymous one no `name` either. */
interface Nesting {
  inner: string;
  outer?: string;
  name?: string;
  access: number;
}

/** Undefined for a class that no other file can name: a local, anonymous or synthetic one, or a module descriptor. */
export function outlineOf(file: ClassFile): Outline | undefined {
  const nestings = readNestings(file);
  const own = nestings.find(({ inner }) => inner === file.name);
  // Only InnerClasses knows that a member type is private, protected or static.
  const access = own?.access ?? file.access;
  if (own && (own.outer === undefined || own.name === undefined)) return undefined;
  if (isSynthetic(access, file.attributes) || /(^|\/)(module|package)-info$/.test(file.name)) return undefined;

  const classKind = kindOf(file);
  const isInner = own !== undefined && (access & Flag.static) === 0;
  const implicitParameters = classKind === 'enum' ? 2 : isInner ? 1 : 0;
  const supertypes = file.superclass === undefined ? file.interfaces : [file.superclass, ...file.interfaces];
  return {
    binaryName: dotted(file.name),
    name: own?.name ?? file.name.slice(file.name.lastIndexOf('/') + 1),
    enclosing: own?.outer && dotted(own.outer),
    classKind,
    flags: (access & CLASS_FLAGS) | (file.attributes.has('PermittedSubclasses') ? Flag.sealed : 0),
    signature: signatureOf(file, file.pool) ?? supertypes.map((name) => `L${name};`).join(''),
    // Private fields and member types stay, because they hide inherited ones (JLS 8.3, 8.5).
    fields: file.fields
      .filter((field) => !isSynthetic(field.access, field.attributes))
      .map((field) => outlineField(field, file.pool)),
    methods: file.methods.filter(isKeptMethod).map((method) => outlineMethod(method, file, implicitParameters)),
    memberTypes: nestings.flatMap(({ outer, name, access }) =>
      outer === file.name && name !== undefined && !(access & Access.synthetic) ? [name] : [],
    ),
    components: readComponents(file),
  };
}

function kindOf({ access, attributes }: ClassFile): ClassKind {
  if (access & Access.annotation) return 'annotation';
  if (access & Access.interface) return 'interface';
  if (access & Access.enum) return 'enum';
  return attributes.has('Record') ? 'record' : 'class';
}

/** Before Java 5 only the attribute existed (JVMS 4.7.8). */
function isSynthetic(access: number, attributes: Attributes): boolean {
  return (access & Access.synthetic) !== 0 || attributes.has('Synthetic');
}

function isKeptMethod({ name, access, attributes }: Member): boolean {
  if (name === '<clinit>' || access & Access.bridge || isSynthetic(access, attributes)) return false;
  // Without its private constructors a class would seem to have the default one.
  return name === '<init>' || !(access & Flag.private);
}

function outlineField(field: Member, pool: ConstantPool): FieldOutline {
  const { name, access, descriptor } = field;
  const signature = signatureOf(field, pool) ?? descriptor;
  const constant = attribute(field, 'ConstantValue', (content) => pool.constant(content.u2()));
  const flags = access & FIELD_FLAGS;
  return constant !== undefined && flags & Flag.final ? [name, flags, signature, constant] : [name, flags, signature];
}

function outlineMethod(method: Member, file: ClassFile, implicitParameters: number): MethodOutline {
  const { name, access, descriptor } = method;
  const { pool } = file;
  // A Signature lists only the declared parameters. A descriptor starts with the outer instance, or name and ordinal.
  let signature =
    signatureOf(method, pool) ?? withoutFirstParameters(descriptor, name === '<init>' ? implicitParameters : 0);
  if (!signature.includes('^')) {
    const thrown = attribute(method, 'Exceptions', (content) => content.table(() => pool.className(content.u2())));
    signature += thrown?.map((type) => `^L${type};`).join('') ?? '';
  }
  const isDefault = file.access & Access.interface && !(access & (Flag.abstract | Flag.static));
  return [name, (access & METHOD_FLAGS) | (isDefault ? Flag.default : 0), signature, (access & Access.varargs) !== 0];
}

function withoutFirstParameters(descriptor: string, count: number): string {
  return count === 0 ? descriptor : withoutFirstParameters(descriptor.replace(/^\((I|L[^;]*;)/, '('), count - 1);
}

function signatureOf(owner: { attributes: Attributes }, pool: ConstantPool): string | undefined {
  return attribute(owner, 'Signature', (content) => pool.text(content.u2()));
}

function readNestings(file: ClassFile): Nesting[] {
  const { pool } = file;
  const nestings = attribute(file, 'InnerClasses', (content) =>
    content.table((): Nesting => {
      const [inner, outer, name, access] = [content.u2(), content.u2(), content.u2(), content.u2()];
      return {
        inner: pool.className(inner),
        outer: outer === 0 ? undefined : pool.className(outer),
        name: name === 0 ? undefined : pool.text(name),
        access,
      };
    }),
  );
  return nestings ?? [];
}

/** JVMS 4.7.30. */
function readComponents(file: ClassFile): string[] {
  const names = attribute(file, 'Record', (content) =>
    content.table(() => {
      const name = file.pool.text(content.u2());
      content.advance(2);
      readAttributes(content, file.pool);
      return name;
    }),
  );
  return names ?? [];
}
