public class Main {
  static class Config {
    private static int LIMIT = 3;
    static final boolean DEBUG = Boolean.getBoolean("dbg");
  }
  public static void main(String[] a) {
    int n = Config.LIMIT;
    System.setProperty("dbg", "true");
    System.out.println(n + " " + Config.DEBUG);
  }
}
