public class Main {
  interface I {
    private int one() { return 1; }
    static int of(I other) { return other.one(); }
  }
  public static void main(String[] a) { System.out.println(I.of(new I() {})); }
}
