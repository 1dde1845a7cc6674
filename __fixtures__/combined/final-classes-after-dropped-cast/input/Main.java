public class Main {
  static int f(Alpha z) { return ((Limits) z).MAX; }
  public static void main(String[] a) {}
}
