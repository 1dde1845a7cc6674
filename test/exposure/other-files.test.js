import { finalist, project as folderWith } from '../support/command.js';
import { data, expectAsNamed, findingsOf, project } from './support.js';

const PAIR = [data('Held'), data('Free')];
const CLASSES = { transforms: ['final-classes', 'final-methods'], closedWorld: true };

test.each([
  ['Check.groovy', 'def a = make()\na.held = null\nprintln a.free'],
  ['Check.groovy', 'import app.*\nnew Held(held: null); new Free().toString()'],
  ['Check.groovy', 'make().@held += 1 // a.free = 2'],
  ['Check.groovy', 'import app.*\nmapper.read(text, Held)\nFree other = new Free()'],
  ['Check.kt', 'import app.*\nval a = mapper.read(text, Held::class.java)\nval b: List<Free> = listOf<Free>(Free())'],
  [
    'Check.kt',
    'import app.*\nval a = mapper.read<List<Held>>(text)\nval log = getLogger(Free::class.java)\nfun f(x: Free) { x.free = 1 }',
  ],
  [
    'Check.kt',
    'import app.*\nclass Api {\n  @Post("/")\n  fun open(body: Held) = 1\n  @Test\n  fun check(x: Free) {}\n}',
  ],
  ['Check.kt', 'fun f(o: Any) = o.javaClass.getDeclaredField("held")'],
  ['Check.scala', 'import app._\nobject Check { read(classOf[Held]); val all: List[Free] = Nil }'],
  ['page.jsp', '<jsp:useBean id="a" class="app.Held"/><%= new app.Free() %>'],
  ['Rows.xml', '<mapper><select resultType="held"/><!-- app.Free --></mapper>'],
  [
    'rows.hbm.xml',
    '<hibernate-mapping><class name="app.Held"/><note>Unlike app.Free, it is stored.</note></hibernate-mapping>',
  ],
  ['beans.xml', '<beans><bean class="app.Free"><property name="target" value="app.Held"/></bean></beans>'],
  ['app.properties', 'json.default.type=app.Held\nlogging.level.app.Free=debug\n# app.Free'],
  ['app.yml', 'rows:\n  - app.Held\nlevels:\n  app.Free: debug'],
])('%s holds a field: %j', (path, text) => expectAsNamed(project(PAIR, { [path]: text })));

test('a list of plugins or of excluded classes holds no field', () =>
  expectAsNamed(
    project('class Free implements Runnable { private int[] free = {}; public void run() {} }', {
      'tasks.properties': 'copy=app.Free',
      'META-INF/tasks.xml': '<tasks><task classname="app.Free"/></tasks>',
      'spotbugs.xml': '<FindBugsFilter><Class name="app.Free"/><Field name="free"/></FindBugsFilter>',
    }),
  ));

test("a plugin's field is held where the file names that too", () =>
  expectAsNamed(
    project('class Task implements Runnable { private int[] held = {}, free = {}; public void run() {} }', {
      'tasks.xml': '<tasks><task class="app.Task"><set name="held"/></task></tasks>',
    }),
  ));

test.each([
  ['Sub.kt', 'class Sub(val x: Free) : Runnable,\n    Held(Free()) {\n  override fun heldOpen() {}\n}'],
  ['Sub.kt', 'val x = object : Held() { override fun heldOpen() { Free().freeOpen() } }'],
  ['Sub.groovy', 'def x = new Held() { void heldOpen() { new Free().freeOpen() } }'],
  ['Sub.scala', 'class Sub extends Held with Comparable[Free] { override def heldOpen() = () }'],
])('%s holds a class and its method: %j', (path, text) =>
  expectAsNamed(
    project(
      ['Held', 'Free'].map(
        (name) => `class ${name} { ${name}() { ${name.toLowerCase()}Open(); } void ${name.toLowerCase()}Open() {} }`,
      ),
      { [path]: text },
    ),
    CLASSES,
  ),
);

test('another language may assign a field that is not private, which rules the edit out', async () => {
  const files = project('class A { public int[] open = {}; }', { 'Use.kt': 'fun f(a: A) {\n  a.open = null\n}' });
  expect(await findingsOf(files, { closedWorld: true, unsafe: true })).toMatchObject([
    { applied: false, reason: { code: 'assigned-in-other-language', path: 'Use.kt', line: 2 } },
  ]);
});

test("the command reads a module's other files, but not its build scripts or output", () => {
  const folder = folderWith({
    'pom.xml': '<project/>',
    'src/main/java/app/Held.java': `package app; ${data('Held')}`,
    'src/main/java/app/Free.java': `package app; ${data('Free')}`,
    'src/main/resources/rows.xml': '<rows>\n<row type="app.Held"/></rows>',
    'target/classes/rows.xml': '<row type="app.Free"/>',
    'tools.gradle.kts': 'val x = app.Free::class',
  });
  const { files } = JSON.parse(finalist(folder, ['--explain', '--reporter', 'json', 'src/main/java']).stdout);
  expect(files.flatMap(({ findings }) => findings)).toMatchObject([
    { subject: 'free', applied: true },
    { subject: 'held', reason: { code: 'named-in-file', path: 'src/main/resources/rows.xml', line: 2 } },
  ]);
});

