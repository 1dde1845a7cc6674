import java.util.*;
public class Main {
  private final int width = 4;
  private final int height = 5;
  static class Noisy {
    Noisy() { System.out.println("made"); }
    private int hoisted() { return 1; }
    private int stuck() { return 2; }
    private Noisy self() { return new Noisy(); }
  }
  static class Handle implements AutoCloseable {
    static void flush() {}
    @Override public void close() {}
  }
  static <T> Handle open(List<T> names) { System.out.println(names); return null; }
  static final int SIDE = 1;
  private int area() { return 20; }
  public static void main(String[] args) {
    System.out.println(new Main().area() + new Main().width);
    System.out.println(args.length > 0 ? new Main() {{ System.out.print(""); }}.toString() : "" + new Main().height);
    int first = new Noisy().hoisted();
    System.out.println(first > 0 && new Noisy().stuck() > 0);
    System.out.println(new Noisy().self().self() != null);
    Object local = new Object() { private final int depth = 2; @Override public String toString() { return "" + this.depth; } };
    System.out.println(local);
    try (Handle handle = new Handle()) { handle.flush(); }
    @SuppressWarnings("unchecked") int side = of((List<String>) (Object) List.of()).SIDE;
    System.out.println(side + Tools.old().SIZE + Tools.helper().SIZE);
  }
  static Main of(List<String> names) { System.out.println(names); return null; }
}
