package a.module.record;

import module java.base;
import module.open.Thing;
import static java.util.Map.*;
import java.util.*;

;
@A(a = 1, b = {@B, @B(),}, c = int[].class, d = {,}) @a.b.C({1 + 2, (int) 3L})
public abstract sealed class Declarations<T extends A & B<? super T[]>, @A U> extends Base<T>.Inner<U>
    implements I, @A J<T> permits Declarations.One, Two {
  ;;
  static {}
  {}
  int a, b[] = {1}, c[][] = {{,}, {1,},};
  Map<A, B> first = new HashMap<A, B>(), second = Maps.<A, B>of(), third = (Map<A, B>) x, fourth;
  boolean less = a < b, more = c > d, test = x instanceof Map<?, ?> m, other = y instanceof Map<?, ?>;
  Supplier<Object> make = HashMap<A, B>::new, lambda = (a, b) -> { int c, d; };
  int sealed, non, permits, record, var, yield, when, module, open, to, with;
  java.lang.@A String @A [] @B [] annotated;
  Outer<A>.@A Inner<@A ? extends @A B, @A int @A []> nested;

  <V> Declarations(V v) throws A, b.@A B { <V>this(v, 1); }
  Declarations(Outer Outer.this, int... rest) { int n = rest.length; if (n > 0) throw new E(); super(n); }
  Declarations(long x) { Outer.this.super(); }
  Declarations(char x) { (outer).<T>super(x); }
  Declarations(byte x) { a.b.<T>super(); }
  Declarations(short x) { new Outer().make()[0].super(); }
  Declarations(float x) { check(x); <T>super(x); }

  void receiver(@A Declarations<T, U> this) {}
  int receiverAndMore(Declarations this, final @A int a[], String... rest)[] { return null; }
  public <V extends Comparable<V> & Serializable> @A V generic() { return null; }
  native void record(int record);
  strictfp synchronized void sealed() {}

  non-sealed class One extends Declarations {}
  non-sealed /* kept */ static class Two {}
  sealed @A interface Shape extends A, B permits X {
    int SIDES = 1, MORE = 2;
    default void f() {}
    private static <T> void g() {}
    final class Inner {}
  }
  public @interface Note {
    int LIMIT = 1;
    String[] names() default {"a", "b"};
    public abstract int numbers()[] default 1;
    B nested() default @B(1);
    enum Kind { A };
    @interface Inner {}
  }
  enum Empty {}
  enum OnlyComma { , }
  enum OnlyMembers { ; int x; }
  enum Full implements I {
    @A PLAIN, CALLED(), sealed(1, () -> {}), BODY { int x = 1; }, BOTH(2) { void f() {} },;
    Full(int... x) {}
  }
  record Point<T>(@A int x, List<T> y, int... z) implements I {
    static int count;
    public Point { count++; }
    Point(int x) { this(x, null); }
  }
  record Unit() {}
};
