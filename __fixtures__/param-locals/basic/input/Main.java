import java.util.*;
public class Main {
  static int twice(int value) {
    value += 10;
    value += 10;
    return value;
  }
  static String tidy(String name) {
    System.out.println(name);
    name = name.trim();
    return name;
  }
  static int wrap(byte b, int grid[], String... words) {
    b += 200;
    if (grid == null) grid = new int[3];
    words = Arrays.copyOf(words, 4);
    return b + grid.length + words.length;
  }
  static <T extends Comparable<T>> T best(T best, List<? extends T> rest) {
    outer: for (T t : rest) { if (t.compareTo(best) <= 0) continue outer; best = t; }
    return best;
  }
  static int nested(int x) {
    x = (x = x + 2) + x++ + x;
    return x;
  }
  public static void main(String[] a) {
    System.out.println(twice(20) + tidy(" a ") + wrap((byte) 1, null) + best(1, List.of(3, 2)) + nested(1));
  }
}
