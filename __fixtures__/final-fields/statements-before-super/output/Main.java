public class Main {
  static class Base { Base(int n) {} }
  static class Sub extends Base {
    private final int n;
    Sub(int n) { if (n < 0) throw new IllegalArgumentException(); this.n = n; super(n); }
  }
  public static void main(String[] a) { System.out.println(new Sub(2).n); }
}
