import java.util.*;
public class Main {
  static class Quiet {
    static final List<String> NAMES = new ArrayList<>(List.of("a"));
    private static final int level = 4;
  }
  static class Child extends Parent {
    private static int depth = 2;
  }
  static class Parent { static { System.out.println("parent"); } }
  enum Unit { ONE;
    final int seen = peek();
    private static int late = 7;
    static int peek() { return late; }
  }
  static class Single {
    static final Single ONE = new Single();
    private static final int size = 9;
    int size() { return size; }
  }
  public static void main(String[] a) { System.out.println(Quiet.level + Child.depth + Unit.ONE.seen + Single.ONE.size()); }
}
