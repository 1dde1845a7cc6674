public class Main {
  static int parse(String s, int fallback) {
    try { fallback = Integer.parseInt(s); } catch (RuntimeException e) { fallback--; } finally { s = "done"; }
    switch (fallback) { case 1: fallback = 10; case 2: fallback++; break; default: }
    return fallback + s.length();
  }
  public static void main(String[] a) { System.out.println(parse("1", 0) + " " + parse("x", 3)); }
}
