import java.util.function.*;

public class Main {
  static int inset(int margin, int left, int right) {
    int adjustedMargin = margin - (left + right);
    return adjustedMargin * adjustedMargin;
  }

  static String suffixed(String path, int part) {
    String result = path + "." + part;
    result += part + part;
    return result;
  }

  static int narrows(int total, double share) {
    int adjustedTotal = total;
    adjustedTotal *= share;
    return adjustedTotal + 1;
  }

  static String clean(String line) {
    return line.strip();
  }

  static long next(long id) {
    return id + 1;
  }

  static int atLeastOne(int size) {
    return size < 1 ? 1 : size;
  }

  static Object widensFirst(long count) {
    long result = 'a';
    return result;
  }

  static String seenByFinally(String key) {
    String normalizedKey = key;
    try {
      normalizedKey = normalizedKey.trim();
      return normalizedKey;
    } finally {
      System.out.println("[" + normalizedKey + "]");
    }
  }

  public static void main(String[] a) {
    BinaryOperator<String> join = (left, right) -> left + right;
    System.out.println(inset(9, 1, 2) + suffixed("f", 1) + narrows(5, 0.5) + clean(" x ") + next(1) + atLeastOne(0));
    System.out.println(widensFirst(0) + seenByFinally(" k ") + join.apply("a", "b"));
  }
}
