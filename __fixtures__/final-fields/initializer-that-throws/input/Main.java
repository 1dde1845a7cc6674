public class Main {
  static class Config {
    private static int LIMIT = 3;
    static final int PORT = Integer.parseInt("x");
  }
  public static void main(String[] a) {
    try { System.out.println(Config.LIMIT); } catch (ExceptionInInitializerError e) { System.out.println("failed"); }
  }
}
