import lib.Plugin;
public class Main {
  static class Direct implements Plugin { private Direct() {} }
  static class Base implements lib.Plugin {}
  static class Heir extends Base { private Heir() {} }
  static class Stranger { private Stranger() {} }
  static class Outer implements Plugin { private Outer() {} }
  static class Inner implements Plugin.Part { private Inner() {} }
  static final class Free { private Free() {} }
  static boolean test(Plugin plugin, Plugin.Part part) {
    return plugin instanceof Direct || plugin instanceof Heir || plugin instanceof Stranger
        || part instanceof Outer || plugin instanceof Inner;
  }
  public static void main(String[] args) {}
}
