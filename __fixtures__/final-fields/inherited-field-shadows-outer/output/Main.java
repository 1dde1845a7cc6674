public class Main {
  private final int[] count = {1};
  private int[] total = {1};
  class Worker extends Base { void f() { count = null; } }
  class Child extends Base { void f() { total = null; } }
  public static void main(String[] a) {}
}
