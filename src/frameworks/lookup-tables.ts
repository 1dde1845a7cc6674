// The methods and annotations that find a member by its name.

/** These look in the class that they are given. */
export const EXACT_LOOKUPS = new Set(
  `getDeclaredField findVarHandle findStaticVarHandle findSetter findStaticSetter findGetter findStaticGetter newUpdater
  objectFieldOffset getDeclaredMethod findVirtual findSpecial`.split(/\s+/),
);

/** With the helpers of Spring, Commons Lang, PowerMock, JMockit, jOOR and JUnit. */
export const LOOKUPS = new Set([
  ...EXACT_LOOKUPS,
  ...`getField findField setField setFieldValue setInternalState setStaticField setPrivateField writeField
  writeDeclaredField writeStaticField writeDeclaredStaticField setVariableValueInObject FieldSetter
  findMethod invokeMethod invokeExactMethod MethodSource FieldSource`.split(/\s+/),
]);

/** The helpers that set a field. They take a `Field`, or an object and a name. */
export const FIELD_SETTERS: readonly string[] = ['setField', 'writeField', 'writeDeclaredField', 'setInternalState'];

export type MemberKind = 'field' | 'method';

export function kindFoundBy(lookup: string): MemberKind {
  return /Method|Virtual|Special/.test(lookup) ? 'method' : 'field';
}

/** These give all members, among which the caller may pick one by its name. */
export const LISTINGS: Readonly<Record<MemberKind, string>> = {
  field: 'getDeclaredFields',
  method: 'getDeclaredMethods',
};
