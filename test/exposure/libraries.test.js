import { data, expectAsNamed, findingsOf, project } from './support.js';

/** Each case has these two classes beside its own. */
const PAIR = [data('Held'), data('Free')];
const user = (body, imports = '') => `import com.acme.*; ${imports} class User { Lib lib; ${body} }`;

describe('a class is exposed', () => {
  test.each(
    Object.entries({
      'by its class object': user('void f() { lib.take(Held.class); Object name = Free.class.getName(); }'),
      'by an object': user('void f(Held a, Free b) { lib.take(a); System.out.println(b); }'),
      'by its name': user('void f() { lib.take("app.Held"); }'),
      'by the name of its class object': user('void f() { lib.take("key", Held.class.getName()); }'),
      'by a type token': user('Object token = new Token<List<Held>>() {};'),
      'by a constructor reference': user('void f() { lib.take(Held::new); }'),
      'by what a lambda returns': user('void f() { lib.route(request -> new Held()); }'),
      'by the type of a lambda parameter': user('void f() { lib.route((Held body) -> 1); }'),
      'by a call on a lambda parameter': user('void f() { lib.route(context -> { context.body(Held.class); }); }'),
      'by a cast of what the library returns': user('Object f() { return (Held) lib.load(); }'),
      'by a result that the target infers': user('void f() { List<Held> all = lib.load(); }'),
      'inside a missing generic type': user('void f(Page<Held> page) { lib.take(page); }'),
      'through a field of type Object': user(
        'Object o; User(Object o) { this.o = o; } void f() { lib.take(o); } Object g() { return new User(new Held()); }',
      ),
      'through a map of classes': user(
        'Map<String, Class<?>> m = new HashMap<>(); { m.put("a", Held.class); } void f() { lib.take(m.get("a")); }',
      ),
      'through a list that a method fills': user(
        'List<Class<?>> all = new ArrayList<>(); void fill(List<Class<?>> l) { l.add(Held.class); } void f() { fill(all); all.forEach(c -> lib.take(c)); }',
      ),
      'through a collection from a getter': user(
        'List<Class<?>> all; List<Class<?>> all() { return all; } void f() { all().add(Held.class); lib.take(all); }',
      ),
      "through a dispatcher's parameter types": [
        'class Shop { public void order(Held held) {} }',
        'class Other { public void order(Free free) {} }',
        user(
          `Map<String, Method> routes = new HashMap<>(); { add(new Shop()); }
          void add(Object handler) { for (Method m : handler.getClass().getMethods()) routes.put(m.getName(), m); }
          Object f(String name) { Method m = routes.get(name); return lib.read(m.getParameterTypes()[0]); }`,
          'import java.lang.reflect.*;',
        ),
      ],
      'through a stream of signatures': [
        'class Shop { public void order(Held held) {} }',
        user(
          'void f() { Arrays.stream(Shop.class.getMethods()).map(Method::getParameterTypes).forEach(t -> lib.read(t[0])); }',
          'import java.lang.reflect.*;',
        ),
      ],
      'through the parameters of methods that are picked by an annotation': [
        '@interface Route {}',
        'class Shop { @Route void order(Held held) {} }',
        user(
          'void f(Method m) { if (m.isAnnotationPresent(Route.class)) for (Parameter p : m.getParameters()) lib.read(p.getType()); }',
          'import java.lang.reflect.*;',
        ),
      ],
      'through a method reference': user('void f() { List.of(Held.class).forEach(lib::take); }'),
      'through a stored function': user(
        'java.util.function.Consumer<Class<?>> c = k -> lib.take(k); void f() { c.accept(Held.class); }',
      ),
      'through a supplier': user(
        'void f(java.util.function.Supplier<Class<?>> s) { lib.take(s.get()); } void g() { f(() -> Held.class); }',
      ),
      'through an element of an annotation': user(
        '@interface Row { Class<?> of(); } void f(Row row) { lib.take(row.of()); } @Row(of = Held.class) void g() {}',
      ),
      'through nine methods': user(
        `${[...'12345678'].map((n) => `void m${n}(Object o) { m${+n + 1}(o); }`).join('')} void m9(Object o) { lib.take(o); } void f() { m1(new Held()); }`,
      ),
      "through Lombok's constructor":
        '@lombok.AllArgsConstructor class Route { Class<?> type; static Object f() { return new Route(Held.class); } }',
      'through a bean from a container':
        'class User { void f(org.springframework.context.ApplicationContext c) { c.getBean(com.acme.Lib.class).take(Held.class); c.getBean(Free.class); } }',
      'through a field that a test inherits':
        'import static org.junit.Assert.*; class User extends junit.framework.TestCase { void f() { mapper.take(Held.class); assertEquals(new Free(), null); } }',
      'through an object that another file hands out': [
        'class Shared { static com.acme.Lib lib() { return null; } }',
        'class User { void f() { Shared.lib().take(new Held()); } }',
      ],
      'through a base class in another file': [
        'class Base extends com.acme.Support {}',
        'class Middle extends Base {}',
        'class User extends Middle { void f() { take(new Held()); } }',
      ],
      "as a type argument of a library's supertype": 'interface Rows extends com.acme.Repository<Held, Long> {}',
      'as what an override returns':
        'class Codec extends com.acme.Base { public Class<?> type() { return Held.class; } }',
      'in a signature with an unknown annotation':
        'class Api { @com.acme.Post void f(List<Held> body) {} void g(Free other) {} }',
      'in a public method of a class with one':
        '@com.acme.Remote class Api { public Held f() { return null; } private void g(Free other) {} }',
      'in an interface that a library implements': [
        'interface Api { com.acme.Call<Held> get(); }',
        user('Object f() { return lib.create(Api.class); }'),
      ],
      "as a type argument of a library's class": user('com.acme.Topic<String, Held> topic; List<Free> all;'),
      'as a type argument of a call': user('void f() { lib.<Held>load(); }'),
      "through a base class's type variable": [
        'class Crud<T> { @com.acme.Post void add(T body) {} }',
        'class Middle<U> extends Crud<U> {}',
        'class Orders extends Middle<Held> {}',
      ],
      "through a callback's supertype": [
        'abstract class Callback<T> { Object f(com.google.gson.Gson g) { return g.fromJson("", getClass().getGenericSuperclass()); } }',
        'class User { Object c = new Callback<Held>() { int calls; }; }',
      ],
      'by a pattern, after a helper has returned it': user(
        'Object read() { return lib.load(); } boolean f() { Object o = read(); return o instanceof Held h; }',
      ),
      'in a method that a library is to call': user('void on(Held event) {} void f() { lib.listen(this::on); }'),
      'in the methods of an object that is made for a library': [
        'class Impl { public void put(Held h) {} private void own(Free f) {} }',
        user('Object f() { return new Server(new Impl()); }'),
      ],
      'in an interface that is injected from afar': [
        'interface Api { Held get(); }',
        'class User { @com.acme.Remote Api api; }',
      ],
      "in an interface behind the JDK's proxy": [
        'interface Api { Held get(); }',
        'class User { Object f() { return java.lang.reflect.Proxy.newProxyInstance(null, new Class<?>[] {Api.class}, null); } }',
      ],
      "by a method that is only named like a logger's factory": user(
        'Object f() { return lib.getAuditLog(Held.class); }',
      ),
      'in an annotation': '@com.acme.Targets(Held.class) class Patch {}',
      'as a type argument of an exposed class': [
        'class Box<T> { T value; }',
        'class Crate extends Box<Held> {}',
        user('void f() { lib.take(Crate.class); }'),
      ],
      'in a field of an exposed class': [
        'class Box { com.acme.Bag<Held> bag; transient Free skipped; static Free shared; }',
        user('void f() { lib.take(Box.class); }'),
      ],
    }),
  )('%s', (_, texts) => expectAsNamed(project([...PAIR, texts].flat())));

  test.each(
    Object.entries({
      'by an unknown annotation on another member':
        'class A { @com.acme.Key long id; private int[] held = {}; private static int[] free = {}; }',
      'by an annotation on a superclass': ['class Base { @com.acme.Key long id; }', data('Held', 'extends Base')],
      'by a missing supertype':
        'class A implements com.acme.Marker { static final long serialVersionUID = 1; private int[] held = {}; }',
      'as a subclass of what a field holds': [
        'abstract class Shape {}',
        data('Held', 'extends Shape'),
        '@com.acme.Doc class Page { Shape shape; }',
      ],
      'with its static fields, by its class object': [
        'class A { private static int[] held = {}; }',
        'class B { private static int[] free = {}; }',
        user('void f() { lib.take(A.class, new B()); }'),
      ],
      'by its own annotation, where the reader goes through fields': [
        '@interface Setting {}',
        `@Setting ${data('Held')}`,
        'class Loader { void f(String n) throws Exception { Class<?> c = Class.forName(n); if (c.isAnnotationPresent(Setting.class)) c.getDeclaredFields(); } }',
      ],
      'by its own annotation, where that goes to a library': [
        '@interface Setting {}',
        `@Setting ${data('Held')}`,
        user('void f() { lib.scan(Setting.class); }'),
      ],
      'by its own annotation that has an unknown one': [
        '@com.acme.Stereotype @interface Setting {}',
        `@Setting ${data('Held')}`,
      ],
      'by its own annotation that a processor reads': [
        '@interface Model {}',
        `@Model ${data('Held')}`,
        'abstract class Generator extends javax.annotation.processing.AbstractProcessor { Model model; }',
      ],
    }),
  )('%s', (_, texts) => expectAsNamed(project(texts)));

  test('by the marker of a library whose sources are at hand', () =>
    expectAsNamed(
      project([data('Held', 'implements com.acme.Stored'), data('Free', 'implements com.acme.Job')], {
        'com/acme/Stored.java': 'package com.acme; public interface Stored {}',
        'com/acme/Job.java': 'package com.acme; public interface Job { default void run() {} }',
      }),
    ));

  test('with the place and the library in its reason', async () => {
    const findings = await findingsOf(project([data('Held'), user('void f() {\n lib.take(Held.class); }')]));
    expect(findings.find(({ subject }) => subject === 'held').reason).toMatchObject({
      code: 'handed-to-framework',
      message: expect.stringContaining('`Lib.take`'),
      path: 'app/User.java',
      line: 2,
    });
  });
});

