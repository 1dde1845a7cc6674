import { findingsOf, project } from './support.js';

/** Each finding as "subject" if it is applied, or "subject: reason". */
async function outcomes(...texts) {
  const findings = await findingsOf(project(texts), { transforms: ['reflected-final', 'final-fields'] });
  return findings
    .filter(({ transform, applied }) => transform === 'reflected-final' || applied)
    .map(({ subject, reason }) => (reason ? `${subject}: ${reason.code}` : subject));
}

const reading = (mapper, call) =>
  `class Reader { Object f(${mapper} m, String s) throws Exception { return m.${call}; } }`;
const BY_GSON = reading('com.google.gson.Gson', 'fromJson(s, A.class)');

test('follows a mapper to superclasses and held classes, and names it', async () => {
  const texts = [
    'class A extends Base { final List<B> all = null; final transient Object lock = null; static final Object S = null; }',
    'class Base { final Object inherited = null; }',
    'class B { final Object inner = null; record R(int x) {} R r; }',
    BY_GSON,
  ];
  expect(await outcomes(...texts)).toEqual(['all', 'inherited', 'inner']);
  const [first] = await findingsOf(project(texts), { transforms: ['reflected-final'] });
  expect(first.message).toContain('`Gson.fromJson` writes (Reader.java:1)');
  expect(first.note).toContain('thread');
});

test('follows a type token', async () => {
  const call = 'fromJson(s, new com.google.gson.reflect.TypeToken<List<A>>() {}.getType())';
  expect(await outcomes('class A { final Object a = null; }', reading('com.google.gson.Gson', call))).toEqual(['a']);
});

test.each([
  ['an unknown library', reading('com.acme.Mapper', 'read(s, A.class)')],
  ['a mapper that writes it out', reading('com.google.gson.Gson', 'fromJson(m.toJson(new A()), Map.class)')],
  [
    'reflection that only reads',
    'class R { Object f(A a) throws Exception { return A.class.getDeclaredField("a").get(a); } }',
  ],
])('exposure to %s is not enough', async (_, text) => {
  expect(await outcomes('class A { final Object a = null; }', text)).toEqual([]);
});

const BEAN = `import com.fasterxml.jackson.annotation.*; class A {
  private final Object id, seen = null;
  private final Object shown = null;
  private final Object hidden = null;
  @JsonIgnore private final Object ignored = null;
  @JsonCreator A(@JsonProperty("id") Object id) { this.id = id; }
  public Object getId() { return id; }
  public Object getShown() { return shown; }
  public Object getIgnored() { return ignored; }
}`;

test('Jackson 2 writes only the fields behind properties', async () => {
  expect(await outcomes(BEAN, reading('com.fasterxml.jackson.databind.ObjectMapper', 'readValue(s, A.class)'))).toEqual(
    ['shown'],
  );
});

test('Jackson 3 would start to fill them', async () => {
  expect(await outcomes(BEAN, reading('tools.jackson.databind.ObjectMapper', 'readValue(s, A.class)'))).toEqual([
    'shown: writer-skips-final',
  ]);
});

test('takes injected fields, entities with field access, and fields that are set by name', async () => {
  expect(
    await outcomes(
      'class A { @org.springframework.beans.factory.annotation.Autowired final Object wired = null; final Object other = null; }',
      'import jakarta.persistence.*; @Entity class B { @Id long id; final Object column = null; @Transient final Object cache = null; }',
      'class C { final Object named = null; final Object unnamed = null; }',
      `class T {
        static void set(Object o, String name) throws Exception { var f = o.getClass().getDeclaredField(name); f.set(o, 1); }
        void f() throws Exception { set(new C(), "named"); }
      }`,
    ),
  ).toEqual(['wired', 'column', 'named']);
});

test.each([
  ['class A { final int a = 3; }', 'constant-hides-write'],
  ['class A { final int a = 3; void f(int n) { switch (n) { case a: } } }', 'constant-required'],
  ['class A implements java.io.Serializable { final Object a = null; }', 'serial-version'],
  ['@lombok.RequiredArgsConstructor class A { final Object a; }', 'lombok'],
  ['class A { final java.io.StringReader a = null; void f() { try (a) {} } }', 'resource-needs-final'],
])('leaves %s', async (text, code) => {
  expect(await outcomes(text, BY_GSON)).toEqual([`a: ${code}`]);
});

const BY_JACKSON = reading('com.fasterxml.jackson.databind.ObjectMapper', 'readValue(s, A.class)');
const MARKS = 'import com.fasterxml.jackson.annotation.*; import com.fasterxml.jackson.databind.annotation.*;';
const JPA = 'import jakarta.persistence.*;';
const B = 'class B { public final Object b = null; }';
const using = (code) =>
  `import java.lang.reflect.*; import org.springframework.util.ReflectionUtils;
  import org.springframework.test.util.ReflectionTestUtils; class Use { ${code} }`;

