public class Main {
  static class Base { static String who() { return "base"; } static String pick(long n) { return "long"; } }
  static class Derived extends Base { static String who() { return "derived"; } static String pick(int n) { return "int"; } }
  static <T extends Derived> String bound(T t) {
    return Derived.who();
  }
  public static void main(String[] a) {
    System.out.println(Base.who());
    System.out.println(Derived.pick(1) + Derived.pick(1L));
    System.out.println(Base.who());
    System.out.println(bound(null));
    Object o = new Derived();
    if (o instanceof Derived found) System.out.println(Derived.who());
  }
}
