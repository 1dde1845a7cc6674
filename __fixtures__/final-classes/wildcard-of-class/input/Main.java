public class Main {
  static class Base { private Base() {} }
  static class Box<T extends Runnable> {}
  Box<? extends Base> box;
  public static void main(String[] a) {}
}
