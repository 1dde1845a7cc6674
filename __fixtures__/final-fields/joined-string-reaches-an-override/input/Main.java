public class Main {
  private static String prefix = "a";
  static class A { boolean test(String s) { return false; } }
  static class B extends A { boolean test(String s) { return s == "ab"; } }
  public static void main(String[] a) { A x = new B(); System.out.println(x.test(prefix + "b")); }
}
