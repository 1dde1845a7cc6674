public class Main {
  private static boolean on = true;
  static void run() { while (on) { return; } }
  public static void main(String[] a) { run(); }
}
