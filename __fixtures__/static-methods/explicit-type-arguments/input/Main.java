public class Main {
  private <T> T id(T t) { return t; }
  private String go() { return this.<String>id("x"); }
  public static void main(String[] a) {}
}
