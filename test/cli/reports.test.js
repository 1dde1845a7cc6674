import { runOnText } from 'java-finalist';
import { finalist, project, snapshot } from '../support/command.js';

describe('mutable-statics', () => {
  const HEAD = 'import java.util.*; import java.util.concurrent.*; import java.util.stream.*;';
  test.each([
    ['public static int x;', 'not-final'],
    ['static volatile String x = "";', 'not-final'],
    ['protected static final int[] x = {1};', 'holds-array'],
    ['static final String[] x = "a b".split(" ");', 'holds-array'],
    ['interface I { int[][] x = new int[2][0]; }', 'holds-array'],
    ['private static final int[] x = {1}; static int[] all() { return x; }', 'holds-array'],
    ['static final List<String> x = new ArrayList<>();', 'holds-collection'],
    ['static final List<String> x = Arrays.asList("a");', 'holds-collection'],
    ['static final Set<String> x = ConcurrentHashMap.newKeySet();', 'holds-collection'],
    ['static final Set<TimeUnit> x = EnumSet.allOf(TimeUnit.class);', 'holds-collection'],
    ['static final Properties x = System.getProperties();', 'holds-collection'],
    ['static final Map<A, A> x = new HashMap<>() {{ put(null, null); }};', 'holds-collection'],
    ['static final Map<A, A> x = Collections.synchronizedMap(new TreeMap<>());', 'holds-collection'],
    ['static final List<String> x = Stream.of("a").collect(Collectors.toList());', 'holds-collection'],
    ['static final Set<A> x; static { Set<A> s = new HashSet<>(); x = s; }', 'holds-collection'],
    ['static final Set<A> x = make(); static Set<A> make() { return new HashSet<>(); }', 'holds-collection'],
    ['static final int x = 1;', undefined],
    ['public int[] x = {1};', undefined],
    ['private static int[] x = {1}; static int[] all() { return x.clone(); }', undefined],
    ['private static class Hidden { public static int x; }', undefined],
    ['static final int[] x = {}, y = new int[0], z = x;', undefined],
    [
      'static final List<String> x = List.of("a"), y = Collections.emptyList(), z = Stream.of("a").toList();',
      undefined,
    ],
    ['static final List<A> x = Collections.unmodifiableList(new ArrayList<>());', undefined],
    ['static final List<A> x = Collections.synchronizedList(List.of());', undefined],
    ['static final Set<A> x; static { Set<A> s = new HashSet<>(); s = Set.copyOf(s); x = s; }', undefined],
    ['static final List<A> x = org.lib.Unknown.list();', undefined],
    ['static final Set<A> x = loop(); static Set<A> loop() { return loop(); }', undefined],
  ])('%s: %s', async (members, code) => {
    const { findings, change, problem } = await runOnText(`${HEAD} class A { ${members} }`, {
      transforms: ['mutable-statics'],
    });
    expect([findings.map(({ reason }) => reason.code), change, problem]).toEqual([
      code ? [code] : [],
      undefined,
      undefined,
    ]);
  });
});

const FILES = {
  'core/pom.xml': '<project/>',
  'core/src/main/java/core/Limits.java': `package core;
public class Limits {
  public static final int MAX = 2 * 5;
  public static final String NAME = "n" + MAX;
  public static final Integer BOXED = 1;
  public static final int OWN = 3;
  public static int open;
  public static int quiet; // finalist-ignore
}`,
  'core/src/main/java/core/Near.java':
    'package core;\nclass Near {\n  int a = Limits.MAX + Limits.MAX + Limits.BOXED;\n}',
  'core/src/main/java/core/Other.java': 'package core;\nclass Other { int MAX, OWN; int a = MAX + OWN; }',
  'web/pom.xml': '<project/>',
  'web/src/main/java/web/Far.java':
    'package web;\nimport static core.Limits.*;\n@SuppressWarnings(NAME)\nclass Far extends org.lib.Base {\n  void f(int a) { switch (a) { case MAX: } }\n}',
};
const BOTH = ['-t', 'inlined-constants,mutable-statics'];

test('inlined-constants names each reader and its module, and no report edits or fails a check', () => {
  const folder = project(FILES);
  const before = snapshot(folder);
  const { files } = JSON.parse(finalist(folder, [...BOTH, '--write', '--unsafe', '--reporter', 'json']).stdout);
  const far = { path: 'web/src/main/java/web/Far.java', module: 'web' };
  expect(
    files.flatMap(({ findings }) => findings).map(({ subject, applied, uses }) => [subject, applied, uses]),
  ).toEqual([
    [
      'MAX',
      false,
      [
        { path: 'core/src/main/java/core/Near.java', line: 3, module: 'core' },
        { ...far, line: 5 },
      ],
    ],
    ['NAME', false, [{ ...far, line: 3 }]],
    ['open', false, undefined],
  ]);
  expect(snapshot(folder)).toEqual(before);
  expect(finalist(folder, [...BOTH, '--check'])).toMatchObject({
    status: 0,
    stderr: 'Listed 3 findings in 4 files:\n  2  inlined-constants\n  1  mutable-statics\n',
  });
});

test.each(['text', 'sarif', 'github', 'html'])('%s has both reports without --explain', (reporter) => {
  const { stdout } = finalist(project(FILES), [...BOTH, '--reporter', reporter]);
  expect(stdout).toContain('Other classes can change static field `open`');
  expect(stdout).toContain('web/src/main/java/web/Far.java:5 (module web)');
  expect(stdout).not.toContain('Left alone');
});
