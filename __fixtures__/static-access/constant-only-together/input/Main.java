public class Main {
  private static boolean on = true;
  int spin() { while (this.on) { if (hashCode() != 0 || true) return 1; } return 2; }
  private int[] early;
  static int count() { return 0; }
  private Main peer;
  Main() { int n = this.peer.count(); peer = null; early = new int[n]; }
  public static void main(String[] a) { System.out.println(new Main().spin()); }
}
