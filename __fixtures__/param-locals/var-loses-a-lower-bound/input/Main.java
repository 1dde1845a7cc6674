import java.util.function.*;
public class Main {
  static class Box<T extends Comparable<T>> { void put(T t) {} }
  public static void main(String[] a) {
    Consumer<Box<? super Integer>> c = b -> { if (b == null) b = new Box<Integer>(); b.put(1); };
    c.accept(null);
  }
}
