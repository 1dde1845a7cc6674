class Expressions {
  Object[] operators = {
    a || b && c | d ^ e & f == g < h << i + j * k, a * b + c >> d > e != f & g ^ h | i && j || k,
    a - b - c, a / b % c * d, a >> b >>> c << d, a > b >> c, a = b += c >>= d >>>= e <<= f,
    a < b ? c : d > e, a ? b : c ? d : e, a ? b ? c : d : e, a ? x -> y : z -> w, a = b ? c = d : e,
    f(a < b, c > d), f(a < b, c >> d), (a < b), (a < b & c > d), a < b.c, a < b[0], a < (b), i < j || k > l,
    "" + a instanceof String == b, a instanceof B && c, !(a instanceof final B b), a instanceof int[] ? b : c,
    a instanceof List<?>[] l, a instanceof Pair(A b, var c) || d, a instanceof @A B, a < b instanceof C,
    - -a, +-~!a, a++ + ++b, a-- - --b, -a++, - 1, -2147483648, -9223372036854775808L, (a)++, (a) = b,
  };

  Object[] casts = {
    (int) -x, (int) +x * y, (int) ++x, (a) - b, (a) + b, (a.b) - -c, (A) b + c, (A) (b), (A) !b, (Object) ~-x,
    (A) (B) c.d(), (int[]) a, (A[]) a[0], (A<B>.C<D>) e, (@A int) a, (@A B) c, (A & B) () -> {}, (A) x -> y + 1,
    (A) B::c, (A) "s", (A) null, (A) new B(), (A) this, (A) super.a, (A) int.class, (a & b) + c, (a[0]) + 1,
    (A) switch (a) { default -> 1; }, (int.class), (int) a++, (a) instanceof B, (char) (byte) -1, (A) record,
  };

  Object[] primaries = {
    int.class, void.class, int[][].class, a.B[].class, a.B.class.getName(), a.B.this, B.this.c, B.super.c(), super.a,
    this.<A>b(), a.B.<C, D>e(), super.<A>b(), f().g[0][1].h(), "s".length(), (a).b, a[b[c]],
    List<String>[]::new, int[]::clone, a.B<C>::d, A<B>.C<D>::new, A<B>.C::e, a.b::<C>d, super::a, A.super::b, this::a,
    f()::g, A @B []::new, A<?>::b, A<B<C>>::new,
    new A(), new <B>A<C>(d), new a.B<>() { int x = 1; { f(); } }, a.new B(), a.b().new <C>D<>() {}.e, new @A B(),
    new A().new B().new C(), new int[1], new int[1][2][][], new A<?>[] {}, new int[][] {{1}, {}}[0], new a.B[1].length,
    new @A int @B [1] @C [2] @D [], new A @B [] {}, new A @B [1], new A<B>.C<D>[1],
    () -> {}, a -> b -> c, (a, _) -> a, _ -> 1, (var a, var b) -> a, (int a[], A<B>... c) -> a, (@A B c) -> c,
    record -> when, (sealed, yield) -> 1, switch (a) { default -> 1; } + 1,
  };
}
