public class Main {
  long w; Integer n;
  void w(int w) { w = w; }
  void n(int n) { n = n; }
  public static void main(String[] a) {}
}
