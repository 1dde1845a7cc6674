public class Main {
  static class Base { boolean test(String s) { return false; } }
  static class Sub extends Base { boolean test(String s) { return s == "ab"; } }
  public static void main(String[] a) {
    Base base = new Sub();
    String prefix = "a";
    System.out.println(base.test(prefix + "b"));
  }
}
