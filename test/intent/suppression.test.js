import { expectHeld, withFields } from './support.js';

const check = (text, transforms, options) => expectHeld('suppressed', withFields(text), { transforms, ...options });
const inClass = (members) => `class A {\n${members}\n}`;

test.each([
  ['NOPMD on its line', '$held // NOPMD - as it is\n$free'],
  ['NOSONAR anywhere in the comment', '$free\n$held /* fine, NOSONAR */'],
  ['neither on a line of its own', '// NOPMD\n$free\n// NOSONAR\n$free2'],
  ['no marker in a string', '$free String s = "// NOPMD";'],
  ['noinspection', '//noinspection unused, FieldMayBeFinal\n$held\n$free'],
  ['noinspection ALL', '// noinspection ALL\n$held\n$free'],
  ['noinspection after an annotation', '@Deprecated\n//noinspection CanBeFinal\n$held'],
  ['no other inspection', '//noinspection unchecked all is well\n$free'],
  ['the Javadoc tag', '/**\n * Text.\n * @noinspection unused, FieldMayBeFinal\n */\n$held\n$free'],
  ['the Javadoc tag on a class', '/** @noinspection ALL*/\nclass B { $held }\n/** @noinspection unused */\n$free'],
  ['off and on', '$free\n// CHECKSTYLE:OFF\n$held\n\n$held2\n// CHECKSTYLE:ON\n$free2'],
  ['off to the end', '$free\n/* checkstyle:off generated code */\n$held'],
  ['off around a named pair', '//CSOFF\n//CSOFF: MagicNumber\n//CSON: MagicNumber\n$held\n//CSON\n$free'],
  [
    'no other check',
    '// CHECKSTYLE.OFF: MagicNumber|LineLength\n$free\n// CheckStyle:VisibilityModifier OFF - bc\n$free2',
  ],
  ['no sentence about Checkstyle', '// we should turn checkstyle off here\n$free'],
  ['a nearby comment', '$held // SUPPRESS CHECKSTYLE legacy\n$free\n$free2 // SUPPRESS CHECKSTYLE MemberName'],
  ['a nearby comment for a line', '$held // CHECKSTYLE IGNORE THIS LINE\n$free'],
  ['a nearby comment with a count', '// CHECKSTYLE IGNORE ALL FOR NEXT 2 LINES\n$held\n$held2\n$free'],
])('comments: %s', (_, members) => check(inClass(members), ['final-fields']));

test('a noinspection comment for the file', () =>
  check(`//file:noinspection FieldMayBeFinal\nclass B {}\n${inClass('$held')}`, ['final-fields']));

test.each([
  ['// CHECKSTYLE:OFF ParameterAssignment', '// CHECKSTYLE:ON'],
  ['// CHECKSTYLE.OFF: MagicNumber|ParameterAssignmentCheck', '// CHECKSTYLE.ON: ParameterAssignment'],
  ['// CheckStyle:ParameterAssignment OFF - why', '// CheckStyle:ParameterAssignment ON'],
  ['// CSOFF: ParameterAssignment', '// CSON: ParameterAssignment'],
  ['// CHECKSTYLE.SUPPRESS: ParameterAssignment', ''],
  ['// -@cs[ParameterAssignment] why', ''],
  ['// @checkstyle ParameterAssignmentCheck (1 line)', ''],
  ['//noinspection AssignmentToMethodParameter', ''],
])('at a write: %s', (before, after) => {
  const method = `void m(int held, int free) {\n${before}\nheld++; int freeLocal = 0;\n${after}\nfree++;\n}`;
  return check(inClass(method), ['param-locals', 'final-locals']);
});

test.each([
  ['"all"', 'held'],
  ['"ALL"', 'held'],
  ['"PMD"', 'held'],
  ['{"unused", "checkstyle:all"}', 'held'],
  ['"pmd:ImmutableField"', 'held'],
  ['"PMD.UnusedPrivateField"', 'free'],
  ['"checkstyle:MagicNumber"', 'free'],
  ['"unchecked"', 'free'],
])('@SuppressWarnings(%s)', (keys, name) =>
  check(`@SuppressWarnings(${keys}) ${inClass(`$${name}`)}`, ['final-fields']),
);

test.each(['squid:S1226', 'java:S1226', 'checkstyle:ParameterAssignment', 'checkstyle:parameterassignmentcheck'])(
  'the spelling %s',
  (key) => check(inClass(`@SuppressWarnings("${key}") void m(int held) { held++; }`), ['param-locals']),
);
