public class Main {
  static class Base { Base(int n) { System.out.println(n); } }
  static class Sub extends Base {
    Sub(int n) {
      super(n = n + 1);
      System.out.println(n);
    }
  }
  public static void main(String[] a) { new Sub(1); }
}
