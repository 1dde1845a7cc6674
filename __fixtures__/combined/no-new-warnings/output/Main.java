import java.util.*;
public class Main {
  private static final int width = 4;
  private static final int height = 5;
  static class Noisy {
    Noisy() { System.out.println("made"); }
    private static int hoisted() { return 1; }
    private int stuck() { return 2; }
    private Noisy self() { return new Noisy(); }
  }
  static class Handle implements AutoCloseable {
    static void flush() {}
    @Override public void close() {}
  }
  static <T> Handle open(List<T> names) { System.out.println(names); return null; }
  static final int SIDE = 1;
  private static int area() { return 20; }
  public static void main(String[] args) {
    System.out.println(Main.area() + Main.width);
    System.out.println(args.length > 0 ? new Main() {{ System.out.print(""); }}.toString() : "" + Main.height);
    new Noisy();
    int first = Noisy.hoisted();
    System.out.println(first > 0 && new Noisy().stuck() > 0);
    System.out.println(new Noisy().self().self() != null);
    Object local = new Object() { private static final int depth = 2; @Override public String toString() { return "" + depth; } };
    System.out.println(local);
    try (Handle handle = new Handle()) { handle.flush(); }
    @SuppressWarnings("unchecked") int side = of((List<String>) (Object) List.of()).SIDE;
    System.out.println(side + Tools.old().SIZE + Tools.helper().SIZE);
  }
  static Main of(List<String> names) { System.out.println(names); return null; }
}
