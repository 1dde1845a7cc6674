public class Main {
  static int parse(final String s, final int fallback) {
    String effectiveS = s;
    int effectiveFallback = fallback;
    try { effectiveFallback = Integer.parseInt(effectiveS); } catch (RuntimeException e) { effectiveFallback--; } finally { effectiveS = "done"; }
    switch (effectiveFallback) { case 1: effectiveFallback = 10; case 2: effectiveFallback++; break; default: }
    return effectiveFallback + effectiveS.length();
  }
  public static void main(final String[] a) { System.out.println(parse("1", 0) + " " + parse("x", 3)); }
}