describe('goes on only through what the mapper reads', () => {
  test.each([
    ['an enum', ['class A { B b; }', 'enum B { X; final Object b = null; }', BY_GSON]],
    ['a setter under Gson', ['class A { void setB(B b) {} }', B, BY_GSON]],
    ['a subclass', ['class A { B b; }', 'class B {}', 'class C extends B { final Object c = null; }', BY_GSON]],
    ['a field with an adapter', ['class A { @com.google.gson.annotations.JsonAdapter(X.class) B b; }', B, BY_GSON]],
    ['a field that Jackson cannot see', ['class A { private B b; }', B, BY_JACKSON]],
    ['an ignored field', [`${MARKS} class A { @JsonIgnore public B b; public void setB(B b) {} }`, B, BY_JACKSON]],
    ['a transient column', [`${JPA} @Entity class A { @Id long id; @Transient B b; }`, `${JPA} @Embeddable ${B}`]],
    ['a converted column', [`${JPA} @Entity class A { @Id long id; @Convert B b; }`, `${JPA} @Embeddable ${B}`]],
    ['an entity’s plain subclass', [`${JPA} @Entity class A { @Id long id; }`, B.replace('B', 'B extends A')]],
  ])('not %s', async (_, texts) => {
    expect(await outcomes(...texts)).toEqual([]);
  });

  test.each([
    [
      'a given class, and not its subclass',
      [
        B,
        'class C extends B { public final Object c = null; }',
        reading('com.google.gson.Gson', 'fromJson(s, B.class)'),
        'class W { void f(@org.springframework.web.bind.annotation.RequestBody B b) {} }',
      ],
    ],
    ['a setter under Jackson', ['class A { public void setB(B b) {} }', B, BY_JACKSON]],
    [
      'a creator',
      [`${MARKS} class A { private final B kept; A(@JsonProperty("x") B x) { kept = x; } }`, B, BY_JACKSON],
    ],
    ['a record', ['record A(List<B> all) {}', B, BY_JACKSON]],
    ['a superclass’s type argument', ['class A extends Box<B> {}', 'class Box<T> { T item; }', B, BY_GSON]],
    [
      'a listed subtype',
      [
        `${MARKS} @JsonSubTypes(@JsonSubTypes.Type(B.class)) interface A {}`,
        B.replace('B', 'B implements A'),
        BY_JACKSON,
      ],
    ],
    ['an embedded class', [`${JPA} @Entity class A { @Id long id; B b; }`, `${JPA} @Embeddable ${B}`]],
    ['another mapper’s mark', [`${MARKS} class A { @JsonIgnore B b; }`, B, BY_GSON]],
  ])('%s', async (_, texts) => {
    expect(await outcomes(...texts)).toEqual(['b']);
  });
});

describe('leaves a class that is built another way', () => {
  const STATE = 'private final Object a; public Object getA() { return a; }';
  test.each([
    ['a builder', `@JsonDeserialize(builder = X.class) class A { ${STATE} A() { a = 1; } }`],
    ['Lombok’s builder', `@lombok.Builder @lombok.extern.jackson.Jacksonized class A { ${STATE} }`],
    ['its only constructor', `class A { ${STATE} A(Object a, int n) { this.a = a; } }`],
    ['a delegating creator', `class A { ${STATE} @JsonCreator A(String text) { a = text; } }`],
    ['a renamed property', `class A { @JsonProperty("x") ${STATE} A(@JsonProperty("x") int n) { a = n; } }`],
    ['an ignored getter', 'class A { private final Object a = null; @JsonIgnore public Object getA() { return a; } }'],
    ['an ignored name', '@JsonIgnoreProperties({"a"}) class A { public final Object a = null; }'],
    [
      'a deserializer',
      'class A { public final Object a = null; abstract static class D extends com.fasterxml.jackson.databind.JsonDeserializer<A> {} }',
    ],
  ])('by Jackson, with %s', async (_, text) => {
    expect(await outcomes(`${MARKS} ${text}`, BY_JACKSON)).toEqual([]);
  });

  test('with its superclass', async () => {
    const heir = `${MARKS} @JsonDeserialize(builder = X.class) class A extends B {}`;
    expect(await outcomes(heir, B, BY_JACKSON)).toEqual([]);
  });

  test('by Gson’s adapter', async () => {
    const text = '@com.google.gson.annotations.JsonAdapter(X.class) class A { final Object a = null; }';
    expect(await outcomes(text, BY_GSON)).toEqual([]);
  });
});

const TWO = 'class A { private final Object a = null; private final Object other = null; }';

test.each([
  ['Moshi’s adapter', reading('com.squareup.moshi.Moshi', 'adapter(B.class).nullSafe().fromJson(s)'), ['b']],
  ['an adapter that only writes out', reading('com.squareup.moshi.Moshi', 'adapter(B.class).toJson(null)'), []],
  ['Gson’s adapter', reading('com.google.gson.Gson', 'getAdapter(B.class).fromJson(s)'), ['b']],
  ['XStream with an object to fill', reading('com.thoughtworks.xstream.XStream', 'fromXML(s, new B())'), ['b']],
  ['JAXB', reading('jakarta.xml.bind.Unmarshaller', 'unmarshal(null, B.class)'), ['b']],
  [
    'a web client that reads',
    reading('org.springframework.web.client.RestClient', 'get().retrieve().body(B.class)'),
    ['b'],
  ],
  [
    'a web client that sends',
    reading('org.springframework.web.reactive.function.client.WebClient', 'post().body(null, B.class)'),
    [],
  ],
])('%s', async (_, text, expected) => {
  expect(await outcomes(B, text)).toEqual(expected);
});

