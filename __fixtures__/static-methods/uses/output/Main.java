import java.util.function.*;
public class Main extends Base {
  class Inner {
    private int inInner() { return 1; }
  }
  static class Generic<T> {
    class Node {}
    private int takesNode(Node node) { return 1; }
    private static <U> U own(U u) { return u; }
  }
  private static boolean even(int n) { return n == 0 || odd(n - 1); }
  private static boolean odd(int n) { return n != 0 && even(n - 1); }
  private int inherited() { return count; }
  private Runnable lambda() { return () -> hashCode(); }
  private static Object anonymous() { return new Object() { public String toString() { return "" + this.hashCode(); } }; }
  private Object leaking() { return new Object() { int n = count; }; }
  private Supplier<Inner> maker() { return Inner::new; }
  private String parent() { return super.toString(); }
  private int viaOther() { return 1; }
  private int caller() { return viaOther(); }
  static int of(Main other) { return other.viaOther(); }
  public static void main(String[] a) {
    int local = a.length;
    class Local {
      private int captures() { return local; }
    }
    System.out.println(Main.even(4));
  }
}