describe('a class is not exposed', () => {
  test.each(
    Object.entries({
      'by a logger of any library': user(
        'Object a = Logs.getLogger(Free.class); Journal log; void f(Free x) { log.info("{}", x); }',
      ),
      'by a container': 'class User { void f(com.google.inject.Injector i) { i.getInstance(Free.class); } }',
      'by an assertion':
        'import static org.assertj.core.api.Assertions.*; class User { void f(Free x) { assertThat(x).isEqualTo(x).isInstanceOf(Free.class); } }',
      'by a mapper that only writes it out': 'class User { void f(com.google.gson.Gson g) { g.toJson(new Free()); } }',
      'by a matcher':
        'import static org.mockito.Mockito.*; class User { void f(List<Free> all) { verify(all).add(any(Free.class)); } }',
      "by the JDK's collections": 'class User { Object f() { return Map.of(Free.class, new Free()); } }',
      "by Lombok's builder":
        '@lombok.Builder class Box { Free x; static Object f() { return Box.builder().x(new Free()).build(); } }',
    }),
  )('%s', (_, text) => expectAsNamed(project([data('Free'), text])));

  test.each(
    Object.entries({
      'by a test runner':
        '@org.junit.runner.RunWith(com.acme.Runner.class) class T { private int[] free = {}; @org.junit.Rule private int[] held = {}; }',
      'by an unknown annotation on a test':
        '@com.acme.Containers class T { private int[] free = {}; @org.junit.Test void t() {} }',
      'by an annotation that the project declares': ['@interface Feature {}', `@Feature ${data('Free')}`],
      'by one that stands for a component': [
        '@org.springframework.stereotype.Service @interface UseCase {}',
        `@UseCase ${data('Free')}`,
      ],
      'by injection into another field': 'class A { @jakarta.inject.Inject Object other; private int[] free = {}; }',
    }),
  )('%s', (_, texts) => expectAsNamed(project(texts)));
});

