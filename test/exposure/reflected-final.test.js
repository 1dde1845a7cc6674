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
