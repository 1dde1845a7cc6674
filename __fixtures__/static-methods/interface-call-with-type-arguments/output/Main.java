public class Main {
  interface I {
    private static <T> T id(T t) { return t; }
    default String go() { return I.<String>id("x"); }
  }
  public static void main(String[] a) { System.out.println(new I() {}.go()); }
}
