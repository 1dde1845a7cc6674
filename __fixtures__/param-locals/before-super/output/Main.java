public class Main {
  static class Base { Base(int n) { System.out.println(n); } }
  static class Sub extends Base {
    Sub(int n) {
      int adjustedValue = n;
      super(adjustedValue = adjustedValue + 1);
      System.out.println(adjustedValue);
    }
  }
  public static void main(String[] a) { new Sub(1); }
}
