public class Main {
  static void prefixFirst(String prefix) {
    String currentPrefix = prefix;
    for (int i = 0; i < 2; i++) {
      System.out.println(currentPrefix + i);
      currentPrefix = null;
    }
  }

  static void released(int[] data) {
    for (int each : data) {
      System.out.println(each);
      data = null;
    }
  }

  public static void main(String[] a) {
    prefixFirst("p");
    released(new int[1]);
  }
}
