public class Main {
  static private final transient int[] order = {1};
  @Deprecated
  private final Object a = new Object(); // first
  @Deprecated
  private Object b = new Object(); // second
  @Deprecated
  private final Object c = new Object();
  private Object d = new Object();
  private final Object e = new Object();
  private final Object both = new Object(), together = both;
  void f() { b = d = null; }
  public static void main(String[] x) {}
}
