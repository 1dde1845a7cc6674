public class Main {
  static class Base { Base(int n) { System.out.println(n); } }
  static class After extends Base {
    After(int n) {
      super(n);
      int adjustedValue = n * 2;
      System.out.println(adjustedValue);
    }
  }
  static class Inside extends Base { Inside(int n) { super(n = n + 1); System.out.println(n); } }
  record Range(int low, int high) {
    Range {
      if (low > high) low = high;
    }
  }
  public static void main(String[] a) { new After(1); new Inside(1); System.out.println(new Range(5, 2)); }
}
