public class Main {
  static void f(Object a, Object b) {
    a = b = null;
    System.gc();
  }
  public static void main(String[] a) { f(1, 2); }
}
