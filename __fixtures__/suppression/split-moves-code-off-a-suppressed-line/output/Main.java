public class Main {
  static int X = 1;
  static Main m = null;
  private final int a = m.X; private int b = 2; // finalist-ignore static-access
  void f() { b++; }
  public static void main(String[] a) {}
}
