import { compile } from '../support/jdk.js';

/** Declarations that use every part of a class file that the reader looks at. */
const SAMPLES = {
  'p/Outer.java': String.raw`package p;
    import java.io.*;
    import java.util.*;
    public abstract class Outer<T extends Number & Comparable<T>> extends ArrayList<T> implements Comparable<Outer<?>> {
      private volatile int hidden;
      protected transient Map<? extends T, ? super int[]>[] maps;
      Outer<Integer>.Inner<String> inner;
      private Outer() {}
      public Outer(String... names) throws IOException {}
      public int compareTo(Outer<?> other) { assert other != null; return 0; }
      protected static synchronized native void call(long a, double[][] b);
      abstract <X extends Exception> T fail(X cause) throws X, IOException;
      List<T> read() throws IOException { class Local {} Runnable task = () -> {}; return new ArrayList<>() {}; }
      private void secret() {}
      protected class Inner<U> { Inner(int size) {} Inner(List<U> items) {} }
      private static final class Nested { Nested(Outer outer) {} }
    }`,
  'p/Constants.java': String.raw`package p;
    class Constants {
      static final boolean YES = true;
      static final char LETTER = 'a';
      static final int NEGATIVE = -1;
      static final long BIG = Long.MIN_VALUE;
      static final float TENTH = 0.1f;
      static final double ZERO = -0.0;
      static final String TEXT = "a\0é€😀\ud800";
      final int perInstance = 3;
      static final Integer BOXED = 1;
    }`,
  'p/Kinds.java': `package p;
    public sealed interface Kinds {
      int size();
      default void run() {}
      static void make() {}
      record Point<N>(int size, N... rest) implements Kinds {}
      enum Level { LOW("l") {}; Level(String code) {} }
      @interface Marker { int value() default 0; }
    }`,
  'p/Cost$Plus.java': 'package p; public class Cost$Plus {}',
  'p/package-info.java': '@Deprecated package p;',
  'Unnamed.java': 'class Unnamed {}',
};

/** Returns the class folder. */
export function compileOrThrow(files = SAMPLES) {
  const { ok, output, classes } = compile(files);
  if (!ok) throw new Error(output);
  return classes;
}
