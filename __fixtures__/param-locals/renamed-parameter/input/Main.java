public class Main {
  /**
   * Counts the steps from {@code number} down to one.
   *
   * @param number where to start
   */
  private static int steps(long number) {
    int count = 0;
    while (number > 1) {
      if (number % 2 == 0) number /= 2;
      else number = 3 * number + 1;
      count += number > 0 ? 1 : 0;
    }
    return count;
  }

  private static void report(String heading) {
    if (heading == null) return;
    heading = heading.trim();
    System.out.println(heading);
    System.out.println("=".repeat(heading.length()));
    System.out.println(heading.isEmpty());
  }

  static int visible(int level) {
    level++;
    System.out.println(level);
    System.out.println(-level);
    return level * 2;
  }

  @Deprecated
  private static int annotated(int level) {
    level++;
    System.out.println(level);
    System.out.println(-level);
    return level * 2;
  }

  private static int namedByCaller(int depth) {
    depth++;
    System.out.println(depth);
    System.out.println(-depth);
    return depth * 2;
  }

  private Main(int level) {
    level++;
    System.out.println(level);
    System.out.println(-level);
    System.out.println(level * 2);
  }

  public static void main(String[] a) {
    report(" title ");
    new Main(steps(6) + visible(1) + annotated(2) + namedByCaller(/* depth= */ 3));
  }
}
