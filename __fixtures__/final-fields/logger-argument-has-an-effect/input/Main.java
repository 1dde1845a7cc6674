public class Main {
  static String name() { System.out.println("named"); return "x"; }
  static class Config {
    private static int LIMIT = 3;
    static final Object LOG = java.util.logging.Logger.getLogger(name());
  }
  public static void main(String[] a) { System.out.println(Config.LIMIT); }
}