/** A file in package `app`, whose language the extension gives. */
function script(extension, text) {
  return { [`Use.${extension}`]: extension === 'jsp' ? `<%@ page import="app.*" %>${text}` : `package app\n${text}` };
}

const STORE =
  'class Store { Free load() { return null; } void keep(Free x) {} <T> T parse(String s) { return null; } }';

describe('a library gets at one class, and the other is only used', () => {
  test.each([
    // Results
    ['kt', 'val a: Held = mapper.readValue(text)\nval b: Free = Store().load()'],
    ['kt', 'val a: List<Held>? =\n  client\n    .get("/")\n    .body()!!\nval b: Free = all.first()'],
    ['kt', 'fun a(): Held = reply.body()\nfun b(): Free = Free()'],
    ['kt', 'fun a(): Held {\n  return reply.body()\n}\nfun b(s: Store): Free {\n  return s.load()\n}'],
    ['kt', 'val a = yaml.load(text) as? Held\nval b = other as Free'],
    ['kt', 'val a: Held = Store().parse(text)\nfun make() = Free()\nval b: Free = make()'],
    ['kt', 'inline fun <reified T> parse(): T = TODO()\nval a: Held = parse()\nval b: Free by lazy { Free() }'],
    ['groovy', 'Held a = yaml.load(text)\nFree b = new Store().load()'],
    ['scala', 'val a: Held = reply.as[Held]\nval b: Free = new Free()'],
    ['jsp', '<% Held a = (Held) yaml.load(text); Free b = new Free(); %>'],
    // Class objects and type arguments
    ['kt', 'val a = gson.fromJsonList<Held>(text)\nval b = mutableListOf<Free>()\nval c = ArrayList<Free>()'],
    ['kt', 'val a = mongo.findAll<Held>()\nval b = all.filterIsInstance<Free>()'],
    ['kt', 'val a = object : TypeToken<List<Held>>() {}\nval b = object : Comparator<Free> {}'],
    ['kt', 'val a = listOf(Held::class)\nval b = Free::class.java.simpleName\nval c = Free::class.java.name'],
    ['kt', 'import app.Held as Row\nval a = read(Row::class.java)\nval b = mock<Free>()'],
    ['kt', 'import other.Free\nval a = read(Held::class.java, Free::class.java)'],
    ['kt', 'import io.mockk.mockk\ninterface Rows : Repository<Held, Long>\nval b: Free = mockk()'],
    ['groovy', 'def a = [row: Held]\ndef b = Mock(Free)\nassert b instanceof Free'],
    ['groovy', 'mapper.read text, Held\nList<Free> b = []'],
    ['scala', 'import app.{Held => Row, Free}\ntrait Rows extends Table[Row]\nval b = List.empty[Free]'],
    // Objects
    ['kt', 'fun a(x: Held) = binder.bind(x)\nfun b(x: Free) = println(x)'],
    ['kt', 'val x = Held()\nfun a() { binder.bind(x) }\nfun b(x: Free, s: Store) { s.keep(x); log.info("", x) }'],
    ['groovy', 'binder.bind(new Held())\ndef b = new Free()\nall.add(b)\nassertEquals(b, b)'],
    // Annotations
    [
      'kt',
      'class A {\n  @Listen(\n    topics = ["a"],\n  )\n  fun on(\n    n: Int = f(1),\n    x: Held,\n  ) {}\n  fun b(x: Free) {}\n}',
    ],
    ['kt', '@Table class A(val x: Held)\n@Service class B(val x: Free)'],
    ['kt', 'class A(@field:Id val id: Int) { var all = mutableListOf<Held>() }\nclass B(val x: Free)'],
    [
      'kt',
      'import org.springframework.stereotype.*\n@Controller class A(val x: Free) { @a.Listen fun on(x: Held) {} }',
    ],
    ['kt', 'class A(val b: B)\nclass B(val x: Held?)\nclass C(val x: Free)\nval a = read<A>()'],
    ['groovy', 'class A {\n  @Post("/")\n  List<Held> all() { [] }\n  @Override\n  Free b() { null }\n}'],
    ['scala', '@Table case class A(x: Held)\ncase class B(x: Free)'],
    // Comments and strings
    ['kt', '/* /* */ read<Free>() */ val a = "//${read<Held>("}")}" + """read<Free>() \\"""'],
    ['kt', "val a = '\"'; val b = read<Held>() // read<Free>()"],
    ['groovy', "def a = ['http://x', /it's/, $/a/*/$, 4 / 2]; read(Held); '''\nread(Free)'''"],
    ['scala', 'val a = \'key; val b = \'"\'; s"${read[Held]}"; "${read[Free]}"'],
    ['jsp', "<a href=http://x/>It's<%-- <% read(Free.class); %> --%><% // note %><%= read(Held.class) %>"],
    // Assignments
    ['groovy', 'new Free()\nList<Integer> free = []\nfree = [1]\nmake()?.held = free'],
    ['groovy', 'make().with { held = null }\nfinal free = new Free()'],
    ['groovy', '(a.held, b) = pair\nassert a.free == null'],
    ['groovy', 'a."held" = null\n@Note(free = 1) Object b = new Free()'],
  ])('%s: %j', (extension, text) => expectAsNamed(project([...PAIR, STORE], script(extension, text))));
});

