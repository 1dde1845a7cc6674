import java.util.*;
public class Main {
  static int both(int a, int b) {
    System.out.println(a);
    // The comment stays with its statement.
    a = b++;
    return a + b;
  }
  static String nullable(@Deprecated Map<String, List<int[]>> map, String[] rows[], List<String>... rest) {
    if (map == null) map = new HashMap<>();
    (rows) = new String[1][];
    rest = null;
    return "" + map + rows.length + rest;
  }
  static void release(Object big) {
    System.out.println(big != null);
    big = null;
  }
  static int shadowed(Date node) {
    class Date {}
    if (node == null) node = null;
    return node == null ? 0 : 1;
  }
  static int kept(int n) {
    n++; // finalist-ignore
    return n;
  }
  public static void main(String[] x) { System.out.println(both(1, 2) + nullable(null, null) + shadowed(null) + kept(1)); }
}
