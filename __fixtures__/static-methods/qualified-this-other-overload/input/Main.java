import java.util.function.*;
public class Main {
  int state;
  private int run(ToIntFunction<String> f, int n) { return n; }
  private int run(Consumer<String> f, long n) { return state; }
  private int go(Supplier<String> f) { return 1; }
  private int go(IntSupplier f) { return state; }
  class Inner { int go() { return Main.this.run(s -> { }, 1) + Main.this.go(() -> 1) + Main.this.go("x"::length); } }
  public static void main(String[] a) {}
}