test("Groovy's named arguments set the fields of a superclass", () =>
  expectAsNamed(project([...PAIR, 'class Rush extends Held {}'], script('groovy', 'new Rush(held: [], free: [])'))));

test("Kotlin's named arguments set no field", () =>
  expectAsNamed(
    project('class Free { public int[] free = {}; }', script('kt', 'val a = Free()\nval b = make(a.size, free = 1)')),
    {
      closedWorld: true,
    },
  ));

test.each([
  [
    'kt',
    'class Sub\n  @Inject\n  private constructor(\n  val a: Int = f(g(Free().hashCode())),\n  val b: String = ":)",\n) :\n  Held()',
  ],
  ['kt', 'class Sub<T : Free> : Held() where T : Any, T : Free'],
  ['kt', 'class A { companion object : Held() }\nclass B\nval b: Free = Free()'],
  ['kt', 'import app.Held as Base\nclass Sub : Base()\nval b = Free::class.simpleName'],
  ['kt', 'typealias Base = Held\nval b = Free()'],
  ['kt', 'val a: Held = mock()\nval b = Free()'],
  ['groovy', 'class Sub extends\n  Held\n{ Free b }'],
  ['groovy', 'class Spec extends Specification {\n  Held a = Mock()\n  Free b = new Free()\n}'],
  ['scala', 'class Sub(b: Free)\n  extends app.Held\n  with Runnable'],
  ['scala', 'val a = new Held with Runnable\nval b = new Free'],
  ['jsp', '<%! class Sub extends Held {} %> class Other extends Free {}'],
])('%s needs a subclass: %j', (extension, text) =>
  expectAsNamed(project(['class Held {}', 'class Free {}'], script(extension, text)), CLASSES),
);

test.each([
  ['a.hbm.xml', '<hibernate-mapping package="app"><class name="Held"/></hibernate-mapping>'],
  ['orm.xml', '<entity-mappings><package>app</package><entity class="Held"/></entity-mappings>'],
  ['a.xml', '<sqlMap><select resultClass="held"/></sqlMap>'],
  ['a.xml', '<ui><button type="free"/><type><![CDATA[app.Held]]></type></ui>'],
  ['persistence.xml', '<persistence><provider>app.Free</provider><class>app.Held</class></persistence>'],
  ['a.xml', '<beans><property name="task" value="app.Free"/><property name="targetType" value="app.Held"/></beans>'],
  ['a.xml', '<beans><property name="annotatedClasses"><list><value>app.Held</value></list></property></beans>'],
  ['a.yml', '- !!app.Held {held: []}\n- task: app.Free'],
  ['a.yml', 'entities:\n- app.Held\ntasks:\n- app.Free'],
  ['a.properties', 'json.type.mapping=a:app.Other,\\\n  b:app.Held\nmenu.type=Free\n! type=app.Free'],
  ['a.json', '{"task": "app.Free", "type": "app.Held"}'],
])('%s says that a class is data, although it has the shape of a plugin: %j', (path, text) => {
  const plugins = ['Held', 'Free'].map((name) => data(name, 'extends Base'));
  return expectAsNamed(project([...plugins, 'class Base { void check() {} }'], { [path]: text }));
});

test.each([
  ['log4j2.properties', 'logger.a.name = app.Free\nrow = app.Held'],
  ['log4j2.yml', 'Loggers:\n  Logger:\n    - level: debug\n      name: app.Free\nrow:\n  name: app.Held'],
  ['launch.json', '{"mainClass": "app.Free", "row": "app.Held"}'],
  ['run.xml', '<run><main-class>app.Free</main-class><row>app.Held</row></run>'],
])('%s names a logger or a main class, which holds nothing: %j', (path, text) =>
  expectAsNamed(project(PAIR, { [path]: text })),
);

test.each(['kt', 'groovy', 'scala', 'jsp', 'gsp', 'xml', 'yml'])('a broken or huge .%s file is read', (extension) => {
  const parts = ['(', 'a<', '"${', '/*', '<%', '<a b="', 'a.', 'a/', '@A ', 'class A ', 'a().', '- ', "'"];
  const files = parts.map((part, i) => [`${i}.${extension}`, part.repeat(1000)]);
  return expectAsNamed(project(data('Free'), Object.fromEntries(files)));
});

test('words never show a write, so reflected-final takes nothing from them', async () => {
  const use = script('kt', 'import com.google.gson.Gson\nval a = Gson().fromJson(text, Row::class.java)');
  const files = project('class Row { private final int[] cells = {}; }', use);
  const findings = await findingsOf(files, { transforms: ['reflected-final'], unsafe: true });
  expect(findings.filter(({ applied }) => applied)).toEqual([]);
});
