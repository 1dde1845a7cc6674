public class Main {
  private static <T> T id(T t) { return t; }
  private static String go() { return Main.<String>id("x"); }
  public static void main(String[] a) {}
}
