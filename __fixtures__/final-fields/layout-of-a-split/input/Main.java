public class Main {
  static private transient int[] order = {1};
  @Deprecated
  private Object a = new Object(), // first
      b = new Object(), // second
      c = new Object();
  private Object d = new Object()
      , e = new Object();
  private Object both = new Object(), together = both;
  void f() { b = d = null; }
  public static void main(String[] x) {}
}
