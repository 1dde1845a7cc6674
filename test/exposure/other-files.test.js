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
