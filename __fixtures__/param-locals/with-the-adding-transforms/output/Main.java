public class Main {
  static int id() { return 1; }
  static String tidy(final String name, final int n, final Main main) {
    final String trimmedName = name.trim();
    final int effectiveValue = 3;
    final Main effectiveMain = new Main();
    return trimmedName + effectiveValue + Main.id();
  }
  public static void main(final String[] a) { System.out.println(tidy(" a ", 1, null)); }
}