test('an adapter of the project is not what it reads', async () => {
  const adapter = 'class A extends com.google.gson.TypeAdapter<Date> { final Object a = null; }';
  const user = 'class Use { Object f(com.google.gson.Gson m) { m.getAdapter(A.class); return new A().fromJson(""); } }';
  expect(await outcomes(adapter, user)).toEqual([]);
});

test('JAXB writes only the fields that are bound', async () => {
  const text = TWO.replace('private', '@jakarta.xml.bind.annotation.XmlElement private');
  expect(await outcomes(text, reading('jakarta.xml.bind.Unmarshaller', 'unmarshal(null, A.class)'))).toEqual(['a']);
});

test.each([
  ['void f(A o) { ReflectionTestUtils.setField(o, "a", 1); ReflectionTestUtils.getField(o, "other"); }', ['a']],
  ['void f(A o) { ReflectionUtils.setField(ReflectionUtils.findField(A.class, "a"), o, 1); }', ['a']],
  [
    'void f(A o) { Field f; f = A.class.getDeclaredField("a"); f.set(o, A.class.getDeclaredField("other").get(o)); }',
    ['a'],
  ],
  ['static final Field F; static { F = A.class.getDeclaredField("a"); } void f(A o) { F.set(o, 1); }', ['a']],
  ['Field find(String n) { return A.class.getDeclaredField(n); } void f(A o) { find("a").set(o, 1); }', ['a']],
  [
    `void set(Object o, String n) { o.getClass().getDeclaredField(n).set(o, 1); }
    void f(A o) { set(o, "a"); set(this, "other"); }`,
    ['a'],
  ],
  ['void f(A o) { for (Field f : A.class.getDeclaredFields()) f.set(o, f.getType().cast(null)); }', ['a', 'other']],
  ['void f(A o) { for (Field f : A.class.getDeclaredFields()) if (f.getType() == String.class) f.set(o, ""); }', []],
  ['void f() { for (Field f : A.class.getDeclaredFields()) f.set(null, 1); }', []],
])('ties a set to its lookup in %s', async (code, expected) => {
  expect(await outcomes(TWO, using(code))).toEqual(expected);
});

test('lists a field that Lombok shows to Jackson', async () => {
  expect(await outcomes('@lombok.Data class A { private final Object a = null; }', BY_JACKSON)).toEqual(['a: lombok']);
});

test.each([
  [['@com.google.errorprone.annotations.Immutable class A { final Object a = null; }']],
  [['class A implements I { final Object a = null; }', '@com.google.errorprone.annotations.Immutable interface I {}']],
  [['class A { final Object a = null; }', '@com.google.errorprone.annotations.Immutable class C extends A {}']],
])('leaves what a checker holds immutable (%#)', async (texts) => {
  expect(await outcomes(...texts, BY_GSON)).toEqual(['a: checked-immutable']);
});

test.each([
  ['Moshi', reading('com.squareup.moshi.Moshi', 'adapter(A.class).fromJson(s)')],
  ['XStream', reading('com.thoughtworks.xstream.XStream', 'fromXML(s, new A())')],
  ['a lookup', using('void f(A o) { ReflectionUtils.setField(ReflectionUtils.findField(A.class, "a"), o, 1); }')],
])('final-fields does not put back what %s writes', async (_, text) => {
  expect(await outcomes('class A { private final Object a = null; }', text)).toEqual(['a']);
  expect(await outcomes('class A { private Object a = null; }', text)).toEqual([]);
});

test('a type token whose source is at hand is not itself written', async () => {
  const call = 'fromJson(s, new Token<A>() {}.getType())';
  const token = 'class Token<T> { final java.lang.reflect.Type type = null; Object getType() { return this; } }';
  const texts = ['class A { final Object a = null; }', token, reading('com.google.gson.Gson', call)];
  expect(await outcomes(...texts)).not.toContain('type');
});

test('leaves a field that Kotlin code may smart-cast', async () => {
  const texts = ['public class A { public final Object value = null; public final Object other = null; }', BY_GSON];
  const kotlin = {
    'app/Use.kt': 'package app // other value\nfun size(a: A) = if (a.value is String) a.value.length else 0',
  };
  const findings = await findingsOf(project(texts, kotlin), { transforms: ['reflected-final'] });
  expect(findings.map(({ subject, reason }) => [subject, reason?.code, reason?.line])).toEqual([
    ['value', 'smart-cast', 2],
    ['other', undefined, undefined],
  ]);
});