describe("a class's shape", () => {
  const handed = user('void f() { lib.take(A.class); }');
  test.each(
    Object.entries({
      'frees a service that needs an interface': [
        'interface Store { void save(); }',
        'class A { private Store free; A(Store s) { free = s; } }',
      ],
      'frees one that needs a class with no data': [
        'class Ledger { void add() {} }',
        'class A { private Ledger free; A(Ledger l) { free = l; } }',
      ],
      'frees one that keeps a thread': 'class A { Thread worker; private int[] free = {}; }',
      'frees what only a service holds': [data('Free'), 'class A { Free x; A(Runnable r) {} }'],
      'frees one whose constructor Lombok writes':
        '@lombok.RequiredArgsConstructor class A { final Runnable r; private int[] free = {}; }',
      'does not free an entity that takes its key': [
        'class Key { private long n; Key(long n) { this.n = n; } }',
        'class A { private int[] held = {}; A(Key k) {} }',
      ],
      'does not free a class with a mapped field':
        'class A { @com.acme.Id long id; private int[] held = {}; A(Runnable r) {} }',
      'does not free a value': 'class A { private String held; A(String s) { held = s; } }',
      'does not free a class with a second constructor': 'class A { private int[] held = {}; A(Runnable r) {} A() {} }',
      'does not free a class that takes a missing type': 'class A { private int[] held = {}; A(com.acme.Money m) {} }',
      'does not free a field whose name the library gets': [
        'class A { private Runnable held; A(Runnable r) { held = r; } }',
        'class T { void f(com.acme.Lib l, A a) { l.poke(a, "held", null); } }',
      ],
      'does not free a constant': 'class A { private int held = 3; A(Runnable r) {} }',
    }),
  )('%s', (_, texts) => expectAsNamed(project([texts, handed].flat())));

  test('does not count against a mapper that is known to skip constructors', () =>
    expectAsNamed(
      project([
        'class A { private Runnable held; A(Runnable r) { held = r; } }',
        'class U { void f(com.google.gson.Gson g) { g.fromJson("", A.class); } }',
      ]),
    ));
});

