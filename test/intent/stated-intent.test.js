import { runOnText } from 'java-finalist';
import { expectHeld, withFields } from './support.js';

const check = (text, transform) =>
  expectHeld('stated-intent', withFields(text), { transforms: [transform], closedWorld: true });

describe.each(['\n', '\r\n'])('with the line end %j', (lineEnd) => {
  test.each([
    ['among the modifiers', 'private /* not final */ Object held = null;\n$free'],
    ['commented out', 'private /*final*/ Object held = null;\n/* final */ $held2\n$free'],
    ['remarked on in its place', 'private /* almost final */ Object held = null;'],
    ['wished for in its place', 'private /* TODO final */ Object free = null;'],
    ['above an annotation', '// Tests replace it.\n@Deprecated\n$held\n$free'],
    ['below an annotation', '@Deprecated // not final\n$held\n$free'],
    ['over two lines', '// This must not\n// be final.\n$held\n$free'],
    ['in Javadoc', '/**\n * Not\n * {@code final}.\n */\n$held\n$free'],
    ['at the end of the line', '$free\n$held // not final\n$free2'],
    ['after the last of two on a line', '$free $held // not final'],
    [
      'at either end of a long one',
      'private Object held = // not final\nnull;\nprivate Object held2 =\nnull; // not final',
    ],
    ['in the initializer', 'private Runnable free = () -> {\n// not final\nint a = 0;\n};'],
    ['for several variables', 'private Object held = null, held2 = null; // not final'],
    ['in a justification', '@SuppressFBWarnings(value = "EI", justification = "set by tests") $held'],
    ['heading a run', '$free\n// Not final, for the console\n$held\n$held2\n\n$free2'],
    ['heading a run up to a comment', '// These are not final.\n$held\n$held2\n// Counts\n$free'],
    ['heading a run up to a method', '// These are not final.\n$held\nvoid m() {}\n$free'],
    ['naming the first of a run', '// Tests overwrite held\n$held\n$free'],
    ['heading a section', '// The following are not final.\n\n/** A. */\n$held\n\n/** B. */\n$held2\n\n// Rest\n$free'],
    ['on the class, about its fields', '/** The fields are not final. */\nclass B {\n$held\n}\n$free'],
    ['on the class, about itself', '/** Not final. */\nclass B {\n$free\n}'],
  ])('a comment %s', (_, members) => check(`class A {\n${members}\n}`.replaceAll('\n', lineEnd), 'final-fields'));
});

test.each([
  [
    'final-classes',
    '/** Mocked in tests. */\nclass Held {}\n/* final */ class Held2 {}\n/** Not for subclassing. */\nclass Free {}',
  ],
  [
    'final-methods',
    'A() { held(); free(); }\n/** Subclasses may override. */\nvoid held() {}\nvoid free() {\n// not final\n}',
  ],
  ['final-locals', 'void m() {\nint held = 1; // must not be inlined\nint free = 2;\n// Not final\nint held2 = 3;\n}'],
  [
    'final-params',
    'void m(/* not final */ int held, int free, int held2 /* not final */,\nint held3, // not final\nint free2) {}',
  ],
  [
    'static-constants',
    'private /* static */ final int held = 1;\nprivate final int free = 2;\n// Set by reflection\nprivate final int held2 = 3;',
  ],
  ['static-methods', '// Not static on purpose\nprivate void held() {}\n// Not final\nprivate void free() {}'],
])('%s', (transform, members) => check(`class A {\n${members}\n}`, transform));

test('--unsafe overrides a comment', async () => {
  const text = 'class A { private Object a = null; // not final\n}';
  expect((await runOnText(text, { unsafe: true })).apply()).toContain('private final Object');
});
