public class Main {
  @SafeVarargs private final <T> void needed(T... items) {}
  @SafeVarargs private static <T> void spare(T... items) {}
  private
  void wrapped() {}
  private
  void alone() {}
  enum Plain { A;
    int id() { return 1; }
  }
  enum Bodies { A {
    int id() { return 1; }
  } }
  @interface Tag {
    int LIMIT = 1;
  }
  Object anonymous = new Object() {
    public String toString() { return ""; }
  };
  static final class Leaf {
    static void helper() {}
  }
  public static void main(String[] a) {}
}
