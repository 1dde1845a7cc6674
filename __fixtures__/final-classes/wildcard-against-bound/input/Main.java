public class Main {
  static class Base { private Base() {} }
  static class Box<T extends Base> {}
  Box<? extends Runnable> box;
  public static void main(String[] a) {}
}
