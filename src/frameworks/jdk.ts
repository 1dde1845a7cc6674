import { CALLED, GETS_BY_NAME, INERT, WALKS, type Conduct, type Power, type Library } from './library.js';

function onClass(...powers: Power[]): Conduct {
  return { onClass: powers, onObject: [] };
}

/** The JDK's API is all known, so here alone what is not listed is harmless. Serialization has rules of its own. */
export const JDK: Library = {
  annotations: {
    [`java.lang.* java.io.Serial java.beans.BeanProperty java.beans.JavaBean javax.swing.SwingContainer
      javax.annotation.processing.Generated jdk.internal.* sun.reflect.CallerSensitive`]: INERT,
    'java.beans.* javax.annotation.processing.* javax.management.*': CALLED,
  },
  calls: {
    'java.lang.Class': {
      getDeclaredFields: WALKS,
      getDeclaredField: GETS_BY_NAME,
      getFields: onClass('walksPublic'),
      getField: { ...onClass('walksPublic'), isByName: true },
      getDeclaredMethods: onClass('findsMethods'),
      getDeclaredMethod: { ...onClass('findsMethods'), isByName: true },
      'getModifiers accessFlags': onClass('readsModifiers'),
    },
    'java.lang.invoke.MethodHandles.Lookup': {
      'findVarHandle findStaticVarHandle findSetter findStaticSetter findGetter': GETS_BY_NAME,
      'findVirtual findSpecial bind': { onClass: ['findsMethods'], onObject: ['findsMethods'], isByName: true },
    },
    // Its handler may give the types of the interface's methods to a mapper.
    'java.lang.reflect.Proxy': { newProxyInstance: onClass('mayFill') },
    'java.beans.XMLEncoder': { writeObject: { onClass: [], onObject: ['reads', 'walksPublic'] } },
  },
};

/** Matches a whole qualified name, by a pattern for each package under `java`. */
function typesIn(packages: Readonly<Record<string, RegExp>>): RegExp {
  const names = Object.entries(packages).map(
    ([name, types]) => `${name}.`.replaceAll('.', '\\.') + `(${types.source})`,
  );
  return new RegExp(`^java\\.(${names.join('|')})$`);
}

/** The types that a mapper can make from text. */
export const JDK_DATA = typesIn({
  awt: /Color|Point|Dimension|Rectangle/,
  io: /File|Serializable/,
  lang: /(?!Runnable|Thread|ClassLoader|Process|Appendable|AutoCloseable)\w+/,
  math: /.*/,
  net: /UR[IL]|Inet\w+/,
  nio: /\w+|file\.Path|charset\.Charset/,
  sql: /Date|Time\w*/,
  text: /(?!.*Format).*/,
  time: /(?!Clock|InstantSource|.*Format).*/,
  util: /(?!Random|Timer|Scanner|Comparator)\w+/,
  'util.concurrent': /(Concurrent|CopyOn|Time)\w+/,
  'util.concurrent.atomic': /\w+/,
  'util.regex': /\w+/,
});

/** The types that run code or hold a connection. */
export const JDK_MACHINERY = typesIn({
  lang: /Thread(Local|Group)?|ClassLoader|Process/,
  net: /\w*Socket/,
  sql: /Connection/,
  util: /Timer/,
  'util.concurrent': /ExecutorService/,
});
