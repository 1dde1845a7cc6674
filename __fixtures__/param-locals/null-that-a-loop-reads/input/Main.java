public class Main {
  static void prefixFirst(String prefix) {
    for (int i = 0; i < 2; i++) {
      System.out.println(prefix + i);
      prefix = null;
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