describe('the same exposure serves', () => {
  test('final-classes and final-methods', () =>
    expectAsNamed(
      project([
        'class HeldProxied { HeldProxied() { heldOpen(); } void heldOpen() {} }',
        'class HeldBean implements Runnable { public void run() {} }',
        'class Free { Free() { freeOpen(); } void freeOpen() {} }',
        user(
          'void f() { lib.take(HeldProxied.class); } @org.springframework.context.annotation.Bean Runnable job() { return new HeldBean(); }',
        ),
      ]),
      { transforms: ['final-classes', 'final-methods'], closedWorld: true },
    ));

  test('static-constants, for all that an object holds', () =>
    expectAsNamed(
      project([
        'class Inside { private final int held = 1; }',
        'class Envelope { Object body; Envelope(Object body) { this.body = body; } }',
        'class Other { private final int free = 1; }',
        'class U { void f(com.google.gson.Gson g) { g.toJson(new Envelope(new Inside())); } }',
      ]),
      { transforms: ['static-constants'] },
    ));

  test('static-methods, for handles', () =>
    expectAsNamed(
      project([
        'import java.lang.invoke.*; class A { private void held() {} void f(String s) throws Exception { MethodHandles.lookup().findVirtual(A.class, "he" + s, null); } }',
        'import java.lang.invoke.*; class B { private void heldBound() {} private void free() {} void f() throws Exception { MethodHandles.lookup().bind(this, "heldBound", null); } }',
      ]),
      { transforms: ['static-methods'] },
    ));
});

test('param-locals leaves parameters with annotations that it does not know', () =>
  expectAsNamed(
    project(`import org.springframework.web.bind.annotation.*; class A {
      int a(@com.acme.Woven int held) { held++; return held * held; }
      @com.acme.Advice int b(int heldByMethod) { heldByMethod++; return heldByMethod * heldByMethod; }
      @GetMapping int c(@RequestParam @jakarta.validation.constraints.Min(1) int free) { free++; return free * free; }
    }`),
    { transforms: ['param-locals'] },
  ));

test.each([
  'Object m = mock(HeldShop.class, RETURNS_DEEP_STUBS);',
  '@org.mockito.Mock(answer = org.mockito.Answers.RETURNS_MOCKS) HeldShop m;',
])('a mock that returns mocks needs their classes open: %s', (member) => {
  const texts = [
    'class Base { HeldTill till() { return null; } }',
    'class HeldShop extends Base { void take(FreeCoin coin) {} }',
    'class HeldTill { Optional<HeldDrawer> drawer() { return null; } }',
    'class HeldDrawer {}',
    'class FreeCoin {}',
    'class HeldPlain { FreeResult result() { return null; } }',
    'class FreeResult {}',
    `import static org.mockito.Mockito.*; class Deep { ${member} }`,
    'import static org.mockito.Mockito.*; class Shallow { Object m = mock(HeldPlain.class); }',
  ];
  return expectAsNamed(project(texts), { transforms: ['final-classes'], closedWorld: true });
});

test('a field that an assertion reads by name stays an instance field', () => {
  const texts = [
    'class A { private final int heldA = 1; private final int heldB = 2; private final int heldC = 3; private final int heldD = 5; private final int heldE = 6; private final int free = 4; }',
    `import static org.assertj.core.api.Assertions.*; class User { static final String NAME = "heldC"; void f(Object a) {
      assertThat(a).as("free").hasFieldOrProperty(NAME).extracting("heldA", "inner.heldB"); check(a, "heldD"); }
      void check(Object a, String name) { String[] names = { name, "heldE" }; assertThat(a).extracting(names); } }`,
  ];
  return expectAsNamed(project(texts), { transforms: ['static-constants'] });
});
