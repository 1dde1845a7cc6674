import { openLibrary } from '../../dist/src/classpath/library.js';
import { describeWithJdk } from '../support/jdk.js';
import { fieldText, headerText, methodText } from './describe.js';
import { compileOrThrow } from './samples.js';

describeWithJdk('reading a class file', () => {
  let library;
  beforeAll(() => {
    library = openLibrary([compileOrThrow()]);
  });
  const summaryOf = (name) => library.find(name).summary;

  test.each([
    [
      'p.Outer',
      'public abstract class Outer<T extends Number & Comparable<T>> extends ArrayList<T> implements Comparable<p.Outer<?>>',
    ],
    ['p.Outer$Inner', 'protected class Inner<U extends Object> extends Object'],
    ['p.Outer$Nested', 'private static final class Nested extends Object'],
    ['p.Kinds', 'public abstract sealed interface Kinds'],
    ['p.Kinds$Point', 'public static final record Point<N extends Object> extends Record implements p.Kinds'],
    ['p.Kinds$Level', 'public static sealed enum Level extends Enum<p.Kinds$Level>'],
    ['p.Kinds$Marker', 'public static abstract annotation Marker implements annotation.Annotation'],
    ['p.Cost$Plus', 'public class Cost$Plus extends Object'],
    ['Unnamed', 'class Unnamed extends Object'],
  ])('%s has the header that its source gave it', (name, header) => {
    expect(headerText(summaryOf(name))).toBe(header);
  });

  test('keeps private fields, and drops synthetic ones', () => {
    expect(summaryOf('p.Outer').fields.map(fieldText)).toEqual([
      'private volatile int hidden',
      'protected transient Map<? extends T, ? super int[]>[] maps',
      'p.Outer$Inner<String> in p.Outer<Integer> inner',
    ]);
  });

  test('drops bridges, lambdas, the static initializer and private methods', () => {
    expect(summaryOf('p.Outer').methods.map(methodText)).toEqual([
      'private void <init>()',
      'public void <init>(String[]...) throws IOException',
      'public int compareTo(p.Outer<?>)',
      'protected static synchronized native void call(long, double[][])',
      'abstract <X extends Exception> T fail(X) throws X, IOException',
      'List<T> read() throws IOException',
    ]);
  });

  test.each([
    ['p.Outer$Inner', ['void <init>(int)', 'void <init>(List<U>)']],
    ['p.Outer$Nested', ['void <init>(p.Outer)']],
    ['p.Kinds$Level', ['private void <init>(String)']],
    ['p.Kinds$Point', ['public void <init>(int, N[]...)']],
  ])('the constructors of %s have only their declared parameters', (name, constructors) => {
    expect(
      summaryOf(name)
        .methods.filter((method) => method.name === '<init>')
        .map(methodText),
    ).toEqual(constructors);
  });

  test('marks default methods', () => {
    expect(summaryOf('p.Kinds').methods.map(methodText)).toEqual([
      'public abstract int size()',
      'public default void run()',
      'public static void make()',
    ]);
  });

  test('reads constants of each type', () => {
    expect(Object.fromEntries(summaryOf('p.Constants').fields.map(({ name, constant }) => [name, constant]))).toEqual({
      YES: 1,
      LETTER: 97,
      NEGATIVE: -1,
      BIG: -(2n ** 63n),
      TENTH: Math.fround(0.1),
      ZERO: -0,
      TEXT: 'a\0é€😀\ud800',
      perInstance: 3,
      BOXED: undefined,
    });
  });

  test('knows nesting from InnerClasses, not from dollar signs', () => {
    expect(summaryOf('p.Outer').memberTypes.toSorted()).toEqual(['Inner', 'Nested']);
    expect(library.find('p.Outer$Inner')).toMatchObject({
      enclosing: 'p.Outer',
      origin: 'classpath',
      isExported: true,
    });
    expect(library.find('p.Cost$Plus').enclosing).toBeUndefined();
  });

  test('lists record components', () => {
    expect(summaryOf('p.Kinds$Point').components).toEqual(['size', 'rest']);
  });

  test.each(['p.Outer$1', 'p.Outer$1Local', 'p.package-info'])('%s cannot be named, so it is not found', (name) => {
    expect(library.find(name)).toBeUndefined();
  });
});
