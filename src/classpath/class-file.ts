import { ByteReader } from './byte-reader.js';
import { ConstantPool } from './constant-pool.js';
import { FormatError } from './errors.js';

/** Each attribute's content, by name (JVMS 4.7). */
export type Attributes = ReadonlyMap<string, Buffer>;

export interface Member {
  access: number;
  name: string;
  descriptor: string;
  attributes: Attributes;
}

/** The structure of JVMS 4.1, uninterpreted. Class names are in internal form. */
export interface ClassFile {
  pool: ConstantPool;
  access: number;
  name: string;
  superclass?: string;
  interfaces: string[];
  fields: Member[];
  methods: Member[];
  attributes: Attributes;
}

const MAGIC = 0xcafebabe;

export function parseClassFile(bytes: Buffer): ClassFile {
  const reader = new ByteReader(bytes);
  if (reader.u4() !== MAGIC) throw new FormatError('not a class file');
  // Any version will do: new ones add attributes, which are passed over.
  reader.advance(4);
  const pool = new ConstantPool(bytes, reader);
  const readMember = (): Member => ({
    access: reader.u2(),
    name: pool.text(reader.u2()),
    descriptor: pool.text(reader.u2()),
    attributes: readAttributes(reader, pool),
  });

  const access = reader.u2();
  const name = pool.className(reader.u2());
  const superIndex = reader.u2();
  return {
    pool,
    access,
    name,
    superclass: superIndex === 0 ? undefined : pool.className(superIndex),
    interfaces: reader.table(() => pool.className(reader.u2())),
    fields: reader.table(readMember),
    methods: reader.table(readMember),
    attributes: readAttributes(reader, pool),
  };
}

export function readAttributes(reader: ByteReader, pool: ConstantPool): Attributes {
  return new Map(reader.table(() => [pool.text(reader.u2()), reader.bytes(reader.u4())]));
}

/** Decodes the attribute with `read`, if it is there. */
export function attribute<T>(
  owner: { attributes: Attributes },
  name: string,
  read: (content: ByteReader) => T,
): T | undefined {
  const content = owner.attributes.get(name);
  return content && read(new ByteReader(content));
}

export function dotted(internalName: string): string {
  return internalName.replaceAll('/', '.');
}
