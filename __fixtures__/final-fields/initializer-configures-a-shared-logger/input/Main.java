public class Main {
  static class Config {
    private static int LIMIT = 3;
    static { java.util.logging.Logger.getLogger("x").setLevel(java.util.logging.Level.OFF); }
  }
  static java.util.logging.Logger keep = java.util.logging.Logger.getLogger("x");
  public static void main(String[] a) { System.out.println(Config.LIMIT + " " + keep.getLevel()); }
}
