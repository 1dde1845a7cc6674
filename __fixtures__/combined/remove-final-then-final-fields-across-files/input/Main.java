public class Main {
  static int spin() {
    final boolean go = Flags.on;
    while (go) { if (Math.abs(1) == 1) return 1; }
    return 2;
  }
  public static void main(String[] a) { System.out.println(spin()); }
}
