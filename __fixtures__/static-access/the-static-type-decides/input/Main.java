public class Main {
  static class Base { static String who() { return "base"; } static String pick(long n) { return "long"; } }
  static class Derived extends Base { static String who() { return "derived"; } static String pick(int n) { return "int"; } }
  static <T extends Derived> String bound(T t) {
    return t.who();
  }
  public static void main(String[] a) {
    Base b = new Derived();
    System.out.println(b.who());
    Derived d = null;
    System.out.println(d.pick(1) + d.pick(1L));
    System.out.println(((Base) d).who());
    System.out.println(bound(null));
    Object o = new Derived();
    if (o instanceof Derived found) System.out.println(found.who());
  }
}
