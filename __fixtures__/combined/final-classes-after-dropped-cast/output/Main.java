public final class Main {
  static int f(Alpha z) { return Limits.MAX; }
  public static void main(String[] a) {}
}
