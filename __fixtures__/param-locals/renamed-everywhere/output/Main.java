public class Main {
  /**
   * Counts the steps from {@code initialNumber} down to one.
   *
   * @param initialNumber where to start
   */
  private static int steps(long initialNumber) {
    int count = 0;
    long number = initialNumber;
    while (number > 1) {
      if (number % 2 == 0) number /= 2;
      else number = 3 * number + 1;
      count += number > 0 ? 1 : 0;
    }
    return count;
  }

  private static void report(String originalHeading) {
    String heading = originalHeading;
    if (heading == null) return;
    heading = heading.trim();
    System.out.println(heading);
    System.out.println("=".repeat(heading.length()));
    System.out.println(heading.isEmpty());
  }

  static int visible(int initialLevel) {
    int level = initialLevel + 1;
    System.out.println(level);
    System.out.println(-level);
    return level * 2;
  }

  @Deprecated
  private static int annotated(int initialLevel) {
    int level = initialLevel + 1;
    System.out.println(level);
    System.out.println(-level);
    return level * 2;
  }

  private static int namedByCaller(int depth) {
    int adjustedDepth = depth + 1;
    System.out.println(adjustedDepth);
    System.out.println(-adjustedDepth);
    return adjustedDepth * 2;
  }

  private Main(int level) {
    int adjustedLevel = level + 1;
    System.out.println(adjustedLevel);
    System.out.println(-adjustedLevel);
    System.out.println(adjustedLevel * 2);
  }

  public static void main(String[] a) {
    report(" title ");
    new Main(steps(6) + visible(1) + annotated(2) + namedByCaller(/* depth= */ 3));
  }
}
