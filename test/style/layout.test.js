import { run } from 'java-finalist';
import { project, read, ROOT } from '../support/command.js';

const lines = (...texts) => `${texts.join('\n')}\n`;
const inClass = (...members) => lines('class A {', ...members, '}');
const limit = (columns) => ({ '.editorconfig': `root = true\n[*.java]\nmax_line_length = ${columns}\n` });

async function edited(text, others = {}, options = {}) {
  const { files } = await run([project({ ...others, 'A.java': text })], { jobs: 1, ...options });
  const file = files.find(({ path }) => path.endsWith('A.java'));
  expect(file.problem).toBeUndefined();
  return file.change.after;
}

describe('a line that would pass the limit', () => {
  test('is broken after `=`', async () => {
    expect(await edited(inClass('    private Object lock = new StringBuilder("lock");'), limit(54))).toBe(
      inClass('    private final Object lock =', '            new StringBuilder("lock");'),
    );
  });

  test('is indented as its neighbours are, and keeps their line endings', async () => {
    const neighbours = ['a', 'b', 'c'].flatMap((name) => [`\tint ${name} =`, '\t\t1;']);
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    expect(await edited(crlf(inClass(...neighbours, '\tprivate Object lock = new Object();')), limit(40))).toBe(
      crlf(inClass(...neighbours, '\tprivate final Object lock =', '\t\tnew Object();')),
    );
  });

  test('is broken on the side of an operator that the file prefers', async () => {
    const method = (...body) =>
      inClass('  int a = 1 +', '      2 +', '      3 +', '      4;', '  boolean f(String key) {', ...body, '  }');
    expect(await edited(method('    key = key.trim();', '    return key.isEmpty() || key.isBlank();'), limit(44))).toBe(
      method(
        '    String trimmedKey = key.trim();',
        '    return trimmedKey.isEmpty() ||',
        '        trimmedKey.isBlank();',
      ),
    );
  });

  test('takes a shorter name before it is broken', async () => {
    const before = inClass(
      '  int f(int maxRowCount) {',
      '    if (maxRowCount < 0) maxRowCount = 0;',
      '    return 1 + maxRowCount;',
      '  }',
    );
    expect(await edited(before, limit(60))).toContain('    int effectiveCount = maxRowCount < 0 ? 0 : maxRowCount;\n');
  });

  test('hands its last argument to the next line', async () => {
    const method = (...body) => inClass('    void f(String id) {', ...body, '    }');
    expect(
      await edited(
        method('        id = id.trim();', '        String.join("--------", "a", "b", id,', '                "c");'),
        limit(46),
      ),
    ).toBe(
      method(
        '        String trimmedId = id.trim();',
        '        String.join("--------", "a", "b",',
        '                trimmedId, "c");',
      ),
    );
  });

  test('takes the body of its anonymous class along', async () => {
    expect(await edited(inClass('  private Object owner = new Object() {', '    int size;', '  };'), limit(40))).toBe(
      inClass('  private final Object owner =', '      new Object() {', '        int size;', '      };'),
    );
  });

  test('loses its comment to the line above, unless a tool reads it there', async () => {
    const before = inClass(
      '  private Object a = "a"; // guards the list',
      '  private Object b = "bbbbbb"; //$NON-NLS-1$',
    );
    expect(await edited(before, limit(46))).toBe(
      inClass(
        '  // guards the list',
        '  private final Object a = "a";',
        '  private final Object b =',
        '      "bbbbbb"; //$NON-NLS-1$',
      ),
    );
  });

  test('is broken in Javadoc too', async () => {
    const body = ['    n++;', '    f(n);', '    f(n);', '    f(n);'];
    const before = inClass(
      '  /**',
      '   * @param n how many steps are still to go',
      '   */',
      '  private void f(int n) {',
      ...body,
      '  }',
    );
    expect(await edited(before, limit(46))).toContain('how many steps are\n   *     still to go\n');
  });

  test.each([
    ['was too long before', '  private Object lock = new StringBuilder("lock");', 40],
    ['has a suppression comment', '  private Object lock = ""; // finalist-ignore final-locals', 60],
  ])('stays whole if it %s', async (_, line, columns) => {
    expect(await edited(inClass(line), limit(columns))).toBe(inClass(line.replace('private', 'private final')));
  });

  test('is known by the limit that the file keeps, or else the other files', async () => {
    const filler = `class B {\n${`  { new String("${'-'.repeat(55)}"); }\n`.repeat(20)}}\n`;
    const before = inClass(`  private Object lock = "${'-'.repeat(50)}";`);
    expect(await edited(before, { 'B.java': filler })).toContain('lock =\n');
    expect(await edited(before + filler, { 'C.java': `class C {\n${`// ${'-'.repeat(99)}\n`.repeat(20)}}` })).toContain(
      'lock =\n',
    );
    expect(await edited(before)).toContain('lock = "');
  });
});

describe('what was aligned stays so:', () => {
  test('arguments, calls and operands', async () => {
    const fields = (word, shift) =>
      inClass(
        `  private ${word}Object a = String.valueOf(Math.max(1,`,
        `${shift}                                             2));`,
        `  private ${word}Object b = new StringBuilder().append(1)`,
        `${shift}                                        .append(2);`,
        `  private ${word}Object c = "first"`,
        `${shift}                   + "second";`,
        `  private ${word}int[] d = { 1,`,
        `${shift}                      2 };`,
      );
    expect(await edited(fields('', ''))).toBe(fields('final ', '      '));
  });

  test('but not lines that are only indented, or a text block', async () => {
    const fields = (word) =>
      inClass(
        `  private ${word}Object a = String.valueOf(`,
        '      1);',
        `  private ${word}Object b = """`,
        '                     text""";',
      );
    expect(await edited(fields(''))).toBe(fields('final '));
  });

  test('parameters that lose `final`', async () => {
    const methods = (word) =>
      lines('interface A {', '  void f(', `         ${word}int a,`, `         ${word}int b);`, '}');
    expect(await edited(methods('final '))).toBe(methods(''));
  });

  test('a line that the shift would push past the limit, by breaking the one above', async () => {
    const before = inClass('  private Object a = String.join("",', '                                 "long enough");');
    expect(await edited(before, limit(50))).toBe(
      inClass('  private final Object a =', '      String.join("",', '                  "long enough");'),
    );
  });

  test('names, values and comments in columns', async () => {
    const before = inClass('  private Object lock  = "";  // one', '  int            total = 100; // two');
    expect(await edited(before)).toBe(
      inClass('  private final Object lock  = "";  // one', '  int                  total = 100; // two'),
    );
  });

  test('columns with room to spare, without moving', async () => {
    const before = inClass('  private Object\t\t\tlock = "";', '  int\t\t\t\t\t\ttotal;');
    expect(await edited(before)).toBe(before.replace('Object\t\t\t', 'final Object\t\t'));
  });
});

test("a lambda's new block is laid out like the file's others", async () => {
  const field = (...value) =>
    inClass('\tvoid a()', '\t{', '\t\ta();', '\t}', '\tvoid b()', '\t{', '\t}', '\tvoid c()', '\t{', '\t}', ...value);
  expect(await edited(field('\tjava.util.function.IntUnaryOperator f = (int size) -> ++size * size;'))).toBe(
    field(
      '\tjava.util.function.IntUnaryOperator f = (int size) ->',
      '\t{',
      '\t\tint adjustedSize = size;',
      '\t\treturn ++adjustedSize * adjustedSize;',
      '\t};',
    ),
  );
});

test('a choice is broken at its operators, not inside its condition', async () => {
  const before = inClass(
    '  int f(int size) {',
    '    if (Math.max(size, size) < 1000)',
    '      size = 1000000;',
    '    return 1 + size;',
    '  }',
  );
  expect(
    await edited(before, {
      ...limit(50),
      'finalist.config.json': '{"options":{"param-locals":{"prefix":"effective"}}}',
    }),
  ).toContain(
    lines(
      '    int effectiveSize =',
      '        Math.max(size, size) < 1000',
      '            ? 1000000',
      '            : size;',
    ),
  );
});

test('the examples in the manual are what a run writes', async () => {
  const diffs = [...read(ROOT, 'docs/style.md').matchAll(/```diff\n([^`]*)```/g)].map(([, diff]) => diff.split('\n'));
  const side = (sign) =>
    inClass(...diffs.flat().flatMap((line) => (line.startsWith(sign) ? line.slice(1) : [])), '    { current = "x"; }');
  expect(diffs).toHaveLength(2);
  expect(await edited(side('-'), limit(84))).toBe(side('+'));
});
