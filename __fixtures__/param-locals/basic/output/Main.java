import java.util.*;
public class Main {
  static int twice(final int value) {
    int effectiveValue = value;
    effectiveValue += 10;
    effectiveValue += 10;
    return effectiveValue;
  }
  static String tidy(final String name) {
    System.out.println(name);
    String effectiveName = name.trim();
    return effectiveName;
  }
  static int wrap(final byte b, final int grid[], final String... words) {
    byte effectiveB = b;
    effectiveB += 200;
    int[] effectiveGrid = grid;
    if (effectiveGrid == null) effectiveGrid = new int[3];
    String[] effectiveWords = Arrays.copyOf(words, 4);
    return effectiveB + effectiveGrid.length + effectiveWords.length;
  }
  static <T extends Comparable<T>> T best(final T best, final List<? extends T> rest) {
    T currentBest = best;
    outer: for (T t : rest) { if (t.compareTo(currentBest) <= 0) continue outer; currentBest = t; }
    return currentBest;
  }
  static int nested(final int x) {
    int effectiveX = x;
    effectiveX = (effectiveX = effectiveX + 2) + effectiveX++ + effectiveX;
    return effectiveX;
  }
  public static void main(final String[] a) {
    System.out.println(twice(20) + tidy(" a ") + wrap((byte) 1, null) + best(1, List.of(3, 2)) + nested(1));
  }
}
