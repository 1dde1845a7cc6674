public class Main {
  private static final int base = 2;
  private static final int twice = base * 2;
  private final boolean on = true;
  private final String name = "n";
  private static final long size = 1;
  private final long stamp = System.nanoTime();
  class Inner {
    private static final int depth = 1;
  }
  int sum() { return Main.base + twice; }
  int spin() { while (this.on) { if (sum() > 0) return 1; } return 2; }
  static String of(Main other) { return other.name; }
  public static void main(String[] a) {
    try { System.out.println(new Main().spin() + of(null)); } catch (NullPointerException e) { System.out.println("null"); }
  }
}
