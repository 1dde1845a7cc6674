public class Main {
  public static void main(String[] a) { System.out.println(Outer.Inner.limit()); }
}
class Outer {
  private static int LIMIT = 3;
  static { System.out.println("outer"); }
  class Inner { static int limit() { return LIMIT; } }
}
