public class Main {
  @SuppressWarnings("checkstyle:parameterassignment")
  static int next(int p) {
    p++;
    return p;
  }
  public static void main(String[] a) {}
}
