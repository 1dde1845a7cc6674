public class Main {
  static int X = 1;
  static Main m = null;
  // finalist-ignore static-access
  private int b = 2, a = m.X;
  void f() { b++; }
  public static void main(String[] a) {}
}
