public class Main {
  static int parse(final String s, final int fallback) {
    String effectiveString = s;
    int adjustedFallback = fallback;
    try { adjustedFallback = Integer.parseInt(effectiveString); } catch (RuntimeException e) { adjustedFallback--; } finally { effectiveString = "done"; }
    switch (adjustedFallback) { case 1: adjustedFallback = 10; case 2: adjustedFallback++; break; default: }
    return adjustedFallback + effectiveString.length();
  }
  public static void main(final String[] a) { System.out.println(parse("1", 0) + " " + parse("x", 3)); }
}
