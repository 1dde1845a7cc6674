class Statements {
  void declarations() {
    enum Local { A }
    interface Task { void run(); }
    record Pair<T>(T a, T b) {}
    final record Last() {}
    abstract class Base {}
    @A strictfp class Noted {}
    final @A var a = 1;
    @A int b, c[] = {};
    a.b.C<D<E<F>>> d;
    List<int[]>[] e;
    String @A [] f;
    var _ = g();
    int var = 1, record = 2, yield = 3, when = 4, sealed = 5, non = 6;
    var = non-sealed;
    record = non-sealed + 1;
    record.run();
    record(1);
    sealed++;
    yield = 1;
    yield[0] = 1;
    yield++;
    ;;
  }

  void control() {
    outer: when: for (;;) { if (a) continue outer; else if (b) break when; else continue; }
    if (a) if (b) c(); else d();
    for (int i = 0, j[] = {}; i < j.length; i++, j = null) ;
    for (i = 0, f(); ; ) break;
    for (final Map.Entry<A, B> entry : a ? b : c) {}
    for (int row[] : rows) {}
    for (var _ : rows) {}
    do a++; while (a < b);
    while (a) synchronized (this) { assert a : b; assert (a); }
    try { throw e; } catch (final A | b.@A B e) {} catch (C _) {} finally {}
    try (final var e = f(); G<H> _ = i;) {}
    try (a) { try (this.b) {} } finally { try (A a = b; Outer.this.c.d) {} }
  }

  int switches() {
    switch (a) {}
    switch (a) { case 1: case 2, 3: f(); int x; default: case A.B: }
    switch (a) { case A, B -> f(); case (int) C -> {} case (D) -> throw e; case e ? F : G -> {} default -> x = 1; }
    switch (a) { case e ? F : G: case (H): case i < j ? 1 : 2: }
    switch (a) { case List<?> l when l.isEmpty() ? b : c: case Map<? super A, ? extends B> m: case null, default: }
    switch (a) {
      case null -> {}
      case A a when ready -> {}
      case A a when (ready) -> {}
      case A a when a.b && !c -> {}
      case A a when (boolean) c -> {}
      case A a when (Boolean) c -> {}
      case A a when b ? c : d -> {}
      case A a when b instanceof B c -> {}
      case A a when any(b -> b) && switch (b) { case C c when d -> e; default -> f; } && g -> run(h -> h);
      case A when when when -> {}
      case final A.B<C>[] a -> {}
      case int[] a -> {}
      case A _, B _ -> {}
      case Pair<A, B>(Dot(var x, int y), _, final A _, Unit()) when x > y -> {}
    }
    return switch (a) {
      case 1: yield 1;
      case 2: yield (1);
      case 3: yield (int) -x;
      case 4: yield ++x;
      case 5: yield -x;
      case 6: yield x;
      case 7: yield x = 1;
      case 8: yield () -> 1;
      case 9: yield new int[0];
      case 10: yield++; yield = 1; yield.f(); yield[0]--; yield yield;
      case 11: switch (b) { default: yield !b; }
      case 12: yield int.class;
      default: yield switch (b) { default -> x -> x; };
    };
  }
}
