public class Main {
  static final class Util { private Util() {} }
  static class Extended { private Extended() {} }
  static class Cast { private Cast() {} }
  static final Extended ONE = new Extended() {};
  static boolean runs(Cast c) { return c instanceof Runnable; }
  public static void main(String[] a) {}
}
