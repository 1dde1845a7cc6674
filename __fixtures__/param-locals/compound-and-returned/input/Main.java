import java.util.function.*;

public class Main {
  static int inset(int margin, int left, int right) {
    margin -= left + right;
    return margin * margin;
  }

  static String suffixed(String path, int part) {
    path += "." + part;
    path += part + part;
    return path;
  }

  static int narrows(int total, double share) {
    total *= share;
    return total + 1;
  }

  static String clean(String line) {
    line = line.strip();
    return line;
  }

  static long next(long id) {
    return ++id;
  }

  static int atLeastOne(int size) {
    if (size < 1) size = 1;
    return size;
  }

  static Object widensFirst(long count) {
    count = 'a';
    return count;
  }

  static String seenByFinally(String key) {
    try {
      key = key.trim();
      return key;
    } finally {
      System.out.println("[" + key + "]");
    }
  }

  public static void main(String[] a) {
    BinaryOperator<String> join = (left, right) -> left += right;
    System.out.println(inset(9, 1, 2) + suffixed("f", 1) + narrows(5, 0.5) + clean(" x ") + next(1) + atLeastOne(0));
    System.out.println(widensFirst(0) + seenByFinally(" k ") + join.apply("a", "b"));
  }
}
