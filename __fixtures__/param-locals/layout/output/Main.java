import java.util.*;
public class Main {
  static int both(int a, int b) {
    System.out.println(a);
    int adjustedB = b;
    // The comment stays with its statement.
    int adjustedA = adjustedB++;
    return adjustedA + adjustedB;
  }
  static String nullable(@Deprecated Map<String, List<int[]>> map, String[] rows[], List<String>... rest) {
    Map<String, List<int[]>> effectiveMap = map == null ? new HashMap<>() : map;
    String[][] effectiveRows = new String[1][];
    List<String>[] effectiveRest = null;
    return "" + effectiveMap + effectiveRows.length + effectiveRest;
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
