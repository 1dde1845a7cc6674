public class Main {
  static int X = 1;
  static Main m = null;
  private int a = m.X, b = 2; // finalist-ignore static-access
  void f() { b++; }
  public static void main(String[] a) {}
}
