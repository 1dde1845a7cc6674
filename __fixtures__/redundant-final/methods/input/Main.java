public class Main {
  @SafeVarargs private final <T> void needed(T... items) {}
  @SafeVarargs private static final <T> void spare(T... items) {}
  private final
  void wrapped() {}
  private
  final
  void alone() {}
  enum Plain { A;
    final int id() { return 1; }
  }
  enum Bodies { A {
    final int id() { return 1; }
  } }
  @interface Tag {
    final static int LIMIT = 1;
  }
  Object anonymous = new Object() {
    public final String toString() { return ""; }
  };
  static final class Leaf {
    static final void helper() {}
  }
  public static void main(String[] a) {}
}
