public class Main {
  static int forever() {
    final boolean always = true;
    while (always) { if (Math.abs(1) == 1) return 1; }
  }
  public static void main(final String[] a) {
    final int plain = 4;
    final Object captured = new Object();
    Runnable r = () -> captured.hashCode();
    final int base = 1;
    final int label = base + 1;
    switch (a.length + plain) { case label: break; default: }
    final int small = 7;
    byte b = small;
    final String x = "x";
    System.out.println(x + x == "xx");
    System.out.println(forever());
  }
}
