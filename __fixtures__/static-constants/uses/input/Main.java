public class Main {
  private final int base = 2;
  private final int twice = base * 2;
  private final boolean on = true;
  private final String name = "n";
  private final long size = 1, stamp = System.nanoTime();
  class Inner {
    private final int depth = 1;
  }
  int sum() { return this.base + twice; }
  int spin() { while (this.on) { if (sum() > 0) return 1; } return 2; }
  static String of(Main other) { return other.name; }
  public static void main(String[] a) {
    try { System.out.println(new Main().spin() + of(null)); } catch (NullPointerException e) { System.out.println("null"); }
  }
}
