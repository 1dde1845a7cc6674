public class Main {
  static int count;
  int control() { return this.count; }
  static final String A = "a";
  static final boolean ON = true;
  int spin() { while (this.ON) { if (hashCode() != 0 || true) return 1; } return 2; }
  public static void main(String[] x) {
    Main m = new Main();
    System.out.println(m.A + "b" == "ab");
    System.out.println(m.spin());
  }
}
