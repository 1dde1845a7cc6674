public class Main {
  static final boolean ON = 1 + 1 == 2 && "a" + 1 == "a1";
  private final int always;
  private final int loop;
  private int shortCircuit;
  private final int inFinally;
  private final int yielded;
  Main(int n) {
    if (ON) always = 1;
    while (true) { if (n-- < 0) { loop = n; break; } }
    if (n > 0 && (shortCircuit = n) > 1) n++;
    try { n++; } finally { inFinally = n; }
    n = switch (n) { case 0 -> yielded = 1; default -> { yielded = 2; yield 3; } };
  }
  public static void main(String[] a) { new Main(1); }
}
