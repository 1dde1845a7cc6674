public class Main {
  static class Base { Base(int n) { System.out.println(n); } }
  static class Sub extends Base {
    Sub(int n) {
      int effectiveN = n;
      super(effectiveN = effectiveN + 1);
      System.out.println(effectiveN);
    }
  }
  public static void main(String[] a) { new Sub(1); }
}
