public class Main {
  static int spin() {
    boolean go = true;
    while (go) { if (Math.abs(1) == 1) return 1; }
    return 2;
  }
  public static void main(String[] a) {
    final Object control = new Object();
    String x = "x";
    System.out.println(x + x == "xx");
    var y = "y";
    final String joined = y + y;
    System.out.println(joined == "yy");
    int zero = 0;
    System.out.println(a.length == 0 ? 'A' : zero);
    System.out.println(spin());
  }
}
