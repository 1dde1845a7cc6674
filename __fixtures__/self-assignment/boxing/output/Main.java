public class Main {
  long w; Integer n;
  void w(int w) { this.w = w; }
  void n(int n) { this.n = n; }
  public static void main(String[] a) {}
}
