import java.util.*;
public class Main {
  static int twice(final int value) {
    int result = value + 10;
    result += 10;
    return result;
  }
  static String tidy(final String name) {
    System.out.println(name);
    return name.trim();
  }
  static int wrap(final byte b, final int grid[], final String... words) {
    byte adjustedByte = b;
    adjustedByte += 200;
    int[] effectiveGrid = grid == null ? new int[3] : grid;
    String[] copiedWords = Arrays.copyOf(words, 4);
    return adjustedByte + effectiveGrid.length + copiedWords.length;
  }
  static <T extends Comparable<T>> T best(final T best, final List<? extends T> rest) {
    T result = best;
    outer: for (T t : rest) { if (t.compareTo(result) <= 0) continue outer; result = t; }
    return result;
  }
  static int nested(final int x) {
    int result = x;
    result = (result = result + 2) + result++ + result;
    return result;
  }
  public static void main(final String[] a) {
    System.out.println(twice(20) + tidy(" a ") + wrap((byte) 1, null) + best(1, List.of(3, 2)) + nested(1));
  }
}
